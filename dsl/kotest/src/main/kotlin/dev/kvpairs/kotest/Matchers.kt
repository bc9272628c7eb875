package dev.kvpairs.kotest

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import io.kotest.matchers.Matcher
import io.kotest.matchers.MatcherResult
import io.kotest.matchers.should

/**
 * Repeated keys are refused, because a key that the expected text has twice would leave one of its values unchecked.
 */
private val codec = JsonCodec.builder().rejectDuplicateKeys(true).allowTags(true).build()

/**
 * Asserts that this tree is the JSON in [text]. The order of members makes no difference, but the spelling of a number
 * does: `25.5` is not `25.50`. It fails with each pointer that differs, and both values.
 */
public infix fun JsonValue.shouldBeJson(text: String) {
    val expected = codec.decode(text)
    this should Matcher<JsonValue> { actual ->
        val found = differences("", expected, actual)
        MatcherResult(
            found.isEmpty(),
            { found.joinToString("\n  ", "The JSON differs:\n  ") },
            { "The JSON should differ from $text" },
        )
    }
}

/** Describes each place where the two trees differ. A null means that this side has no value at [pointer]. */
private fun differences(pointer: String, expected: JsonValue?, actual: JsonValue?): List<String> = when {
    expected is JsonObject && actual is JsonObject -> (expected.asMap().keys + actual.asMap().keys).flatMap { key ->
        differences("$pointer/${key.replace("~", "~0").replace("/", "~1")}", expected[key], actual[key])
    }

    expected is JsonArray && actual is JsonArray && expected.tag() == actual.tag() ->
        (0 until maxOf(expected.size(), actual.size())).flatMap { index ->
            differences("$pointer/$index", expected.asList().getOrNull(index), actual.asList().getOrNull(index))
        }

    shown(expected) == shown(actual) -> emptyList()

    else -> listOf("${pointer.ifEmpty { "the whole value" }}: expected ${shown(expected)} but found ${shown(actual)}")
}

private fun shown(value: JsonValue?) = value?.let(codec::encode) ?: "nothing"
