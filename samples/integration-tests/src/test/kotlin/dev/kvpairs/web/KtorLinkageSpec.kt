package dev.kvpairs.web

import dev.kvpairs.ktor.KvpairsConfig
import dev.kvpairs.manual.testClassPath
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import org.objectweb.asm.ClassReader
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.FieldInsnNode
import org.objectweb.asm.tree.MethodInsnNode
import org.objectweb.asm.tree.TypeInsnNode
import java.io.File
import java.net.URLClassLoader
import java.util.zip.ZipFile

/** These need a later Ktor, and are loaded only by `openApiSchema` or behind a catch of the `LinkageError`. */
private val optional =
    Regex("dev/kvpairs/ktor/(OpenApiKt|KtorSchemaKt|Nesting|BoundSchemas|DescribingConverter|AcceptHeaders).*")

/** The last version of each library. Those of Kotlin that an old Ktor brings stand behind those that Kotest needs. */
private val libraries = URLClassLoader(
    testClassPath.associateBy { it.parentFile.parent }.values.map { it.toURI().toURL() }.toTypedArray(),
    ClassLoader.getPlatformClassLoader(),
)

private val nodes = HashMap<String, ClassNode?>()

private fun nodeOf(name: String): ClassNode? = nodes.getOrPut(name) {
    libraries.getResourceAsStream("$name.class")?.use { ClassNode().apply { ClassReader(it).accept(this, 0) } }
}

private fun adapterClasses(): List<ClassNode> {
    val place = File(KvpairsConfig::class.java.protectionDomain.codeSource.location.toURI())
    val paths = if (place.isDirectory) {
        place.walk().map { it.relativeTo(place).invariantSeparatorsPath }.toList()
    } else {
        ZipFile(place).use { zip -> zip.entries().toList().map { it.name } }
    }
    return paths.filter { it.endsWith(".class") }.mapNotNull { nodeOf(it.removeSuffix(".class")) }
}

private fun has(owner: String, member: String): Boolean = nodeOf(owner)?.run {
    member in methods.map { it.name + it.desc } + fields.map { it.name + it.desc } ||
        (interfaces + listOfNotNull(superName)).any { has(it, member) }
} ?: false

private fun ClassNode.missingLinks(): List<String> = methods.flatMap { it.instructions }.mapNotNull {
    when (it) {
        is MethodInsnNode -> it.owner to it.name + it.desc
        is FieldInsnNode -> it.owner to it.name + it.desc
        is TypeInsnNode -> it.desc to "hashCode()I"
        else -> null
    }
}.distinct()
    .filter { (owner, member) -> !owner.startsWith("java/") && !owner.startsWith("[") && !has(owner, member) }
    .map { (owner, member) -> "$name needs $owner.$member" }

class KtorLinkageSpec :
    FunSpec({
        test("each call of the adapter links to this version of Ktor, even on a path that no test takes") {
            adapterClasses().shouldNotBeEmpty().filterNot { optional.matches(it.name) }
                .flatMap { it.missingLinks() }.shouldBeEmpty()
        }
    })
