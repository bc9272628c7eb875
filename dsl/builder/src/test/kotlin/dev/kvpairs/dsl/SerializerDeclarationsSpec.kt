@file:UseSerializers(InchesAsText::class)
@file:UseContextualSerialization(Year::class)

package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Contextual
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Polymorphic
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.Serializer
import kotlinx.serialization.UseContextualSerialization
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encodeToString
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonTransformingSerializer
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.contextual
import kotlinx.serialization.modules.polymorphic
import kotlinx.serialization.serializer
import java.time.Instant
import java.time.Year
import kotlin.time.Duration

internal interface Place

internal data class Spot(val x: Int, val name: String?) : Place

@Serializer(forClass = Spot::class)
internal object SpotSerializer

internal object SpotTransformer : JsonTransformingSerializer<Spot>(SpotSerializer)

@Serializable
@SerialName("town")
internal data class Town(val name: String) : Place

@Serializable
@SerialName("loose")
internal data class Loose(val n: Int)

internal data class Inches(val count: Int)

internal object InchesAsText :
    Custom<Inches>(textDescriptor("Inches"), { encodeString("${it.count}") }, { Inches(decodeString().toInt()) })

internal object EpochSeconds :
    Custom<Instant>(
        PrimitiveSerialDescriptor("Epoch", PrimitiveKind.LONG),
        { encodeLong(it.epochSecond) },
        { Instant.ofEpochSecond(decodeLong()) },
    )

internal typealias Epoch =
    @Serializable(EpochSeconds::class)
    Instant

@Serializable(Code.Companion::class)
internal data class Code(val text: String) {
    @Serializer(forClass = Code::class)
    companion object : KSerializer<Code> {
        override val descriptor: SerialDescriptor = textDescriptor("Code")

        override fun serialize(encoder: Encoder, value: Code) = encoder.encodeString(value.text)

        override fun deserialize(decoder: Decoder) = Code(decoder.decodeString())
    }
}

@Serializable
internal data class ByExternal(
    @Serializable(SpotSerializer::class) val spot: Spot,
    val spots: List<
        @Serializable(SpotSerializer::class)
        Spot?,
        >,
)

@Serializable
internal data class ByContext(@Contextual val at: Instant, val spots: Map<String, @Contextual Spot>)

@Serializable
internal data class ByBase(val places: List<Place>, val extras: Map<String, @Polymorphic Any>)

@Serializable
internal data class ByAlias(val at: Epoch, val more: Map<Epoch, Box<Epoch>>)

@Serializable
internal data class ByFile(val length: Inches?, val years: List<Year>)

@Serializable
private class BesideExternal(@Serializable(SpotSerializer::class) val spot: Spot, @Contextual val at: Instant)

@Serializable
private class Transformed(@Serializable(SpotTransformer::class) val spot: Spot)

internal class Stamp(@Contextual val at: Instant)

@Serializer(forClass = Stamp::class)
internal object StampSerializer

@Serializable
private class BelowExternal(@Serializable(StampSerializer::class) val stamp: Stamp)

private val declared = SerializersModule {
    contextual(EpochSeconds)
    contextual(SpotSerializer)
    contextual(Custom<Year>(textDescriptor("Year"), { encodeString("AD $it") }, { Year.parse(decodeString().drop(3)) }))
    polymorphic(Place::class) {
        subclass(Town::class, Town.serializer())
        subclass(Spot::class, SpotSerializer)
    }
    polymorphic(Any::class) { subclass(Loose::class, Loose.serializer()) }
}

private val oracle = Json { serializersModule = declared }

private val ownFormat = JsonFormat { serializersModule = declared }

private val spot = Spot(1, null)

/** Compares a block, a view and `JsonFormat` with kotlinx. A view checks what it writes against its own schema. */
private inline fun <reified T : Any> agreesAlone(value: T, mappings: List<Mapping>) {
    val text = oracle.encodeToString(value)
    ownFormat.encodeToString(value) shouldBe text
    ownFormat.decodeFromString(declared.serializer<T>(), text) shouldBe value
    val view = jsonView<T>("V") { "v" to { it } }
    for (mapping in mappings) {
        "${jsonArray(mapping) { add(value) }}" shouldBe "[$text]"
        "${view.toJson(value, mapping)}" shouldBe """{"v":$text}"""
    }
}

private inline fun <reified T : Any> agrees(value: T, needsModule: Boolean = true) {
    val mappings = bothFormats(declared).map { it.build() } + listOfNotNull(Mapping.STRICT.takeUnless { needsModule })
    agreesAlone(value, mappings)
    agreesAlone(mapOf("k" to listOf(value)), mappings)
    agreesAlone(Box(value), mappings)
}

/** Each way to declare a serializer, with kotlinx's `Json` as the oracle. */
class SerializerDeclarationsSpec :
    FunSpec({
        test("generated") { agrees(Label("x"), needsModule = false) }

        test("external") { agrees(ByExternal(spot, listOf(spot, null)), needsModule = false) }

        test("external, on the class itself") { agrees(Code("x"), needsModule = false) }

        test("external, under a transforming one") {
            val text = oracle.encodeToString(Transformed(spot))
            for (mapping in bothFormats()) "${mapping.build().toJson(Transformed(spot))}" shouldBe text
            // Not every version of kotlinx can read this back.
            runCatching { ownFormat.decodeFromString(Transformed.serializer(), text).spot }.getOrNull() shouldBe
                runCatching { oracle.decodeFromString(Transformed.serializer(), text).spot }.getOrNull()
        }

        test("contextual") { agrees(ByContext(Instant.EPOCH, mapOf("a" to spot))) }

        test("polymorphic, in a property") { agrees(ByBase(listOf(Town("x"), spot), mapOf("a" to Loose(1)))) }

        test("polymorphic, as a value") { agrees<Place>(Town("x")) }

        test("polymorphic and external, as a value") {
            val module = SerializersModule { polymorphic(Place::class) { subclass(Spot::class, SpotSerializer) } }
            agreesAlone<List<Place>>(listOf(spot), bothFormats(module).map { it.build() })
        }

        test("by type alias") {
            agrees(ByAlias(Instant.EPOCH, mapOf(Instant.EPOCH to Box(Instant.EPOCH))), needsModule = false)
        }

        test("on a file") { agrees(ByFile(Inches(3), listOf(Year.of(2024)))) }

        test("the mapping still writes a contextual property beside an external serializer") {
            for (mapping in bothFormats()) {
                "${mapping.build().toJson(BesideExternal(spot, Instant.EPOCH))}" shouldBe
                    """{"spot":{"x":1,"name":null},"at":"1970-01-01T00:00:00Z"}"""
            }
        }

        test("below an external serializer, only kotlinx's Json needs a serializer for a contextual property") {
            val (own, kotlinx) = bothFormats().map { it.build() }
            val value = BelowExternal(Stamp(Instant.EPOCH))
            "${own.toJson(value)}" shouldBe """{"stamp":{"at":"1970-01-01T00:00:00Z"}}"""
            shouldThrow<JsonDataException> { kotlinx.toJson(value) }.message shouldContain "serializersModule"
        }

        test("a serializer on an alias or a file does not reach a bare value") {
            val at: Epoch = Instant.EPOCH
            "${jsonArray { add(at) }}" shouldBe """["1970-01-01T00:00:00Z"]"""
            shouldThrow<JsonDataException> { jsonArray { add(Inches(3)) } }
        }

        test("a subclass of Any has no tag where no type is marked, which kotlinx refuses to write") {
            val extras = mapOf<String, Any>("a" to Loose(1))
            shouldThrow<SerializationException> { oracle.encodeToString(extras) }
            for (mapping in bothFormats(declared)) "${mapping.build().toJson(extras)}" shouldBe """{"a":{"n":1}}"""
        }

        test("a contextual serializer that a bare value goes without gets one warning, unless there is a rule") {
            val module = SerializersModule {
                contextual(EpochSeconds)
                contextual(SpotSerializer)
            }
            val values = listOf(ByContext(Instant.EPOCH, emptyMap()), Instant.EPOCH)
            for (mapping in bothFormats(module)) {
                warningsDuring {
                    repeat(2) {
                        "${mapping.build().toJson(values)}" shouldBe """[{"at":0,"spots":{}},"1970-01-01T00:00:00Z"]"""
                    }
                }.single() shouldContain Regex("^WARNING .*java.time.Instant.*convert")
            }
            for (mapping in bothFormats(module).map { it.convert(Instant::class.java, Instant::getEpochSecond) }) {
                warningsDuring { "${mapping.build().toJson(values)}" shouldBe """[{"at":0,"spots":{}},0]""" }
                    .shouldBeEmpty()
            }
        }

        test("so does one for a scalar that has a serializer of its own") {
            val minutes = Custom<Duration>(textDescriptor("Minutes"), { encodeLong(it.inWholeMinutes) }, { error("") })
            for (mapping in bothFormats(SerializersModule { contextual(minutes) })) {
                warningsDuring { mapping.build().toJson(Label("x")) }.single() shouldContain "kotlin.time.Duration"
            }
        }
    })
