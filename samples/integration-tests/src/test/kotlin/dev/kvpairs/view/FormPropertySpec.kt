package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import java.math.BigDecimal
import kotlin.random.Random

private class Item(val label: String, val amounts: List<BigDecimal>, val parts: List<Item>)

private fun Random.item(depth: Int): Item =
    Item(shortText(), List(nextInt(3)) { smallDecimal() }, List(nextInt(depth + 1)) { item(depth - 1) })

private fun isTaken(work: () -> Any) = try {
    work()
    true
} catch (_: JsonDataException) {
    false
}

class FormPropertySpec :
    FunSpec({
        val mappings = listOf(Mapping.STRICT, Mapping.LENIENT.toBuilder().sharedEnums(true).build())

        test("a form takes a body exactly when an outside validator finds it valid") {
            val verdicts = (0 until 400).flatMap { seed ->
                val random = RandomForm(Random(seed), "F")
                val mapping = mappings[seed % 2]
                val schema = random.form.schema(mapping)
                val validator = Validator(schema)
                List(25) { Json.of(random.nextBody()) }.map { body ->
                    val faults = validator.faultsOf(body)
                    withClue("seed $seed: $body has $faults under $schema") {
                        isTaken { random.form.read(body, mapping) }.also { it shouldBe faults.isEmpty() }
                    }
                }
            }
            verdicts.count { it } shouldBeGreaterThan 1000
            verdicts.count { !it } shouldBeGreaterThan 5000
        }

        test("a bound view with keywords writes a value exactly when its body is valid, and then as it would without") {
            fun mappingOf(random: Random?) = Mapping.builder().bind(
                Item::class.java,
                jsonView<Item>("Item") {
                    "label" to { it.label }
                    random?.textKeywords()?.forEach { Unit with it }
                    "amounts" to { it.amounts }
                    random?.arrayKeywords(random.numberKeywords())?.forEach { Unit with it }
                    withoutEmpty {
                        "parts" to { it.parts }
                        random?.arrayKeywords(emptyArray())?.forEach { Unit with it }
                    }
                },
            ).build()
            val plain = mappingOf(null)
            val outer = jsonView<Item>("Outer") { obj("inner") { "items" to { mapOf(Pair(1, it)) } } }
            val verdicts = (0 until 150).flatMap { seed ->
                val random = Random(seed)
                val mapping = mappingOf(random)
                val validator = Validator(outer.schema(mapping))
                List(12) { random.item(2) }.map { item ->
                    val body = outer.toJson(item, plain)
                    withClue("seed $seed: $body under ${outer.schema(mapping)}") {
                        isTaken { "${outer.toJson(item, mapping)}" shouldBe "$body" }
                            .also { it shouldBe validator.faultsOf(body).isEmpty() }
                    }
                }
            }
            verdicts.count { it } shouldBeGreaterThan 200
            verdicts.count { !it } shouldBeGreaterThan 200
        }

        test("a number that is sent as text is valid, and so is the problem of a bad body") {
            val form = jsonForm<Int>("F") { num<Int>("n").let { n -> make { n() } } }
            form.read(Json.decode("""{"n":"7"}""")) shouldBe 7
            Validator(form.schema()).faultsOf("""{"n":"7"}""").shouldBeEmpty()
            val problem = Problem.from(shouldThrow<JsonDataException> { form.read(Json.decode("{}")) })
            Validator(Problem.schema()).faultsOf(problem).shouldBeEmpty()
            Validator(Problem.schema()).faultsOf("""{"errors":[{"detail":"d"}]}""").shouldNotBeEmpty()
        }
    })
