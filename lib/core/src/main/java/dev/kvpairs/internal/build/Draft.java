package dev.kvpairs.internal.build;

import dev.kvpairs.internal.memory.Pool;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.tree.Text;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Style;
import org.jspecify.annotations.Nullable;

/**
 * The buffer in which a block, and the blocks inside it, write their text. It is wiped before it goes back to the pool,
 * so that even threads which race in one block can find nothing of another response in it.
 */
final class Draft extends Output {
    /** Writers store whole words, and so up to this much past the end of their text. */
    static final int OVERHANG = KnownKey.ROOM + Digits.ROOM;

    private static final byte[] ZEROS = new byte[2048];
    private static final Pool<Draft> POOL = new Pool<>(Draft::new);

    /** The end of the text. */
    int pos;

    /** False if no array in the text has a tag. */
    boolean mayHaveTags;

    /** What tells this kind of response from others. */
    @Nullable
    KnownKey firstKey;

    private Draft() {}

    static Draft take() {
        return POOL.take();
    }

    /** Writes a slot of any kind at {@code start}, and returns the position after it. */
    int encode(Object slot, int start) {
        if (slot instanceof Text text) {
            mayHaveTags |= text.mayHaveTags;
            return write(start, text.bytes);
        }
        Encoder encoder = new Encoder(this, Style.WITH_TAGS);
        int end = encoder.value(slot, start, 0);
        mayHaveTags |= encoder.hasWrittenTags();
        return end;
    }

    /** Drops the text from {@code end} on. */
    void truncate(int end) {
        wipe(end, (int) Math.min((long) pos + OVERHANG, bytes().length));
        pos = end;
    }

    /** On Java 17 {@code Arrays.fill} took an eighth of the time of a small object. */
    private void wipe(int from, int to) {
        for (int count; from < to; from += count) {
            count = Math.min(ZEROS.length, to - from);
            System.arraycopy(ZEROS, 0, bytes(), from, count);
        }
    }

    @Override
    public void close() {
        truncate(0);
        if (shrink()) {
            wipe(0, bytes().length);
        }
        mayHaveTags = false;
        firstKey = null;
        POOL.give(this);
    }
}
