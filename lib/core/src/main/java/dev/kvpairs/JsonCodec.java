package dev.kvpairs;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.read.Syntax;
import dev.kvpairs.internal.read.Window;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Layout;

/** Turns trees into text and back, as RFC 8259 has it. */
final class JsonCodec {
    static final JsonCodec DEFAULT = new JsonCodec();

    private final Style style =
            new Style(Layout.COMPACT, Escapes.MINIMAL, null, false, false, Limits.DEFAULT_MAX_DEPTH);
    private final Syntax syntax = new Syntax(
            false,
            false,
            false,
            false,
            false,
            true,
            false,
            Limits.DEFAULT_MAX_DEPTH,
            Limits.DEFAULT_MAX_SIZE,
            Limits.DEFAULT_MAX_NUMBER_LENGTH);

    String encode(JsonValue value) {
        return Encoder.toString(value, style);
    }

    JsonValue decode(String text) {
        return Decoder.decodeWhole(Window.of(Utf8.encode(text), Encoding.JAVA_STRING), syntax);
    }

    JsonValue decode(byte[] bytes) {
        return Decoder.decodeWhole(Window.of(bytes, Encoding.UTF_8), syntax);
    }
}
