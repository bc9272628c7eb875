package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.DeclaredCharset;
import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.encoding.Utf8Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways in that read one text: a value, with nothing but white space around it. */
public final class WholeText {
    /** The first value of a text, and how many chars it took. */
    public record Prefix(Object slot, int length) {}

    private WholeText() {}

    public static Object decode(String text, Syntax syntax) {
        return decode(windowOn(text, syntax), syntax);
    }

    public static Object decode(byte[] bytes, Syntax syntax) {
        if (Encoding.detect(bytes, bytes.length) == Encoding.UTF_8) {
            return decode(Window.of(bytes, Encoding.UTF_8, syntax.maxSize()), syntax);
        }
        try {
            return decode(new ByteArrayInputStream(bytes), syntax);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static Object decode(InputStream stream, Syntax syntax) throws IOException {
        Utf8Source source = new Utf8Source(stream);
        Window in = Window.empty(source.encoding(), syntax.maxSize());
        try (KeyTable keys = KeyTable.open()) {
            Decoder decoder = new Decoder(in, syntax, keys);
            try {
                while (decoder.seekValue() == Scanner.MORE) {
                    fill(in, source);
                }
                Object value;
                while ((value = decoder.read(0)) == null) {
                    fill(in, source);
                }
                while (decoder.seekEnd() == Scanner.MORE) {
                    fill(in, source);
                }
                in.checkArrived();
                return value;
            } catch (BadInput e) {
                throw decoder.explain(e);
            }
        }
    }

    public static Object decode(InputStream stream, @Nullable Charset charset, Syntax syntax) throws IOException {
        long maxSize = syntax.maxSize() == 0 ? Long.MAX_VALUE : syntax.maxSize();
        byte[] bytes = stream.readNBytes((int) Math.min(maxSize, Integer.MAX_VALUE - 1) + 1);
        if (bytes.length > maxSize) {
            // Refused for its size alone, so the encoding does not matter.
            return decode(Window.of(bytes, Encoding.UTF_8, maxSize), syntax);
        }
        if (charset == null || DeclaredCharset.isDetectable(charset)) {
            return decode(bytes, syntax);
        }
        return decode(Window.of(DeclaredCharset.toUtf8(bytes, charset), Encoding.DECLARED, 0), syntax);
    }

    /** The first value of {@code text}, whatever follows it. */
    public static Prefix decodePrefix(String text, Syntax syntax) {
        Window in = windowOn(text, syntax);
        try (KeyTable keys = KeyTable.open()) {
            Decoder decoder = new Decoder(in, syntax, keys);
            try {
                Object value = decoder.seekValue() == Scanner.MORE ? null : decoder.read(0);
                if (value == null) {
                    in.checkArrived();
                }
                in.checkRead();
                return new Prefix(Objects.requireNonNull(value), (int)
                        in.positionOf(in.pos()).chars());
            } catch (BadInput e) {
                throw decoder.explain(e);
            }
        }
    }

    private static Object decode(Window in, Syntax syntax) {
        try (KeyTable keys = KeyTable.open()) {
            Decoder decoder = new Decoder(in, syntax, keys);
            try {
                in.checkArrived();
                decoder.seekValue();
                Object value = Objects.requireNonNull(decoder.read(0));
                decoder.seekEnd();
                return value;
            } catch (BadInput e) {
                throw decoder.explain(e);
            }
        }
    }

    private static void fill(Window in, Utf8Source source) throws IOException {
        in.checkArrived();
        in.fill(source);
    }

    /** A char is at least a byte, so what lies well past the size limit is never looked at, and not copied. */
    private static Window windowOn(String text, Syntax syntax) {
        long maxSize = syntax.maxSize();
        String start = maxSize > 0 && text.length() - 2 > maxSize ? text.substring(0, (int) maxSize + 2) : text;
        return Window.of(Utf8.encode(start), Encoding.JAVA_STRING, maxSize);
    }
}
