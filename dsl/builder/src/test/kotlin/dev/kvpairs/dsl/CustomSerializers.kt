package dev.kvpairs.dsl

import kotlinx.serialization.KSerializer
import kotlinx.serialization.KeepGeneratedSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonContentPolymorphicSerializer
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonEncoder
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonTransformingSerializer
import kotlinx.serialization.json.JsonUnquotedLiteral
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import java.math.BigDecimal

// One class for each kind of custom serializer that applications have.

open class Custom<T>(
    override val descriptor: SerialDescriptor,
    private val write: Encoder.(T) -> Unit,
    private val read: Decoder.() -> T,
) : KSerializer<T> {
    override fun serialize(encoder: Encoder, value: T) = encoder.write(value)

    override fun deserialize(decoder: Decoder) = decoder.read()
}

fun textDescriptor(name: String) = PrimitiveSerialDescriptor(name, PrimitiveKind.STRING)

object DropPassword : JsonTransformingSerializer<JsonObject>(JsonObject.serializer()) {
    override fun transformSerialize(element: JsonElement) = JsonObject(element.jsonObject - "password")

    override fun transformDeserialize(element: JsonElement) = JsonObject(element.jsonObject - "admin")
}

object Masked : Custom<JsonElement>(
    JsonElement.serializer().descriptor,
    { encodeString("***") },
    { JsonPrimitive(decodeString().length) },
)

object Decimal : Custom<BigDecimal>(
    textDescriptor("Decimal"),
    { if (this is JsonEncoder) encodeJsonElement(JsonUnquotedLiteral(it.toPlainString())) else encodeString("$it") },
    { BigDecimal(if (this is JsonDecoder) decodeJsonElement().jsonPrimitive.content else decodeString()) },
)

@Serializable
data class Login(
    @Serializable(DropPassword::class) val form: JsonObject,
    @Serializable(Masked::class) val token: JsonElement,
)

@Serializable
@JvmInline
value class Money(@Serializable(Decimal::class) val amount: BigDecimal)

@Serializable(Casting.Serializer::class)
data class Casting(val label: Label) {
    object Serializer : Custom<Casting>(
        textDescriptor("Casting"),
        {
            (this as JsonEncoder).encodeJsonElement(
                JsonArray(listOf(json.encodeToJsonElement(Label.serializer(), it.label))),
            )
        },
        {
            Casting(
                (this as JsonDecoder).json.decodeFromJsonElement(
                    Label.serializer(),
                    (decodeJsonElement() as JsonArray)[0],
                ),
            )
        },
    )
}

/** Calls kotlinx's serializer of primitives itself, which then asks the encoder for an unquoted literal. */
@Serializable(Raw.Serializer::class)
data class Raw(val text: String) {
    object Serializer : Custom<Raw>(
        JsonPrimitive.serializer().descriptor,
        { JsonPrimitive.serializer().serialize(this, JsonUnquotedLiteral(it.text)) },
        { Raw(JsonElement.serializer().deserialize(this).toString()) },
    )
}

object OneOrMany : JsonTransformingSerializer<List<String>>(ListSerializer(String.serializer())) {
    override fun transformSerialize(element: JsonElement) = (element as JsonArray).singleOrNull() ?: element

    override fun transformDeserialize(element: JsonElement) = element as? JsonArray ?: JsonArray(listOf(element))
}

@Serializable
data class Tags(@Serializable(OneOrMany::class) val tagNames: List<String>, val note: String? = null)

@Serializable(Pet.Serializer::class)
sealed interface Pet {
    @Serializable
    data class Dog(val barks: Boolean) : Pet

    @Serializable
    data class Cat(val lives: Int = 9) : Pet

    object Serializer : JsonContentPolymorphicSerializer<Pet>(Pet::class) {
        override fun selectDeserializer(element: JsonElement) =
            if ("barks" in element.jsonObject) Dog.serializer() else Cat.serializer()
    }
}

/** Catches what the decoder throws, and has a fallback. */
@Serializable(Tolerant.Serializer::class)
data class Tolerant(val color: Color?) {
    object Serializer : Custom<Tolerant>(
        Color.serializer().descriptor,
        { if (it.color == null) encodeString("mauve") else Color.serializer().serialize(this, it.color) },
        {
            try {
                Tolerant(Color.serializer().deserialize(this))
            } catch (_: SerializationException) {
                Tolerant(null)
            }
        },
    )
}

/** Calls a sealed type's serializer itself, which makes `Json` write an array of name and value. */
@Serializable(Direct.Serializer::class)
data class Direct(val shape: Shape) {
    object Serializer : Custom<Direct>(
        Shape.serializer().descriptor,
        { Shape.serializer().serialize(this, it.shape) },
        { Direct(Shape.serializer().deserialize(this)) },
    )
}

/** Subclasses that have custom serializers. */
@Serializable
sealed interface Message {
    @KeepGeneratedSerializer
    @Serializable(Secret.Serializer::class)
    @SerialName("secret")
    data class Secret(val text: String) : Message {
        object Serializer : JsonTransformingSerializer<Secret>(generatedSerializer()) {
            override fun transformSerialize(element: JsonElement) = JsonObject(mapOf("text" to JsonPrimitive("***")))
        }
    }

    @Serializable(Surrogate.Serializer::class)
    data class Surrogate(val n: Int) : Message {
        object Serializer : Custom<Surrogate>(
            SerialDescriptor("surrogate", Box.serializer(Int.serializer()).descriptor),
            { encodeSerializableValue(Box.serializer(Int.serializer()), Box(it.n)) },
            { Surrogate(decodeSerializableValue(Box.serializer(Int.serializer())).item) },
        )
    }

    @Serializable(Open.Serializer::class)
    data class Open(val members: JsonObject) : Message {
        object Serializer : Custom<Open>(
            SerialDescriptor("open", Box.serializer(Int.serializer()).descriptor),
            { (this as JsonEncoder).encodeJsonElement(it.members) },
            { Open((this as JsonDecoder).decodeJsonElement().jsonObject) },
        )
    }
}
