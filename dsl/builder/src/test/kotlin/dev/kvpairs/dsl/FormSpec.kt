package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import dev.kvpairs.view.JsonForm
import dev.kvpairs.view.Keyword.example
import dev.kvpairs.view.Keyword.items
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.maximum
import dev.kvpairs.view.Keyword.minItems
import dev.kvpairs.view.Keyword.minimum
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.math.BigDecimal
import java.util.Date

internal fun JsonForm<*>.faultsOf(body: String, mapping: Mapping = Mapping.STRICT) =
    shouldThrow<JsonDataException> { read(Json.decode(body), mapping) }.faults().map { "$it" }

internal fun <T : Any> JsonForm<T>.read(body: String): T = read(Json.decode(body))

private fun mistake(block: FormScope<Any>.() -> Unit) =
    shouldThrow<IllegalArgumentException> { jsonForm("F", block = block) }.message.orEmpty()

private data class Span(val from: Int, val to: Int) {
    init {
        require(from <= to) { "$from is after $to" }
    }
}

private val spanForm = jsonForm<Span>("Span") {
    val from = get<Int>("from")
    val to = get<Int>("to").with(maximum(100))
    make { Span(from(), to()) }
}

class FormSpec :
    FunSpec({
        test("make sees only real values, and siblings are still read") {
            val seen = mutableListOf<Any>()
            val form = jsonForm<Any>("F") {
                val spans = objects("spans", spanForm)
                val name = get<String>("name")
                make { listOf(spans(), name()).also(seen::add) }
            }
            form.faultsOf("""{"spans":[{"from":5},{"from":2,"to":1},{"from":1,"to":2}],"name":7}""") shouldBe listOf(
                "/spans/0/to: Expected an integer but found nothing",
                "/spans/1: is not a valid value",
                "/name: Expected a string but found a number",
            )
            seen.shouldBeEmpty()
        }

        test("a member has three states, and its modifiers say which are taken") {
            val form = jsonForm<String>("F") {
                val a = get<String?>("a")
                val b = get<String>("b").optional()
                val c = get<Int?>("c").orElse(7)
                make { "${has(a)} ${a()} ${has(b)} ${b()} ${has(c)} ${c()}" }
            }
            form.read("{}") shouldBe "false null false null false 7"
            form.read("""{"a":null,"b":"x","c":null}""") shouldBe "true null true x true null"
            form.faultsOf("""{"b":null}""") shouldBe listOf("/b: Expected a string but found null")
        }

        test("each request gets collections of its own, which a handler may change") {
            val form = jsonForm<String>("F") {
                val list = get<MutableList<Int>>("list").orElse(mutableListOf(1))
                val set = get<MutableSet<Int>>("set").orElse(mutableSetOf())
                val map = get<MutableMap<String, Int>>("map").orElse(mutableMapOf())
                make {
                    list() += 2
                    set() += set().size
                    map()["${map().size}"] = 0
                    "${list()} ${set()} ${map()}"
                }
            }
            repeat(2) { form.read("{}") shouldBe "[1, 2] [0] {0=0}" }
            form.read("""{"list":[],"set":[0],"map":{"a":1}}""") shouldBe "[2] [0, 1] {a=1, 1=0}"
        }

        test("requests do not share a mutable default") {
            val form = jsonForm<List<Any>>("F") {
                val bytes = get<ByteArray>("bytes").orElse(byteArrayOf(1))
                val dates = get<List<Date>>("dates").orElse(listOf(Date(0)))
                val span = obj("span", spanForm).orElse(Span(1, 2))
                val spans = objects("spans", spanForm).orElse(mutableListOf(Span(3, 4)))
                make { listOf(bytes(), dates()[0], span(), spans()) }
            }
            form.read("{}").let { (bytes, date) ->
                (bytes as ByteArray)[0] = 9
                (date as Date).time = 9
            }
            form.read("{}") shouldBe listOf(byteArrayOf(1), Date(0), Span(1, 2), listOf(Span(3, 4)))
            "${form.schema().at("/properties/bytes/default")}" shouldBe "\"AQ==\""
            val builders = jsonForm<StringBuilder>("B") { make { StringBuilder() } }
            mistake { obj("b", builders).orElse(StringBuilder()).also { make { 1 } } } shouldContain "may be mutable"
        }

        test("reject notes a fault at a member or at an element, and a require after it adds none") {
            val form = jsonForm<Span>("F") {
                val ends = get<List<Int>>("ends").with(minItems(2))
                make {
                    if (ends()[0] > ends()[1]) reject(ends, 1, "must not be before the start")
                    if (ends().size > 2) reject(ends, "must be a pair")
                    Span(ends()[0], ends()[1])
                }
            }
            form.faultsOf("""{"ends":[2,1,0]}""") shouldBe
                listOf("/ends/1: must not be before the start", "/ends: must be a pair")
        }

        test("an included form reads the same object, and is made only when all of that is sound") {
            var made = 0
            val shared = jsonForm<Int>("Shared") {
                val n = get<Int>("n")
                rejectUnknown()
                make { n().also { made++ } }
            }
            val form = jsonForm<String>("F") {
                val base = include(shared)
                val id = get<String>("id")
                make { id() + base() }
            }
            form.faultsOf("""{"n":1,"other":2}""") shouldBe
                listOf("/id: Expected a string but found nothing", "/other: Unknown member")
            made shouldBe 0
            form.read("""{"id":"a","n":1}""") shouldBe "a1"
            form.schema().objectAt("/properties").asMap().keys shouldBe setOf("n", "id")
        }

        test("a set is a list with uniqueItems, and a list may stand at the root") {
            val form = jsonForm<Set<BigDecimal>>("F") {
                val all = get<Set<BigDecimal>>("all").with(items(minimum(0)))
                make { all() }
            }
            form.faultsOf("""{"all":[1.0,1.00,-1]}""") shouldBe
                listOf("/all: must not repeat an element", "/all/2: must be at least 0")
            form.schema().booleanAt("/properties/all/uniqueItems") shouldBe true
            form.readList(Json.decode("""[{"all":[]},{"all":[1]}]""")) shouldBe listOf(setOf(), setOf(BigDecimal.ONE))
        }

        test("a bound form reads its class wherever it occurs, in read too") {
            val mapping = Mapping.builder().bind(Span::class.java, spanForm).build()
            val form = jsonForm<Any>("F") {
                val spans = get<Map<Int, List<Span?>>>("spans")
                make { spans() }
            }
            val body = Json.decode("""{"spans":{"7":[null,{"from":1,"to":2}]}}""")
            val expected = mapOf(Pair(7, listOf(null, Span(1, 2))))
            form.read(body, mapping) shouldBe expected
            form.faultsOf("""{"spans":{"7":[{"from":1,"to":101}]}}""", mapping) shouldBe
                listOf("/spans/7/0/to: must be at most 100")
            Mapping.setDefault(mapping)
            try {
                body.read { get<Map<Int, List<Span?>>>("spans") } shouldBe expected
                body.read { objectsOrNull("none") { 1 } } shouldBe null
            } finally {
                Mapping.setDefault(Mapping.STRICT)
            }
        }

        test("a mistake shows when the form is declared") {
            fun of(members: FormScope<Any>.() -> Unit) = mistake { members().also { make { 1 } } }
            of { repeat(2) { get<Int>("a") } } shouldContain "the key a is repeated"
            of { get<Int>("to").also { include(spanForm) } } shouldContain "the key to is repeated"
            of { get<Int>("a").with(maxLength(1)) } shouldContain "member a: maxLength is for the type string"
            of { num<Int>("a").with(maxLength(1)) } shouldContain "maxLength"
            of { get<List<Int>>("a").with(items(maxLength(1))) } shouldContain "maxLength"
            of { get<Int>("a").with(minimum(1), minimum(2)) } shouldContain "minimum is given twice"
            of { get<Int>("a").with(example(0), minimum(1)) } shouldContain "must be at least 1"
            of { get<Int>("a").orElse(0).with(minimum(1)) } shouldContain "must be at least 1"
            of { num<String>("a") } shouldContain "num reads a number"
            of { include(spanForm).optional() } shouldContain "no member"
            of { make { 2 } } shouldContain "second make"
            of { obj("a", spanForm).also { obj("b", jsonForm<Int>("Span") { make { 1 } }) } } shouldContain "named Span"
            mistake { get<Int>("a") } shouldContain "either a make or a oneOf"
            mistake { oneOf("to") { case("span", spanForm) } } shouldContain "repeats the key to"
            mistake { get<Int>("a").also { oneOf("type") { case("span", spanForm) } } } shouldContain "beside oneOf"
        }

        test("misuse is never the client's fault") {
            lateinit var scope: FormScope<Int>
            lateinit var member: JsonForm.Member<Int>
            lateinit var leaked: MakeScope
            val first = jsonForm<Int>("First") {
                scope = this
                member = get<Int>("a")
                make { member().also { leaked = this } }
            }
            first.read("""{"a":1}""") shouldBe 1
            shouldThrow<IllegalStateException> { with(leaked) { member() } }.message shouldContain "has ended"
            shouldThrow<IllegalStateException> { scope.get<Int>("b") }
            shouldThrow<IllegalStateException> { member.optional() }
            shouldThrow<IllegalStateException> { jsonForm<Int>("Other") { make { member() } }.read("{}") }
                .message shouldContain "another form"
            val unreadable = jsonForm<Any>("F") { make { Json.decode("{}").read { get<Thread>("t") } } }
            shouldThrow<IllegalArgumentException> { unreadable.read("{}") }
            shouldThrow<ArithmeticException> {
                jsonForm<Int>("F") { make { Math.negateExact(Int.MIN_VALUE) } }.read("{}")
            }
        }
    })
