package dev.kvpairs.internal.jackson;

import dev.kvpairs.Json;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tree from a parser of Jackson 2 or 3. Each version supplies only the calls to its own parser, which throw
 * {@code E}. Jackson's own limit on nesting bounds the recursion.
 */
interface TokenSource<E extends Exception> {
    Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    /**
     * The name of the current token's enum constant. Both versions use the same names, except for the token of a key.
     */
    String token();

    void advance() throws E;

    String text() throws E;

    Number exactNumber() throws E;

    @Nullable
    Object embeddedObject() throws E;

    /** Reads the value that starts at the current token, and leaves the parser on the value's last token. */
    default JsonValue read() throws E {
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
            case "VALUE_TRUE" -> JsonBoolean.TRUE;
            case "VALUE_FALSE" -> JsonBoolean.FALSE;
            case "VALUE_NULL" -> JsonNull.INSTANCE;
            default -> readNumber();
        };
    }

    /** Keeps the number's spelling, unless JSON does not allow that spelling, as with YAML's {@code 0x1F}. */
    private JsonValue readNumber() throws E {
        String text = text();
        return JSON_NUMBER.matcher(text).matches() ? Json.decode(text) : Mapping.STRICT.toJson(exactNumber());
    }

    private JsonObject readMembers() throws E {
        JsonObject.Builder members = JsonObject.builder(Mapping.STRICT);
        for (; !token().equals("END_OBJECT"); advance()) {
            String key = text();
            advance();
            members.put(key, read());
        }
        return members.build();
    }

    private JsonArray readElements() throws E {
        JsonArray.Builder elements = JsonArray.builder(Mapping.STRICT);
        for (advance(); !token().equals("END_ARRAY"); advance()) {
            elements.add(read());
        }
        return elements.build();
    }
}
