package dev.kvpairs.view

import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonObject
import dev.kvpairs.Problem
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.jsonView
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

private class Paid(val id: Int, val note: String?, val payment: Payment)

private val paidView = jsonView<Paid>("Paid") {
    "id" to { it.id }
    withoutNulls { "note" to { it.note } }
    include(paymentView) { it.payment }
}

private val javaTierView =
    JsonView.builder<Tier>("JavaTier").put("tier", Tier::class.java) { it }.build()

private fun <T : Any> pageOf(item: JsonView<T>) = jsonView<List<T>>("Page") { objects("items", item) { it } }

private fun JsonObject.validatorOf(name: String) = Validator(
    jsonObject {
        "\$ref" to "#/components/schemas/$name"
        obj("components") { "schemas" to this@validatorOf }
    },
)

class ComponentsSpec :
    FunSpec({
        test("a Java view and a Kotlin view each have the names that they write for an enum") {
            val kotlinView = jsonView<Tier>("KotlinTier") { "tier" to { it } }
            val all = JsonView.components(kotlinView, javaTierView)
            "${all.at("/JavaTier/properties/tier/enum")}" shouldBe """["GOLD","PLAIN"]"""
            "${all.at("/KotlinTier/properties/tier/enum")}" shouldBe """["gold","PLAIN"]"""
            all.validatorOf("JavaTier").faultsOf(javaTierView.toJson(Tier.GOLD)).shouldBeEmpty()
        }

        test("a Java view that is written alone and inside a Kotlin one has a schema that is true of both") {
            val outer = jsonView<Tier>("Outer") { obj("inner", javaTierView) { it } }
            val all = JsonView.components(outer, javaTierView)
            "${outer.toJson(Tier.GOLD)}" shouldBe """{"inner":{"tier":"gold"}}"""
            all.validatorOf("Outer").faultsOf(outer.toJson(Tier.GOLD)).shouldBeEmpty()
            all.validatorOf("JavaTier").faultsOf(javaTierView.toJson(Tier.GOLD)).shouldBeEmpty()
            all.validatorOf("JavaTier").faultsOf("""{"tier":"TIN"}""").shouldNotBeEmpty()
        }

        test("each case of a oneOf lists the members beside the tag, the tag, and its own") {
            val all = JsonView.components(paidView)
            all.objectAt("/Paid_cash/properties").asMap().keys shouldBe setOf("id", "note", "type", "receipt", "day")
            "${all.at("/Paid_cash/required")}" shouldBe """["id","type","receipt","day"]"""
            all.validatorOf("Paid_card").faultsOf(paidView.toJson(Paid(1, null, payment))).shouldBeEmpty()
        }

        test("so does a case inside a case") {
            val outer = jsonView<Any>("Event") {
                "at" to { 0 }
                oneOf("kind") { case<Paid>("paid", paidView) }
            }
            JsonView.components(outer).objectAt("/Event_paid_cash/properties").asMap().keys shouldBe
                setOf("at", "kind", "id", "note", "type", "receipt", "day")
            Validator(outer.schema()).faultsOf(outer.toJson(Paid(1, "n", payment))).shouldBeEmpty()
        }

        test("equal views of one name are one schema, also around a oneOf or a selection") {
            for (item in listOf({ paidView }, { paidView.select("id,type") })) {
                JsonView.components(pageOf(item()), pageOf(item())) shouldBe JsonView.components(pageOf(item()))
            }
            val both = jsonView<List<Paid>>("Both") {
                obj("new", pageOf(paidView)) { it }
                obj("old", pageOf(paidView)) { it }
            }
            both.schema().at("/properties/old") shouldBe both.schema().at("/properties/new")
            Validator(both.schema()).faultsOf(both.toJson(listOf(Paid(1, null, payment)))).shouldBeEmpty()
        }

        test("unequal views of one name are refused, however deep they differ") {
            fun item(key: String) = jsonView<Int>("Item") { key to { it } }
            shouldThrow<IllegalArgumentException> { JsonView.components(pageOf(item("a")), pageOf(item("b"))) }
                .message shouldContain "named Item"
        }

        test("the name of a case gives way to a view's") {
            val namesake = jsonView<Int>("Payment_card") { "n" to { it } }
            val all = JsonView.components(paymentView, pageOf(namesake))
            all.objectAt("/Payment_card/properties").asMap().keys shouldBe setOf("n")
            all.validatorOf("Payment").faultsOf(paymentView.toJson(payment)).shouldBeEmpty()
        }

        test("a client that names an unknown field is told so in its own words") {
            Problem.from(shouldThrow<JsonDataException> { paidView.select("nope") }, "GET").toJson()
                .stringAt("/detail") shouldBe
                "Expected a field that this response has but found an unknown name at /nope"
        }
    })
