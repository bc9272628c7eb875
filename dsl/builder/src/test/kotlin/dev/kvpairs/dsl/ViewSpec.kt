package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.JsonLimitException
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.dsl.JavaViews.Line
import dev.kvpairs.dsl.JavaViews.Method
import dev.kvpairs.dsl.JavaViews.Sale
import dev.kvpairs.view.JsonView
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.io.IOException
import java.math.BigDecimal
import java.time.DayOfWeek
import java.time.Instant
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import java.util.concurrent.FutureTask

private val lineView = jsonView<Line>("Line") {
    str { "sku" to { it.sku } }
    num { "price" to Line::price }
    withoutEmpty { "tags" to { it.tags } }
}

private val methodView = jsonView<Method>("Method") {
    oneOf("type") {
        case<JavaViews.Card>("card", jsonView("Card") { "last4" to { it.last4 } })
        case<JavaViews.Cash>("cash", jsonView("Cash") { })
    }
}

private val saleView = jsonView<Sale>("Sale", "A sale") {
    "id" to { it.id }
    "day" to { it.day } describedAs "When"
    num { "total" to { it.total } }
    withoutNulls { "error" to { it.error } }
    nullable { "memo" to { it.memo } }
    onlyIf({ it.paidAt != null }) { "paidAt" to { it.paidAt } }
    objects("lines", lineView) { it.lines }
    include(methodView) { it.method }
    withoutNulls { obj("refund", self) { it.refund } }
}

private fun sale(
    vararg lines: Line?,
    paidAt: Instant? = null,
    method: Method? = JavaViews.Cash(),
    refund: Sale? = null,
) = Sale(7, DayOfWeek.MONDAY, BigDecimal("2500.10"), null, null, paidAt, lines.toList(), method, refund)

private val line = Line(9007199254740993, "1.50", listOf("new"))

private class Link(var next: Link?)

private val linkView = jsonView<Link>("Link") { obj("next", self) { it.next } }

private inline fun <reified T : Any> mistake(block: ViewScope<T>.() -> Unit) =
    shouldThrow<IllegalArgumentException> { jsonView<T>("Bad", block = block) }.message

class ViewSpec :
    FunSpec({
        test("Java and Kotlin views give the same bytes and schemas") {
            val value = sale(line, paidAt = Instant.EPOCH, method = JavaViews.Card("4242"), refund = sale())
            val start = """{"id":7,"day":"MONDAY","total":2500.10,"memo":null,"""
            for (view in listOf(saleView, JavaViews.SALE)) {
                "${view.toJson(value)}" shouldBe start + """"paidAt":"1970-01-01T00:00:00Z","lines":[{"sku":""" +
                    """"9007199254740993","price":1.50,"tags":["new"]}],"type":"card","last4":"4242",""" +
                    """"refund":$start"lines":[],"type":"cash"}}"""
            }
            "${saleView.schema()}" shouldBe "${JavaViews.SALE.schema()}"
            "${JsonView.components(saleView)}" shouldBe "${JsonView.components(JavaViews.SALE)}"
            "${saleView.schema().at("/required")}" shouldBe """["id","day","total","memo","lines","type"]"""
        }

        test("a value that would break the schema throws with its pointer, and is the server's fault") {
            val faults = mapOf(
                "/lines/1/price" to sale(line, Line(1, null, null)),
                "/lines/0/price" to sale(Line(1, "s3cret", null)),
                "/lines/0/tags/1" to sale(Line(1, "1", listOf("a", null))),
                "/lines/0" to sale(null),
                "/refund/paidAt" to sale(refund = sale(paidAt = Instant.MAX)),
                "/refund" to sale(refund = sale(method = null)),
            )
            for ((pointer, value) in faults) {
                for (view in listOf(saleView, JavaViews.SALE)) {
                    val error = shouldThrow<JsonDataException> { view.toJsonArray(listOf(sale(), value)) }
                    Pair(error.path(), Problem.from(error).status()) shouldBe Pair("/1$pointer", 500)
                    error.message shouldNotContain "s3cret"
                }
            }
            val one = JsonView.builder<Any>("One").num("n") { it }.build()
            shouldThrow<JsonDataException> { one.toJson(listOf(1)) }.message shouldContain "found an array at /n"
        }

        test("a mistake shows when the view is declared") {
            mistake<Line> { repeat(2) { "sku" to { it.sku } } } shouldContain "the key sku is repeated"
            mistake<Line> { onlyIf({ true }) { "sku" to { 1 } }.also { include(lineView) { it } } } shouldContain "sku"
            mistake<Line> { num { "on" to { true } } } shouldContain "on is a boolean in num"
            mistake<Line> { num { "on" to { listOf(true) } } } shouldContain "on is a boolean in num"
            mistake<Line> {
                obj("a", lineView) { it }.also { obj("b", jsonView<Line>("Line") { }) { it } }
            } shouldContain
                "Two different schemas are named Line"
            mistake<Line> { str { "a" to { 1 } } describedAs "The group" } shouldContain "does not follow a member"
            mistake<Method> { oneOf("type") { case("card", JavaViews.CARD) } } shouldContain Regex("no case for .*Cash")
            mistake<ViewTypesSpec.Event> { oneOf("type") { } } shouldContain Regex("no case for .*Paid")
            mistake<Method> { oneOf("last4") { case("card", JavaViews.CARD) } } shouldContain "repeats the key last4"
            mistake<Any> { oneOf("type") { repeat(2) { case("card$it", JavaViews.CARD) } } } shouldContain "before it"
            shouldThrow<IllegalArgumentException> { jsonView<Line>("a/b") { } }.message shouldContain "'a/b'"
            shouldThrow<IllegalArgumentException> { JsonView.components(lineView, jsonView<Line>("Line") { }) }
            shouldThrow<IllegalStateException> { jsonView<Line>("Loop") { include(self) { it } } }
        }

        test("a value that is no getter, and a key that is no String, do not compile") {
            val lines =
                listOf(""""a" to 1""", "1 to { it.length }", """"a" to Int::inc""", """"fine" to { it.length }""")
            val source = lines.mapIndexed { n, line -> """val v$n = dev.kvpairs.dsl.jsonView<String>("V") { $line }""" }
            compile(source.joinToString("\n"), tempdir(), listOf("-Xreturn-value-checker=full"))
                .mapNotNull { Regex("Use.kt:(\\d+):\\d+: (error|warning)").find(it)?.groupValues?.get(1) }
                .toSet() shouldBe setOf("1", "2", "3")
        }

        test("a class that no case covers throws, and a built view cannot change") {
            lateinit var scope: ViewScope<Any>
            val view = jsonView<Any>("Open") { oneOf("type") { case("card", JavaViews.CARD) }.also { scope = this } }
            shouldThrow<JsonDataException> { view.toJson("text") }.message shouldContain "java.lang.String"
            shouldThrow<IllegalStateException> { with(scope) { "late" to { 1 } } }
        }

        test("the default mapping is read at the call, and nested views use the outer one's") {
            val mapping = Mapping.builder().convert(String::class.java) { "${it}0" }.build()
            saleView.toJson(sale(line), mapping).stringAt("/lines/0/tags/0") shouldBe "new0"
            Mapping.setDefault(mapping)
            try {
                "${lineView.toJson(line).at("/price")}" shouldBe "1.500"
            } finally {
                Mapping.setDefault(Mapping.STRICT)
            }
        }

        test("a tree may be 1,000 deep, and a cycle is refused whatever the stack") {
            fun withStack(kilobytes: Long, work: () -> Unit) =
                FutureTask(work).also { Thread(null, it, "deep", kilobytes * 1024).start() }.get()
            val deep = (1..999).fold(Link(null)) { next, _ -> Link(next) }
            withStack(4096) {
                repeat(50) { linkView.toJson(deep).at("/next".repeat(1000))?.isNull shouldBe true }
                shouldThrow<JsonLimitException> { jsonArray { add(linkView.toJson(deep)) } }
            }
            val cycle = Link(null).apply { next = this }
            for (size in listOf(200L, 4096L)) {
                withStack(size) {
                    shouldThrow<JsonLimitException> { linkView.toJson(cycle) }
                }
            }
        }

        test("what a getter throws passes through, and leaves nothing for the next response") {
            val view = jsonView<Int>("Risky") {
                "inner" to { lineView.toJson(line) }
                "n" to { if (it < 0) throw IOException() else 1.0 / it }
            }
            val pool = Executors.newFixedThreadPool(8)
            val work = Callable {
                repeat(500) {
                    shouldThrow<IOException> { view.toJson(-1) }
                    shouldThrow<JsonException> { view.toJson(0) }.path() shouldBe "/n"
                    "${view.toJson(2)}" shouldBe """{"inner":${lineView.toJson(line)},"n":0.5}"""
                }
            }
            pool.invokeAll(List(8) { work }).also { pool.shutdown() }.forEach { it.get() }
        }
    })
