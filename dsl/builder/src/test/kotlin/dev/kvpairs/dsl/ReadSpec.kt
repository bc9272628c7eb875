package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.io.IOException
import java.math.BigDecimal
import java.math.BigInteger
import java.net.URI
import java.time.DayOfWeek
import java.time.Instant
import java.time.LocalDate
import java.util.UUID
import kotlin.time.Duration.Companion.seconds

private data class Item(val sku: Long, val quantity: Int) {
    init {
        require(quantity > 0)
    }
}

private data class Purchase(val buyer: String, val total: BigDecimal, val note: String?, val items: List<Item>)

private fun ReadScope.purchase() = Purchase(
    buyer = obj("buyer") { get("name") },
    total = get<BigDecimal>("total").also { if (it.signum() < 0) reject("total", "must not be negative") },
    note = get("note"),
    items = objects("items") { Item(sku = num("sku"), quantity = get("quantity")) },
)

private fun faults(text: String, block: ReadScope.() -> Any?): List<String> =
    shouldThrow<JsonDataException> { Json.decode(text).read(block) }.faults()
        .onEach { it.detail() shouldNotContain "s3cret" }.map { it.pointer() }

/** Reads [right] as a block writes it, and finds a fault in [wrong], in null and in a member that is absent. */
private inline fun <reified T : Any> FunSpec.reads(right: T, wrong: String) =
    test("${T::class.java.name}: right, wrong, absent and null") {
        val body = """{"k":${jsonArray { add(right) }[0]},"null":null,"bad":$wrong,"secret":[["s3cret"]]}"""
        Json.decode(body).read { listOf(get<T>("k"), get<T?>("k"), get<T?>("null"), get<T?>("absent")) } shouldBe
            listOf(right, right, null, null)
        faults(body) { listOf(get<T>("bad"), get<T>("null"), get<T>("absent"), get<T?>("secret")) } shouldBe
            listOf("/bad", "/null", "/absent", "/secret")
    }

class ReadSpec :
    FunSpec({
        reads("text", "1")
        reads('c', "\"s3cret\"")
        reads(true, "\"true\"")
        reads(Byte.MIN_VALUE, "128")
        reads(Short.MAX_VALUE, "32768")
        reads(Int.MIN_VALUE, "\"1\"")
        reads(Long.MAX_VALUE, "0.5")
        reads(0.3f, "1e39")
        reads(0.1, "1e309")
        reads<BigInteger>(BigInteger.TEN.pow(30), "0.5")
        reads(BigDecimal("2500.10"), "1e1001")
        reads(UByte.MAX_VALUE, "256")
        reads(UShort.MAX_VALUE, "-1")
        reads(UInt.MAX_VALUE, "4294967296")
        reads(ULong.MAX_VALUE, "18446744073709551616")
        reads(DayOfWeek.FRIDAY, "\"s3cret\"")
        reads(ViewTypesSpec.Level.LOW, "\"LOW\"")
        reads(UUID(1, 2), "\"s3cret\"")
        reads(URI("/a"), "\"s3cret x\"")
        reads<Instant>(Instant.EPOCH, "0")
        reads<LocalDate>(LocalDate.EPOCH, "\"s3cret\"")
        reads(90.seconds, "\"90s\"")
        reads<JsonObject>(jsonObject { "a" to 1 }, "[]")

        test("the types come from the parameters") {
            Json.decode("""{"buyer":{"name":"Ada"},"total":2500.10,"items":[{"sku":"7","quantity":1}]}""")
                .read { purchase() } shouldBe Purchase("Ada", BigDecimal("2500.10"), null, listOf(Item(7, 1)))
        }

        test("every fault is collected, past a constructor that refuses a stand-in") {
            val body = """{"total":-1,"note":5,"items":[{"sku":"s3cret"},{"sku":1,"quantity":"1"}],"extra":0}"""
            faults(body) { purchase().also { rejectUnknown() } } shouldBe
                listOf("/buyer", "/total", "/note", "/items/0/sku", "/items/0/quantity", "/items/1/quantity", "/extra")
            faults("{}") { get<Int>("a").also { throw IOException() } } shouldBe listOf("/a")
        }

        test("lists nest, and an element may be null if its type says so") {
            val body = """{"a":[[1,null],[]],"ids":["7",8],"null":null}"""
            Json.decode(body).read {
                get<List<List<Int?>>>("a") shouldBe listOf(listOf(1, null), emptyList())
                num<List<ULong>>("ids") shouldBe listOf(7uL, 8uL)
                listOf(get<List<Int>?>("null"), num<Long?>("absent"), objOrNull("null") { 1 }) shouldBe List(3) { null }
                listOf(has("null"), has("absent"), get<JsonValue>("null")) shouldBe
                    listOf(true, false, JsonNull.INSTANCE)
            }
            faults(body) { listOf(get<List<List<Int>>>("a"), get<List<Int>>("ids"), get<List<Int>>("null")) } shouldBe
                listOf("/a/0/1", "/ids/0", "/null")
        }

        test("a type that cannot be read is the programmer's mistake") {
            val body = Json.decode("""{"k":"1"}""")
            shouldThrow<IllegalArgumentException> { body.read { get<Item>("k") } }.message shouldContain "Item"
            shouldThrow<IllegalArgumentException> { body.read { get<Sequence<Int>>("k") } }.message shouldContain
                "Sequence"
            shouldThrow<IllegalArgumentException> { body.read { num<String>("k") } }.message shouldContain "write get"
        }
    })
