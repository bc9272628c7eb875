package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.ViewScope
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.internal.scalar.ScalarTypes
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.time.Instant
import java.time.temporal.ChronoUnit
import java.util.UUID
import kotlin.random.Random

private typealias Members = ViewScope<Any>.() -> Unit

private val groups = mapOf<String, ViewScope<Any>.(Members) -> Unit>(
    "no group" to { it() },
    "num" to { num(it) },
    "str" to { str(it) },
    "bool" to { bool(it) },
    "withoutEmpty" to { withoutEmpty(it) },
)

private val mappings = mapOf(
    "strict" to Mapping.STRICT,
    "lenient" to Mapping.LENIENT,
    "unknown as null" to Mapping.builder().allowUnknown(true).timePrecision(ChronoUnit.SECONDS).build(),
    "rules" to Mapping.builder()
        .convert(String::class.java) { "<$it>" }
        .convert(Instant::class.java) { it.epochSecond }
        .convert(Number::class.java) { it.toDouble() / 2 }
        .convert(UUID::class.java) { it.mostSignificantBits }
        .convert(ByteArray::class.java) { it.size }
        .build(),
)

/**
 * The validator takes `contentEncoding` and the integer formats for mere notes, so they are asserted by other means.
 */
private fun asserting(schema: JsonValue) = Json.decode(
    "$schema"
        .replace(""""contentEncoding":"base64"""", """"pattern":"^[A-Za-z0-9+/]*=*$"""")
        .replace(""""format":"int32"""", """"minimum":${Int.MIN_VALUE},"maximum":${Int.MAX_VALUE}""")
        .replace(""""format":"int64"""", """"minimum":${Long.MIN_VALUE},"maximum":${Long.MAX_VALUE}"""),
)

/** How many bodies were written. A group may refuse a value, as `num` does a date, but no body may be invalid. */
private fun validBodiesOf(sample: ScalarSample, group: String, mapping: Mapping): Int {
    val view = try {
        jsonView<Any>("V") { groups.getValue(group)(this, sample.declare) }
    } catch (booleanInNum: IllegalArgumentException) {
        booleanInNum.message shouldContain "is a boolean in num"
        return 0
    }
    val validator = Validator(asserting(view.schema(mapping)))
    val random = Random(1)
    return List(6) { sample.next(random) }.count { value ->
        val body = try {
            view.toJson(value, mapping)
        } catch (_: JsonDataException) {
            return@count false
        }
        withClue("$body under ${view.schema(mapping)}") { validator.faultsOf(body).shouldBeEmpty() }
        true
    }
}

class ScalarPropertySpec :
    FunSpec({
        val perlWarnings = java.util.logging.Logger.getLogger("dev.kvpairs")
        beforeSpec { perlWarnings.level = java.util.logging.Level.OFF }
        afterSpec { perlWarnings.level = null }

        test("every row of the table of scalars has its sample") {
            scalarSamples.map { it.type } shouldContainAll ScalarTypes.ALL.map { it.type() }
        }

        for ((name, mapping) in mappings) {
            test("what a view writes is valid under its schema, for each type and group: $name") {
                for (sample in scalarSamples) {
                    for (group in groups.keys) {
                        withClue("${sample.type.name} in $group") {
                            val count = validBodiesOf(sample, group, mapping)
                            if (group in setOf("no group", "str") && name != "unknown as null") count shouldBe 6
                        }
                    }
                }
            }
        }

        test("what a view or a block has written reads back equal") {
            val random = Random(2)
            for (sample in scalarSamples) {
                val readBack = sample.readBack ?: continue
                val view = jsonView<Any>("V", block = sample.declare)
                for (value in List(100) { sample.next(random) }) {
                    for (body in listOf(view.toJson(value), jsonObject { put("one", value) })) {
                        withClue("${sample.type.name} from $body") {
                            sample.essence(readBack(Json.decode(body.toBytes()))) shouldBe sample.essence(value)
                        }
                    }
                }
            }
        }
    })
