package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.encoding.Utf8Source;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Container;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes one whole text, which is a value with nothing but white space around it. */
public final class WholeText {
    /** The first value of a text, and how many chars it took. */
    public record Prefix(Object slot, int length) {}

    /** Allows tags and lifts every limit, so that it reads any tree that can exist. */
    private static final Syntax OWN_SYNTAX =
            new Syntax(false, false, false, false, true, true, false, Limits.DEPTH_CEILING, 0, Integer.MAX_VALUE);

    private WholeText() {}

    /** Reads text that a view has written, to which no limit of a codec applies. */
    public static Container decodeOwn(byte[] text) {
        return (Container) decode(text, OWN_SYNTAX);
    }

    public static Object decode(String text, Syntax syntax) {
        return readInMemory(windowOn(text, syntax), syntax, true);
    }

    public static Object decode(byte[] bytes, Syntax syntax) {
        if (Encoding.detect(bytes, bytes.length) == Encoding.UTF_8) {
            return readInMemory(Window.of(bytes, Encoding.UTF_8, syntax.maxSize()), syntax, true);
        }
        try {
            return decode(new ByteArrayInputStream(bytes), syntax);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static Object decode(InputStream stream, Syntax syntax) throws IOException {
        Utf8Source source = new Utf8Source(stream);
        return read(Window.empty(source.encoding(), syntax.maxSize()), syntax, true, source);
    }

    public static Object decode(InputStream stream, @Nullable Charset charset, Syntax syntax) throws IOException {
        long maxSize = syntax.maxSize() == 0 ? Long.MAX_VALUE : syntax.maxSize();
        byte[] bytes = stream.readNBytes((int) Math.min(maxSize, Integer.MAX_VALUE - 1) + 1);
        if (bytes.length > maxSize) {
            // The text is about to be refused for its size alone, so its encoding does not matter.
            return readInMemory(Window.of(bytes, Encoding.UTF_8, maxSize), syntax, true);
        }
        // Senders often name the wrong byte order, or none, so the form of Unicode is always told from the bytes.
        if (charset == null || charset.name().startsWith("UTF-")) {
            return decode(bytes, syntax);
        }
        return readInMemory(Window.of(Utf8.convert(bytes, charset), Encoding.DECLARED, 0), syntax, true);
    }

    /** The first value of {@code text}, whatever follows it. */
    public static Prefix decodePrefix(String text, Syntax syntax) {
        Window in = windowOn(text, syntax);
        Object slot = readInMemory(in, syntax, false);
        return new Prefix(slot, (int) in.positionOf(in.pos()).chars());
    }

    private static Object readInMemory(Window in, Syntax syntax, boolean toEnd) {
        try {
            return read(in, syntax, toEnd, null);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads the first value and, if {@code toEnd} is set, makes sure that only white space follows it. */
    private static Object read(Window in, Syntax syntax, boolean toEnd, @Nullable Utf8Source source)
            throws IOException {
        try (KeyTable keys = KeyTable.open()) {
            Decoder decoder = new Decoder(in, syntax, keys);
            try {
                if (toEnd) {
                    in.checkArrived();
                }
                while (decoder.seekValue() == Scanner.MORE) {
                    awaitMore(in, source);
                }
                Object value;
                while ((value = decoder.read(0)) == null) {
                    awaitMore(in, source);
                }
                while (toEnd && decoder.seekEnd() == Scanner.MORE) {
                    awaitMore(in, source);
                }
                in.checkRead();
                return value;
            } catch (BadInput e) {
                throw decoder.explain(e);
            }
        }
    }

    /** A text that is all in memory has no source. It stalls only at the size limit, which is checked first. */
    private static void awaitMore(Window in, @Nullable Utf8Source source) throws IOException {
        in.checkArrived();
        in.fill(Objects.requireNonNull(source));
    }

    /**
     * Encodes only as much of {@code text} as the decoder can reach. Each char takes at least one byte, so chars well
     * past the size limit are never looked at.
     */
    private static Window windowOn(String text, Syntax syntax) {
        long maxSize = syntax.maxSize();
        String start = maxSize > 0 && text.length() - 2 > maxSize ? text.substring(0, (int) maxSize + 2) : text;
        return Window.of(Utf8.encode(start), Encoding.JAVA_STRING, maxSize);
    }
}
