package dev.kvpairs.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Copies runs of ASCII from bytes to chars. The JDK's decoder does that with vector instructions, which took a
 * fifth off the time to read prose. The buffers around the arrays are kept, so that a copy allocates nothing.
 */
final class Widener {
    /** A shorter run is faster to copy in a loop than by a call to the JDK's decoder. */
    static final int MIN_LENGTH = 16;

    /**
     * A copy is rounded up to whole blocks of this many bytes, so that it has no tail to branch on. The array of chars
     * must have this much room to spare.
     */
    static final int BLOCK = 32;

    private final CharsetDecoder latin1 = StandardCharsets.ISO_8859_1.newDecoder();
    private final ByteBuffer source;
    private final CharBuffer target;

    Widener(byte[] bytes, char[] chars) {
        source = ByteBuffer.wrap(bytes);
        target = CharBuffer.wrap(chars);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It wraps the whole array.
    boolean wraps(byte[] bytes, char[] chars) {
        return source.array() == bytes && target.array() == chars;
    }

    void copy(int from, int to, int charIndex) {
        int blockEnd = from + Math.min((to - from + BLOCK - 1) & -BLOCK, source.capacity() - from);
        latin1.decode(source.limit(blockEnd).position(from), target.position(charIndex), false);
    }
}
