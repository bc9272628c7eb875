package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.types.shouldBeInstanceOf
import java.math.BigDecimal
import java.math.BigInteger
import java.net.URI
import java.time.DayOfWeek
import java.time.Duration
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.MonthDay
import java.time.OffsetDateTime
import java.time.OffsetTime
import java.time.Period
import java.time.Year
import java.time.YearMonth
import java.time.ZoneId
import java.time.ZoneOffset
import java.time.ZonedDateTime
import java.util.UUID
import java.util.concurrent.CancellationException

private const val SECRET = "\"s3cret x\""

/** A [type], the text of a [right] value, which is also what it is written as, and [wrong] ones. */
private class Sample(val type: Class<*>, val right: String, val wrong: List<String>)

private inline fun <reified T : Any> sample(right: String, vararg wrong: String) =
    Sample(T::class.java, right, wrong.toList())

private inline fun <reified T : Any> text(right: String, vararg nearMisses: String) =
    Sample(T::class.java, "\"$right\"", nearMisses.map { "\"$it\"" } + SECRET + "7391")

private val samples = listOf(
    sample<String>("\"a\"", "7391", "[]"),
    sample<Boolean>("true", "\"true\"", "1"),
    sample<Byte>("-128", "128", "\"1\""),
    sample<Short>("32767", "-32769", "1.5"),
    sample<Int>("2147483647", "2147483648", "1.5", "\"1\""),
    sample<Long>("9007199254740993", "9223372036854775808", "1e99999999999"),
    sample<BigInteger>("1" + "0".repeat(30), "0.5", "1e1001"),
    sample<Float>("0.3", "1e39", SECRET),
    sample<Double>("0.1", "1e309", "true"),
    sample<BigDecimal>("2500.10", "1e1000", "1e-1001", "0e20000000", "1e99999999999", "\"1\""),
    text<Char>("é", ""),
    text<DayOfWeek>("MONDAY", "monday"),
    text<UUID>("123e4567-e89b-12d3-a456-426614174000", "1-1-1-1-1"),
    text<URI>("https://example.com/a?b", "%zz"),
    text<Instant>("2026-01-02T03:04:05Z", "2026-01-02T03:04:05", "9999-12-31T23:00:00-05:00"),
    text<OffsetDateTime>("2026-01-02T03:04:05+01:00", "2026-01-02"),
    text<ZonedDateTime>("2026-01-02T03:04:05+01:00", "2026-01-02T03:04:05[Nowhere]"),
    text<LocalDateTime>("2026-01-02T03:04:05", "2026-01-02T03:04:05Z"),
    text<LocalDate>("2026-02-28", "2026-02-30", "+10000-01-01", "-0001-01-01"),
    text<LocalTime>("03:04:05", "25:00"),
    text<OffsetTime>("03:04:05Z", "03:04:05"),
    text<Duration>("PT1M30S", "PT99999999999999999999S"),
    text<Period>("P1Y", "P2147483647W"),
    text<Year>("2026", "MMXXVI"),
    text<YearMonth>("2026-01", "2026-13"),
    text<MonthDay>("--02-29", "--02-30"),
    text<ZoneId>("Europe/Paris", "Europe/Atlantis"),
    text<ZoneOffset>("+01:00", "+19:00"),
    sample<JsonObject>("""{"a":1.0}""", "[]", SECRET),
    sample<JsonArray>("[1.0]", "{}"),
    sample<JsonString>("\"a\"", "1"),
    sample<JsonNumber>("1e400", SECRET),
    sample<JsonBoolean>("false", "0"),
)

private fun <R> read(text: String, block: (MemberReader) -> R): R = MemberReader.read(json(text), block)

private fun pointers(reading: () -> Any?): List<String> {
    val error = shouldThrow<JsonDataException>(reading)
    "${error.stackTraceToString()} ${error.faults()} ${Problem.from(error)}" shouldNotContain Regex("s3cret|7391")
    return error.faults().map { it.pointer() }
}

private const val REST = """"customer":{"first":"A","last":"B"},"total":1"""

class MemberReaderSpec :
    FunSpec({
        for (sample in samples) {
            val type = sample.type
            fun MemberReader.everyWay() = listOf(get("k", type), getOrNull("o", type)) + list("all", type)

            test("${type.simpleName}: right, wrong, absent and null") {
                val right = sample.right
                read("""{"k":$right,"o":$right,"all":[$right]}""") { it.everyWay() }
                    .map { Json.encode(type.cast(it)) } shouldBe List(3) { right }
                for (wrong in sample.wrong) {
                    val body = """{"k":$wrong,"o":$wrong,"all":[$right,$wrong,null]}"""
                    val found = withClue(wrong) { pointers { read(body) { it.everyWay() } } }
                    withClue(wrong) { found shouldBe listOf("/k", "/o", "/all/1", "/all/2") }
                }
                for (body in listOf("{}", """{"k":null}""")) {
                    read(body) { it.getOrNull("k", type) } shouldBe null
                    var standIn: Any? = null
                    pointers { read(body) { standIn = it.get("k", type) } } shouldBe listOf("/k")
                    type.isInstance(standIn) shouldBe true
                }
            }
        }

        test("a request is read whole, with the three states of a member") {
            val lines = """"lines":[{"sku":"7","quantity":2.0}]"""
            "${JavaRequests.order(json("""{$REST,$lines,"address":{"city":"C"},"tags":["t"]}"""))}" shouldBe
                "Order[customer=AB, total=1, note=unchanged, city=C, lines=[Line[sku=7, quantity=2]], tags=[t]]"
            "${JavaRequests.order(json("""{$REST,"lines":[],"note":null,"address":null}"""))}" shouldBe
                "Order[customer=AB, total=1, note=null, city=null, lines=[], tags=null]"
        }

        test("every fault is found once: a missing object is one, and a block that throws spares its siblings") {
            val lines = """[{"sku":$SECRET},7391,{"sku":true,"quantity":1}]"""
            pointers { JavaRequests.order(json("""{"total":$SECRET,"a/b":1,"lines":$lines,"tags":{}}""")) } shouldBe
                "/customer /total /lines/0/sku /lines/0/quantity /lines/1 /lines/2/sku /tags /a~1b".split(" ")
            pointers { JavaRequests.order(json("[]")) } shouldBe listOf("")
        }

        test("a problem lists the faults, and has the first as its own") {
            val error = shouldThrow<JsonDataException> { JavaRequests.order(json("""{${REST.replace("1", "0")}}""")) }
            "${Problem.from(error)}" shouldBe """{"title":"Bad Request","status":400,""" +
                """"detail":"must be positive at /total (and 1 more)","pointer":"/total","errors":[""" +
                """{"detail":"must be positive","pointer":"/total"},""" +
                """{"detail":"Expected an array but found nothing","pointer":"/lines"}]}"""
            Problem.from(error, "GET").toJson()["errors"] shouldBe null
        }

        test("any other error has its one fault, and a fault's pointer grows with the path") {
            "${shouldThrow<JsonDataException> { json("[1]").stringAt("/0") }.faults()}" shouldBe
                "[/0: Expected a string but found a number]"
            val stored = ToJson { read("{}") { it.get("a", JsonValue::class.java).apply { it.obj("b") { } } } }
            pointers { Json.of(listOf(stored)) } shouldBe listOf("/0/a", "/0/b")
        }

        test("a rejection is dropped where a value inside the member has a fault") {
            pointers {
                read("""{"ids":[1,$SECRET],"id":1}""") {
                    if (it.list("ids", Int::class.java).isEmpty()) it.reject("ids", "must not be empty")
                    repeat(2) { _ -> it.reject("id", "is taken") }
                }
            } shouldBe listOf("/ids/1", "/id")
        }

        test("an exception with no fault before it passes through, and so do cancellation and errors") {
            shouldThrow<IllegalArgumentException> {
                JavaRequests.order(json("""{$REST,"lines":[{"sku":1,"quantity":0}]}"""))
            }
            for (thrown in listOf(CancellationException(), LinkageError())) {
                shouldThrow<Throwable> { read("{}") { it.get("a", Int::class.java).also { throw thrown } } } shouldBe
                    thrown
            }
            shouldThrow<IllegalArgumentException> { read("{}") { it.get("a", Thread::class.java) } }
                .message shouldContain "java.lang.Thread"
            shouldThrow<IllegalStateException> { read("{}") { it }.get("late", Int::class.java) }
        }

        test("num takes text strictly under any default mapping, and a decimal keeps its limit") {
            Mapping.setDefault(Mapping.LENIENT)
            try {
                val body = """{"a":" 007.50","b":"15px","c":"1e-5000"}"""
                read(body) { listOf("a", "z").map { key -> it.numOrNull(key, BigDecimal::class.java) } } shouldBe
                    listOf(BigDecimal("7.50"), null)
                pointers {
                    read(body) { reader -> listOf("b", "c").map { reader.num(it, BigDecimal::class.java) } }
                } shouldBe
                    listOf("/b", "/c")
            } finally {
                Mapping.setDefault(Mapping.STRICT)
            }
            read("""{"k":1e999}""") { it.get("k", BigDecimal::class.java) } shouldBe BigDecimal("1e999")
        }

        test("reading stops at the hundredth fault") {
            var blocks = 0
            val bad = Json.encode(List(100_000) { emptyMap<String, Int>() })
            pointers {
                read("""{"a":$bad}""") { it.objects("a") { each -> each.get("n", Int::class.java) + blocks++ } }
            } shouldBe List(100) { "/a/$it/n" }
            blocks shouldBe 100
            pointers { read("""{"a":$bad}""") { it.list("a", Int::class.java) } }.size shouldBe 100
        }

        test("a recursive block ends on a missing object, and one that fills the stack is a limit") {
            fun depth(reader: MemberReader): Int = 1 + reader.obj("next", ::depth)
            pointers { read("""{"next":{}}""", ::depth) } shouldBe listOf("/next/next")
            fun endless(reader: MemberReader): Int = 1 + endless(reader)
            shouldThrow<JsonLimitException> { read("{}", ::endless) }.cause.shouldBeInstanceOf<StackOverflowError>()
        }
    })
