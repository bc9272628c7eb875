package dev.kvpairs.jackson

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldBeSingleton
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.util.logging.Logger

/** Bindings that were set only in part, where Jackson's answer may not be what was meant. */
class WarningSpec :
    FunSpec({
        val logger = Logger.getLogger("dev.kvpairs")
        val warnings = mutableListOf<String>()
        beforeTest {
            warnings.clear()
            logger.setFilter { false.also { _ -> warnings += it.message } }
        }
        afterTest { logger.filter = null }

        for (version in listOf(2, 3)) {
            val modules = listOf(KvpairsJackson2Module(bindings), KvpairsJackson3Module(bindings))
            val mapper = Jackson(version, false, modules).mapper()

            test("Jackson $version writes a class that has only a form as before, and warns once") {
                val payment = mapper.read<Payment>("""{"kind":"payment","amount":2}""")
                mapper.write(Login())
                warnings.shouldBeEmpty()
                repeat(2) { mapper.write(payment) shouldBe Jackson(version, false).mapper().write(payment) }
                warnings.shouldBeSingleton { it shouldContain "Payment is bound to a form but to no view" }
            }

            test("Jackson $version warns once of a view that lacks its class's type id") {
                repeat(2) { mapper.write(Shaped()) }
                warnings.shouldBeSingleton { it shouldContain "Shaped lacks \"@class\"" }
            }
        }
    })
