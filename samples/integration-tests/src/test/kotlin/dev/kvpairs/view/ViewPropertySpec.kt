package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.Mapping
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import java.math.BigDecimal
import java.math.RoundingMode
import java.time.Instant
import java.time.temporal.ChronoUnit
import kotlin.random.Random

private val mappings = listOf(
    Mapping.STRICT,
    Mapping.LENIENT.toBuilder().timePrecision(ChronoUnit.MILLIS).build(),
    Mapping.builder().convert(BigDecimal::class.java) { it.setScale(2, RoundingMode.UP) }.build(),
    Mapping.builder().convert(Long::class.java) { it / 2.0 }.convert(Instant::class.java) { it.epochSecond }.build(),
)

private fun forViews(count: Int, check: RandomView.() -> Unit) = repeat(count) { seed ->
    withClue("seed $seed") { RandomView(Random(seed), "V").check() }
}

class ViewPropertySpec :
    FunSpec({
        test("a view gives the bytes of the same block, and they are valid under its schema") {
            forViews(200) {
                for (mapping in mappings) {
                    val validator = Validator(view.schema(mapping))
                    for (row in List(4) { nextRow() }) {
                        val body = view.toJson(row, mapping)
                        "$body" shouldBe "${JsonObject.builder(mapping).also { write(it, row) }.build()}"
                        validator.faultsOf(body).shouldBeEmpty()
                    }
                }
            }
        }

        test("the bytes are the same once the view is hot, under each mapping") {
            val all = List(40) { RandomView(Random(it), "V") }.associateWith { List(30) { _ -> it.nextRow() } }
            all.forEach { (random, rows) -> mappings.forEach { random.view.toJsonArray(rows, it) } }
            // A view is folded only once it has been kept for a quarter of a second.
            Thread.sleep(300)
            for ((random, rows) in all) {
                val view = random.view
                for (mapping in mappings) {
                    repeat(40) { view.toJsonArray(rows, mapping) }
                    "${view.toJsonArray(rows, mapping)}" shouldBe
                        "${JsonArray.builder(mapping).objects(rows, random::write).build()}"
                }
            }
        }

        test("a body with a member of the wrong type, or without a required one, is not valid") {
            var checked = 0
            forViews(200) {
                val validator = Validator(view.schema())
                val body = view.toJson(nextRow())
                val wrong = body.asMap().filterValues { !it.isNull }
                    .map { (key, value) -> body.toBuilder().put(key, if (value is JsonString) 1 else "text").build() }
                for (bad in wrong + requiredKeys.map { body.toBuilder().remove(it).build() }) {
                    withClue(bad) { validator.faultsOf(bad).shouldNotBeEmpty() }
                    checked++
                }
            }
            checked shouldBeGreaterThan 500
        }

        test("a selection gives those members of the whole body, and is valid under its own schema") {
            forViews(200) {
                val row = nextRow()
                val chosen = view.toJson(row).asMap().filterKeys { it.hashCode() % 3 != 0 }
                if (chosen.isNotEmpty()) {
                    val selected = view.select(chosen.keys.reversed().joinToString(","))
                    "${selected.toJson(row)}" shouldBe Json.encode(chosen)
                    Validator(selected.schema()).faultsOf(selected.toJson(row)).shouldBeEmpty()
                }
            }
        }
    })
