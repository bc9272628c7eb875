package dev.kvpairs.ktor

import dev.kvpairs.internal.web.BoundClasses
import io.ktor.serialization.ContentConverter
import io.ktor.server.application.Application
import io.ktor.server.application.log

// An application need not have Gson or either Jackson, so their converters and mappers are told by their names.

/** Warns of each library that would go past the view or the form of a bound class that another class holds. */
internal fun Application.warnOfLibrariesOutOfReach() {
    if (BoundClasses.ofDefault().isEmpty) return
    val converters = allConverters()
    val risk = "it takes a bound class for a bean where another class holds one"
    if (converters.any { it.javaClass.simpleName == "GsonConverter" }) {
        log.warn("Gson knows no views or forms: $risk")
    }
    if (converters.mapNotNull(::jacksonModulesOf).any { modules -> modules.none { it.startsWith("kvpairs-") } }) {
        log.warn("A Jackson converter lacks KvpairsJackson2Module(mapping) or KvpairsJackson3Module(mapping): $risk")
    }
}

/**
 * The names of the modules of Ktor's Jackson converter. Null for another converter, or if its mapper is closed to us.
 */
private fun jacksonModulesOf(converter: ContentConverter): List<String>? {
    if (converter.javaClass.simpleName != "JacksonConverter") return null
    val field = converter.javaClass.declaredFields.find { it.type.simpleName.endsWith("Mapper") }
    val mapper = field?.takeIf { it.trySetAccessible() }?.get(converter)
    val ofJackson2 = mapper?.result("getRegisteredModuleIds") as? Collection<*>
    val ofJackson3 = mapper?.result("registeredModules") as? Collection<*>
    return (ofJackson2 ?: ofJackson3?.map { it?.result("getModuleName") })?.map { "$it" }
}

private fun Any.result(method: String): Any? =
    javaClass.methods.find { it.name == method }?.takeIf { it.trySetAccessible() }?.invoke(this)
