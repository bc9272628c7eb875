package dev.kvpairs.bench

import com.dslplatform.json.DslJson

/** dsl-json, with its generated writers and one reused buffer. */
internal object DslJsonClasses : Responder {
    override val name = "dsl-json classes"

    override fun respond(page: Orders) = write(page)

    override fun respond(feed: Feed) = write(feed)

    private fun write(value: Any): () -> ByteArray {
        val json = DslJson(DslJson.Settings<Any>().includeServiceLoader())
        val writer = json.newWriter()
        return {
            writer.reset()
            json.serialize(writer, value.javaClass, value)
            writer.toByteArray()
        }
    }
}
