package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonInclude
import com.fasterxml.jackson.annotation.JsonTypeInfo
import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.core.spec.style.scopes.FunSpecContainerScope
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.math.BigDecimal

class Envelope {
    @JvmField var any: JsonValue? = null

    @JvmField var members: JsonObject? = null
}

@JsonInclude(JsonInclude.Include.NON_EMPTY)
class Slot(@JvmField var value: Any? = null)

class Cached(@JvmField var value: Any? = null)

private const val NUMBERS = "2.00000000000000000000007,2500.00,1E+400,-0,-7,123456789012345678901234567890"

private val trees =
    listOf("{}", "[]", "\"\"", "\"s\"", "2500.10", "7", "1e2", "true", "[$NUMBERS]", """{"@class":[null]}""")
        .plus(listOf("""["dev.kvpairs.JsonString","x"]""", """{"dev.kvpairs.JsonNull":null}"""))
        .map(Json::decode) + Json.of(0.5)

private suspend fun FunSpecContainerScope.asJson(jackson: Jackson) {
    val mapper = jackson.mapper()

    test("a tree inside a class is written as its members with every digit, and read back") {
        val text = """{"any":[$NUMBERS,"ñ",true,false,null,[]],"members":{"a":{},"b":null}}"""
        mapper.write(mapper.read<Envelope>(text)) shouldBe text
        mapper.read<Envelope>(text).members shouldBe Json.decode("""{"a":{},"b":null}""")
    }

    test("every kind of tree is written and read at the top, whatever the default mapping is") {
        Mapping.setDefault(Mapping.builder().convert(String::class.java) { "***" }.build())
        for (tree in trees) {
            mapper.write(listOf(tree)) shouldBe "[$tree]"
            "${mapper.read<JsonValue>("$tree")}" shouldBe "$tree"
        }
        mapper.write(JsonNull.INSTANCE) shouldBe "null"
    }

    test("absent is null, and with the module null is a tree") {
        mapper.read<Envelope>("{}").any shouldBe null
        mapper.read<Envelope>("""{"any":null,"members":null}""").run { any to members } shouldBe
            (JsonNull.INSTANCE.takeIf { jackson.hasModule } to null)
    }

    test("the wrong kind of tree, and a tagged one, are errors") {
        shouldThrowAny { mapper.read<Envelope>("""{"members":[]}""") }.message shouldContain "JsonObject"
        val tagged = JsonCodec.builder().allowTags(true).build().decode("""("P")[]""")
        shouldThrowAny { mapper.write(tagged) }.message shouldContain "tagged"
    }

    test("a problem is its JSON") {
        mapper.write(Cached(Problem.builder().status(402).build())) shouldBe """{"value":{"status":402}}"""
    }

    test("NON_EMPTY leaves out what it does of a node") {
        for (tree in trees.take(5)) {
            mapper.write(Slot(tree)).contains("value") shouldBe
                mapper.write(Slot(mapper.nodeOf(tree))).contains("value")
        }
        mapper.write(Slot(Json.decode("{}"))) shouldBe "{}"
    }
}

private suspend fun FunSpecContainerScope.inOtherForms(jackson: Jackson) {
    test("conversions keep integers whole, and decimals numbers") {
        val mapper = jackson.mapper()
        mapper.convert(Json.decode("""{"n":1}"""), Map::class.java) shouldBe mapOf("n" to 1L)
        "${mapper.convert(mapOf("b" to byteArrayOf(1), "d" to 0.5), JsonValue::class.java)}" shouldBe
            """{"b":"AQ==","d":0.5}"""
        val decimals = Json.decode("[2500.10,2.00000000000000000000007,1e2,-0.0]")
        Json.decode(mapper.write(mapper.nodeOf(decimals))) shouldBe decimals
    }

    test("a decimal is a number in CBOR") {
        val cbor = jackson.mapper(Format.CBOR)
        val tree = Json.decode("[2500.10,7,-0.0]")
        cbor.readBytes(cbor.bytesOf(tree), List::class.java) shouldBe listOf(BigDecimal("2500.10"), 7, -0.0)
        "${cbor.readBytes(cbor.bytesOf(tree), JsonValue::class.java)}" shouldBe "$tree"
    }

    test("YAML is read as it is into a node") {
        val yaml = jackson.mapper(Format.YAML)
        val text = "a:\nb: ~\nc: 0x1F\nd: True\ne: .5\nf: 1_000\ng: 2500.10\nh: +1"
        val node = checkNotNull(yaml.readBytes(text.toByteArray(), yaml.nodeClass))
        yaml.read<JsonValue>(text) shouldBe Json.decode(jackson.mapper().write(node))
        "${yaml.read<JsonValue>(yaml.write(yaml.read<JsonValue>(text))).at("/g")}" shouldBe "2500.10"
    }

    test("a tree survives default typing, spelled the same") {
        for (typing in listOf(
            JsonTypeInfo.As.PROPERTY,
            JsonTypeInfo.As.WRAPPER_ARRAY,
            JsonTypeInfo.As.WRAPPER_OBJECT,
        )) {
            val mapper = jackson.mapper(typing = typing)
            for (tree in trees) {
                withClue(mapper.write(Cached(tree))) {
                    mapper.read<Cached>(mapper.write(Cached(tree))).value.let { it to "$it" } shouldBe (tree to "$tree")
                    "${mapper.read<Envelope>(mapper.write(Envelope().apply { any = tree })).any}" shouldBe "$tree"
                }
            }
        }
        jackson.mapper(typing = JsonTypeInfo.As.PROPERTY).write(Cached(Json.of(0.5))) shouldBe
            """{"value":["dev.kvpairs.JsonNumber",0.5]}"""
    }
}

/** That each Jackson works with the other absent shows under the two lines of Spring Boot. */
class JacksonSpec :
    FunSpec({
        afterTest { Mapping.setDefault(Mapping.STRICT) }

        for (jackson in jacksons) {
            context("$jackson") {
                asJson(jackson)
                inOtherForms(jackson)
            }
        }

        test("with the module, a property that is declared as a tree has no type id, and annotations may be off") {
            val text = """{"any":[1.0,{}],"members":{"a":1}}"""
            for (jackson in jacksons.filter { it.hasModule }) {
                for (mapper in listOf(
                    jackson.mapper(typing = JsonTypeInfo.As.PROPERTY),
                    jackson.mapper(annotations = false),
                )) {
                    mapper.write(mapper.read<Envelope>(text)) shouldBe text
                }
            }
        }
    })
