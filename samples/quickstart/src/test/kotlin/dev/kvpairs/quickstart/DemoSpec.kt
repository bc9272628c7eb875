package dev.kvpairs.quickstart

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

class DemoSpec :
    FunSpec({
        test("both handlers send typed members over HTTP, and error only where there is one") {
            callHandlers() shouldBe listOf(
                """GET /kotlin -> 200 {"align":"left","height":42,"width":64,"closed":true}""",
                """GET /java -> 200 {"align":"right","height":7,"width":2.50,"closed":false,""" +
                    """"error":"the lid is missing"}""",
            )
        }
    })
