package dev.kvpairs.dsl

import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.view.JsonView
import dev.kvpairs.view.Keyword.deprecated
import dev.kvpairs.view.Keyword.example
import dev.kvpairs.view.Keyword.items
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.minItems
import dev.kvpairs.view.Keyword.minimum
import dev.kvpairs.view.Keyword.uniqueItems
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import java.util.Optional
import java.util.stream.Stream

private open class Call(val day: Int, val pet: Patient? = null)

private class Surgery : Call(9)

private class Patient(val name: String, val visits: MutableList<Call> = mutableListOf())

@Serializable
private enum class Coat {
    @SerialName("short")
    SHORT,
}

private val visitView = jsonView<Call>("Call") {
    "day" to { it.day }
    withoutNulls { "pet" to { it.pet } }
}
private val petView = jsonView<Patient>("Patient") {
    "name" to { it.name } with maxLength(4) with example("Rex")
    withoutEmpty { "visits" to { it.visits } with minItems(1) with uniqueItems() }
}
private val clinic = Mapping.builder()
    .bind(Call::class.java, visitView)
    .bind(Patient::class.java, petView)
    .bind(Surgery::class.java, jsonView<Surgery>("Surgery") { "cut" to { true } })
    .build()

private fun mistake(block: ViewScope<Int>.() -> Unit) =
    shouldThrow<IllegalArgumentException> { jsonView("V", block = block) }.message.orEmpty()

class BindingSpec :
    FunSpec({
        test("in a block the most specific binding applies, at any depth, and typed groups stop at it") {
            val body = jsonObject(clinic) { str { put("all", mapOf(Pair(1, arrayOf(Call(1), Surgery(), 2)))) } }
            "$body" shouldBe """{"all":{"1":[{"day":1},{"cut":true},"2"]}}"""
        }

        test("in a view the declared class picks the binding, in every container, so that the schema holds") {
            val view = jsonView<Call>("V") {
                "one" to { it }
                "map" to { mapOf(Pair(1, listOf(it))) }
                "array" to { arrayOf(it) }
                "optional" to { Optional.of(it) }
                "sequence" to { sequenceOf(it) }
                "stream" to { Stream.of(it) }
            }
            val day = """{"day":9}"""
            "${view.toJson(Surgery(), clinic)}" shouldBe
                """{"one":$day,"map":{"1":[$day]},"array":[$day],"optional":$day,"sequence":[$day],"stream":[$day]}"""
            view.schema(clinic).stringAt("/properties/stream/items/\$ref") shouldBe "#/\$defs/Call"
            view.schema(clinic).objectAt("/\$defs").asMap().keys shouldBe setOf("Call", "Patient")
        }

        test("a cycle is called one, and a bound value is no key") {
            val pet = Patient("Rex").apply { visits += Call(1, this) }
            for (write in listOf({ clinic.toJson(pet) }, { petView.toJson(pet, clinic) })) {
                shouldThrow<JsonDataException> { write() }.message shouldContain "a cycle through"
            }
            shouldThrow<JsonDataException> { clinic.toJson(mapOf(Pair(Call(1), 1))) }.message shouldContain "a key"
        }

        test("a selection reaches into bound members") {
            val pet = Patient("Rex", mutableListOf(Call(1, Patient("Tom")), Call(2, Patient("Tom"))))
            val view = petView.select("visits.pet.name", clinic)
            "${view.toJson(pet, clinic)}" shouldBe """{"visits":[{"pet":{"name":"Tom"}},{"pet":{"name":"Tom"}}]}"""
            "${view.schema(clinic)}" shouldNotContain "day"
            shouldThrow<JsonDataException> { petView.select("visits.nope", clinic) }.path() shouldBe "/visits/nope"
        }

        test("a bound Java view writes the same in a Kotlin block as anywhere else") {
            val view = JsonView.builder<Patient>("Patient").put("coat", Coat::class.java) { Coat.SHORT }.build()
            val mapping = Mapping.builder().bind(Patient::class.java, view).build()
            jsonObject(mapping) { "pet" to Patient("Rex") }.at("/pet") shouldBe mapping.toJson(Patient("Rex"))
            jsonView<Patient>("V") { "pet" to { it } }.toJson(Patient("Rex"), mapping).stringAt("/pet/coat") shouldBe
                "SHORT"
        }

        test("contradictions are refused") {
            fun refusal(change: Mapping.Builder.() -> Unit) =
                shouldThrow<IllegalArgumentException> { clinic.toBuilder().apply(change).build() }.message
            refusal { bind(Patient::class.java, petView) } shouldContain "another rule"
            refusal { convert(Patient::class.java) { it.name } } shouldContain "another rule"
            refusal { bind(Coat::class.java, jsonView<Coat>("Coat") { }) } shouldContain "@Serializable"
            refusal { bind(Patient::class.java, jsonForm<Patient>("Patient") { make { Patient("") } }) } shouldContain
                "named Patient"
            refusal { convert(Thread::class.java, Patient::class.java) { Patient("") } } shouldContain "one scalar"
        }

        test("a shared enum is listed once, for views and forms") {
            val form = jsonForm<Int>("F") { get<Coat>("coat").also { make { 1 } } }
            val view = jsonView<Int>("V") { "coats" to { listOf(Coat.SHORT, null) } }
            val all = Mapping.builder().sharedEnums(
                true,
            ).bind(Int::class.java, form).bind(Int::class.java, view).build()
                .components()
            "${all["Coat"]}" shouldBe """{"type":"string","enum":["short"]}"""
            all.stringAt("/F/properties/coat/\$ref") shouldBe "#/components/schemas/Coat"
            all.stringAt("/V/properties/coats/items/anyOf/0/\$ref") shouldBe "#/components/schemas/Coat"
        }

        test("a view throws on a value that breaks a keyword, but not on one that its group leaves out") {
            "${petView.toJson(Patient("😀😀😀😀"), clinic)}" shouldBe """{"name":"😀😀😀😀"}"""
            val error = shouldThrow<JsonDataException> { petView.toJson(Patient("Secret"), clinic) }
            error.message shouldContain "must have at most 4 characters at /name"
            Problem.from(error).status() shouldBe 500
            shouldThrow<JsonDataException> { petView.toJson(Patient("Rex", mutableListOf(Call(1), Call(1))), clinic) }
                .path() shouldBe "/visits"
        }

        test("an object in place has keys and groups of its own, and can be selected from") {
            val view = jsonView<Int>("V") {
                "id" to { it }
                str {
                    obj("links") {
                        "id" to { it + 1 }
                        "self" to { "/$it" }
                    } with deprecated()
                }
                withoutEmpty { obj("more") { withoutNulls { "no" to { null as String? } } } }
            }
            "${view.toJson(1)}" shouldBe """{"id":1,"links":{"id":2,"self":"/1"}}"""
            "${view.select("links.self").toJson(1)}" shouldBe """{"links":{"self":"/1"}}"""
            view.schema().booleanAt("/properties/links/deprecated") shouldBe true
            view.schema().at("/\$defs") shouldBe null
        }

        test("a keyword or an example that does not fit is refused where it is declared") {
            mistake { "n" to { it } with maxLength(1) } shouldContain "member n, maxLength"
            mistake { str { "n" to { it } with minimum(1) } } shouldContain "minimum"
            mistake { "n" to { listOf(it) } with items(maxLength(1)) } shouldContain "maxLength"
            mistake { obj("v", visitView) { Call(it) } with minItems(1) } shouldContain "minItems"
            mistake { "n" to { it } with example(0) with minimum(1) } shouldContain "must be at least 1"
            mistake { "n" to { it } with example("one") } shouldContain "example"
        }

        test("where only a mapping knows the type, a keyword that does not fit is refused on first use") {
            val view = jsonView<Thread>("V") { "t" to { it } with maxLength(1) }
            val mapping = Mapping.builder().convert(Thread::class.java, Int::class.java) { it.priority }.build()
            for (use in listOf({ view.toJson(Thread(), mapping) }, { view.schema(mapping) })) {
                shouldThrow<IllegalArgumentException> { use() }.message shouldContain "member t of a view, maxLength"
            }
        }
    })
