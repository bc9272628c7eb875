package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec

/** The settings of the [Kvpairs] plugin. */
public class KvpairsConfig internal constructor() {
    /** The options and limits for bodies, `maxSize` among them. */
    public var codec: JsonCodec = JsonCodec.DEFAULT
}
