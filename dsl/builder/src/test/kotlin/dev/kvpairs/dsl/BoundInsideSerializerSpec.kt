package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.Transient
import kotlinx.serialization.json.Json

private open class Keeper {
    val name = "Ada"
}

@Serializable
private class Porter(val password: String) : Keeper()

@Serializable
private sealed interface Door {
    @Serializable
    class Opened(val by: Porter) : Door

    @Serializable
    class Shut(val at: Int, @Transient val by: Porter? = null) : Door
}

@Serializable
private class Hall(val doors: List<Door>)

@Serializable
private class Desk(@Contextual val guard: Keeper)

@Serializable
private class Rota<T>(val next: T)

private const val ADA = """{"name":"Ada"}"""

class BoundInsideSerializerSpec :
    FunSpec({
        val ada = Porter("s3cret")
        val plain = Mapping.builder().bind(Keeper::class.java, jsonView<Keeper>("Keeper") { "name" to { it.name } })
            .build()

        for ((name, mapping) in mapOf("our format" to plain, "Json" to plain.toBuilder().serializeWith(Json).build())) {
            fun written(value: Any) = "${jsonArray(mapping) { add(value) }[0]}"

            test("under $name, a serializer that would go past a view is refused") {
                for (value in listOf(Door.Opened(ada), Hall(listOf(Door.Opened(ada))))) {
                    shouldThrow<JsonDataException> { written(value) }.message shouldContain "serializer would write"
                }
                val typed = jsonView<Int>("Typed") { "rota" to { Rota(ada) } }
                shouldThrow<JsonDataException> { typed.toJson(1, mapping) }.message shouldContain "Rota"
            }

            test("under $name, one that leaves the class out, or leaves it to the mapping, is not") {
                written(ada) shouldBe ADA
                written(Desk(ada)) shouldBe """{"guard":$ADA}"""
                written(Rota(ada)) shouldBe """{"next":$ADA}"""
                written(Door.Shut(1, ada)) shouldContain """"at":1}"""
            }
        }

        test("a format that is called by itself, as for a cache, still writes everything") {
            Mapping.setDefault(plain)
            try {
                "${Door.Opened(ada).toJsonValue()}" shouldContain "s3cret"
            } finally {
                Mapping.setDefault(Mapping.STRICT)
            }
        }
    })
