package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonTypeInfo
import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.internal.web.FormFailure
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.types.shouldBeInstanceOf
import java.util.concurrent.atomic.AtomicReference

private const val ADA = """{"name":"Ada"}"""

private fun faultOf(block: () -> Any?) =
    generateSequence(shouldThrowAny(block)) { it.cause }.filterIsInstance<JsonDataException>().first()

private fun modulesOf(mapping: Mapping) = listOf(KvpairsJackson2Module(mapping), KvpairsJackson3Module(mapping))

class BindingSpec :
    FunSpec({
        afterTest { Mapping.setDefault(Mapping.STRICT) }
        for (version in listOf(2, 3)) {
            val jackson = Jackson(version, true, modulesOf(bindings))
            views(version, jackson)
            forms(version, jackson)
            defaults(version)
        }
    })

private fun FunSpec.views(version: Int, jackson: Jackson) {
    val mapper = jackson.mapper()

    test("Jackson $version: a view beats every annotation of a subclass, at any depth") {
        for (account in listOf(Account(), Printed(), Valued(), Shaped(), object : Account() {})) {
            withClue(account.javaClass) {
                mapper.write(account) shouldBe ADA
                mapper.write(mapOf("a" to listOf(AtomicReference(account)))) shouldBe """{"a":[$ADA]}"""
            }
        }
    }

    test("Jackson $version: a view beats every annotation of a property") {
        Json.decode(mapper.write(Annotated())) shouldBe
            Json.decode("""{"a":$ADA,"b":[$ADA],"c":$ADA,"d":$ADA,"e":$ADA,"f":$ADA}""")
        mapper.write(Flat(Account())) shouldBe """{"a_name":"Ada"}"""
        mapper.write(Outer()) shouldBe """{"a_b_name":"Ada"}"""
        mapper.write(Model(Account())) shouldBe """{"name":"Ada","link":"/self"}"""
    }

    test("Jackson $version: a view holds in other formats, under default typing and without annotations") {
        for (format in Format.entries) {
            val other = jackson.mapper(format)
            other.readBytes(other.bytesOf(listOf(Account())), JsonValue::class.java).toString() shouldBe "[$ADA]"
        }
        jackson.mapper(typing = JsonTypeInfo.As.PROPERTY).write(Account()) shouldBe ADA
        jackson.mapper(annotations = false).write(listOf(Valued())) shouldBe "[$ADA]"
    }

    test("Jackson $version: a bound class is no key") {
        for (map in listOf(mapOf(Account() to 1), mapOf(Valued() to 1), mapOf(AccountKey() to 1), Keyed())) {
            withClue(map.javaClass) { faultOf { mapper.write(map) }.message shouldContain "bound to a view" }
        }
    }

    test("Jackson $version: the module without a mapping binds nothing, but writes a JsonBody") {
        Mapping.setDefault(bindings)
        val plain = Jackson(version, true).mapper(annotations = false)
        plain.write(Account()) shouldContain PASSWORD
        plain.write(listOf(accountView.body(Account()))) shouldBe "[$ADA]"
    }
}

private fun FunSpec.forms(version: Int, jackson: Jackson) {
    val mapper = jackson.mapper()
    val sent = """{"amount":2500.10,"approved":true}"""

    test("Jackson $version: a form reads its class wherever it stands, with every digit") {
        val step = """{"kind":"payment",${sent.drop(1)}"""
        val basket = mapper.read<Basket>("""{"payments":[$sent],"step":$step,"refined":$sent,"merged":$sent}""")
        val flat = mapper.read<FlatBasket>("""{"note":"","p_amount":2500.10,"p_approved":true}""").payment
        val bare = listOf(mapper, jackson.mapper(annotations = false)).map { it.read<Payment>(sent) }
        for (payment in basket.payments + bare + listOf(basket.step as Payment, basket.refined, basket.merged, flat)) {
            "${payment?.javaClass?.simpleName} ${payment?.amount} ${payment?.isApproved}" shouldBe
                "Payment 2500.10 false"
        }
    }

    test("Jackson $version: the fault of an unwrapped class points at the member that was sent") {
        val flat = """{"p_amount":0,"note":""}"""
        faultOf { mapper.read<FlatBasket>(flat) }.path() shouldBe "/p_amount"
        faultOf { mapper.read<FlatBasket>("{}") }.path() shouldBe "/p_amount"
        faultOf { mapper.read<Array<FlatBasket>>("""[{"p_amount":1},$flat]""") }.path() shouldBe "/1/p_amount"
        faultOf { mapper.read<Till>("""{"basket":$flat,"n":1}""") }.path() shouldBe "/basket/p_amount"
    }

    test("Jackson $version: a fault has its pointer from the root") {
        faultOf { mapper.read<Basket>("""{"payments":[$sent,{"amount":0}]}""") }.path() shouldBe "/payments/1/amount"
        faultOf { mapper.read<Basket>("""{"step":{"kind":"payment"}}""") }.path() shouldBe "/step/amount"
        faultOf { mapper.read<Basket>("""{"merged":"0"}""") }.path() shouldBe "/merged"
    }

    test("Jackson $version: a form's own failure is not the text's, and a key is not read round a form") {
        shouldThrowAny { mapper.read<Basket>("""{"merged":{"amount":10}}""") }
            .shouldBeInstanceOf<FormFailure>().cause?.message shouldBe "The bank is closed"
        shouldThrowAny { mapper.read<Tally>("""{"counts":{"0":1}}""") }.message shouldContain "cannot be a key"
    }

    test("Jackson $version: a binding for one direction leaves the other as it was") {
        mapper.read<Basket>("""{"account":{"password":"x"}}""").account?.password shouldBe "x"
        mapper.write(Payment()) shouldBe Jackson(version, false).mapper().write(Payment())
    }
}

private fun FunSpec.defaults(version: Int) {
    test("Jackson $version: a default that is set after Jackson has cached its beans counts") {
        val mappers = listOf(modulesOfAdapters, modulesOf(Mapping.getDefault())).map {
            Jackson(version, true, it).mapper()
        }
        val values = listOf(Account(), Printed(), Valued(), Shaped(), Outer(), Annotated())
        val bad = listOf("""{"payments":[{"kind":"payment"}]}""", """{"merged":{"amount":0}}""")
        for (mapper in mappers) {
            mapper.write(values) shouldBe Jackson(version, false).mapper().write(values)
            mapper.write(Keyed()) shouldContain PASSWORD
            bad.forEach { mapper.read<Basket>(it) }
        }
        Mapping.setDefault(bindings)
        for (mapper in mappers) {
            mapper.write(values) shouldNotContain PASSWORD
            faultOf { mapper.write(Keyed()) }
            bad.forEach { faultOf { mapper.read<Basket>(it) } }
        }
    }
}
