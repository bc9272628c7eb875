package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonObject
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Contextual
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonClassDiscriminator
import kotlinx.serialization.json.JsonTransformingSerializer
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.contextual
import java.time.Instant
import java.time.LocalDate
import java.time.temporal.ChronoUnit
import java.util.logging.Handler
import java.util.logging.LogRecord
import java.util.logging.Logger

@Serializable
@JsonClassDiscriminator("kind")
private sealed interface Pay {
    @Serializable
    @SerialName("card")
    class Card(val amount: Int) : Pay

    @Serializable
    sealed interface Back : Pay

    @Serializable
    @SerialName("refund")
    class Refund(val amount: Int) : Back
}

@Serializable
private sealed interface Logged

@Serializable
sealed interface Billed

@Serializable
private class Both :
    Logged,
    Pay

@Serializable
private class Entry(val n: Int) : Billed

@Serializable
data object NoEntry : Billed

@Serializable
private class Page<T>(val items: List<T>, val counts: Map<T, Int> = emptyMap())

@Serializable
private class Visit(
    @Contextual val at: Instant,
    @Contextual val label: Label,
    val more: Map<@Contextual LocalDate, Int>,
)

private object Visits : JsonTransformingSerializer<List<Visit>>(ListSerializer(Visit.serializer()))

@Serializable
private class Diary(val first: Visit, @Serializable(Visits::class) val rest: List<Visit>)

internal fun warningsDuring(block: () -> Unit): List<String> {
    val messages = mutableListOf<String>()
    val handler = object : Handler() {
        override fun publish(record: LogRecord) {
            messages += "${record.level} ${record.message}"
        }

        override fun flush() = Unit

        override fun close() = Unit
    }
    val logger = Logger.getLogger("dev.kvpairs").apply { addHandler(handler) }
    try {
        block()
    } finally {
        logger.removeHandler(handler)
    }
    return messages
}

internal fun bothFormats(module: SerializersModule = SerializersModule { }) = listOf(
    Mapping.builder().serializeWith(JsonFormat { serializersModule = module }),
    Mapping.builder().serializeWith(Json { serializersModule = module }),
).map { it.build().toBuilder() }

class SerializeWithSpec :
    FunSpec({
        val pays = listOf(Pay.Card(5), Pay.Refund(5))
        val tagged = """[{"kind":"card","amount":5},{"kind":"refund","amount":5}]"""

        afterTest { Mapping.setDefault(Mapping.STRICT) }

        test("a sealed value has its discriminator in a collection and as a type argument, in Java too") {
            for (mapping in bothFormats().map { it.build() }) {
                Mapping.setDefault(mapping)
                jsonObject { "pays" to pays }.toString() shouldBe """{"pays":$tagged}"""
                JsonObject.builder().put("page", Page(pays)).build().toString() shouldBe
                    """{"page":{"items":$tagged}}"""
            }
        }

        test("without serializeWith it is untagged, with one warning for each hierarchy") {
            val warning = warningsDuring {
                repeat(2) { jsonArray { addAll(listOf(Entry(1), Page(listOf(NoEntry)), Pet.Cat(), Label("x"))) } }
                jsonArray { add(Entry(1)) }.toString() shouldBe """[{"n":1}]"""
            }.single()
            warning shouldContain Regex("^WARNING .*Billed.*serializeWith")
        }

        test("a subclass that the module registers has its discriminator too") {
            for (mapping in bothFormats(module)) {
                mapping.build().toJson(Paid(LocalDate.EPOCH)).toString() shouldBe
                    """{"event":"paid","on":"1970-01-01"}"""
            }
        }

        test("a class in two hierarchies that differ is refused") {
            for (mapping in bothFormats()) {
                shouldThrow<JsonDataException> { mapping.build().toJson(Both()) }.message shouldContain "toJsonValue"
            }
        }

        test("a type argument is written by the module's serializer for it, and else by the mapping") {
            val epoch = Custom<Instant>(textDescriptor("Epoch"), { encodeLong(it.epochSecond) }, { Instant.EPOCH })
            for (mapping in bothFormats(SerializersModule { contextual(epoch) }).map { it.build() }) {
                val value =
                    listOf(Box(setOf(Instant.EPOCH)), Page(emptyList(), mapOf(LocalDate.EPOCH to 1)), Instant.EPOCH)
                mapping.toJson(value).toString() shouldBe
                    """[{"item":[0]},{"items":[],"counts":{"1970-01-01":1}},"1970-01-01T00:00:00Z"]"""
            }
        }

        test("a contextual property that has no serializer is written by the mapping") {
            val visit = Visit(Instant.EPOCH, Label("x"), mapOf(LocalDate.EPOCH to 1))
            val text = """{"at":"1970-01-01T00:00:00.000Z","label":{"type":"x"},"more":{"1970-01-01":1}}"""
            for (mapping in bothFormats() + Mapping.builder()) {
                Mapping.setDefault(mapping.timePrecision(ChronoUnit.MILLIS).build())
                jsonArray { add(Diary(visit, listOf(visit))) }.toString() shouldBe
                    """[{"first":$text,"rest":[$text]}]"""
                visit.toJsonValue().toString() shouldBe text
            }
        }

        test("outside the DSL, a serializable class gets advice that fits") {
            shouldThrow<JsonDataException> { dev.kvpairs.Json.of(Label("x")) }.message shouldContain
                Regex("toJsonValue.*serializeWith")
        }
    })
