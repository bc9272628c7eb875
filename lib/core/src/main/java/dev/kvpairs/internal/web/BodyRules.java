package dev.kvpairs.internal.web;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.ToJson;
import dev.kvpairs.view.JsonBody;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** The rules that say which values an adapter takes as a body, and with which media type, status and size. */
public final class BodyRules {
    private BodyRules() {}

    public static boolean isTree(Class<?> type) {
        return JsonValue.class.isAssignableFrom(type);
    }

    /** Whether {@code type} is one of ours that is sent as a tree: a tree, a problem or a view's body. */
    public static boolean isSentAsTree(Class<?> type) {
        return isTree(type) || type == Problem.class || type == JsonBody.class;
    }

    /** The tree of a {@code body} that {@link #isSentAsTree}. */
    public static JsonValue treeOf(Object body) {
        return body instanceof ToJson holder ? holder.toJson() : (JsonValue) body;
    }

    public static boolean isJsonSubtype(String subtype) {
        String name = subtype.toLowerCase(Locale.ROOT);
        return name.equals("json") || name.endsWith("+json");
    }

    /** The problem's own status or, if it names none, the error status that the handler has {@code given}. */
    public static int statusOf(Problem problem, int given) {
        return given >= 400 && problem.toJson().get("status") == null ? given : problem.status();
    }

    /** Whether the application has chosen the limit of {@code codec}. */
    public static boolean hasOwnLimit(JsonCodec codec) {
        return codec.maxSize() != JsonCodec.DEFAULT.maxSize();
    }

    /** Whether so many bytes are more than {@code codec} takes. */
    public static boolean isPastLimit(long byteCount, JsonCodec codec) {
        return codec.maxSize() > 0 && byteCount > codec.maxSize();
    }

    /**
     * Buffers a {@code body} that another library will read. A body past the size limit is handed to the codec, so that
     * it is refused with the codec's own exception.
     */
    public static InputStream withinLimit(InputStream body, JsonCodec codec) throws IOException {
        if (codec.maxSize() == 0 || codec.maxSize() >= Integer.MAX_VALUE) {
            return body;
        }
        byte[] bytes = body.readNBytes((int) codec.maxSize() + 1);
        if (isPastLimit(bytes.length, codec)) {
            codec.decode(new ByteArrayInputStream(bytes), null);
        }
        return new ByteArrayInputStream(bytes);
    }
}
