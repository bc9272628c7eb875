package dev.kvpairs.release

import kotlinx.validation.api.dump
import kotlinx.validation.api.filterOutNonPublic
import kotlinx.validation.api.loadApiFromJvmClasses
import org.objectweb.asm.ClassReader
import org.objectweb.asm.TypeReference
import org.objectweb.asm.tree.AnnotationNode
import org.objectweb.asm.tree.ClassNode
import org.objectweb.asm.tree.MethodNode
import java.io.File
import kotlin.metadata.KmValueParameter
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.isNullable
import kotlin.metadata.jvm.KotlinClassMetadata
import kotlin.metadata.jvm.Metadata
import kotlin.metadata.jvm.signature

/**
 * The public API of the class [files]. What compiled programs link to comes from Kotlin's binary compatibility
 * validator. After each class and method stands what only source code depends on: generic types, checked exceptions,
 * nullness, and the names and defaults of Kotlin's parameters.
 */
fun apiOf(files: List<File>): String {
    val classes = files.map { file -> ClassNode().also { ClassReader(file.readBytes()).accept(it, 0) } }
    val binary = files.asSequence().map(File::inputStream).loadApiFromJvmClasses().filterOutNonPublic()
    val dump = buildString { binary.dump(this) }
    fun ClassNode.publicCases() = permittedSubclasses.orEmpty().filter { "class $it " in dump }.map { "permits $it" }
    var owner: ClassNode? = null
    return dump.trimEnd().lines().joinToString("") { line ->
        val name = Regex("class (\\S+)").find(line)?.groupValues?.get(1)
        if (name != null) owner = classes.single { it.name == name }
        val method = owner?.methods?.find { line.endsWith(" fun ${it.name} ${it.desc}") }
        val notes = when {
            name != null -> listOfNotNull(owner?.signature) + owner?.publicCases().orEmpty()
            method != null -> notesOn(method, checkNotNull(owner))
            else -> emptyList()
        }
        (listOf(line) + notes).joinToString(" // ") + "\n"
    }
}

private fun notesOn(method: MethodNode, owner: ClassNode): List<String> {
    val nullable = method.visibleTypeAnnotations.orEmpty().filter { it.desc.endsWith("/Nullable;") }.map {
        val place = TypeReference(it.typeRef)
        val holder = if (place.sort == TypeReference.METHOD_RETURN) "result" else "#${place.formalParameterIndex}"
        "nullable $holder ${it.typePath ?: ""}".trim()
    }
    val parameters = kotlinParameters(owner)["${method.name}${method.desc}"].orEmpty().joinToString {
        it.name + (if (it.type.isNullable) "?" else "") + (if (it.declaresDefaultValue) " =" else "")
    }
    return listOfNotNull(method.signature, parameters.ifEmpty { null }) +
        method.exceptions.map { "throws $it" } + nullable.sorted()
}

/** By JVM signature. Empty for a Java class. */
private fun kotlinParameters(owner: ClassNode): Map<String, List<KmValueParameter>> {
    val functions = when (val metadata = owner.visibleAnnotations?.find { it.desc == "Lkotlin/Metadata;" }?.read()) {
        is KotlinClassMetadata.Class -> metadata.kmClass.functions
        is KotlinClassMetadata.FileFacade -> metadata.kmPackage.functions
        else -> emptyList()
    }
    return functions.associate { "${it.signature}" to it.valueParameters }
}

private fun AnnotationNode.read(): KotlinClassMetadata {
    val fields = values.chunked(2).associate { (name, value) -> name to value }
    fun strings(name: String) = (fields[name] as List<*>?)?.map { "$it" }?.toTypedArray()
    val version = (fields["mv"] as List<*>).map { it as Int }.toIntArray()
    return KotlinClassMetadata.readStrict(Metadata(fields["k"] as Int?, version, strings("d1"), strings("d2")))
}
