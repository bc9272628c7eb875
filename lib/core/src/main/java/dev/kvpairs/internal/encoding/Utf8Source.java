package dev.kvpairs.internal.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads a stream in any {@link Encoding} as UTF-8. A byte-order mark is passed on. A malformed unit becomes a byte that
 * UTF-8 never has, so the scanner reports it in its place. It waits for no more input than it needs.
 */
public final class Utf8Source {
    /** The room that {@link #read} needs, which is enough for one character or for the bytes that told the encoding. */
    public static final int MIN_ROOM = 4;

    private static final int RAW_SIZE = 8192;

    private final InputStream in;
    private final Encoding encoding;

    /** Bytes read from the stream and not yet passed on. */
    private final ByteBuffer raw;

    /** Reads the start of {@code in} to tell its encoding. */
    public Utf8Source(InputStream in) throws IOException {
        byte[] signature = new byte[Encoding.SIGNATURE_LENGTH];
        int count = readUpTo(in, signature, 0, 2);
        if (Encoding.detect(signature, count) != Encoding.UTF_8) {
            count = readUpTo(in, signature, count, signature.length);
        }
        this.in = in;
        this.encoding = Encoding.detect(signature, count);
        boolean littleEndian = encoding == Encoding.UTF_16LE || encoding == Encoding.UTF_32LE;
        this.raw = ByteBuffer.allocate(encoding == Encoding.UTF_8 ? count : RAW_SIZE)
                .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .put(signature, 0, count)
                .flip();
    }

    /**
     * Does not use {@code readNBytes}, which a {@code ByteArrayInputStream} answers with a single call to {@code read}.
     */
    private static int readUpTo(InputStream in, byte[] bytes, int from, int to) throws IOException {
        for (int count; from < to && (count = in.read(bytes, from, to - from)) >= 0; ) {
            from += count;
        }
        return from;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Reads into {@code out} from {@code from} up to {@code to}, and returns the count, or -1 at the end. */
    public int read(byte[] out, int from, int to) throws IOException {
        if (encoding != Encoding.UTF_8) {
            return transcode(out, from, to);
        }
        int held = raw.remaining();
        raw.get(out, from, held);
        return held > 0 ? held : in.read(out, from, to - from);
    }

    private int transcode(byte[] out, int from, int to) throws IOException {
        int pos = from;
        while (to - pos >= MIN_ROOM) {
            int codePoint = nextCodePoint();
            if (codePoint >= 0) {
                pos = Utf8.write(out, pos, codePoint);
            } else if (codePoint == Utf8.MALFORMED) {
                out[pos++] = Utf8.NEVER;
            } else if (pos > from) {
                break;
            } else if (!refill()) {
                if (!raw.hasRemaining()) {
                    return -1;
                }
                raw.position(raw.limit());
                out[pos] = Utf8.NEVER;
                return 1;
            }
        }
        return pos - from;
    }

    private int nextCodePoint() {
        if (encoding == Encoding.UTF_32BE || encoding == Encoding.UTF_32LE) {
            return raw.remaining() < Integer.BYTES ? Utf8.CUT_OFF : scalarValue(raw.getInt());
        }
        if (raw.remaining() < Character.BYTES) {
            return Utf8.CUT_OFF;
        }
        if (!Character.isHighSurrogate(raw.getChar(raw.position()))) {
            return scalarValue(raw.getChar());
        }
        if (raw.remaining() < 2 * Character.BYTES) {
            return Utf8.CUT_OFF;
        }
        char high = raw.getChar();
        char low = raw.getChar();
        return Character.isLowSurrogate(low) ? Character.toCodePoint(high, low) : Utf8.MALFORMED;
    }

    private static int scalarValue(int unit) {
        return Character.isValidCodePoint(unit) && !Utf8.isSurrogate(unit) ? unit : Utf8.MALFORMED;
    }

    private boolean refill() throws IOException {
        raw.compact();
        int count = in.read(raw.array(), raw.position(), raw.remaining());
        raw.position(raw.position() + Math.max(count, 0)).flip();
        return count >= 0;
    }
}
