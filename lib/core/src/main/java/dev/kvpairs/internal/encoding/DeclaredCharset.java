package dev.kvpairs.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;

/** Text in a charset that its sender has named. */
public final class DeclaredCharset {
    private DeclaredCharset() {}

    /** Whether {@link Encoding#detect} covers {@code charset}. Senders often name the wrong byte order, or none. */
    public static boolean isDetectable(Charset charset) {
        return charset.name().startsWith("UTF-");
    }

    /**
     * Converts {@code bytes} to UTF-8. At the first byte that is not valid in the charset, the result ends with {@link
     * Utf8#NEVER}, so that the decoder reports the fault in its place.
     */
    public static byte[] toUtf8(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean whole = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isUnderflow()
                && decoder.flush(chars).isUnderflow();
        byte[] utf8 = Utf8.encode(chars.flip().toString());
        if (whole) {
            return utf8;
        }
        byte[] marked = Arrays.copyOf(utf8, utf8.length + 1);
        marked[utf8.length] = Utf8.NEVER;
        return marked;
    }
}
