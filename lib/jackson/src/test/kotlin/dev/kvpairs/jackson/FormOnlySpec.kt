package dev.kvpairs.jackson

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldBeSingleton
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.util.logging.Logger

class FormOnlySpec :
    FunSpec({
        val logger = Logger.getLogger("dev.kvpairs")
        afterTest { logger.filter = null }

        for (version in listOf(2, 3)) {
            test("Jackson $version writes a class that has only a form as before, and warns once") {
                val warnings = mutableListOf<String>()
                logger.setFilter { false.also { _ -> warnings += it.message } }
                val modules = listOf(KvpairsJackson2Module(bindings), KvpairsJackson3Module(bindings))
                val mapper = Jackson(version, false, modules).mapper()
                val payment = mapper.read<Payment>("""{"kind":"payment","amount":2}""")
                mapper.write(Login())
                warnings.shouldBeEmpty()
                repeat(2) { mapper.write(payment) shouldBe Jackson(version, false).mapper().write(payment) }
                warnings.shouldBeSingleton { it shouldContain "Payment is bound to a form but to no view" }
            }
        }
    })
