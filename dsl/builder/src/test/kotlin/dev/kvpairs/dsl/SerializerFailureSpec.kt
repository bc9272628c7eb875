package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.types.shouldBeInstanceOf
import io.kotest.matchers.types.shouldBeSameInstanceAs
import kotlinx.serialization.Contextual
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.decodeFromString
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonTransformingSerializer
import java.io.IOException
import java.time.LocalDate
import java.util.concurrent.CancellationException

@Serializable
private class Checked(val n: Int) {
    init {
        check(n > 0) { "bad $n" }
    }
}

@Serializable
private abstract class Person(val name: String)

@Serializable
private class Member(val age: Int, val email: String, val nick: String = "") : Person("")

@Serializable
private class Signup(val user: Member)

@Serializable
private class Dated(@Contextual val on: LocalDate)

@Serializable(Faulty.Serializer::class)
private class Faulty(val failure: Throwable) {
    object Serializer : Custom<Faulty>(textDescriptor("Faulty"), { throw it.failure }, { error("unused") })
}

@Serializable
private class Cart(val count: Int, val items: Map<String, List<Faulty>>, val mean: Double = 0.0)

private fun JsonException.summary() = Triple(Problem.from(this).status(), path(), cause)

private inline fun <reified T> refusalOf(text: String) =
    shouldThrow<JsonDataException> { JsonFormat.decodeFromString<T>(text) }

class SerializerFailureSpec :
    FunSpec({
        val failures = listOf(ArithmeticException("s3cret"), IOException("s3cret"), NullPointerException("s3cret"))
        val passing = listOf(CancellationException(), InterruptedException(), AssertionError(), OutOfMemoryError())
        val writers = listOf<(Cart) -> Any>(
            { mapOf("cart" to it).toJsonValue() },
            { jsonObject { "cart" to it } },
            { jsonObject(Mapping.builder().serializeWith(Json { prettyPrint = true }).build()) { "cart" to it } },
        )

        fun cartWith(failure: Throwable) = Cart(1, mapOf("a/b" to listOf(Faulty(failure))))

        fun readBy(failure: Throwable) = JsonFormat.decodeFromString(
            Box.serializer(ListSerializer(Custom<Int>(textDescriptor("n"), {}, { throw failure }))),
            """{"item":["s3cret"]}""",
        )

        test("what a serializer throws is the cause of an error that has its pointer and no data") {
            for (failure in failures) {
                for (write in writers) {
                    val error = shouldThrow<JsonDataException> { write(cartWith(failure)) }
                    error.summary() shouldBe Triple(500, "/cart/items/a~1b/0", failure)
                    error.message shouldNotContain "s3cret"
                }
                val error = shouldThrow<JsonDataException> { readBy(failure) }
                error.summary() shouldBe Triple(400, "/item/0", failure)
                error.message shouldNotContain "s3cret"
            }
        }

        test("so is what an init throws") {
            val error = refusalOf<Box<List<Checked>>>("""{"item":[{"n":1},{"n":-777}]}""")
            error.path() shouldBe "/item/1"
            error.message shouldNotContain "777"
            error.cause.shouldBeInstanceOf<IllegalStateException>()
        }

        test("cancellation and errors pass through") {
            for (failure in passing) {
                for (write in writers) {
                    shouldThrow<Throwable> { write(cartWith(failure)) } shouldBeSameInstanceAs
                        failure
                }
                shouldThrow<Throwable> { readBy(failure) } shouldBeSameInstanceAs failure
            }
        }

        test("JSON that a serializer fails to read while it writes is the server's fault") {
            for (write in writers) {
                val unread = shouldThrow<JsonException> { dev.kvpairs.Json.decode("?") }
                Problem.from(shouldThrow<JsonException> { write(cartWith(unread)) }).status() shouldBe 500
            }
        }

        test("what is not JSON is refused, whatever the format allows") {
            val lax = Mapping.builder().serializeWith(Json { allowSpecialFloatingPointValues = true }).build()
            for (write in writers + { jsonObject(lax) { "cart" to it } }) {
                shouldThrow<JsonDataException> { write(Cart(1, emptyMap(), Double.NaN)) }.path() shouldBe "/cart/mean"
            }
            shouldThrow<JsonDataException> { Box(Raw("oops")).toJsonValue() }.summary().first shouldBe 500
            for (write in listOf<
                kotlinx.serialization.encoding.Encoder.(
                    Int,
                ) -> Unit,
                >({}, { repeat(2, ::encodeInt) })) {
                val list = ListSerializer(Custom(textDescriptor("n"), write) { 0 })
                shouldThrow<JsonDataException> { JsonFormat.encodeToString(list, listOf(1)) }
                    .message shouldContain "one value"
            }
        }

        test("a missing serializer is the server's fault") {
            val transformed = object : JsonTransformingSerializer<Dated>(Dated.serializer()) {}
            listOf(
                refusalOf<Dated>("""{"on":"2024-01-01"}"""),
                refusalOf<Event>("""{"event":"paid","on":"2024-01-01"}"""),
                shouldThrow<JsonDataException> { JsonFormat.decodeFromString(transformed, """{"on":"2024-01-01"}""") },
            ).forEach {
                Problem.from(it).status() shouldBe 500
                it.message shouldContain "serializersModule"
            }
        }

        test("all missing members are named at once") {
            val error = refusalOf<Signup>("""{"user":{}}""")
            Problem.from(error).toJson().stringAt("/detail") shouldBe
                "Expected a value but found nothing at /user/name (also missing: age, email)"
            val transformed = Box.serializer(object : JsonTransformingSerializer<Signup>(Signup.serializer()) {})
            shouldThrow<JsonDataException> { JsonFormat.decodeFromString(transformed, """{"item":{"user":{}}}""") }
                .message shouldBe "Expected a value with every member but found one without name, age, email at /item"
        }

        test("keys that are read as the same are refused") {
            refusalOf<Map<Int, Int>>("""{"1":1,"1.0":2,"1e0":3}""").path() shouldBe "/1.0"
            refusalOf<Map<Double, Int>>("""{"0.5":1,"0.50":2}""").path() shouldBe "/0.50"
            refusalOf<Map<Color, Int>>("""{"GREEN":1,"lime":2}""").path() shouldBe "/lime"
        }

        test("keys that are written the same are refused") {
            val masked = MapSerializer(Custom<Int>(textDescriptor("n"), { encodeString("*") }, { 0 }), Int.serializer())
            shouldThrow<JsonDataException> { JsonFormat.encodeToString(masked, mapOf(1 to 1, 2 to 2)) }
                .path() shouldBe "/*"
            val retagged: Message = Message.Open(JsonObject(mapOf("type" to JsonPrimitive("other"))))
            shouldThrow<JsonDataException> { retagged.toJsonValue() }.path() shouldBe "/type"
            shouldThrow<JsonDataException> { Mapping.builder().serializeWith(Json).build().toJson(retagged) }
                .path() shouldBe "/type"
        }
    })
