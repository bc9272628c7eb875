package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.internal.web.BodyRules
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.ApplicationCallPipeline
import io.ktor.server.application.PluginBuilder
import io.ktor.server.application.PluginInstance
import io.ktor.server.application.pluginOrNull
import io.ktor.server.application.pluginRegistry
import io.ktor.server.routing.RoutingNode
import io.ktor.server.routing.RoutingPipelineCall
import io.ktor.server.routing.RoutingRoot

/** What the plugin needs to know of the converters of one ContentNegotiation. */
internal class Converters(val all: List<ContentConverter>) {
    val codec: JsonCodec? = all.filterIsInstance<BoundConverter>().firstOrNull()?.codec
    private val others = all.filter { it !is BoundConverter && it !is ServerConverter }

    val hasKotlinx: Boolean = others.any { it.isKotlinx }

    /** Whether a converter takes a container of any values, which kotlinx's does not. */
    val takeBeans: Boolean = others.any { !it.isKotlinx }
}

private val ContentConverter.isKotlinx get() = javaClass.simpleName == "KotlinxSerializationConverter"

private val convertersKey = keyOf<Converters>("dev.kvpairs.converters")

/** The key is made by its name, since an application need not have ContentNegotiation's classes. */
private val negotiationKey = keyOf<PluginInstance>("ContentNegotiation")

private val ApplicationCallPipeline.converters: Converters?
    get() = pluginRegistry.getOrNull(negotiationKey)?.let { plugin ->
        attributes.computeIfAbsent(convertersKey) {
            val configuration = (plugin.property("Builder") as PluginBuilder<*>).pluginConfig as Configuration
            Converters(Registrations(configuration).converters)
        }
    }

/** Those of the ContentNegotiation that is nearest to this call's route. */
internal val ApplicationCall.converters: Converters
    get() = generateSequence((this as? RoutingPipelineCall)?.route) { it.parent }.firstNotNullOfOrNull { it.converters }
        ?: application.converters
        ?: Converters(emptyList())

/** The codec of `kvpairs(codec)` if it has one, or else the plugin's. Where both have a limit, the smaller counts. */
internal val ApplicationCall.bodyCodec: JsonCodec get() = codecBeside(converters.codec ?: JsonCodec.DEFAULT)

internal fun ApplicationCall.codecBeside(own: JsonCodec): JsonCodec = when {
    own === JsonCodec.DEFAULT -> codec
    BodyRules.hasOwnLimit(own) -> own
    else -> own.toBuilder().maxSize(codec.maxSize()).build()
}

internal val Application.rootRoute: RoutingNode? get() = pluginOrNull(RoutingRoot)

internal fun RoutingNode.withDescendants(): List<RoutingNode> = listOf(this) + children.flatMap { it.withDescendants() }

/** The converters of the application's ContentNegotiation, and of those on its routes. */
internal fun Application.allConverters(): List<ContentConverter> =
    (listOf(this) + rootRoute?.withDescendants().orEmpty()).flatMap { it.converters?.all.orEmpty() }
