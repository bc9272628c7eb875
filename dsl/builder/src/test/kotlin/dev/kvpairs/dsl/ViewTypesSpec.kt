package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.view.JsonView
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import java.math.BigDecimal
import java.time.Instant
import java.time.LocalDate
import java.util.Optional
import java.util.UUID
import kotlin.time.Duration.Companion.seconds

class ViewTypesSpec : FunSpec() {
    @Serializable
    sealed interface Event

    @Serializable
    @SerialName("paid")
    class Paid(val cents: Int) : Event

    @Serializable
    class Envelope<T>(val content: T)

    @Serializable
    enum class Level {
        @SerialName("lo")
        LOW,
        HIGH,
    }

    @JvmInline
    value class Id(val value: Long)

    /** The member's text and its schema, with single quotes. */
    private fun of(mapping: Mapping = Mapping.STRICT, block: ViewScope<Unit>.() -> Unit): String {
        val view = jsonView("V", block = block)
        return "${view.toJson(Unit, mapping)["k"]} ${view.schema(mapping).at("/properties/k")}".replace('"', '\'')
    }

    private inline fun <reified V> of(value: V, mapping: Mapping = Mapping.STRICT) = of(mapping) { "k" to { value } }

    init {
        test("a scalar's schema is as tight as its static type") {
            of(1) shouldBe "1 {'type':'integer','format':'int32'}"
            of<Long?>(null) shouldBe "null {'type':['integer','null'],'format':'int64'}"
            of(0.5) shouldBe "0.5 {'type':'number','format':'double'}"
            of(UUID(0, 0)) shouldBe "'${UUID(0, 0)}' {'type':'string','format':'uuid'}"
            of(Instant.EPOCH) shouldBe "'1970-01-01T00:00:00Z' {'type':'string','format':'date-time'}"
            of(Optional.of(LocalDate.EPOCH)) shouldBe "'1970-01-01' {'type':['string','null'],'format':'date'}"
            of(byteArrayOf(1)) shouldBe "'AQ==' {'type':'string','contentEncoding':'base64'}"
            of<Level?>(Level.LOW) shouldBe "'lo' {'type':['string','null'],'enum':['lo','HIGH',null]}"
        }

        test("Kotlin's own types have the schema of what they are written as") {
            of(Id(7)) shouldBe "7 {'type':'integer','format':'int64'}"
            of(UInt.MAX_VALUE) shouldBe "4294967295 {'type':'integer'}"
            of(90.seconds) shouldBe "'PT1M30S' {'type':'string'}"
            of(sequenceOf(true)) shouldBe "[true] {'type':'array','items':{'type':'boolean'}}"
            of(Paid(1)) shouldBe "{'cents':1} {'type':'object'}"
        }

        test("collections have the schema of their content, under the group") {
            of(mapOf(Pair(1, arrayOf("a", null)))) shouldBe "{'1':['a',null]} {'type':'object'," +
                "'additionalProperties':{'type':'array','items':{'type':['string','null']}}}"
            of { str { "k" to { intArrayOf(1) } } } shouldBe "['1'] {'type':'array','items':{'type':'string'}}"
            of { bool { "k" to { listOf(1, null) } } } shouldBe
                "[true,false] {'type':'array','items':{'type':'boolean'}}"
            of { withoutNulls { "k" to { Optional.of("a") } } } shouldBe "'a' {'type':'string'}"
            of { objects("k", JavaViews.CASH) { listOf(JavaViews.Cash(), null) } } shouldBe
                "[{},null] {'type':'array','items':{'anyOf':[{'\$ref':'#/\$defs/Cash'},{'type':'null'}]}}"
        }

        test("where a rule or a tree hides the type, the schema says what the group guarantees") {
            val cents = Mapping.builder().convert(BigDecimal::class.java) { "${it.movePointRight(2)}" }.build()
            of(BigDecimal.ONE, cents) shouldBe "'100' {}"
            of(cents) { num { "k" to { BigDecimal.ONE } } } shouldBe "100 {'type':'number'}"
            of<JsonValue>(Json.decode("null")) shouldBe "null {}"
            of<JsonObject>(jsonObject { }) shouldBe "{} {'type':'object'}"
            of { str { "k" to { Json.decode("[1]") } } } shouldBe "['1'] {'type':['string','array','object','null']}"
        }

        test("a sealed type keeps its discriminator wherever the static type has it, in the mapping's format") {
            val paid = "{'type':'paid','cents':1}"
            of<Event>(Paid(1)) shouldBe "$paid {}"
            of<List<Event>>(listOf(Paid(1))) shouldBe "[$paid] {'type':'array'}"
            of<Map<Int, Event?>>(mapOf(Pair(1, Paid(1)))) shouldBe "{'1':$paid} {'type':'object'}"
            of<Envelope<Event>>(Envelope(Paid(1))) shouldBe "{'content':$paid} {'type':'object'}"
            val format = Mapping.builder().serializeWith(JsonFormat { classDiscriminator = "kind" }).build()
            of<Event>(Paid(1), format) shouldBe "{'kind':'paid','cents':1} {}"
            of<Event>(Paid(1), Mapping.builder().convert(Paid::class.java) { "masked" }.build()) shouldBe "'masked' {}"
        }

        test("a Java view knows Kotlin's types inside a Kotlin view that it nests") {
            val inner = jsonView<Long>("Inner") { "id" to { Id(it) } }
            "${JsonView.builder<Long>("Outer").obj("inner", inner) { it }.build().toJson(7)}" shouldBe
                """{"inner":{"id":7}}"""
        }
    }
}
