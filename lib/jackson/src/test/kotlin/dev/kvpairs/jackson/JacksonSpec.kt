package dev.kvpairs.jackson

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import io.kotest.assertions.throwables.shouldThrowAny
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import com.fasterxml.jackson.databind.json.JsonMapper as Mapper2
import tools.jackson.databind.json.JsonMapper as Mapper3

class Envelope {
    @JvmField var any: JsonValue? = null

    @JvmField var members: JsonObject? = null
}

private class Jackson(val write: (Any) -> String, val read: (String) -> Envelope, val convert: (Any, Class<*>) -> Any)

private val jacksons = mapOf(
    "Jackson 2" to Mapper2.builder().findAndAddModules().build().run {
        Jackson(::writeValueAsString, { readValue(it, Envelope::class.java) }, { v, type -> convertValue(v, type) })
    },
    "Jackson 3" to Mapper3.builder().findAndAddModules().build().run {
        Jackson(::writeValueAsString, { readValue(it, Envelope::class.java) }, { v, type -> convertValue(v, type) })
    },
)

/** That each module works with the other Jackson absent shows under the two lines of Spring Boot. */
class JacksonSpec :
    FunSpec({
        for ((name, jackson) in jacksons) {
            context(name) {
                test("a tree inside a class is written as its members with every digit, and read back") {
                    val numbers = "2.00000000000000000000007,2500.00,1E+400,-0,-7,123456789012345678901234567890"
                    val text = """{"any":[$numbers,"ñ",true,false,null,[]],"members":{"a":{},"b":null}}"""
                    jackson.write(jackson.read(text)) shouldBe text
                    jackson.read(text).members shouldBe Json.decode("""{"a":{},"b":null}""")
                }

                test("absent and null are told apart") {
                    jackson.read("{}").any shouldBe null
                    jackson.read("""{"any":null,"members":null}""").run { any to members } shouldBe
                        (JsonNull.INSTANCE to null)
                }

                test("the wrong kind of tree, and a tagged one, are errors") {
                    shouldThrowAny { jackson.read("""{"members":[]}""") }.message shouldContain "JsonObject"
                    val tagged = JsonCodec.builder().allowTags(true).build().decode("""("P")[]""")
                    shouldThrowAny { jackson.write(tagged) }.message shouldContain "tagged"
                }

                test("conversions keep integers whole") {
                    jackson.convert(Json.decode("""{"n":1}"""), Map::class.java).toString() shouldBe "{n=1}"
                    jackson.convert(mapOf("b" to byteArrayOf(1), "d" to 0.5), JsonValue::class.java).toString() shouldBe
                        """{"b":"AQ==","d":0.5}"""
                }
            }
        }
    })
