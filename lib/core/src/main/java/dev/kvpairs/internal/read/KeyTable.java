package dev.kvpairs.internal.read;

import dev.kvpairs.internal.memory.Pool;
import dev.kvpairs.internal.memory.Words;
import org.jspecify.annotations.Nullable;

/**
 * A cache of recent short keys, looked up by their bytes. A miss overwrites the entry. A hit saves making the String
 * and hashing it, and lets the objects of a document share their keys. One reader uses a table at a time.
 */
public final class KeyTable implements AutoCloseable {
    /** How many bytes {@link #read} looks at. */
    static final int REACH = 4 * Long.BYTES;

    private static final int ENTRY_BITS = 10;
    private static final Pool<KeyTable> POOL = new Pool<>(KeyTable::new);

    /** The four words hold the key's bytes and its closing quote, followed by zeros. */
    private record Entry(String key, long word0, long word1, long word2, long word3) {}

    private final @Nullable Entry[] entries = new Entry[1 << ENTRY_BITS];

    private KeyTable() {}

    /** A table that belongs to the caller until it is closed. */
    public static KeyTable open() {
        return POOL.take();
    }

    /**
     * Returns the key that begins at {@code start}, just after its opening quote. The result is null if the key has an
     * escape or anything but printable ASCII, or does not end within {@link #REACH} bytes.
     */
    @Nullable
    String read(byte[] bytes, int start) {
        long word0 = Words.get(bytes, start);
        long marks = Words.markNonPlain(word0);
        if (marks != 0) {
            return find(bytes, start, Words.throughFirstMark(word0, marks), 0, 0, 0);
        }
        long word1 = Words.get(bytes, start + 8);
        marks = Words.markNonPlain(word1);
        if (marks != 0) {
            return find(bytes, start, word0, Words.throughFirstMark(word1, marks), 0, 0);
        }
        long word2 = Words.get(bytes, start + 16);
        marks = Words.markNonPlain(word2);
        if (marks != 0) {
            return find(bytes, start, word0, word1, Words.throughFirstMark(word2, marks), 0);
        }
        long word3 = Words.get(bytes, start + 24);
        return find(bytes, start, word0, word1, word2, Words.throughFirstMark(word3, Words.markNonPlain(word3)));
    }

    private @Nullable String find(byte[] bytes, int start, long word0, long word1, long word2, long word3) {
        long hash = (word0 + 31 * word1 + 127 * word2 + 8191 * word3) * 0x9E3779B97F4A7C15L;
        int place = (int) (hash >>> (Long.SIZE - ENTRY_BITS));
        Entry entry = entries[place];
        if (entry != null
                && entry.word0 == word0
                && entry.word1 == word1
                && entry.word2 == word2
                && entry.word3 == word3) {
            return entry.key;
        }
        String key = plainKey(bytes, start);
        if (key != null) {
            entries[place] = new Entry(key, word0, word1, word2, word3);
        }
        return key;
    }

    private static @Nullable String plainKey(byte[] bytes, int start) {
        int stop = Ascii.skipPlain(bytes, start, start + REACH);
        return stop < start + REACH && bytes[stop] == '"' ? Ascii.toString(bytes, start, stop) : null;
    }

    @Override
    public void close() {
        POOL.give(this);
    }
}
