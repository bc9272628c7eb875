package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Style;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What stands before a value: a comma and, in an object, the key and a colon. It is a record since the JIT takes the
 * fields of a record for constants.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
record Key(@Nullable String name, byte[] text, int length, long word0, long word1) {
    static final Key ELEMENT = of(null, ",");

    private static final int IN_WORDS = 16;

    static Key named(String name) {
        return of(name, "," + Encoder.toString(Objects.requireNonNull(name, "key"), Style.COMPACT) + ":");
    }

    private static Key of(@Nullable String name, String before) {
        byte[] text = before.getBytes(StandardCharsets.UTF_8);
        byte[] words = Arrays.copyOf(text, IN_WORDS);
        return new Key(name, text, text.length, Words.get(words, 0), Words.get(words, 8));
    }

    /** Leaves room for a number after it. */
    int write(int pos, Sheet sheet) {
        pos = sheet.reserve(pos, length + Digits.ROOM);
        byte[] out = sheet.bytes();
        Words.put(out, pos, word0);
        if (length > IN_WORDS) {
            System.arraycopy(text, 0, out, pos, length);
        } else if (length > 8) {
            Words.put(out, pos + 8, word1);
        }
        return pos + length;
    }

    /** An element's index is for its array to add. */
    Fault locate(Fault fault) {
        return name == null ? fault : fault.under(name);
    }
}
