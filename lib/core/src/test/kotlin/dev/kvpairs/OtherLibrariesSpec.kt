package dev.kvpairs

import com.alibaba.fastjson2.JSON
import com.alibaba.fastjson2.JSONWriter
import com.alibaba.fastjson2.writer.ObjectWriterProvider
import com.esotericsoftware.kryo.Kryo
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy
import com.google.gson.Gson
import com.google.gson.GsonBuilder
import com.google.gson.JsonDeserializer
import com.google.gson.JsonParser
import com.google.gson.JsonSerializer
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import jakarta.json.bind.JsonbBuilder
import jakarta.json.bind.JsonbConfig
import jakarta.json.bind.adapter.JsonbAdapter
import org.objenesis.strategy.StdInstantiatorStrategy

class HoldsTree(var tree: JsonValue? = null)

class HoldsObject(var tree: JsonObject? = null)

class HoldsProblem(var problem: Problem? = null)

class TreeAsText : JsonbAdapter<JsonValue, String> {
    override fun adaptToJson(tree: JsonValue) = "$tree"

    override fun adaptFromJson(text: String) = Json.decode(text)
}

class ProblemAsStatus : JsonbAdapter<Problem, Int> {
    override fun adaptToJson(problem: Problem) = problem.status()

    override fun adaptFromJson(status: Int) = Problem.builder().status(status).build()
}

private class Library(val name: String, val write: (Any) -> String, val read: (String, Class<*>) -> Any?)

private val jsonb = JsonbBuilder.create()
private val exposedOnly = GsonBuilder().excludeFieldsWithoutExposeAnnotation().create()

private val libraries = listOf(
    Library("Gson", { Gson().toJson(it) }, { text, type -> Gson().fromJson(text, type) }),
    Library("JSON-B", { jsonb.toJson(it) }, { text, type -> jsonb.fromJson(text, type) }),
    Library("fastjson2", { JSON.toJSONString(it) }, { text, type -> JSON.parseObject(text, type) }),
)

private val trees = listOf("""{"a":2.50}""", "{}", "[1]", "\"s\"", "1.0", "true", "null").map(Json::decode)
private val problem = Problem.builder().status(402).build()
private val members = trees.first().asObject()

private fun shouldBeRefused(library: String, write: () -> Any) =
    shouldThrowAny(write).stackTraceToString() shouldContain "$library takes a kvpairs tree or Problem for a bean"

class OtherLibrariesSpec :
    FunSpec({
        for (library in libraries) {
            test("${library.name} refuses to write any kind of tree, or a problem, wherever it stands") {
                val bodies = (trees + problem).flatMap { listOf(it, mapOf("a" to it), listOf(it), arrayOf(it)) } +
                    trees.map(::HoldsTree) + HoldsObject(members) + HoldsProblem(problem)
                for (body in bodies) withClue(body) { shouldBeRefused(library.name) { library.write(body) } }
            }

            test("${library.name} makes no hollow tree") {
                val types = JsonValue::class.java.permittedSubclasses.toList() + JsonValue::class.java +
                    Problem::class.java
                for (text in listOf("{}", """{"a":1}""", """{"text":"s","value":true}""", "[1]", "\"s\"", "1")) {
                    for (type in types) withClue("$text as $type") { shouldThrowAny { library.read(text, type) } }
                    for (type in listOf(HoldsTree::class.java, HoldsObject::class.java)) {
                        withClue("$text in $type") { shouldThrowAny { library.read("""{"tree":$text}""", type) } }
                    }
                }
            }

            test("${library.name} writes and reads a class whose tree is absent") {
                library.write(HoldsObject()) shouldBe "{}"
                (library.read("{}", HoldsObject::class.java) as HoldsObject).tree shouldBe null
            }
        }

        test("Gson also refuses when it takes only exposed fields") {
            for (value in trees + problem) shouldBeRefused("Gson") { exposedOnly.toJson(listOf(value)) }
        }

        test("an application's adapter for Gson is used, also one for the declared type alone") {
            val gson = GsonBuilder()
                .registerTypeAdapter(
                    JsonValue::class.java,
                    JsonSerializer<JsonValue> { tree, _, _ -> JsonParser.parseString("$tree") },
                )
                .registerTypeAdapter(JsonValue::class.java, JsonDeserializer { json, _, _ -> Json.decode("$json") })
                .serializeNulls().create()
            for (tree in trees) gson.toJson(HoldsTree(tree)) shouldBe """{"tree":$tree}"""
            gson.fromJson("""{"tree":$members}""", HoldsTree::class.java).tree shouldBe members
        }

        test("an application's adapters for JSON-B are used") {
            val own = JsonbBuilder.create(JsonbConfig().withAdapters(TreeAsText(), ProblemAsStatus()))
            for (tree in trees) own.fromJson(own.toJson(HoldsTree(tree)), HoldsTree::class.java).tree shouldBe tree
            own.toJson(mapOf("a" to Json.of(1), "b" to problem)) shouldBe """{"a":"1","b":402}"""
        }

        test("an application's writers and mix-ins for fastjson2 are used") {
            for (value in trees + problem) {
                val provider = ObjectWriterProvider().apply { register(value.javaClass, TreeMixIn.Writer()) }
                JSON.toJSONString(mapOf("a" to value), JSONWriter.Context(provider)) shouldBe """{"a":$value}"""
            }
            val mixed = ObjectWriterProvider().apply { mixIn(JsonObject::class.java, TreeMixIn::class.java) }
            JSON.toJSONString(listOf(members), JSONWriter.Context(mixed)) shouldBe "[$members]"
        }

        test("Kryo, which restores every field, copies a tree") {
            val kryo = Kryo().apply {
                isRegistrationRequired = false
                instantiatorStrategy = DefaultInstantiatorStrategy(StdInstantiatorStrategy())
            }
            for (value in trees + problem) "${kryo.copy(value)}" shouldBe "$value"
        }
    })
