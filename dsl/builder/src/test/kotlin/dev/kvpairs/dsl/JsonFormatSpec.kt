package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.JsonLimitException
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import kotlinx.serialization.Serializable
import kotlinx.serialization.decodeFromString
import kotlinx.serialization.encodeToString
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import java.time.LocalDate
import kotlin.time.Duration.Companion.seconds

@Serializable
private data class Holder(
    @Serializable(JsonValueSerializer::class) val tree: JsonValue,
    val element: JsonObject? = null,
)

@Serializable
private data class Positive(val n: Int) {
    init {
        require(n > 0) { "$n is not positive" }
    }
}

@Serializable
private class Chain(var next: Chain?)

private val format = JsonFormat { serializersModule = module }

private inline fun <reified T> failure(text: String): String {
    val error = shouldThrow<JsonDataException> { format.decodeFromString<T>(text) }
    error.message shouldNotContain Regex("s3cret|777")
    Problem.from(error).status() shouldBe 400
    return error.path()
}

class JsonFormatSpec :
    FunSpec({
        test("under any settings it writes what kotlinx writes, and reads it back") {
            checkAll(1000, arbitrary { it.random }) { random ->
                val ours = JsonFormat {
                    serializersModule = module
                    classDiscriminator = listOf("type", "#class").random(random)
                    encodeDefaults = random.nextBoolean()
                    explicitNulls = random.nextBoolean()
                }
                val theirs = Json {
                    serializersModule = module
                    classDiscriminator = ours.classDiscriminator
                    encodeDefaults = ours.encodeDefaults
                    explicitNulls = ours.explicitNulls
                }
                val value = random.everything()
                val text = theirs.encodeToString(value)
                ours.encodeToString(value) shouldBe text
                ours.decodeFromString<Everything>(text) shouldBe value
            }
        }

        test("the defaults are kotlinx's") {
            JsonFormat.Default.run {
                listOf(classDiscriminator, encodeDefaults, explicitNulls, ignoreUnknownKeys)
            } shouldBe
                Json.configuration.run { listOf(classDiscriminator, encodeDefaults, explicitNulls, ignoreUnknownKeys) }
        }

        test("a discriminator may stand anywhere or be absent, and alternative names are read") {
            format.decodeFromString<Shape>("""{"radius":1,"colour":"lime","type":"circle"}""") shouldBe
                Shape.Circle(1.0, Color.GREEN)
            for (text in listOf("{}", """{"event":"new"}""")) format.decodeFromString<Event>(text) shouldBe UnknownEvent
            JsonFormat { ignoreUnknownKeys = true }.decodeFromString<Box<Int>>("""{"x":[],"item":1}""") shouldBe Box(1)
            val wrapped: Shape = Shape.Wrapped(Box(1))
            wrapped.toJsonValue().toString() shouldBe """{"type":"wrapped","item":1}"""
            wrapped.toJsonValue().decodeAs<Shape>() shouldBe wrapped
        }

        test("a decoding error names its pointer and none of the data") {
            failure<List<Shape>>("""[{"type":"group","parts":[{"type":"circle","radius":"s3cret"}]}]""") shouldBe
                "/0/parts/0/radius"
            failure<List<Shape>>("""[{"type":"circle"}]""") shouldBe "/0/radius"
            failure<List<Shape>>("""[{"type":"s3cret"}]""") shouldBe "/0/type"
            failure<Shape>("""{"type":"group","parts":[],"label":{}}""") shouldBe "/label/type"
            failure<Box<Int>>("""{"item":1,"extra":"s3cret"}""") shouldBe "/extra"
            failure<Box<Color>>("""{"item":"s3cret"}""") shouldBe "/item"
            failure<Box<Positive>>("""{"item":{"n":-777}}""") shouldBe "/item"
            failure<Event>("""{"event":"paid","on":"s3cret"}""") shouldBe "/on"
            failure<Map<Int, Int>>("""{"1":1,"x":2}""") shouldBe "/x"
            failure<Map<Int, Int>>("""{"1":"777"}""") shouldBe "/1"
            failure<List<String>>("[null]") shouldBe "/0"
            failure<Holder>("""{"tree":1,"element":["s3cret"]}""") shouldBe "/element"
            listOf(failure<Byte>("777"), failure<UByte>("777"), failure<UInt>("-777"), failure<ULong>("-777"))
                .plus(listOf(failure<Short>("77777"), failure<Float>("777e77"), failure<Char>("\"s3cret\"")))
                .toSet() shouldBe setOf("")
        }

        test("a discriminator that is absent is told from one that is unknown") {
            mapOf("{}" to "nothing", """{"type":"oval"}""" to "other text").forEach { (text, found) ->
                shouldThrow<JsonDataException> { format.decodeFromString<Shape>(text) }.message shouldBe
                    "Expected the name of a subclass but found $found at /type"
            }
        }

        test("an encoding error names its pointer, and is the server's") {
            val error =
                shouldThrow<JsonException> { mapOf("a" to listOf<Shape>(Shape.Circle(Double.NaN))).toJsonValue() }
            error.path() to Problem.from(error).status() shouldBe ("/a/0/radius" to 500)
            shouldThrow<JsonDataException> { Box<Event>(Paid(LocalDate.EPOCH)).toJsonValue() }.path() shouldBe "/item"
            shouldThrow<JsonDataException> { mapOf(Box(1) to 1).toJsonValue() }.message shouldContain "key"
            shouldThrow<JsonDataException> {
                Shape.Circle(1.0).toJsonValue<Shape>(JsonFormat { classDiscriminator = "color" })
            }.message shouldContain "classDiscriminator"
            shouldThrow<JsonLimitException> { Chain(null).apply { next = this }.toJsonValue() }
        }

        test("a class can hold a tree, under both formats, with every digit kept") {
            val text = """{"tree":{"n":[2.00000000000000000000007,1e2,"s",true,null]},"element":{"e":[1,"1"]}}"""
            val holder = Json.decodeFromString<Holder>(text)
            format.decodeFromString<Holder>(text) shouldBe holder
            Json.encodeToString(holder) shouldBe text
            format.encodeToString(holder) shouldBe text
            val element: JsonElement = dev.kvpairs.Json.decode(text).toJsonElement()
            Json.encodeToString(element) shouldBe text
            element.toJsonValue().toString() shouldBe text
        }

        test("any serializable class is a value in the DSL") {
            jsonObject {
                "circle" to Shape.Circle(1.5)
                "generic" to Box(listOf(Box(LocalDate.EPOCH), Box(null)))
                "others" to listOf(Color.RED, Id(1u), Shape.Empty, 90.seconds, Json.parseToJsonElement("[1.0]"))
                str { "quoted" to Box(1) }
            }.toString() shouldBe
                """{"circle":{"radius":1.5},"generic":{"item":[{"item":"1970-01-01"},{"item":null}]},""" +
                """"others":["red",1,{},"PT1M30S",[1.0]],"quoted":{"item":"1"}}"""
            shouldThrow<JsonDataException> { jsonObject { obj("a") { "b" to Box(listOf(Thread())) } } }
                .path() shouldBe "/a/b/item/0"
        }
    })
