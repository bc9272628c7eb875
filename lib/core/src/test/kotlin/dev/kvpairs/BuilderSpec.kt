package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import java.math.BigDecimal
import java.util.Optional

class BuilderSpec :
    FunSpec({
        test("plain Java callers get exact text") {
            JavaCallers.box(null).toString() shouldBe """{"align":"7","height":42,"width":10,"closed":true}"""
            JavaCallers.box("late").get("error") shouldBe Json.of("late")
            JavaCallers.primitives().toString() shouldBe
                """{"b":1,"i":2,"l":3,"f":0.3,"d":0.5,"z":true,"c":"x","null":null,"boxed":null,""" +
                """"ni":1,"nl":2,"nf":0.3,"nd":0.5,"nc":7,"sf":"0.3","sc":"x","bz":false,"bi":true,""" +
                """"list":[1,2,0.3,0.5,true,"x",null,"1","2","0.3","0.5","true","x"]}"""
        }

        test("any run of puts, removes and builds matches a LinkedHashMap, and leaves built values alone") {
            checkAll(runs(300), arbitrary { it.random }) { random ->
                val keys = (collidingKeys(4) + List(100) { "k$it" }).shuffled(random).take(random.nextInt(1, 116))
                val builder = JsonObject.builder()
                val model = LinkedHashMap<String, Int>()
                val snapshots = mutableListOf<Pair<JsonObject, Map<String, Int>>>()
                repeat(200) { step ->
                    val key = keys.random(random)
                    when (random.nextInt(20)) {
                        0 -> snapshots += builder.build() to model.toMap()
                        1, 2, 3 -> builder.remove(key).also { model.remove(key) }
                        else -> builder.put(key, step).also { model[key] = step }
                    }
                }
                for ((built, expected) in snapshots) {
                    built.toString() shouldBe
                        expected.entries.joinToString(",", "{", "}") { "\"${it.key}\":${it.value}" }
                    keys.map { built.get(it)?.asInt() } shouldBe keys.map(expected::get)
                }
            }
        }

        test("a built array is left alone") {
            val builder = JsonArray.builder().add(1)
            val first = builder.build()
            builder.addAll(2..20).build().size() shouldBe 20
            first.toString() shouldBe "[1]"
        }

        test("any members may be omitted") {
            for (present in 0..7) {
                val values = listOf("a", "b", "c").withIndex().associate { (i, key) ->
                    key to 1.takeIf { present shr i and 1 == 1 }
                }
                JsonObject.builder().withoutNulls { it.putAll(values) }.build().toString() shouldBe
                    values.filterValues { it != null }.keys.joinToString(",", "{", "}") { "\"$it\":1" }
            }
        }

        test("withoutNulls leaves out only its own nulls and empty optionals") {
            val values = listOf(null, Optional.empty<Int>(), false, 0, "", JsonNull.INSTANCE, listOf(null))
            JsonArray.builder().withoutNulls { it.addAll(values) }.add(null).build().toString() shouldBe
                """[false,0,"",null,[null],null]"""
        }

        test("a pair has its own type inside a group, and the innermost group wins") {
            JsonObject.builder()
                .withoutNulls { outer -> outer.num { it.str("a", 1).bool("b", null).str { g -> g.put("c", 2) } } }
                .bool { it.putAll(json("""{"d":1,"e":null}""").asObject()) }
                .build().toString() shouldBe """{"a":"1","c":"2","d":true,"e":false}"""
        }

        test("a primitive is coerced and converted just as its box is") {
            val doubling = Mapping.builder().convert(Number::class.java) { "${it.toDouble() * 2}" }.build()
            val boxes = listOf<Any>(1, 2L, 0.5, 0.25f, BigDecimal("1.50"))
            val members = boxes.withIndex().associate { "${it.index}" to it.value }
            for (mapping in listOf(Mapping.STRICT, doubling)) {
                JsonObject.builder(mapping).num("0", 1).num("1", 2L).num("2", 0.5).num("3", 0.25f).num("4", boxes[4])
                    .build() shouldBe mapping.num(members)
                JsonObject.builder(mapping)
                    .str { it.put("0", 1).put("1", 2L).put("2", 0.5).put("3", 0.25f).put("4", boxes[4]) }
                    .build() shouldBe mapping.str(members)
                JsonArray.builder(mapping).str { it.add(1).add(2L).add(0.5).add(0.25f).add(boxes[4]) }
                    .build() shouldBe mapping.str(boxes)
            }
        }

        test("a caught error leaves the builder as it was, with no group in force") {
            val members = JsonObject.builder().put("a", 1)
            shouldThrow<JsonDataException> { members.withoutNulls { g -> g.num { it.put("a", "x") } } }
                .path() shouldBe "/a"
            shouldThrow<JsonDataException> { members.putAll(mapOf("b" to 1, "c" to Thread())) }.path() shouldBe "/c"
            shouldThrow<JsonDataException> { members.put("d", Double.NaN) }.path() shouldBe "/d"
            shouldThrow<JsonDataException> { members.put("d", Float.NaN) }.path() shouldBe "/d"
            shouldThrow<JsonDataException> { members.num("e", Double.NaN) }.path() shouldBe "/e"
            shouldThrow<JsonDataException> { members.num("e", Float.NaN) }.path() shouldBe "/e"
            shouldThrow<JsonDataException> { JavaCallers.putNullKey(members) }
            members.put("s", "1").put("n", null).build().toString() shouldBe """{"a":1,"s":"1","n":null}"""

            val elements = JsonArray.builder().add(1)
            shouldThrow<JsonDataException> { elements.bool { it.addAll(listOf(1, "x")) } }.path() shouldBe "/2"
            shouldThrow<JsonDataException> { elements.add(Double.NaN) }.path() shouldBe "/1"
            shouldThrow<JsonDataException> { elements.add(Float.NaN) }.path() shouldBe "/1"
            elements.add(0).build().toString() shouldBe "[1,0]"
        }

        test("a member counts toward the depth, until it is replaced") {
            val deepest = JsonObject.builder().put("a", nestedArrays(999))
            shouldThrow<JsonLimitException> { JsonArray.builder().add(deepest.build()) }
            shouldThrow<JsonLimitException> { JsonArray.builder().add(deepest.put("b", 1).remove("b").build()) }
            val shallow = JsonObject.builder().put("a", nestedArrays(999)).put("a", 1).build()
            JsonArray.builder().add(shallow).build().toString() shouldBe """[{"a":1}]"""
        }
    })
