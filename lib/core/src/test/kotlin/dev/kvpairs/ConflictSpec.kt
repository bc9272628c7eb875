package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

private val document = Json.decode("""{"version":2,"ids":[1]}""")

private fun errorOf(operation: String) = shouldThrow<JsonDataException> { document.patch(Json.decode("[$operation]")) }

class ConflictSpec :
    FunSpec({
        test("a patch that does not fit the document is a conflict, and its problem stays a 400") {
            for (operation in listOf(
                """{"op":"test","path":"/version","value":1}""",
                """{"op":"test","path":"/gone","value":1}""",
                """{"op":"remove","path":"/ids/1"}""",
                """{"op":"add","path":"/ids/2","value":1}""",
                """{"op":"add","path":"/version/x","value":1}""",
                """{"op":"copy","from":"/gone","path":"/x"}""",
            )) {
                withClue(operation) {
                    errorOf(operation).isConflict shouldBe true
                    Problem.from(errorOf(operation)).status() shouldBe 400
                }
            }
        }

        test("a malformed patch is no conflict, and neither is any other error") {
            for (operation in listOf(
                """{"op":"test","path":"/version"}""",
                """{"op":"test","path":"version","value":1}""",
                """{"op":"tset","path":"/version","value":1}""",
                """{"op":"move","from":"/ids","path":"/ids/0"}""",
                "7",
            )) {
                withClue(operation) { errorOf(operation).isConflict shouldBe false }
            }
            shouldThrow<JsonDataException> { document.intAt("/gone") }.isConflict shouldBe false
        }
    })
