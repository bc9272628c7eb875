package dev.kvpairs.spring;

import dev.kvpairs.IncrementalParser;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * Reads the trees of a {@code Flux} body as its bytes arrive. They are the elements of an array, or JSON Lines, and the
 * size limit applies to each. Any other body, and one that is not UTF-8, is read whole.
 */
final class FluxElements {
    private final Bodies bodies;
    private final @Nullable MediaType type;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private @Nullable IncrementalParser parser;
    private boolean mayBeArray;
    private boolean isAfterBracket;
    private boolean isArray;
    private int count;

    FluxElements(Bodies bodies, @Nullable MediaType type) {
        this.bodies = bodies;
        this.type = type;
        mayBeArray =
                type == null || type.getCharset() == null || type.getCharset().equals(StandardCharsets.UTF_8);
        parser = mayBeArray && MediaType.APPLICATION_NDJSON.includes(type)
                ? bodies.codec().incremental()
                : null;
    }

    List<JsonValue> feed(byte[] bytes) throws IOException {
        if (parser != null) {
            parser.feed(bytes);
            return drain(parser);
        }
        held.writeBytes(bytes);
        if (opensArray(bytes)) {
            isArray = true;
            parser = bodies.codec().incrementalElements();
            return feed(held.toByteArray());
        }
        return BodyRules.isPastLimit(held.size(), bodies.codec()) ? finish() : List.of();
    }

    List<JsonValue> finish() throws IOException {
        if (parser != null) {
            parser.finish();
            return drain(parser);
        }
        if (held.size() == 0) {
            return List.of();
        }
        JsonValue body = bodies.decode(new ByteArrayInputStream(held.toByteArray()), type);
        isArray = body instanceof JsonArray;
        return isArray ? body.asArray().asList() : List.of(body);
    }

    /** The next {@code element} as the {@code wanted} type. */
    Object next(JsonValue element, Type wanted) {
        boolean isTree = wanted instanceof Class<?> plain && BodyRules.isTree(plain);
        return isArray && !isTree
                ? BoundClasses.ofDefault().readElement(element, wanted, count++)
                : Bodies.as(element, wanted);
    }

    /**
     * Whether the body has turned out to be an array in UTF-8. That shows only in the byte after the opening bracket,
     * which is zero in UTF-16 and UTF-32.
     */
    private boolean opensArray(byte[] next) {
        for (int i = 0; i < next.length && mayBeArray; i++) {
            if (isAfterBracket && next[i] != 0) {
                return true;
            }
            isAfterBracket = next[i] == '[';
            mayBeArray = isAfterBracket || Character.isWhitespace(next[i]);
        }
        return false;
    }

    private static List<JsonValue> drain(IncrementalParser parser) {
        List<JsonValue> values = new ArrayList<>();
        for (JsonValue value = parser.next(); value != null; value = parser.next()) {
            values.add(value);
        }
        return values;
    }
}
