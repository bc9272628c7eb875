package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.sql.Time
import java.sql.Timestamp
import java.time.Duration
import java.time.Instant
import java.time.ZoneOffset
import java.time.temporal.ChronoUnit
import java.util.Date
import java.util.GregorianCalendar
import java.util.Optional

private open class Animal

private open class Pup : Animal()

private interface Chipped

private class ChippedPup :
    Pup(),
    Chipped

private fun <T> orders(items: List<T>): List<List<T>> =
    if (items.size < 2) listOf(items) else items.flatMap { first -> orders(items - first).map { listOf(first) + it } }

class ApplicationMappingSpec :
    FunSpec({
        val masking = Mapping.builder().convert(String::class.java) { "***" }.build()

        afterTest { Mapping.setDefault(Mapping.STRICT) }

        test("the default mapping counts wherever none is given") {
            Mapping.getDefault() shouldBe Mapping.STRICT
            Mapping.setDefault(Mapping.builder().convert(Instant::class.java) { it.epochSecond }.build())
            val at = Instant.ofEpochSecond(7)
            listOf(
                Json.of(at),
                Json.num(at),
                Json.str(at),
                Json.bool(at),
                Json.encode(at),
                JsonArray.builder().add(at).build(),
                JsonObject.builder().put("a", at).build().toBuilder().put("b", at).build(),
                Mapping.STRICT.toJson(ToJson { Json.of(at) }),
                Problem.builder().extension("at", at).build(),
                Mapping.builder().build().toJson(at),
            ).joinToString(" ") shouldBe """7 7 "7" true 7 [7] {"a":7,"b":7} 7 {"at":7} "1970-01-01T00:00:07Z""""
        }

        test("its rules reach neither trees nor the standard members of a problem") {
            Mapping.setDefault(masking.toBuilder().convert(Int::class.java) { true }.build())
            val tree = json("""{"a":"x","a":"y","b":1}""")
            tree.mergePatch(json("""{"c":"z"}""")).withoutNulls().toString() shouldBe """{"a":"y","b":1,"c":"z"}"""
            Problem.builder().status(409).title("Taken").extension("who", "Ada").extension("n", 1).build()
                .toString() shouldBe """{"title":"Taken","status":409,"who":"***","n":true}"""
            Problem.from(shouldThrow<JsonException> { tree.intAt("/a") }).toJson().stringAt("/pointer") shouldBe "/a"
        }

        test("timePrecision gives every time of day exactly its decimals, truncated") {
            val units = mapOf(
                ChronoUnit.SECONDS to 0,
                ChronoUnit.MILLIS to 4,
                ChronoUnit.MICROS to 7,
                ChronoUnit.NANOS to 10,
            )
            for ((unit, length) in units) {
                val mapping = Mapping.builder().timePrecision(unit).build().toBuilder().build()
                for (nanos in listOf(0, 1, 120_000_000, 999_999_999)) {
                    val at = Instant.parse("1969-12-31T12:00:00Z").plusNanos(nanos.toLong())
                    val zoned = at.atZone(ZoneOffset.ofHours(1))
                    val exact = ".%09d".format(nanos).take(length)
                    val inMillis = ".%03d000000".format(nanos / 1_000_000).take(length)
                    listOf(
                        at to "1969-12-31T12:00:00${exact}Z",
                        Timestamp.from(at) to "1969-12-31T12:00:00${exact}Z",
                        zoned to "1969-12-31T13:00:00$exact+01:00",
                        zoned.toOffsetDateTime() to "1969-12-31T13:00:00$exact+01:00",
                        zoned.toOffsetDateTime().toOffsetTime() to "13:00:00$exact+01:00",
                        zoned.toLocalDateTime() to "1969-12-31T13:00:00$exact",
                        zoned.toLocalTime() to "13:00:00$exact",
                        Date.from(at) to "1969-12-31T12:00:00${inMillis}Z",
                        GregorianCalendar.from(zoned) to "1969-12-31T13:00:00$inMillis+01:00",
                        Time(Time.valueOf("12:00:00").time + nanos / 1_000_000) to "12:00:00$inMillis",
                        zoned.toLocalDate() to "1969-12-31",
                        Duration.ofMillis(1500) to "PT1.5S",
                    ).forEach { (value, text) -> mapping.toJson(value).asString() shouldBe text }
                }
            }
            shouldThrow<IllegalArgumentException> { Mapping.builder().timePrecision(ChronoUnit.MINUTES) }
                .message shouldContain "MILLIS"
        }

        test("two keys that come out the same are an error, and nothing is added") {
            val two = mapOf("a" to 1, "b" to 2)
            shouldThrow<JsonDataException> { masking.toJson(listOf(two)) }.path() shouldBe "/0/***"
            shouldThrow<JsonDataException> { Json.of(mapOf(1 to 1, "1" to 2)) }.message shouldContain "keys"
            val builder = JsonObject.builder(masking)
            shouldThrow<JsonDataException> { builder.putAll(two) }.path() shouldBe "/***"
            builder.build().size() shouldBe 0
        }

        test("the keys of a tree are never mapped") {
            val tree = json("""{"a":"x","b":"y"}""").asObject()
            JsonObject.builder(masking).putAll(tree).build() shouldBe tree
            JsonObject.builder(masking).putAll(tree.asMap()).build() shouldBe tree
            masking.toJson(tree.asMap()) shouldBe tree
        }

        test("a rule that a more specific one covers never applies, and of the others the last does") {
            for (order in orders(listOf(Pup::class.java, Chipped::class.java, Animal::class.java))) {
                val mapping = order.fold(Mapping.builder()) { rules, type -> rules.convert(type) { type.simpleName } }
                mapping.build().toJson(ChippedPup()).asString() shouldBe (order - Animal::class.java).last().simpleName
            }
        }

        test("withoutEmpty leaves out nulls and empty values, before coercion") {
            val empty = listOf(null, Optional.of(""), "", StringBuilder(), ByteArray(0), emptyMap<String, Int>()) +
                listOf("\"\"", "[]", "{}").map(::json) + ToJson { json("\"\"") } + listOf(emptySet<Int>())
            val groups = listOf<JsonArray.Builder.((JsonArray.Builder) -> Unit) -> Unit>(
                { it(this) },
                { num(it) },
                { str(it) },
                { bool(it) },
                { withoutNulls(it) },
            )
            for (group in groups) {
                val builder = JsonArray.builder()
                builder.withoutEmpty { outer -> outer.group { inner -> empty.forEach { inner.add(it) } } }
                builder.group { outer -> outer.withoutEmpty { it.addAll(empty) } }
                builder.add("").build().toString() shouldBe """[""]"""
            }
            JsonArray.builder().withoutEmpty { it.addAll(listOf(0, false, " ", JsonNull.INSTANCE, listOf(""))) }
                .build().toString() shouldBe """[0,false," ",null,[""]]"""
            JavaCallers.sparse().toString() shouldBe """{"zero":0,"kept":[false]}"""
        }
    })
