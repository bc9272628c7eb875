package dev.kvpairs.quarkus

import dev.kvpairs.web.JSON
import dev.kvpairs.web.SECRET
import dev.kvpairs.web.json
import dev.kvpairs.web.problem
import io.kotest.assertions.assertSoftly
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain

private const val ADA = """{"name":"Ada"}"""
private const val TEAM = """{"members":[$ADA]}"""

fun FunSpec.bound(name: String, app: Quarkus, block: () -> Unit) = test(name) {
    app.client.bodiless("POST", "/users/bound/true").statusCode() shouldBe 204
    try {
        block()
    } finally {
        app.client.bodiless("POST", "/users/bound/false")
    }
}

fun FunSpec.bindings(app: Quarkus) {
    test("without bindings the class is a bean") {
        app.client.get("/users/custom").json() shouldBe """{"top_user":{"name":"Ada","password":"$SECRET"}}"""
    }

    for ((path, shape) in mapOf("one" to "%s", "list" to "[%s]", "team" to """{"members":[%s]}""")) {
        bound("$path goes by the form and the view, under the limit", app) {
            fun send(user: String) = app.client.send("/users/$path", shape.format(user))
            send("""{"name":"Ada","password":"own"}""").json() shouldBe shape.format(ADA)
            send("""{"name":""}""").problem(400).stringAt("/pointer") shouldContain "/name"
            send(ADA + " ".repeat(Setups.MAX_SIZE)).problem(413)
            send("""{"name":"Far too long"}""").statusCode() shouldBe 500
        }
    }

    val answers = mapOf(
        "response" to ADA,
        "body" to ADA,
        "mixed" to """{"a":[1,$ADA]}""",
        "custom" to """{"top_user":$ADA}""",
        "stream" to "[$ADA,$TEAM]",
    )
    for ((path, answer) in answers) {
        bound("$path shows the view, and no type shows the password", app) {
            app.client.with("Accept", JSON).get("/users/$path").json() shouldBe answer
            assertSoftly {
                for (type in listOf("*/*", "text/plain", "application/xml", "text/*")) {
                    withClue(type) {
                        app.client.with("Accept", type).get("/users/$path").body() shouldNotContain SECRET
                    }
                }
            }
        }
    }

    bound("events show the view", app) {
        app.client.get("/users/events").body() shouldBe "data:$ADA\n\ndata:$TEAM\n\n"
        app.client.get("/users/text-events").body() shouldBe "data:$ADA\n\n"
    }
}
