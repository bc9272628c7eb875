package dev.kvpairs.dsl

import kotlinx.serialization.Contextual
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonClassDiscriminator
import kotlinx.serialization.json.JsonNames
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.contextual
import kotlinx.serialization.modules.polymorphic
import kotlinx.serialization.modules.subclass
import java.time.LocalDate
import kotlin.random.Random
import kotlin.random.nextUInt
import kotlin.random.nextULong

// Classes that use each feature of kotlinx.serialization.

@Serializable
enum class Color {
    @SerialName("red")
    RED {
        override fun toString() = "a constant with a body"
    },

    @JsonNames("lime")
    GREEN,
}

@Serializable
@JvmInline
value class Id(val raw: ULong)

@Serializable
sealed interface Shape {
    @Serializable
    @SerialName("circle")
    data class Circle(val radius: Double, @JsonNames("colour") val color: Color = Color.RED) : Shape

    @Serializable
    @SerialName("group")
    data class Group(val parts: List<Shape>, val label: Label) : Shape

    @Serializable
    data object Empty : Shape

    @Serializable
    @SerialName("wrapped")
    @JvmInline
    value class Wrapped(val box: Box<Int>) : Shape
}

/** Has a property with the default discriminator's name, inside a polymorphic value. */
@Serializable
data class Label(val type: String)

@Serializable
@JsonClassDiscriminator("event")
abstract class Event

@Serializable
@SerialName("paid")
data class Paid(@Contextual val on: LocalDate) : Event()

@Serializable
data object UnknownEvent : Event()

@Serializable
data class Box<T>(val item: T)

@Serializable
data class Signed(val b: Byte, val s: Short, val i: Int, val l: Long, val f: Float, val c: Char, val z: Boolean)

@Serializable
data class Unsigned(val b: UByte, val s: UShort, val i: UInt, val l: ULong, val list: List<UInt?>, val id: Id?)

@Serializable
data class Everything(
    val signed: Signed,
    val unsigned: Unsigned,
    val shapes: Map<Id, Shape?>,
    val keys: Triple<Map<Color, Int>, Map<Boolean, Unit>, Map<Double, Box<String?>>>,
    val event: Event?,
    val text: String?,
    val count: Int = 3,
    val optional: String? = null,
)

private object DateSerializer : KSerializer<LocalDate> {
    override val descriptor = PrimitiveSerialDescriptor("Date", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: LocalDate) = encoder.encodeString("$value")

    override fun deserialize(decoder: Decoder): LocalDate = LocalDate.parse(decoder.decodeString())
}

val module = SerializersModule {
    contextual(DateSerializer)
    polymorphic(Event::class) {
        subclass(Paid::class)
        defaultDeserializer { UnknownEvent.serializer() }
    }
}

private fun <T> Random.maybe(value: T): T? = value.takeIf { nextBoolean() }

private fun Random.text() = List(nextInt(4)) { listOf("a", "\"", "\n", "\u0001", "é", "😀", "/").random(this) }
    .joinToString("")

private fun Random.shape(depth: Int): Shape = when (nextInt(if (depth > 0) 4 else 3)) {
    0 -> Shape.Circle(nextInt(100_000) / 8.0, Color.entries.random(this))
    1 -> Shape.Empty
    2 -> Shape.Circle(0.0)
    else -> Shape.Group(List(nextInt(3)) { shape(depth - 1) }, Label(text()))
}

fun Random.everything() = Everything(
    Signed(nextInt().toByte(), nextInt().toShort(), nextInt(), nextLong(), nextInt(9999) / 10f, 'é', nextBoolean()),
    Unsigned(
        nextUInt().toUByte(),
        nextUInt().toUShort(),
        nextUInt(),
        nextULong(),
        List(2) { maybe(nextUInt()) },
        maybe(Id(nextULong())),
    ),
    List(nextInt(3)) { Id(nextULong()) to maybe(shape(2)) }.toMap(),
    Triple(mapOf(Color.entries.random(this) to 1), mapOf(nextBoolean() to Unit), mapOf(1e10 to Box(maybe(text())))),
    maybe(Paid(LocalDate.ofEpochDay(nextLong(30_000)))),
    maybe(text()),
    nextInt(2, 4),
    maybe(text()),
)
