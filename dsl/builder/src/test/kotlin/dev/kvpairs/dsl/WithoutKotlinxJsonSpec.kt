package dev.kvpairs.dsl

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import java.net.URLClassLoader

@Serializable
sealed interface Note

@Serializable
@SerialName("memo")
data class Memo(@Serializable(JsonValueSerializer::class) val tree: dev.kvpairs.JsonValue) : Note

class WithoutKotlinxJsonSpec :
    FunSpec({
        test("a program compiles and runs with no kotlinx-serialization-json") {
            val folder = tempdir()
            val source = """
                import dev.kvpairs.dsl.*
                fun run(): String {
                    val note: Note = Memo(jsonArray { add(1u) })
                    val tagging = dev.kvpairs.Mapping.builder().serializeWith(JsonFormat.Default).build()
                    return jsonObject {
                        "a" to note
                        "b" to note.toJsonValue().decodeAs<Note>().toJsonValue()
                        "c" to tagging.toJson(note)
                    }.toString()
                }
            """
            compile(source, folder).filter { "Use.kt" in it }.shouldBeEmpty()
            val urls = (userClassPath + folder).map { it.toURI().toURL() }.toTypedArray()
            URLClassLoader(urls, ClassLoader.getPlatformClassLoader()).use {
                it.loadClass("UseKt").getMethod("run").invoke(null) shouldBe
                    """{"a":{"tree":[1]},"b":{"type":"memo","tree":[1]},"c":{"type":"memo","tree":[1]}}"""
            }
        }
    })
