package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonLimitException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.coroutines.yield
import java.math.BigDecimal
import java.util.Optional

private class Domain

private fun ObjectScope.nestForever(): Unit = obj("k") { nestForever() }

class DslSpec :
    FunSpec({
        test("groups give their type, and members keep their order") {
            jsonObject {
                str { "align" to 7 }
                num {
                    "height" to "42"
                    "exact" to BigDecimal("2.00000000000000000000007")
                    "ratio" to 0.3f
                    "ids" to listOf("1", 2)
                    "none" to null
                }
                bool {
                    "closed" to 1
                    "open" to null
                }
                withoutNulls { "error" to null }
                "align" to "left"
            }.toString() shouldBe """{"align":"left","height":42,"exact":2.00000000000000000000007,"ratio":0.3,""" +
                """"ids":[1,2],"none":null,"closed":true,"open":false}"""
        }

        test("nested blocks start afresh, with the same mapping") {
            jsonObject(Mapping.LENIENT) {
                withoutNulls {
                    obj("a") {
                        "kept" to null
                        num { put("flag", true) }
                    }
                    obj("gone", null as String?) { "s" to it }
                    arr("b") { add(null) }
                }
                obj("null", null as String?) { "s" to it }
                obj("set", "x") { "s" to it }
            }.toString() shouldBe """{"a":{"kept":null,"flag":1},"b":[null],"null":null,"set":{"s":"x"}}"""
        }

        test("objects and addAll take iterables, sequences and arrays, and empty ones") {
            jsonObject {
                objects("list", listOf(1)) { "n" to it }
                objects("sequence", sequenceOf(2)) { "n" to it }
                objects("array", arrayOf(3)) { "n" to it }
                objects("none", emptyList<Int>()) { "n" to it }
                obj("empty") { for (key in emptyList<String>()) key to 1 }
                arr("mixed") {
                    objects(sequenceOf(4)) { "n" to it }
                    objects(arrayOf(5)) { "n" to it }
                    arr { addAll(sequenceOf(6)) }
                    str { addAll(arrayOf(7)) }
                }
            }.toString() shouldBe """{"list":[{"n":1}],"sequence":[{"n":2}],"array":[{"n":3}],"none":[],""" +
                """"empty":{},"mixed":[{"n":4},{"n":5},[6],"7"]}"""
        }

        test("Kotlin's own types are values, at any depth") {
            jsonObject {
                "unsigned" to listOf(UByte.MAX_VALUE, UShort.MAX_VALUE, UInt.MAX_VALUE, ULong.MAX_VALUE)
                num { "n" to UInt.MAX_VALUE }
                str { "lazy" to mapOf(Pair(1u, sequenceOf(2u))) }
            }.toString() shouldBe
                """{"unsigned":[255,65535,4294967295,18446744073709551615],"n":4294967295,"lazy":{"1":["2"]}}"""
        }

        test("blocks are inline and called once") {
            val assigned: Int
            val built = jsonObject {
                num {
                    yield()
                    assigned = 1
                    "a" to assigned
                }
                arr("rows") {
                    repeat(2) { row ->
                        obj {
                            str {
                                "row" to row
                                if (row == 0) return@repeat
                            }
                            "rest" to true
                        }
                    }
                }
            }
            built.toString() shouldBe """{"a":1,"rows":[{"row":"0"},{"row":"1","rest":true}]}"""
        }

        test("an error has its whole path, and comes from the line that added the value") {
            var line = 0
            val error = shouldThrow<JsonDataException> {
                jsonObject {
                    objects("orders", listOf("1", "2", "3", "x")) { total ->
                        num {
                            line = Throwable().stackTrace[0].lineNumber + 1
                            "total" to total
                        }
                    }
                }
            }
            error.path() shouldBe "/orders/3/total"
            error.stackTrace.first { it.fileName == "DslSpec.kt" }.lineNumber shouldBe line
            shouldThrow<JsonDataException> { jsonObject { obj("stats") { "mean" to Double.NaN } } }.path() shouldBe
                "/stats/mean"
        }

        test("a caught error adds nothing and leaves no group in force") {
            jsonObject {
                shouldThrow<JsonDataException> { withoutNulls { num { "bad" to "x" } } }
                shouldThrow<JsonDataException> {
                    obj("half") {
                        "a" to 1
                        "b" to Domain()
                    }
                }
                "text" to "x"
                "null" to Optional.empty<Int>()
            }.toString() shouldBe """{"text":"x","null":null}"""
        }

        test("what cannot be written is an error that names the cause") {
            shouldThrow<JsonDataException> { jsonObject { "a" to Domain() } }.message shouldContain "Domain"
            shouldThrow<JsonDataException> { jsonObject { "a" to obj("b") {} } }.message shouldContain "Unit"
            shouldThrow<JsonDataException> { jsonArray { add(Pair("a", 1)) } }.message shouldContain "Pair"
            shouldThrow<JsonDataException> { jsonObject { num { put("a", true) } } }
            shouldThrow<JsonLimitException> { jsonObject { nestForever() } }
        }

        test("a pair that is passed as an argument becomes a member, as the manual warns") {
            fun log(vararg details: Any?) = details.size
            jsonObject { log("risk" to 9) }.toString() shouldBe """{"risk":9}"""
            jsonObject { log(Pair("risk", 9)) }.toString() shouldBe "{}"
        }

        test("putAll takes maps and objects in every scope") {
            val members = Json.decode("""{"a":1}""").asObject()
            fun written(block: ObjectScope.() -> Unit) = jsonObject(block = block).toString()
            written { putAll(members) } shouldBe """{"a":1}"""
            written { num { putAll(members) } } shouldBe """{"a":1}"""
            written { str { putAll(members) } } shouldBe """{"a":"1"}"""
            written { bool { putAll(members) } } shouldBe """{"a":true}"""
            val map = mapOf("a" to "1")
            written { putAll(map) } shouldBe """{"a":"1"}"""
            written { num { putAll(map) } } shouldBe """{"a":1}"""
            written { str { putAll(map) } } shouldBe """{"a":"1"}"""
            written { bool { putAll(map) } } shouldBe """{"a":true}"""
        }
    })
