package dev.kvpairs.manual

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.view.JsonView
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain

/** What each section of the page says has gone wrong, in its order. */
private val mistakes: List<() -> Any> = listOf(
    { Json.of(sequenceOf(1)) },
    { Json.num("1,000") },
    { Json.bool("PAID") },
    { Json.of(emptyList<Int>().average()) },
    { jsonObject { "a" to obj("b") { } } },
    { Json.of(mutableListOf<Any>().apply { add(this) }) },
    { JsonView.builder<Int>("V").str("name") { null }.build().toJson(1) },
    { Json.decode("""{"height":"42"}""").intAt("/height") },
    { Json.decode("{}").stringAt("/note") },
    { Json.decode("") },
    { Json.decode("<html>") },
    { Json.decode("\"café au lait\"".toByteArray(charset("windows-1252"))) },
    { Json.decode("{}\n{}") },
    { JsonCodec.builder().maxSize(1).build().decode("[]") },
    { Json.decode("[".repeat(600)) },
)

class TroubleshootingSpec :
    FunSpec({
        test("each heading is a part of the message that its mistake gives") {
            val page = projectRoot.resolve("docs/troubleshooting.md").readText()
            val headings = Regex("(?m)^### `(.*)`$").findAll(page).map { it.groupValues[1] }.toList()
            headings.size shouldBe mistakes.size
            for ((heading, mistake) in headings.zip(mistakes)) {
                shouldThrow<JsonException>(mistake).message shouldContain heading
            }
        }
    })
