package dev.kvpairs.bench

import com.alibaba.fastjson2.JSON
import com.alibaba.fastjson2.JSONWriter
import com.fasterxml.jackson.annotation.JsonInclude
import com.fasterxml.jackson.core.StreamReadFeature
import com.fasterxml.jackson.core.StreamWriteFeature
import com.fasterxml.jackson.databind.SerializationFeature
import com.fasterxml.jackson.databind.json.JsonMapper
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule

/** Jackson with its fast numbers, and with times as ISO text. A writer or a reader is made once for its class. */
internal object Jackson {
    private val mapper = JsonMapper.builder()
        .addModule(JavaTimeModule())
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
        .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
        .build()

    fun writing(value: Any): Work {
        val writer = mapper.writerFor(value.javaClass)
        return Work { writer.writeValueAsBytes(value) }
    }

    fun reading(bytes: ByteArray, type: Class<*>): Work {
        val reader = mapper.readerFor(type)
        return Work { reader.readValue(bytes) }
    }

    fun decode(bytes: ByteArray): Any = mapper.readTree(bytes)

    fun encode(tree: Any): ByteArray = mapper.writeValueAsBytes(tree)
}

/** fastjson2 with its defaults, under which it generates a writer and a reader for each class. */
internal object Fastjson {
    fun writing(value: Any) = Work { JSON.toJSONBytes(value) }

    fun reading(bytes: ByteArray, type: Class<*>) = Work { JSON.parseObject(bytes, type) }

    fun decode(bytes: ByteArray): Any = JSON.parse(bytes)

    /** Without the feature, fastjson2 would drop the nulls of a decoded document. */
    fun encode(tree: Any): ByteArray = JSON.toJSONBytes(tree, JSONWriter.Feature.WriteMapNullValue)
}
