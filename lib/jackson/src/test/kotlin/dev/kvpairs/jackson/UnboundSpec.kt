package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonTypeInfo
import dev.kvpairs.Mapping
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

/** What [step] gives, or the class of what it throws. */
private fun outcomeOf(step: () -> Any?): String = runCatching(step).fold({ "$it" }, { it.javaClass.name })

/** A mapper with no module is the oracle for all that is not bound. */
class UnboundSpec :
    FunSpec({
        beforeSpec { Mapping.setDefault(bindings) }
        afterSpec { Mapping.setDefault(Mapping.STRICT) }

        for (version in listOf(2, 3)) {
            for (typing in listOf(null, JsonTypeInfo.As.PROPERTY)) {
                val plain = Jackson(version, false).mapper(typing = typing)
                val bound = Jackson(version, false, modulesOfAdapters).mapper(typing = typing)
                for (bean in Beans.all()) {
                    val name = "Jackson $version, with $typing typing: ${bean.javaClass.simpleName}"
                    test("$name is written as it was") {
                        outcomeOf { bound.write(bean) } shouldBe outcomeOf { plain.write(bean) }
                    }
                    test("$name is read as it was") {
                        fun readBy(mapper: Mapper) = outcomeOf {
                            plain.write(checkNotNull(mapper.readBytes(plain.bytesOf(bean), bean.javaClass)))
                        }
                        readBy(bound) shouldBe readBy(plain)
                    }
                }
            }
        }
    })
