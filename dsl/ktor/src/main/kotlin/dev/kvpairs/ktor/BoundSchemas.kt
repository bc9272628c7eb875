package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonObject
import dev.kvpairs.Problem
import dev.kvpairs.internal.web.BoundClasses
import dev.kvpairs.view.JsonBody
import io.ktor.openapi.AdditionalProperties
import io.ktor.openapi.JsonSchema
import io.ktor.openapi.JsonSchemaInference
import io.ktor.openapi.JsonType
import io.ktor.openapi.KotlinxJsonSchemaInference
import io.ktor.openapi.ReferenceOr
import io.ktor.server.application.Application
import io.ktor.server.http.content.DefaultContentTypesAttribute
import io.ktor.server.routing.RoutingNode
import io.ktor.server.routing.openapi.JsonSchemaAttributeKey
import io.ktor.util.Attributes
import kotlinx.coroutines.flow.Flow
import kotlin.reflect.KClass
import kotlin.reflect.KType

/** Gives Ktor's `jsonSchema<T>()` the schemas of views and forms, and leaves other types to the [next] inference. */
private class BoundSchemas(private val next: () -> JsonSchemaInference?) : JsonSchemaInference {
    // Some versions before Ktor 3.6 have an earlier model. These two fail to link there, which keeps us out altogether.
    private val ktorsOwn = KotlinxJsonSchemaInference
    private val anyObject = JsonSchema().copy(type = JsonType.OBJECT)

    override fun buildSchema(type: KType): JsonSchema = ownSchemaOf(type) ?: run {
        val schema = (next() ?: ktorsOwn).buildSchema(type)
        if (BoundClasses.ofDefault().isEmpty) schema else withoutBeans(schema, type.raw?.classLoader)
    }

    private fun ownSchemaOf(type: KType, mayBeForm: Boolean = true): JsonSchema? {
        val raw = type.raw ?: return null
        val last = type.arguments.lastOrNull()?.type
        val schema = schemaOfClass(raw, mayBeForm) ?: when (raw) {
            Problem::class.java -> problemSchema()
            JsonBody::class.java -> last?.let { ownSchemaOf(it, mayBeForm = false) } ?: anyBody(last?.raw)
            else -> last?.let { ownSchemaOf(it, mayBeForm) }?.let { containerOf(raw, ReferenceOr.value(it)) }
        }
        return if (type.isMarkedNullable) schema?.orNull() else schema
    }

    private fun schemaOfClass(type: Class<*>, mayBeForm: Boolean): JsonSchema? {
        val bound = BoundClasses.ofDefault()
        val named = bound.viewSchemas(type) ?: bound.formSchemas(type).takeIf { mayBeForm }
        // Where a more specific rule than the view writes a class, its JSON is unknown, but it is not the bean.
        return named?.let { ktorSchemaOf(it.components, it.name) } ?: JsonSchema().takeIf { bound.hasView(type) }
    }

    private fun containerOf(type: Class<*>, content: ReferenceOr<JsonSchema>): JsonSchema? = when {
        Map::class.java.isAssignableFrom(type) ->
            JsonSchema(JsonType.OBJECT, additionalProperties = AdditionalProperties.PSchema(content))

        type.isArray || type.isList -> JsonSchema(JsonType.ARRAY, items = content)

        else -> null
    }

    private fun anyBody(type: Class<*>?): JsonSchema =
        if (type?.isList == true) JsonSchema(JsonType.ARRAY, items = ReferenceOr.value(anyObject)) else anyObject

    private fun problemSchema(): JsonSchema {
        val schema = JsonObject.builder().put("Problem", Problem.schema()).build()
        return ktorSchemaOf(schema, "Problem")
    }

    /**
     * An inference does not ask us about the members of a class, so a bound class among them comes back as a bean. Its
     * title, or a reference to it, is the name of the class, by which it is found and replaced.
     */
    private fun withoutBeans(schema: JsonSchema, loader: ClassLoader?): JsonSchema {
        fun named(name: String?) = name?.let { classNamed(it, loader) }?.let { schemaOfClass(it, mayBeForm = true) }
        fun inner(held: ReferenceOr<JsonSchema>): ReferenceOr<JsonSchema> = when (held) {
            is ReferenceOr.Reference -> named(held.ref.substringAfterLast('/'))?.let { ReferenceOr.value(it) } ?: held
            is ReferenceOr.Value -> ReferenceOr.value(withoutBeans(held.value, loader))
        }
        val isNullable = JsonType.NULL in (schema.type as? JsonSchema.SchemaType.AnyOf)?.types.orEmpty()
        return named(schema.title)?.let { if (isNullable) it.orNull() else it } ?: schema.copy(
            allOf = schema.allOf?.map(::inner),
            anyOf = schema.anyOf?.map(::inner),
            oneOf = schema.oneOf?.map(::inner),
            properties = schema.properties?.mapValues { inner(it.value) },
            items = schema.items?.let(::inner),
            additionalProperties = (schema.additionalProperties as? AdditionalProperties.PSchema)
                ?.let { AdditionalProperties.PSchema(inner(it.value)) } ?: schema.additionalProperties,
        )
    }
}

/** Kotlin's name of a nested class has dots where the JVM's has dollars, so each split is tried. */
private fun classNamed(name: String, loader: ClassLoader?): Class<*>? = generateSequence(name) {
    if ('.' in it) it.substringBeforeLast('.') + '$' + it.substringAfterLast('.') else null
}.firstNotNullOfOrNull {
    runCatching { Class.forName(it, false, loader ?: Thread.currentThread().contextClassLoader) }.getOrNull()
}

private val KType.raw: Class<*>? get() = (classifier as? KClass<*>)?.java

private val streams = listOf(Iterable::class.java, Sequence::class.java, Flow::class.java)

private val Class<*>.isList get() = streams.any { it.isAssignableFrom(this) }

private fun JsonSchema.orNull() = JsonSchema(
    anyOf = listOf(this, JsonSchema(JsonType.NULL)).map {
        ReferenceOr.value(it)
    },
)

/** Ktor takes its inference from the first converter that is one, which serves where there is no plugin. */
internal class DescribingConverter(codec: JsonCodec, registrations: Registrations) :
    BoundConverter(codec, registrations),
    JsonSchemaInference {
    val next get() = registrations.converters.filterIsInstance<JsonSchemaInference>().find { it !== this }

    private val schemas = BoundSchemas(::next)

    override fun buildSchema(type: KType): JsonSchema = schemas.buildSchema(type)
}

/** Puts our inference in front of the application's, for a document that is made before the application has started. */
internal fun Application.describeBoundClasses() {
    val own = attributes.inference
    attributes.put(JsonSchemaAttributeKey, BoundSchemas { own })
}

/**
 * Puts our inference on the routes, once all are there. A route's beats the application's, which ContentNegotiation and
 * `OpenApiDocSource.Routing` overwrite.
 */
internal fun Application.describeRoutes() {
    // The route nearest to the root decides, so ours must not stand above one that has an inference of its own.
    fun describe(route: RoutingNode) {
        val own = route.attributes.inference
        if (own == null && route.withDescendants().any { it.attributes.inference != null }) {
            // Our own converter may have put itself here.
            route.attributes.remove(JsonSchemaAttributeKey)
            route.children.forEach(::describe)
        } else {
            route.attributes.put(JsonSchemaAttributeKey, BoundSchemas { own ?: attributes.inference })
        }
    }
    rootRoute?.let(::describe)
    // Ktor lists each body under the types of all converters, but ours for patches only read, and only trees.
    attributes.getOrNull(DefaultContentTypesAttribute)?.let { types ->
        attributes.put(DefaultContentTypesAttribute, types.filter { type -> patchTypes.none { it === type } })
    }
}

private val Attributes.inference: JsonSchemaInference?
    get() = getOrNull(JsonSchemaAttributeKey).let { if (it is DescribingConverter) it.next else it }
