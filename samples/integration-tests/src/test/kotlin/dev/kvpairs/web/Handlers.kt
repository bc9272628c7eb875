package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.read
import dev.kvpairs.view.payment
import dev.kvpairs.view.paymentView

const val MAX_SIZE = 20_000

/** What each server does with its routes, so that only the binding to the framework differs. */
object Handlers {
    val codec: JsonCodec = JsonCodec.builder().maxSize(MAX_SIZE.toLong()).build()

    /** POST /flag: by pointer, or with every fault if the body asks for `all`. */
    fun flag(body: JsonValue): JsonValue = if (body.at("/all") == null) {
        jsonObject { "on" to body.booleanAt("/rows/1/on") }
    } else {
        Json.of(body.read { objects("rows") { get<Boolean>("on") } })
    }

    /** GET /fault/{kind}: each is the server's own, unless it is `fields-` and a selection. */
    fun fault(kind: String): JsonValue = if (kind.startsWith("fields-")) {
        paymentView.select(kind.substringAfter('-')).toJson(payment)
    } else {
        ownFault(kind)
    }

    private fun ownFault(kind: String) = jsonObject {
        "padding" to SECRET.repeat(50_000)
        when (kind) {
            "build" -> num { "last" to SECRET }
            "read" -> "last" to Json.decode("{$SECRET")
            else -> "last" to JsonCodec.builder().allowTags(true).build().decode("(\"tag\")[]")
        }
    }

    /** GET /rows/{count}: a negative count gives that many rows and then fails, with a JSON error if it is even. */
    fun rows(count: Int): Sequence<JsonValue> = sequence {
        for (id in 1..Math.abs(count)) yield(jsonObject { "id" to id })
        if (count < 0) if (count % 2 == 0) Json.num(SECRET) else error("the source failed")
    }
}

/** A class for the application's own JSON library. */
class Plain(val name: String, val tree: JsonValue? = null)
