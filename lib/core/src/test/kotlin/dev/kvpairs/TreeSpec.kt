package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldNotContain
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream
import java.math.BigDecimal

/** The same value, with members reversed and numbers spelled another way. */
private fun respelled(value: JsonValue): JsonValue = when (value) {
    is JsonObject -> Json.of(value.asMap().entries.reversed().associate { it.key to respelled(it.value) })
    is JsonArray -> Json.of(value.map(::respelled))
    is JsonNumber -> value.asBigDecimal().let { json("${it.unscaledValue()}.00E${-it.scale()}") }
    else -> value
}

class TreeSpec :
    FunSpec({
        test("any tree survives encode and decode, and is written back as it was read") {
            checkAll(runs(2000), Trees.any) { tree ->
                val text = tree.toString()
                Json.decode(tree.toBytes()) shouldBe tree
                json(text).toString() shouldBe text
                json(tree.toPrettyString()) shouldBe tree
                ByteArrayOutputStream().also(tree::writeTo).toByteArray() shouldBe text.toByteArray()
            }
        }

        test("equal trees have equal hash codes") {
            checkAll(Trees.any) { tree ->
                (respelled(tree) == tree) shouldBe true
                respelled(tree).hashCode() shouldBe tree.hashCode()
            }
        }

        test("different trees are not equal") {
            val trees = json(
                """[null,true,false,0,1,-1,10,0.1,"1","",[],[1],[1,2],[2,1],{},{"a":1},{"a":2},{"b":1},{"a":null},
                {"a":1,"b":1}]""",
            ).asArray().asList()
            for ((i, a) in trees.withIndex()) for ((j, b) in trees.withIndex()) (a == b) shouldBe (i == j)
            listOf("[1,2]" to "[2,1]", """{"a":1}""" to """{"a":2}""", "true" to "false", "\"a\"" to "\"b\"")
                .forEach { (a, b) -> json(a).hashCode() shouldNotBe json(b).hashCode() }
        }

        test("pretty text is laid out as JavaScript does") {
            json("""{"a":[1,{"b":null}],"c":{},"d":[]}""").toPrettyString() shouldBe """
                {
                  "a": [
                    1,
                    {
                      "b": null
                    }
                  ],
                  "c": {},
                  "d": []
                }
            """.trimIndent()
        }

        test("absent, null and set are three states") {
            listOf("{}", """{"phone":null}""", """{"phone":"x"}""").map { json(it).asObject().get("phone") } shouldBe
                listOf(null, JsonNull.INSTANCE, Json.of("x"))
            json("null").isNull shouldBe true
            json("0").isNull shouldBe false
        }

        test("each read takes its own type alone") {
            val reads = mapOf<String, List<(JsonValue) -> Any>>(
                "{}" to listOf(JsonValue::asObject, { it.asType(JsonObject::class.java) }),
                "[]" to listOf(JsonValue::asArray),
                "\"1\"" to listOf(JsonValue::asString),
                "true" to listOf(JsonValue::asBoolean),
                "1" to listOf(
                    JsonValue::asInt,
                    JsonValue::asLong,
                    JsonValue::asDouble,
                    JsonValue::asBigDecimal,
                    JsonValue::asBigInteger,
                ),
            )
            for ((own, ofType) in reads) {
                for (read in ofType) {
                    Json.of(read(json(own))) shouldBe json(own)
                    for (other in reads.keys - own + "null") shouldThrow<JsonDataException> { read(json(other)) }
                }
            }
            shouldThrow<JsonDataException> { json("null").asString() }.message shouldBe
                "Expected a string but found null"
        }

        test("views are ordered and read-only") {
            val tree = json("""{"b":"x","a":["y",2]}""").asObject()
            tree.asMap().keys.toList() shouldBe listOf("b", "a")
            tree.asMap() shouldBe mapOf("a" to json("""["y",2]"""), "b" to Json.of("x"))
            buildList { tree.asMap().forEach { key, value -> add("$key=$value") } } shouldBe
                listOf("b=\"x\"", "a=[\"y\",2]")
            tree.asMap().containsKey("c") shouldBe false
            tree.arrayAt("/a").toList() shouldBe listOf(Json.of("y"), Json.of(2))
            tree.arrayAt("/a").tag() shouldBe null
            shouldThrow<UnsupportedOperationException> { tree.asMap().clear() }
            shouldThrow<UnsupportedOperationException> { tree.asMap().entries.first().setValue(tree) }
            shouldThrow<UnsupportedOperationException> { tree.arrayAt("/a").asList().add(tree) }
            shouldThrow<IndexOutOfBoundsException> { JsonArray.builder().add(1).build().get(1) }
        }

        test("pointers find values by RFC 6901") {
            val tree = json("""{"":0,"a/b":1,"m~n":2,"~1":3,"list":[10,{"x":[true,"s",2.50]}],"0":4}""")
            tree.at("") shouldBe tree
            listOf("/", "/a~1b", "/m~0n", "/~01", "/0", "/list/0").map(tree::intAt) shouldBe listOf(0, 1, 2, 3, 4, 10)
            Json.of((0..99).toList()).intAt("/90") shouldBe 90
            tree.booleanAt("/list/1/x/0") shouldBe true
            tree.stringAt("/list/1/x/1") shouldBe "s"
            tree.decimalAt("/list/1/x/2") shouldBe BigDecimal("2.50")
            tree.doubleAt("/list/1/x/2") shouldBe 2.5
            tree.longAt("/list/0") shouldBe 10L
            tree.objectAt("/list/1").size() shouldBe 1
            for (token in listOf("2", "-", "01", "+1", "-1", "", "x", "0/0", "4294967296", "9".repeat(30))) {
                tree.at("/list/$token") shouldBe null
            }
            for (bad in listOf("list", "/a~", "/none/~2")) shouldThrow<IllegalArgumentException> { tree.at(bad) }
        }

        test("a failed read names the pointer and none of the data") {
            val body = json("""{"token":"s3cret","rows":[{},{"on":7}]}""")
            val error = shouldThrow<JsonDataException> { body.booleanAt("/rows/1/on") }
            error.path() shouldBe "/rows/1/on"
            error.message shouldBe "Expected a boolean but found a number at /rows/1/on"
            shouldThrow<JsonDataException> { body.intAt("/rows/0/on") }.message shouldBe
                "Expected a number but found nothing at /rows/0/on"
        }

        test("a message is one short line whatever the keys hold") {
            val key = "a\n\u2028" + "k".repeat(5000)
            val error = shouldThrow<JsonDataException> { Json.of(mapOf(key to Double.NaN)) }
            error.path() shouldBe "/$key"
            error.message shouldNotContain Regex("[\n\u2028]|k{200}")
        }

        test("merge patch follows RFC 7396 and keeps the order") {
            listOf(
                Triple("""{"a":1,"b":2,"c":3}""", """{"d":4,"b":null,"a":5}""", """{"a":5,"c":3,"d":4}"""),
                Triple("""{"a":{"x":1,"y":2}}""", """{"a":{"x":null,"z":[null]}}""", """{"a":{"y":2,"z":[null]}}"""),
                Triple("""{"a":[1,2]}""", """{"a":[3]}""", """{"a":[3]}"""),
                Triple("""{"keep":null}""", """{"n":{"m":{"gone":null}}}""", """{"keep":null,"n":{"m":{}}}"""),
                Triple("[1]", """{"a":"x","b":null}""", """{"a":"x"}"""),
                Triple("""{"a":1}""", "null", "null"),
                Triple("""{"a":1}""", "\"x\"", "\"x\""),
            ).forEach { (target, patch, result) -> json(target).mergePatch(json(patch)).toString() shouldBe result }
        }

        test("withoutNulls drops members at every depth and keeps elements") {
            json("""[null,{"a":null,"b":{"c":null,"d":[{"e":null},"s"]}}]""").withoutNulls().toString() shouldBe
                """[null,{"b":{"d":[{},"s"]}}]"""
            json("""{"a":null}""").withoutNulls().toString() shouldBe "{}"
            json("\"s\"").withoutNulls() shouldBe Json.of("s")
        }

        test("the deepest tree that can be built can be used") {
            val deepest = nestedArrays(1000)
            deepest.toString() shouldBe "[".repeat(1000) + "]".repeat(1000)
            (deepest.withoutNulls() == Json.str(deepest)) shouldBe true
            deepest.hashCode() shouldBe nestedArrays(1000).hashCode()
            shouldThrow<JsonLimitException> { nestedArrays(1001) }
            shouldThrow<JsonLimitException> { Json.of(listOf(deepest)) }
            shouldThrow<JsonLimitException> { Json.encode(nestedArrays(513)) }.path() shouldBe "/0".repeat(512)
        }
    })
