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

    /** This codec allows tags and has its limits lifted, so that it writes and reads every tree that can exist. */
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

    /**
     * Makes the exception for a stream that names a tree's own class. Reading such a stream could make a tree that
     * breaks its invariants.
     */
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
