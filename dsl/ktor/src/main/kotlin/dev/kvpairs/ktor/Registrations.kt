package dev.kvpairs.ktor

import io.ktor.http.ContentType
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter

/**
 * The converters of a ContentNegotiation. A converter has no way to decline every body that is not its own, so it must
 * sometimes call the next one itself. Ktor keeps the list behind a getter that is public only to the JVM.
 */
internal class Registrations(private val configuration: Configuration) {
    private val all: List<Pair<ContentType, ContentConverter>> by lazy {
        (configuration.property("Registrations") as List<*>).filterNotNull()
            .map { Pair(it.property("ContentType") as ContentType, it.property("Converter") as ContentConverter) }
    }

    /** The converter that would get a body of this [type] if [converter] were not there. */
    fun after(converter: ContentConverter, type: ContentType): ContentConverter? = all.asSequence()
        .dropWhile { it.second !== converter }
        .drop(1)
        .find { type.match(it.first.withoutParameters()) }
        ?.second

    private fun Any.property(name: String): Any? {
        val getter = javaClass.methods.find { it.name.startsWith("get$name") && "Matcher" !in it.name }
        return checkNotNull(getter) {
            "kvpairs() cannot find the other converters in this version of Ktor"
        }.invoke(this)
    }
}
