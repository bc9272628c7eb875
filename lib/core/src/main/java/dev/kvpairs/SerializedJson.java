package dev.kvpairs;

import dev.kvpairs.internal.fault.Limits;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;

/**
 * What Java's serialization stores in place of a tree: its compact text, with tagged arrays. Users keep these in
 * sessions and caches, so the name of this class, its version and its field are fixed for good.
 */
final class SerializedJson implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Takes every tree that there can be. */
    private static final JsonCodec CODEC = JsonCodec.builder()
            .allowTags(true)
            .maxDepth(Limits.DEPTH_CEILING)
            .maxSize(0)
            .maxNumberLength(Integer.MAX_VALUE)
            .build();

    private final String text;

    SerializedJson(JsonValue tree) {
        text = CODEC.encode(tree);
    }

    /** For a stream that names a tree's own class, and so could make one that breaks its invariants. */
    static InvalidObjectException required() {
        return new InvalidObjectException("A tree is stored as its text, in " + SerializedJson.class.getName());
    }

    private Object readResolve() throws ObjectStreamException {
        try {
            return CODEC.decode(text == null ? "" : text);
        } catch (JsonException e) {
            InvalidObjectException damaged = new InvalidObjectException("A stored tree is damaged: " + e.getMessage());
            damaged.initCause(e);
            throw damaged;
        }
    }
}
