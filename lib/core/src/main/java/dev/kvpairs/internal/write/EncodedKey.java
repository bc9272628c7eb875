package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.tree.LazyString;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A key as the bytes that stand before its value: a place for the comma or opening brace, the key in quotes, and a
 * colon. The first 32 bytes are also held as words, which are stored with no loop. This is a record because the JIT
 * treats the fields of a constant record as constants, and the keys of a hot view are constant.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is never changed.
public record EncodedKey(String name, byte[] text, int length, long word0, long word1, long word2, long word3) {
    private static final int BYTES_IN_WORDS = 32;

    /** The longest key that the words hold, beside the comma, the quotes and the colon. */
    static final int MAX_SHORT_LENGTH = BYTES_IN_WORDS - 4;

    /** Encodes {@code name} with the escapes that JSON demands, and no others. */
    public static EncodedKey of(String name) {
        String quoted = Escapes.isAlwaysPlain(name) ? '"' + name + '"' : Encoder.toString(name, Style.COMPACT);
        byte[] exact = ('\0' + quoted + ':').getBytes(StandardCharsets.UTF_8);
        byte[] text = Arrays.copyOf(exact, Math.max(exact.length, BYTES_IN_WORDS));
        return new EncodedKey(
                name,
                text,
                exact.length,
                Words.get(text, 0),
                Words.get(text, 8),
                Words.get(text, 16),
                Words.get(text, 24));
    }

    /** Writes {@code before}, the key and the colon, and leaves room for a number or a lazy string after them. */
    public int write(Output out, int pos, char before) {
        pos = out.reserve(pos, length + LazyString.ROOM);
        byte[] bytes = out.bytes();
        Words.put(bytes, pos, word0 | before);
        Words.put(bytes, pos + 8, word1);
        if (length > 16) {
            writeRest(bytes, pos);
        }
        return pos + length;
    }

    /** Writes a short key in its quotes alone, for a layout that has its own white space around it. */
    int writeQuoted(Output out, int pos) {
        pos = out.reserve(pos, BYTES_IN_WORDS);
        byte[] bytes = out.bytes();
        Words.put(bytes, pos, word0 >>> 8 | word1 << 56);
        Words.put(bytes, pos + 8, word1 >>> 8 | word2 << 56);
        Words.put(bytes, pos + 16, word2 >>> 8 | word3 << 56);
        Words.put(bytes, pos + 24, word3 >>> 8);
        return pos + length - 2;
    }

    private void writeRest(byte[] bytes, int pos) {
        Words.put(bytes, pos + 16, word2);
        Words.put(bytes, pos + 24, word3);
        if (length > BYTES_IN_WORDS) {
            System.arraycopy(text, BYTES_IN_WORDS, bytes, pos + BYTES_IN_WORDS, length - BYTES_IN_WORDS);
        }
    }
}
