package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.internal.web.BoundClasses
import io.ktor.http.content.NullBody
import io.ktor.util.reflect.TypeInfo
import io.ktor.util.reflect.reifiedType
import io.ktor.utils.io.ByteReadChannel
import java.nio.charset.Charset
import kotlin.reflect.KClass
import kotlin.reflect.KType

/** What the forms of the default mapping make of one request, which the handler receives as the type of [info]. */
internal class Forms(private val info: TypeInfo) {
    private val bound = BoundClasses.ofDefault()

    /** Whether the type is a class that has a form, or any collection, array or map of one. */
    val areWanted: Boolean = !bound.isEmpty && (bound.reads(info.reifiedType) || endsInForm(info.kotlinType))

    /** For a nullable type, an empty body and `null` both give Ktor's [NullBody]. */
    suspend fun read(body: ByteReadChannel, codec: JsonCodec, charset: Charset?): Any {
        check(bound.reads(info.reifiedType)) {
            "Forms cannot fill ${info.reifiedType.typeName}. Receive a List, a Set, a Map or an array"
        }
        val isNullable = info.kotlinType?.isMarkedNullable == true
        val text = body.readUpToLimit(codec)
        if (isNullable && text.available() == 0) return NullBody
        val tree: JsonValue = codec.decode(text, charset)
        return if (isNullable && tree.isNull) NullBody else bound.read(tree, info.reifiedType)
    }

    private fun endsInForm(type: KType?): Boolean {
        val raw = (type?.classifier as? KClass<*>)?.java ?: return false
        val isContainer = raw.isArray || listOf(Iterable::class, Map::class).any { it.java.isAssignableFrom(raw) }
        return bound.hasForm(raw) || (isContainer && endsInForm(type.arguments.lastOrNull()?.type))
    }
}
