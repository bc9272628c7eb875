package dev.kvpairs

import dev.kvpairs.JavaForms.MAPPING
import dev.kvpairs.JavaForms.NEW_ORDER
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain

private fun errorOf(body: String) = shouldThrow<JsonDataException> { NEW_ORDER.read(Json.decode(body), MAPPING) }

class JavaFormsSpec :
    FunSpec({
        val body = """{"customer":"Ada","lines":[{"sku":"S1"},{"sku":"S2","quantity":"3"}],"payment":{"type":"cash"}}"""

        test("what a form has made, its bound view writes") {
            val order = NEW_ORDER.read(Json.decode(body), MAPPING)
            order.payment() shouldBe JavaForms.Cash()
            "${MAPPING.toJson(listOf(order))}" shouldBe """[{"customer":"Ada","lines":[{"sku":"S1","quantity":1},""" +
                """{"sku":"S2","quantity":3}],"stock":{},"links":{"self":"/orders/Ada"}}]"""
        }

        test("all faults come in one error, which has no value in it, and keeps a check's own message for logs") {
            val error = errorOf(
                """{"customer":"","lines":[{"sku":"secret","quantity":0},{"sku":"far too long"}],"stock":{"a":null},
                    "payment":{"type":"card","last4":"1","pin":1}}""",
            )
            error.faults().map { "$it" } shouldBe listOf(
                "/customer: must have at least 1 character",
                "/lines/0/sku: is not a valid value",
                "/lines/0/quantity: must be at least 1",
                "/lines/1/sku: must have at most 8 characters",
                "/stock/a: Expected an integer but found null",
                "/payment/pin: Unknown member",
            )
            "${Problem.from(error)}" shouldNotContain "secret"
            error.suppressed.map { it.message } shouldBe listOf("secret is no SKU")
        }

        test("a bad tag is its object's one fault, and an optional member may not be null") {
            errorOf("""{"customer":"A","lines":[],"payment":{"type":"gold","x":1}}""").faults().map { "$it" } shouldBe
                listOf(
                    "/lines: must have at least 1 element",
                    "/payment/type: Expected one of card, cash but found other text",
                )
            errorOf(body.replace("""{"type":"cash"}""", "null")).path() shouldBe "/payment"
        }

        test("a type that needs a mapping is a mistake on first use, even if its member is absent") {
            shouldThrow<IllegalArgumentException> { NEW_ORDER.read(Json.decode("{}")) }.message shouldContain
                "In the form NewLine, for the member sku"
            shouldThrow<IllegalArgumentException> { NEW_ORDER.schema() }
        }

        test("the components have both directions, and a rule's wire type keeps them tight") {
            val all = MAPPING.components()
            all.asMap().keys shouldBe
                setOf("Line", "NewLine", "NewOrder", "Order", "Payment", "Payment_card", "Payment_cash")
            "${all.at("/NewLine")}" shouldBe
                """{"type":"object","properties":{"sku":{"type":"string","maxLength":8},""" +
                """"quantity":{"type":["string","integer"],"format":"int32","minimum":1,"default":1}},""" +
                """"required":["sku"]}"""
            "${all.at("/Order/properties")}" shouldBe
                """{"customer":{"type":"string","maxLength":5,"examples":["Ada"]},""" +
                """"lines":{"type":"array","items":{"${'$'}ref":"#/components/schemas/Line"}},""" +
                """"stock":{"type":"object","additionalProperties":{"type":"integer","format":"int64"}},""" +
                """"links":{"type":"object","properties":{"self":{"type":"string"}},"required":["self"]}}"""
            all.stringAt("/Line/properties/sku/type") shouldBe "string"
            all.booleanAt("/Payment_card/additionalProperties") shouldBe false
        }
    })
