package dev.kvpairs.jackson;

import dev.kvpairs.Json;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parser of either Jackson, and the walk that reads a tree from it. Jackson's own limit bounds the depth. */
interface TokenSource {
    /** The types that a property may have. */
    List<Class<? extends JsonValue>> TREE_TYPES = List.of(
            JsonValue.class,
            JsonObject.class,
            JsonArray.class,
            JsonString.class,
            JsonNumber.class,
            JsonBoolean.class,
            JsonNull.class);

    /** Whether a JSON null is {@link JsonNull} in a property of this {@code type}, and not Java's null. */
    static @Nullable JsonValue nullOf(Class<?> type) {
        return type.isInstance(JsonNull.INSTANCE) ? JsonNull.INSTANCE : null;
    }

    /** The name of the current token's constant, which both Jacksons share, but for that of a key. */
    String token();

    void advance() throws IOException;

    String text() throws IOException;

    @Nullable
    Object embeddedObject() throws IOException;

    /** Reads the value that starts at the current token, and stops on its last. */
    default JsonValue read() throws IOException {
        return switch (token()) {
            case "START_OBJECT" -> {
                advance();
                yield readMembers();
            }
            // Jackson has already entered an object from which it took a type id.
            case "FIELD_NAME", "PROPERTY_NAME", "END_OBJECT" -> readMembers();
            case "START_ARRAY" -> readElements();
            case "VALUE_STRING" -> Mapping.STRICT.toJson(text());
            case "VALUE_EMBEDDED_OBJECT" -> Mapping.STRICT.toJson(embeddedObject());
            // A number or a literal, as it was written.
            default -> Json.decode(text());
        };
    }

    private JsonObject readMembers() throws IOException {
        JsonObject.Builder members = JsonObject.builder(Mapping.STRICT);
        for (; !token().equals("END_OBJECT"); advance()) {
            String key = text();
            advance();
            members.put(key, read());
        }
        return members.build();
    }

    private JsonArray readElements() throws IOException {
        JsonArray.Builder elements = JsonArray.builder(Mapping.STRICT);
        for (advance(); !token().equals("END_ARRAY"); advance()) {
            elements.add(read());
        }
        return elements.build();
    }
}
