package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import dev.kvpairs.ToJson
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.time.temporal.ChronoUnit
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds
import kotlin.time.Instant

@JvmInline
value class Sku(val text: String)

@JvmInline
private value class Quantity(private val count: UInt)

@JvmInline
private value class Timeout(val length: Duration) : Comparable<Duration> {
    override fun compareTo(other: Duration) = length.compareTo(other)
}

@JvmInline
private value class Patience(private val length: Duration) : Comparable<Duration> {
    override fun compareTo(other: Duration) = length.compareTo(other)
}

@JvmInline
private value class Delay(val length: Duration)

@JvmInline
private value class Stock(val quantity: Quantity?)

@JvmInline
private value class Alias(val sku: Sku?)

@JvmInline
private value class Port(private val number: Int) {
    fun unsigned(): UInt = number.toUInt()
}

@JvmInline
private value class Wrapper<T>(val content: T)

class KotlinValuesSpec :
    FunSpec({
        afterTest { Mapping.setDefault(Mapping.STRICT) }

        test("a value class is what it wraps, through every layer") {
            val most = Quantity(UInt.MAX_VALUE)
            jsonArray {
                addAll(listOf(Sku("a"), most, Stock(most), Delay(90.seconds), Alias(Sku("b")), Alias(null), Port(-1)))
                add(mapOf(Pair(Sku("k"), Wrapper(arrayOf(1u)))))
                num { add(Sku("7")) }
                withoutEmpty { addAll(listOf(Sku(""), Stock(null))) }
            }.toString() shouldBe """["a",4294967295,4294967295,"PT1M30S","b",null,-1,{"k":[1]},7]"""
        }

        test("one that names its content's class in a supertype too is told by its getter") {
            jsonArray { add(Timeout(1.seconds)) }.toString() shouldBe """["PT1S"]"""
        }

        test("one whose content cannot be told is refused, and so is a Result") {
            shouldThrow<JsonDataException> { jsonArray { add(Patience(1.seconds)) } }.message shouldContain "Patience"
            shouldThrow<JsonDataException> { jsonArray { add(runCatching { 1 }) } }.message shouldContain "getOrThrow"
        }

        test("allowUnknown and lenient coercion keep their answers for it") {
            jsonArray(Mapping.builder().allowUnknown(true).build()) { add(Sku("a")) }.toString() shouldBe "[null]"
            jsonArray(Mapping.LENIENT) { str { add(Sku("a")) } }.toString() shouldBe """["Sku(text=a)"]"""
        }

        test("the default mapping reaches nested views, and Kotlin's Instant has its precision") {
            fun view() = jsonObject { "at" to Instant.fromEpochSeconds(0) }
            view().toString() shouldBe """{"at":"1970-01-01T00:00:00Z"}"""
            Mapping.setDefault(Mapping.builder().timePrecision(ChronoUnit.MILLIS).build())
            val text = """{"at":"1970-01-01T00:00:00.000Z"}"""
            jsonArray { addAll(listOf(view(), ToJson(::view))) }.toString() shouldBe "[$text,$text]"
        }

        test("rules reach the strings of a JsonElement, but not its keys or a serializer's output") {
            Mapping.setDefault(Mapping.builder().convert(String::class.java) { "***" }.build())
            val tree = Json.decode("""{"a":"x","b":1}""")
            jsonArray { add(tree.toJsonElement()) }.toString() shouldBe """[{"a":"***","b":1}]"""
            tree.toJsonElement().toJsonValue() shouldBe tree
            val map = mapOf("a" to Label("x"), "b" to Label("y"))
            map.toJsonValue().decodeAs<Map<String, Label>>() shouldBe map
        }

        test("withoutEmpty stands wherever withoutNulls does, and a nested block that stays empty vanishes") {
            jsonObject {
                withoutEmpty {
                    obj("links") { withoutNulls { "next" to null } }
                    objects("lines", emptyList<Int>()) { "n" to it }
                    obj("kept") { "text" to "" }
                    num { "n" to "" }
                    "zero" to 0
                }
                num { withoutEmpty { "n" to "" } }
                str { withoutEmpty { "s" to "" } }
                bool { withoutEmpty { "b" to "" } }
                arr("list") {
                    withoutEmpty { arr { withoutEmpty { obj { } } } }
                    num { withoutEmpty { addAll(listOf("", "1")) } }
                }
                "after" to ""
            }.toString() shouldBe """{"kept":{"text":""},"zero":0,"list":[1],"after":""}"""
        }
    })
