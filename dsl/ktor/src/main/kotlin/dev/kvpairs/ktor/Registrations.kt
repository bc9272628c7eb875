package dev.kvpairs.ktor

import io.ktor.http.ContentType
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import java.nio.charset.Charset
import java.util.Collections

/**
 * The converters of a ContentNegotiation. A converter has no way to decline every body that is not its own, so it must
 * sometimes call the next one itself. Ktor keeps the list behind a getter that is public only to the JVM.
 */
internal class Registrations(private val configuration: Configuration) {
    private val list get() = configuration.property("Registrations") as List<*>

    private val all: List<Pair<ContentType, ContentConverter>> by lazy {
        list.filterNotNull()
            .map { Pair(it.property("ContentType") as ContentType, it.property("Converter") as ContentConverter) }
    }

    val converters: List<ContentConverter> get() = all.map { it.second }

    fun addFirst(type: ContentType, converter: ContentConverter) {
        configuration.add(type, converter)
        Collections.rotate(list, 1)
    }

    /** Changes the converters that Ktor calls. The size of its list stays, since other calls may be reading it. */
    fun replaceAll(change: (ContentConverter) -> ContentConverter) {
        for ((index, old) in all.withIndex()) {
            val constructor = checkNotNull(list[index]).javaClass.constructors.single()
            @Suppress("UNCHECKED_CAST")
            (list as MutableList<Any>)[index] = constructor.newInstance(old.first, change(old.second))
        }
    }

    /** The converter that would get a body of this [type] if [converter] were not there. */
    fun after(converter: ContentConverter, type: ContentType): ContentConverter? = all.asSequence()
        .dropWhile { it.second !== converter }
        .drop(1)
        .find { type.match(it.first.withoutParameters()) }
        ?.second

    /**
     * What a server's [converter] returns for a body that is not its own. For a nullable type, Ktor takes a null result
     * as the body's value and asks no other converter, so the next one is called here. If there is none, returning the
     * channel says that the body was not read.
     */
    suspend fun decline(
        converter: ContentConverter,
        type: ContentType,
        charset: Charset,
        wanted: TypeInfo,
        content: ByteReadChannel,
    ): Any? {
        if (wanted.kotlinType?.isMarkedNullable != true) return null
        val next = after(converter, type)
        return if (next == null) content else next.deserialize(charset, wanted, content)
    }
}

/** Reads one of Ktor's internal properties, whose getter has the name of its module at the end. */
internal fun Any.property(name: String): Any? {
    val getter = javaClass.methods.find { it.name.startsWith("get$name") && "Matcher" !in it.name }
    return checkNotNull(getter) { "kvpairs cannot find the converters in this version of Ktor" }.invoke(this)
}
