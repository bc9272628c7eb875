package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.types.shouldBeSameInstanceAs
import io.kotest.property.checkAll
import java.math.BigDecimal
import java.math.BigInteger
import java.time.Instant
import java.util.Optional

class MappingOptionsSpec :
    FunSpec({
        fun mapping(options: Mapping.Builder.() -> Unit) = Mapping.builder().apply(options).build().toBuilder().build()

        test("convert beats the built-in rules, covers subtypes, and prefers the most specific") {
            val mapping = mapping {
                convert(Long::class.java) { "#$it" }
                convert(Number::class.java) { "number" }
                convert(Instant::class.java) { listOf(it.epochSecond) }
                convert(Boolean::class.java) { null }
            }
            mapping.toJson(listOf(1L, 2.5, Instant.EPOCH, true, json("3"))).toString() shouldBe
                """["#1","number",["#0"],null,3]"""
            JsonObject.builder(mapping).put("l", 1L).put("i", 2).put("d", Double.NaN).put("f", 1f).bool("b", true)
                .withoutNulls { it.put("gone", true) }.build().toString() shouldBe
                """{"l":"#1","i":"number","d":"number","f":"number","b":false}"""
            JsonArray.builder(mapping).add(1L).add(2).add(true).build().toString() shouldBe """["#1","number",null]"""
        }

        test("the most specific rule wins in any order, and among equals the last") {
            mapping {
                convert(Number::class.java) { "number" }
                convert(Long::class.java) { "first" }
                convert(Long::class.java) { "last" }
            }.toJson(1L).asString() shouldBe "last"
        }

        test("a rule that gives its own type is applied once, and its result is coerced") {
            val mapping = mapping {
                convert(String::class.java) { it + "0" }
                convert(List::class.java) { it }
            }
            mapping.num(listOf("1", listOf("2"))).toString() shouldBe "[10,[20]]"
            JsonObject.builder(mapping).put("a", "1").str("b", "2").build().toString() shouldBe
                """{"a":"10","b":"20"}"""
        }

        test("public records are written by component, when asked") {
            val point = JavaCallers.Point(1, listOf(JavaCallers.Point(2, null)))
            val mapping = mapping { convertRecords(true) }
            mapping.toJson(point).toString() shouldBe """{"x":1,"y":[{"x":2,"y":null}]}"""
            shouldThrow<JsonDataException> { Json.of(point) }.message shouldContain "convertRecords"
            shouldThrow<JsonDataException> { mapping.toJson(JavaCallers.hiddenRecord()) }.message shouldContain "public"
            shouldThrow<JsonDataException> { mapping.toJson(JavaCallers.Point(1, Thread())) }.path() shouldBe "/y"
        }

        test("what a record's accessor throws comes through as it is") {
            for (failure in listOf(IllegalStateException(), AssertionError())) {
                shouldThrow<Throwable> {
                    mapping { convertRecords(true) }.toJson(JavaCallers.Lazy { throw failure })
                } shouldBeSameInstanceAs failure
            }
        }

        test("allowUnknown makes null of unknown classes, and lenient is kept") {
            val mapping = Mapping.LENIENT.toBuilder().allowUnknown(true).build().toBuilder().build()
            mapping.num(listOf(Thread(), true)).toString() shouldBe "[null,1]"
        }

        test("toJava gives plain collections and exact numbers") {
            Mapping.STRICT.toJava(json("""{"a":[1,-0,9223372036854775808,1.0,1e2,"s",true,null]}""")) shouldBe mapOf(
                "a" to listOf(1L, 0L, BigInteger.TWO.pow(63), BigDecimal("1.0"), BigDecimal("1e2"), "s", true, null),
            )
            Mapping.STRICT.toJava(Json.of(Long.MIN_VALUE)) shouldBe Long.MIN_VALUE
            val text = """{"id":9007199254740993,"n":4}"""
            Json.encode(Mapping.STRICT.toJava(json(text))) shouldBe text
            checkAll(Trees.any) { Json.of(Mapping.STRICT.toJava(it)) shouldBe it }
            shouldThrow<JsonDataException> { Mapping.STRICT.toJava(json("""{"a":[1e9999999999]}""")) }
                .path() shouldBe "/a/0"
        }

        test("filters run innermost first, the single-key one before the other") {
            val mapping = mapping {
                filterObject { "object$it" }
                filterSingleKeyObject("id") { Optional.ofNullable((it as? Long)?.let { id -> "user$id" }) }
            }
            mapping.toJava(json("""[{"id":1},{"id":null},{"id":2,"by":{"id":3}}]""")) shouldBe
                listOf("user1", "object{id=null}", "object{id=2, by=user3}")
        }

        test("a tag freezes and thaws") {
            val tags = codec("allowTags")
            val mapping = JavaCallers.withPointTag().toBuilder().build()
            val point = JavaCallers.Point(1, JavaCallers.Point(2, null))
            val text = tags.encode(mapping.toJson(point))
            text shouldBe """("Point")[1,("Point")[2,null]]"""
            mapping.toJava(tags.decode(text)) shouldBe point
            for (bad in listOf("""[("java.io.File")["x"]]""", """[("Point")[]]""")) {
                shouldThrow<JsonDataException> { mapping.toJava(tags.decode(bad)) }.path() shouldBe "/0"
            }
        }
    })
