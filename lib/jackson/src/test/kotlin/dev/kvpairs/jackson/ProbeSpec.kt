package dev.kvpairs.jackson

import com.fasterxml.jackson.databind.ObjectMapper
import dev.kvpairs.internal.web.BindingProbe
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import tools.jackson.databind.json.JsonMapper

private fun answers(write: (Any) -> String) = runCatching { BindingProbe.ANSWER in write(BindingProbe()) }
    .getOrDefault(false)

class ProbeSpec :
    FunSpec({
        test("only a Jackson 2 module that has a mapping answers the probe") {
            listOf(KvpairsJackson2Module(), KvpairsJackson2Module(bindings))
                .map { answers(ObjectMapper().registerModule(it)::writeValueAsString) } shouldBe listOf(false, true)
        }

        test("only a Jackson 3 module that has a mapping answers the probe") {
            listOf(KvpairsJackson3Module(), KvpairsJackson3Module(bindings))
                .map { answers(JsonMapper.builder().addModule(it).build()::writeValueAsString) } shouldBe
                listOf(false, true)
        }
    })
