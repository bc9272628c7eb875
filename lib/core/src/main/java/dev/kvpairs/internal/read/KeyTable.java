package dev.kvpairs.internal.read;

import dev.kvpairs.internal.memory.Pool;
import dev.kvpairs.internal.memory.Words;
import java.nio.charset.StandardCharsets;

/**
 * Recent short keys by their bytes, overwritten on a miss. A hit saves making the String and hashing it, and lets the
 * objects of a document share their keys. One reader uses a table at a time.
 */
public final class KeyTable implements AutoCloseable {
    private static final int MAX_KEY_LENGTH = 32;
    private static final int ENTRY_BITS = 10;
    private static final Pool<KeyTable> POOL = new Pool<>(KeyTable::new);

    private final String[] keys = new String[1 << ENTRY_BITS];

    /** Four words an entry, padded with zeros. No plain key holds a zero byte, so they give its length too. */
    private final long[] words = new long[4 << ENTRY_BITS];

    private KeyTable() {}

    /** A table that belongs to the caller until it is closed. */
    public static KeyTable open() {
        return POOL.take();
    }

    /** The key made of {@code length} bytes of plain ASCII. */
    String get(byte[] bytes, int start, int length) {
        if (length == 0 || length > MAX_KEY_LENGTH || bytes.length - start < MAX_KEY_LENGTH) {
            return new String(bytes, start, length, StandardCharsets.ISO_8859_1);
        }
        long a = word(bytes, start, length);
        long b = word(bytes, start + 8, length - 8);
        long c = word(bytes, start + 16, length - 16);
        long d = word(bytes, start + 24, length - 24);
        int entry = (int) (((a + 31 * b + 127 * c + 8191 * d) * 0x9E3779B97F4A7C15L) >>> (64 - ENTRY_BITS));
        int at = 4 * entry;
        if (words[at] != a || words[at + 1] != b || words[at + 2] != c || words[at + 3] != d) {
            keys[entry] = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
            words[at] = a;
            words[at + 1] = b;
            words[at + 2] = c;
            words[at + 3] = d;
        }
        return keys[entry];
    }

    private static long word(byte[] bytes, int start, int length) {
        return length > 0 ? Words.first(Words.get(bytes, start), length) : 0;
    }

    @Override
    public void close() {
        POOL.give(this);
    }
}
