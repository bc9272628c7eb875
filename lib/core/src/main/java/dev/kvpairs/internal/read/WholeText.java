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
import org.jspecify.annotations.Nullable;

/** Decodes one whole text, which is a value with nothing but white space around it. */
public final class WholeText {
    /** The first value of a text, and how many chars it took. */
    public record Prefix(Object slot, int length) {}

    private interface Input<E extends Exception> {
        void fill(Window in) throws E;
    }

    /** A text that is all in memory stalls only at the size limit, which is checked before more input is asked for. */
    private static final Input<RuntimeException> NO_MORE_INPUT = in -> {
        throw new IllegalStateException("The decoder asked for more than the whole text");
    };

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
        return read(Window.empty(source.encoding(), syntax.maxSize()), syntax, true, in -> in.fill(source));
    }

    public static Object decode(InputStream stream, @Nullable Charset charset, Syntax syntax) throws IOException {
        long maxSize = syntax.maxSize() == 0 ? Long.MAX_VALUE : syntax.maxSize();
        byte[] bytes = stream.readNBytes((int) Math.min(maxSize, Integer.MAX_VALUE - 1) + 1);
        if (bytes.length > maxSize) {
            // The text is about to be refused for its size alone, so its encoding does not matter.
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
        Object slot = read(in, syntax, false, NO_MORE_INPUT);
        return new Prefix(slot, (int) in.positionOf(in.pos()).chars());
    }

    private static Object decode(Window in, Syntax syntax) {
        return read(in, syntax, true, NO_MORE_INPUT);
    }

    /** Reads the first value and, if {@code toEnd} is set, makes sure that only white space follows it. */
    private static <E extends Exception> Object read(Window in, Syntax syntax, boolean toEnd, Input<E> input) throws E {
        try (KeyTable keys = KeyTable.open()) {
            Decoder decoder = new Decoder(in, syntax, keys);
            try {
                if (toEnd) {
                    in.checkArrived();
                }
                while (decoder.seekValue() == Scanner.MORE) {
                    awaitMore(in, input);
                }
                Object value;
                while ((value = decoder.read(0)) == null) {
                    awaitMore(in, input);
                }
                while (toEnd && decoder.seekEnd() == Scanner.MORE) {
                    awaitMore(in, input);
                }
                in.checkRead();
                return value;
            } catch (BadInput e) {
                throw decoder.explain(e);
            }
        }
    }

    private static <E extends Exception> void awaitMore(Window in, Input<E> input) throws E {
        in.checkArrived();
        input.fill(in);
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
