package dev.kvpairs.dsl

import dev.kvpairs.JsonException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.builtins.nullable
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.ClassDiscriminatorMode
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.serializer
import java.math.BigDecimal

@Serializable
private data class Properties(
    val login: Login,
    val money: Money?,
    val casting: Casting,
    val raw: Raw,
    val tags: Tags,
    val pet: Pet,
    val tolerant: Tolerant,
    val direct: Direct,
    val messages: List<Message>,
    val byPrice: Map<Money, Int>,
)

private class Case<T>(val serializer: KSerializer<T>, val value: T) {
    /** At the top, in a list, as a map's value, as a type argument, and as one that may be null. */
    val inEveryPlace: List<Case<*>>
        get() = listOf(
            this,
            Case(ListSerializer(serializer), listOf(value, value)),
            Case(MapSerializer(String.serializer(), serializer), mapOf("k" to value)),
            Case(Box.serializer(serializer), Box(value)),
            Case(Box.serializer(ListSerializer(serializer).nullable), Box<List<T>?>(listOf(value))),
        )

    fun textBy(format: kotlinx.serialization.StringFormat) = format.encodeToString(serializer, value)

    override fun toString() = "$value"
}

private inline fun <reified T> case(value: T) = Case(serializer<T>(), value)

private val form = Json.parseToJsonElement("""{"user":"ada","password":"s3cret","admin":true}""").jsonObject

private val all = Properties(
    Login(form, JsonPrimitive("s3cret")),
    Money(BigDecimal("19.90")),
    Casting(Label("x")),
    Raw("""{"n":1.50}"""),
    Tags(listOf("one")),
    Pet.Cat(),
    Tolerant(null),
    Direct(Shape.Circle(0.5)),
    listOf(Message.Surrogate(1), Message.Open(form)),
    mapOf(Money(BigDecimal("0.10")) to 1),
)

/** The classes whose serializer can be told from an instance. */
private val classes = all.run {
    listOf(case(this), case(login), case(checkNotNull(money)), case(casting), case(raw), case(tags), case(tolerant)) +
        listOf(
            case(direct),
            case(Tags(listOf("a", "b"))),
            case(Tolerant(Color.RED)),
            case(pet),
            case<Pet>(Pet.Dog(true)),
        )
}

private val subclasses = (all.messages + Message.Secret("s3cret")).map { case<Message>(it) } + case<Shape>(Shape.Empty)

private val bare = listOf(Case(DropPassword, form), Case(Masked, form), Case(Decimal, BigDecimal("19.90")))

class SerializerParitySpec :
    FunSpec({
        val formats = listOf(
            JsonFormat.Default to Json,
            JsonFormat { encodeDefaults = true } to Json { encodeDefaults = true },
            JsonFormat {
                explicitNulls = false
                encodeDefaults = true
                ignoreUnknownKeys = true
                classDiscriminator = "#"
            } to Json {
                explicitNulls = false
                encodeDefaults = true
                ignoreUnknownKeys = true
                classDiscriminator = "#"
            },
        )

        fun Case<*>.inBlock(mapping: Mapping) = jsonArray(mapping) { add(value) }.get(0).toString()

        for (kind in classes + subclasses + bare) {
            test(
                "JsonFormat writes and reads as Json does: ${kind.serializer.descriptor.serialName} ${"$kind".take(
                    30,
                )}",
            ) {
                for ((ours, theirs) in formats) {
                    for (case in kind.inEveryPlace) {
                        val text = case.textBy(theirs)
                        case.textBy(ours) shouldBe text
                        // Some versions of kotlinx cannot read back a subclass that has a transforming serializer.
                        runCatching { theirs.decodeFromString(case.serializer, text) }
                            .onSuccess { ours.decodeFromString(case.serializer, text) shouldBe it }
                            .onFailure {
                                withClue(it) { (kind.value is Message.Secret) shouldBe true }
                                shouldThrow<JsonException> { ours.decodeFromString(case.serializer, text) }
                            }
                    }
                }
            }
        }

        test("a block writes each class as Json does") {
            for (case in classes.flatMap { it.inEveryPlace }) case.inBlock(Mapping.STRICT) shouldBe case.textBy(Json)
        }

        test("with serializeWith, a block writes subclasses too as that format does") {
            val onlyKotlinx = listOf(
                Json { namingStrategy = JsonNamingStrategy.SnakeCase },
                Json { useArrayPolymorphism = true },
                Json { classDiscriminatorMode = ClassDiscriminatorMode.NONE },
            )
            val mappings = formats.map { (ours, theirs) -> Mapping.builder().serializeWith(ours) to theirs } +
                (formats.map { it.second } + onlyKotlinx).map { Mapping.builder().serializeWith(it) to it }
            for ((mapping, theirs) in mappings) {
                for (case in (classes + subclasses).flatMap { it.inEveryPlace }) {
                    withClue(theirs.configuration) { case.inBlock(mapping.build()) shouldBe case.textBy(theirs) }
                }
            }
        }

        test("the oracle does what the serializers are there for") {
            case(all.login).textBy(Json) shouldBe """{"form":{"user":"ada","admin":true},"token":"***"}"""
            case(all.money).textBy(Json) shouldBe "19.90"
        }
    })
