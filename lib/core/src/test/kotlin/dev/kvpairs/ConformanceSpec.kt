package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File

/** Nicolas Seriot's JSONTestSuite and Anders Rundgren's RFC 8785 data, which are not ours to ship. */
private val folder = File(System.getProperty("kvpairs.root"), "../shared/conformance")

private fun files(path: String, prefix: String = ""): List<File> =
    File(folder, path).listFiles().orEmpty().filter { it.name.startsWith(prefix) }.shouldNotBeEmpty()
        .also { println("conformance: ${it.size} files in $path/$prefix*") }

class ConformanceSpec :
    FunSpec({
        val codec = JsonCodec.DEFAULT

        test("every y_ file decodes, by every way").config(enabled = folder.isDirectory) {
            for (file in files("rfc8259", "y_")) {
                val tree = codec.decode(file.readBytes())
                for (way in allWays) withClue(file.name) { way.read(codec, file.readBytes()) shouldBe listOf(tree) }
                json(tree.toString()) shouldBe tree
            }
        }

        test("every n_ file is refused").config(enabled = folder.isDirectory) {
            for (file in files("rfc8259", "n_")) {
                for (way in byteWays.filterNot { it.readsSeries }) {
                    withClue(file.name) { shouldThrow<JsonException> { way.read(codec, file.readBytes()) } }
                }
            }
        }

        test("every i_ file gives a tree that survives, or a JsonException").config(enabled = folder.isDirectory) {
            for (file in files("rfc8259", "i_")) {
                runCatching { codec.decode(file.readBytes()) }
                    .onSuccess { json(it.toString()) shouldBe it }
                    .onFailure { if (it !is JsonException) throw it }
            }
        }

        test("every RFC 8785 pair matches").config(enabled = folder.isDirectory) {
            for (input in files("rfc8785/input")) {
                JsonCodec.RFC_8785.run { encodeToBytes(decode(input.readBytes())) } shouldBe
                    File(folder, "rfc8785/output/${input.name}").readBytes()
            }
        }
    })
