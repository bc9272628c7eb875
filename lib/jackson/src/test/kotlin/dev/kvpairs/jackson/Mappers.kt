package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonTypeInfo
import dev.kvpairs.internal.jackson.Bindings
import dev.kvpairs.internal.jackson.Jackson2Bindings
import dev.kvpairs.internal.jackson.Jackson3Bindings
import com.fasterxml.jackson.databind.JsonNode as Node2
import com.fasterxml.jackson.databind.MapperFeature as Feature2
import com.fasterxml.jackson.databind.Module as Module2
import com.fasterxml.jackson.databind.ObjectMapper as ObjectMapper2
import com.fasterxml.jackson.databind.json.JsonMapper as Json2
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator as Validator2
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper as Cbor2
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper as Yaml2
import tools.jackson.databind.DefaultTyping as Typing3
import tools.jackson.databind.JacksonModule as Module3
import tools.jackson.databind.JsonNode as Node3
import tools.jackson.databind.MapperFeature as Feature3
import tools.jackson.databind.json.JsonMapper as Json3
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator as Validator3
import tools.jackson.dataformat.cbor.CBORMapper as Cbor3
import tools.jackson.dataformat.yaml.YAMLMapper as Yaml3

enum class Format { JSON, YAML, CBOR }

/** A mapper of either Jackson. */
class Mapper(
    val bytesOf: (Any) -> ByteArray,
    val readBytes: (ByteArray, Class<*>) -> Any?,
    val convert: (Any, Class<*>) -> Any,
    val nodeOf: (Any) -> Any,
    val nodeClass: Class<*>,
) {
    fun write(value: Any) = bytesOf(value).decodeToString()

    inline fun <reified T> read(text: String) = readBytes(text.toByteArray(), T::class.java) as T
}

/** Of the [more] modules, a mapper gets those that are for its [version]. */
class Jackson(private val version: Int, val hasModule: Boolean, private val more: List<Any> = emptyList()) {
    fun mapper(format: Format = Format.JSON, typing: JsonTypeInfo.As? = null, annotations: Boolean = true): Mapper =
        if (version == 2) two(format, typing, annotations) else three(format, typing, annotations)

    private fun two(format: Format, typing: JsonTypeInfo.As?, annotations: Boolean): Mapper {
        val builder = listOf(Json2.builder(), Yaml2.builder(), Cbor2.builder())[format.ordinal]
        val anyType = Validator2.builder().allowIfSubType(Any::class.java).build()
        if (hasModule) builder.findAndAddModules()
        builder.addModules(more.filterIsInstance<Module2>())
        if (typing != null) builder.activateDefaultTyping(anyType, ObjectMapper2.DefaultTyping.NON_FINAL, typing)
        return builder.configure(Feature2.USE_ANNOTATIONS, annotations).build().run {
            Mapper(
                ::writeValueAsBytes,
                { bytes, type -> readValue(bytes, type) },
                { value, type -> convertValue(value, type) },
                { valueToTree<Node2>(it) },
                Node2::class.java,
            )
        }
    }

    private fun three(format: Format, typing: JsonTypeInfo.As?, annotations: Boolean): Mapper {
        val builder = listOf(Json3.builder(), Yaml3.builder(), Cbor3.builder())[format.ordinal]
        val anyType = Validator3.builder().allowIfSubType(Any::class.java).build()
        builder.addModules(more.filterIsInstance<Module3>())
        if (hasModule) builder.findAndAddModules()
        if (typing != null) builder.activateDefaultTyping(anyType, Typing3.NON_FINAL, typing)
        return builder.configure(Feature3.USE_ANNOTATIONS, annotations).build().run {
            Mapper(
                ::writeValueAsBytes,
                { bytes, type -> readValue(bytes, type) },
                { value, type -> convertValue(value, type) },
                { valueToTree<Node3>(it) },
                Node3::class.java,
            )
        }
    }

    override fun toString() = "Jackson $version ${if (hasModule) "with" else "without"} the module"
}

/** What adapters add to their copy of an application's mapper. */
val modulesOfAdapters = listOf(Jackson2Bindings.of(Bindings.DEFAULT), Jackson3Bindings.of(Bindings.DEFAULT))

val jacksons = listOf(2, 3).flatMap { listOf(Jackson(it, true), Jackson(it, false)) }
