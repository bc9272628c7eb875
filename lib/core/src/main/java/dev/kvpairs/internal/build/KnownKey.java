package dev.kvpairs.internal.build;

import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.read.OwnText;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.write.Escapes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A key that has been seen before, after the very same keys. It has its bytes, and it is known to repeat none of those
 * keys, so one test of identity takes the place of encoding it and of searching for it.
 *
 * <p>All threads share these, and may race to add one: its bytes are final, and a lost one is learned again.
 */
@SuppressWarnings("ReferenceEquality") // A literal is the same String each time, and equal text costs a comparison.
final class KnownKey implements Function<byte[], Container> {
    /** A copy may move this many bytes. */
    static final int ROOM = 32;

    /** What stands before a key, its quotes and its colon. */
    private static final int PUNCTUATION = 4;

    /** Longer objects are rare, and checking a new key takes a step for each one before it. */
    private static final int MAX_PLACE = 256;

    /** Reading text back takes as long as several builds, which so many builds as lists make up for. */
    private static final byte LISTED_PER_READ = 60;

    /** None follows it. An object is here once it has had a key that is not known. */
    static final KnownKey NONE = new KnownKey(null, null, new byte[ROOM], 0);

    /** Where an object starts. */
    static final KnownKey START = new KnownKey(null, null, new byte[ROOM], 0);

    /** Where an array starts and stays: it has no key, and only what stands before an element. */
    static final KnownKey ELEMENT = new KnownKey(null, null, new byte[ROOM], 1);

    static {
        ELEMENT.next = ELEMENT;
    }

    final @Nullable String key;
    final @Nullable KnownKey previous;

    /** Of this key and those before it. */
    final int hash;

    /** The first key that was learned to follow this one. */
    @Nullable
    KnownKey next;

    /** How many of the next blocks that start with this key are built as lists. */
    private byte listedCount;

    private final int length;
    private final long word0;
    private final long word1;
    private final long word2;
    private final long word3;

    private KnownKey(@Nullable String key, @Nullable KnownKey previous, byte[] bytes, int length) {
        this.key = key;
        this.previous = previous;
        this.hash = previous == null || key == null ? 0 : previous.hashWith(key);
        this.length = length;
        this.word0 = Words.get(bytes, 0);
        this.word1 = Words.get(bytes, 8);
        this.word2 = Words.get(bytes, 16);
        this.word3 = Words.get(bytes, 24);
    }

    int hashWith(String following) {
        return (hash + following.hashCode()) * 0x9E3779B9;
    }

    /** {@code following} as a key after this one. Null if it repeats one, or is not short and plain. */
    @Nullable
    KnownKey followedBy(String following) {
        if (following.length() > ROOM - PUNCTUATION || !Escapes.isAlwaysPlain(following)) {
            return null;
        }
        int place = 0;
        for (KnownKey earlier = this; earlier.previous != null; earlier = earlier.previous) {
            if (following.equals(earlier.key) || ++place == MAX_PLACE) {
                return null;
            }
        }
        byte[] text = ("\0\"" + following + "\":").getBytes(StandardCharsets.ISO_8859_1);
        return new KnownKey(following, this, Arrays.copyOf(text, ROOM), text.length);
    }

    /** Reads back the text of a block that started with this key, whose like will probably be read too. */
    @Override
    public Container apply(byte[] text) {
        listedCount = LISTED_PER_READ;
        return OwnText.read(text);
    }

    /** Whether the block that now starts with this key had better be a list. */
    boolean takeListed() {
        int count = listedCount;
        if (count > 0) {
            listedCount = (byte) (count - 1);
        }
        return count > 0;
    }

    /** Writes {@code before}, the key and a colon, and returns the position after them. */
    int copyTo(byte[] out, int pos, int before) {
        Words.put(out, pos, word0 | before);
        Words.put(out, pos + 8, word1);
        if (length > 16) {
            Words.put(out, pos + 16, word2);
            Words.put(out, pos + 24, word3);
        }
        return pos + length;
    }
}
