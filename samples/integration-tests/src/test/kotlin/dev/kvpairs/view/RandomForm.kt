package dev.kvpairs.view

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.FormScope
import dev.kvpairs.dsl.jsonForm
import java.math.BigDecimal
import java.time.DayOfWeek
import kotlin.random.Random

/** How one member is declared, and values for it that have its type but may break its keywords. */
private class Kind(val declare: FormScope<Any>.(key: String) -> JsonForm.Member<*>, val next: Random.() -> Any?)

@JvmInline
value class Handle(val text: String)

private inline fun <reified V> kind(keywords: Array<Keyword> = emptyArray(), noinline next: Random.() -> Any?) =
    Kind({ get<V>(it).with(*keywords) }, next)

private fun <T> Random.few(next: Random.() -> T) = List(nextInt(4)) { next() }

private fun Random.plainKind() = listOf(
    kind<String>(textKeywords()) { shortText() },
    kind<Handle?>(textKeywords()) { shortText() },
    kind<Char> { listOf("", "a", "ab").random(this) },
    kind<Int>(numberKeywords()) { smallDecimal() },
    kind<Byte>(numberKeywords()) { listOf(-129, -128, 2, 127, 128).random(this) },
    kind<UShort> { listOf(-1, 0, 65_535, 65_536).random(this) },
    kind<BigDecimal?>(numberKeywords()) { smallDecimal() },
    kind<Boolean> { nextBoolean() },
    kind<DayOfWeek?> { listOf("MONDAY", "FRIDAY", "Friday").random(this) },
    kind<JsonValue>(arrayKeywords(textKeywords())) { few { shortText() } },
    kind<List<String?>>(arrayKeywords(textKeywords())) { few { shortText().takeIf { nextInt(5) > 0 } } },
    kind<Set<Double>> { few { smallDecimal() } },
    kind<List<List<Long>>>(arrayKeywords(arrayKeywords(numberKeywords()))) { few { few { nextInt(4) } } },
    kind<Map<Tier, Boolean>> { few { listOf("gold", "PLAIN", "GOLD").random(this) }.associateWith { true } },
    Kind({ get<List<Int>>(it).orElse(listOf(1)) }, { few { nextInt() } }),
).random(this)

private val junk = listOf(null, "x", 1, true, listOf(1), mapOf("k" to 1))

/** A seeded [form], and bodies that are right or nearly so. */
class RandomForm(private val random: Random, private val name: String, depth: Int = 0, mayChoose: Boolean = true) {
    private val cases = if (mayChoose && depth < 2 && random.nextInt(5) == 0) {
        listOf("a", "b").associateWith { RandomForm(random, name + it, depth + 1) }
    } else {
        emptyMap()
    }
    private val included =
        if (cases.isEmpty() && depth < 2 && random.nextInt(4) == 0) RandomForm(random, name + "i", depth + 1) else null
    private val kinds = List(if (cases.isEmpty()) random.nextInt(1, 4) else 0) { "$name$it" }
        .associateWith { if (depth < 2 && random.nextInt(5) == 0) nestedKind(it, depth) else random.plainKind() }

    val form: JsonForm<Any> = jsonForm(name) {
        if (random.nextInt(3) == 0) rejectUnknown()
        for ((key, kind) in kinds) {
            val member = kind.declare(this, key)
            listOf({ }, { }, { member.orNull() }, { member.optional() }).random(random)()
        }
        included?.let { include(it.form) }
        if (cases.isEmpty()) make { name } else oneOf("tag$name") { cases.forEach { case(it.key, it.value.form) } }
    }

    private fun nestedKind(key: String, depth: Int): Kind {
        val inner = RandomForm(random, key, depth + 1)
        val keywords = random.arrayKeywords(emptyArray())
        return if (random.nextBoolean()) {
            Kind({ obj(it, inner.form) }, { inner.nextBody() })
        } else {
            Kind({ objects(it, inner.form).with(*keywords) }, { few { inner.nextBody() } })
        }
    }

    fun nextBody(): Map<String, Any?> {
        val body = kinds.mapValuesTo(LinkedHashMap()) { it.value.next(random) }
        included?.let { body += it.nextBody() }
        cases.entries.randomOrNull(random)?.let { (tag, case) -> body += case.nextBody() + Pair("tag$name", tag) }
        when (random.nextInt(10)) {
            0 -> body.keys.randomOrNull(random)?.let(body::remove)
            1 -> body[body.keys.randomOrNull(random) ?: "other"] = junk.random(random)
            2 -> body["other"] = 1
        }
        return body
    }
}
