package dev.kvpairs

import dev.kvpairs.view.JsonView
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlin.random.Random

private fun selected(fields: String?) = "${nodeView.select(fields).toJson(node)}".replace("\"", "")

private fun refusal(fields: String) = shouldThrow<JsonDataException> { nodeView.select(fields) }
    .also { Problem.from(it, "GET").status() shouldBe 400 }.message

/** Whether it is a selection from a node, by rewriting its innermost parts until one name is left. */
private fun isSelection(fields: String): Boolean {
    val leaf = "(?:id|name|next|kids)"
    val part = Regex("(?:next|kids)\\.$leaf(?![.(])|(?:next|kids)\\($leaf(?:,$leaf)*\\)(?![.(])")
    val last = generateSequence(fields) { text -> text.replace(part, "id").takeIf { it != text } }.last()
    return last.matches(Regex("$leaf(,$leaf)*"))
}

class SelectSpec :
    FunSpec({
        test("members come in the view's order, by brackets or dots, and repeats merge") {
            selected("kids.name,next(id),id") shouldBe "{id:1,next:{id:2},kids:[{name:d},{name:e}]}"
            selected(" next ( name ) , next.next.id ") shouldBe "{next:{name:b,next:{id:3}}}"
            selected("next.id,next") shouldBe "{next:{id:2,name:b,next:{id:3,name:c}}}"
            selected(null) shouldBe "${nodeView.toJson(node)}".replace("\"", "")
            "${nodeView.select("id,name").select("id").toJson(node)}" shouldBe """{"id":1}"""
        }

        test("no other getter or test is called") {
            val view = JsonView.builder<Node>("Strict").num("id", Node::id).str("name") { error("called") }
                .onlyIf({ error("called") }) { it.num("size") { 1 } }
                .include(JsonView.builder<Int>("Part").num("n") { it }.build()) { error("called") }
                .build()
            "${view.select("id").toJson(node)}" shouldBe """{"id":1}"""
        }

        test("an unknown name or bad syntax is the client's fault, and has its place") {
            refusal("id,next(nope)") shouldContain "an unknown name at /next/nope"
            refusal("next,next.nope") shouldContain "at /next/nope"
            refusal("id.digits") shouldContain "at /id/digits"
            refusal("") shouldBe "Expected a name in the fields but found nothing"
            refusal("id,,name") shouldContain "at character 4"
            refusal("next(id") shouldContain "a closing bracket"
            refusal("id)") shouldContain "at character 3"
        }

        test("the limits are 4,096 characters and 32 levels") {
            selected("id".padEnd(4096)) shouldBe "{id:1}"
            refusal("id".padEnd(4097)) shouldContain "at most 4096 characters"
            selected("id," + "next.".repeat(31) + "id") shouldBe "{id:1}"
            refusal("next(".repeat(32) + "id" + ")".repeat(32)) shouldContain "at most 32 deep"
        }

        test("a name counts if any case has it, and cases that lead to each other take no exponential time") {
            val either = JsonView.builder<Any>("Either")
            fun case(key: String) = JsonView.builder<Any>(key)
                .put(key, Any::class.java) { it }
                .nullable { g -> g.obj("next", either.self()) { null } }
                .build()
            either.oneOf("type", Any::class.java) {
                it.add("n", Number::class.java, case("n")).add("s", String::class.java, case("s"))
            }
            val view = either.build().select("s," + "next.".repeat(31) + "type")
            "${view.toJsonArray(listOf(1, "x"))}" shouldBe """[{"next":null},{"s":"x","next":null}]"""
            view.schema().objectAt("/\$defs").size() shouldBeGreaterThan 31
        }

        test("random text is taken just when it is a selection, and is otherwise refused cleanly") {
            val tokens = "id name next kids next. kids( next( ) ) , , . ( x \u0000 \uD800".split(" ")
            val random = Random(12)
            val taken = (1..60_000).count {
                val fields = List(random.nextInt(1, 8)) { tokens.random(random) }.joinToString("")
                val outcome = runCatching { nodeView.select(fields).toJson(node) }.exceptionOrNull()
                val expected = JsonDataException::class.java.takeUnless { isSelection(fields) }
                withClue(fields) { outcome?.javaClass shouldBe expected }
                outcome == null
            }
            taken shouldBeGreaterThan 1000
        }
    })
