package dev.kvpairs.kotest

import dev.kvpairs.Json
import dev.kvpairs.JsonSyntaxException
import io.kotest.assertions.assertSoftly
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

private fun failure(actual: String, expected: String) = shouldThrow<AssertionError> {
    Json.decode(actual) shouldBeJson expected
}.message.orEmpty().lines().drop(1).map(String::trim)

class MatchersSpec :
    FunSpec({
        test("the order of members, white space and escapes make no difference") {
            Json.decode("""{"a":[{"x":1,"y":"é"}],"b":25.50}""") shouldBeJson
                """{"b": 25.50, "a": [{"y":"\u00e9","x":1}]}"""
        }

        test("it fails with each pointer that differs, and both values") {
            val actual = """{"total":25.5,"id":"7","a/b":[1,2],"note":null}"""
            failure(actual, """{"total":25.50,"id":7,"a/b":[2],"to":{}}""") shouldBe listOf(
                "/total: expected 25.50 but found 25.5",
                "/id: expected 7 but found \"7\"",
                "/a~1b/0: expected 2 but found 1",
                "/a~1b/1: expected nothing but found 2",
                "/to: expected {} but found nothing",
                "/note: expected nothing but found null",
            )
            failure("[]", "{}") shouldBe listOf("the whole value: expected {} but found []")
        }

        test("expected text that is malformed, or has a key twice, is an error") {
            for (text in listOf("{", """{"a":2,"a":1}""")) {
                shouldThrow<JsonSyntaxException> { Json.decode("""{"a":1}""") shouldBeJson text }
            }
        }

        test("it takes part in clues and soft assertions") {
            val error = shouldThrow<AssertionError> {
                assertSoftly {
                    withClue("first") { Json.of(1) shouldBeJson "2" }
                    Json.of(3) shouldBeJson "4"
                }
            }
            error.message shouldContain Regex("(?s)first.*expected 2.*expected 4")
        }
    })
