package dev.kvpairs.fuzz

import io.kotest.assertions.throwables.shouldNotThrowAny
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldNotBeEmpty

class ReplaySpec :
    FunSpec({
        for (target in Target.entries) {
            test("the saved inputs of ${target.file.name} pass their target's checks") {
                for (input in target.inputs().shouldNotBeEmpty()) {
                    withClue({ asLine(input) }) { shouldNotThrowAny { target.run(input) } }
                }
            }
        }
    })
