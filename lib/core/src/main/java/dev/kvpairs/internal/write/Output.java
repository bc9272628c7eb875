package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Pool;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The buffer that text is written into. When it is full, it empties into its sink if it has one, and otherwise grows.
 * Writers keep the position in a local variable and pass it along, which keeps it in a register.
 */
public class Output implements AutoCloseable {
    /** How much a writer that sends whole values to a stream collects before it does. */
    public static final int SPILL_SIZE = 16 * 1024;

    private static final int FIRST_SIZE = 1024;

    /** The size of the largest buffer that a pooled output keeps. An output with a sink has a buffer of this size. */
    private static final int KEPT_SIZE = 64 * 1024;

    private static final int MAX_ARRAY_SIZE = Integer.MAX_VALUE - 8;
    private static final Pool<Output> POOL = new Pool<>(Output::new);

    final KeyCache keys = new KeyCache();

    /** Room for a piece of a string while it is escaped. */
    final char[] chars = new char[Quoting.CHARS_LENGTH];

    private byte[] kept = new byte[FIRST_SIZE];
    private byte[] bytes = kept;

    /**
     * The last buffer that was too large to keep. The next large text reuses it, unless the garbage collector has taken
     * it.
     */
    private WeakReference<byte[]> grown = new WeakReference<>(null);

    private @Nullable OutputStream sink;

    /** Makes an output outside the pool, for a caller who cannot say when it will be done with it. */
    public Output() {}

    /** An output that belongs to the caller until it is closed. */
    public static Output open(@Nullable OutputStream sink) {
        Output output = POOL.take();
        if (sink != null) {
            output.reserve(0, KEPT_SIZE);
            output.sink = sink;
        }
        return output;
    }

    /** The buffer. A call to {@link #reserve} may replace it. */
    public final byte[] bytes() {
        return bytes;
    }

    /** Makes room for {@code byteCount} bytes after what ends at {@code pos}, and returns where they go. */
    public final int reserve(int pos, int byteCount) {
        return byteCount <= bytes.length - pos ? pos : makeRoom(pos, byteCount);
    }

    public final int write(int pos, char ascii) {
        pos = reserve(pos, 1);
        bytes[pos] = (byte) ascii;
        return pos + 1;
    }

    public final int write(int pos, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            pos = write(pos, ascii.charAt(i));
        }
        return pos;
    }

    /** Copies {@code text}. A sink gets it in pieces through the buffer, so that it cannot keep or change the array. */
    public final int write(int pos, byte[] text) {
        int pieceLength = sink == null ? text.length : SPILL_SIZE;
        for (int from = 0, count; from < text.length; from += count) {
            count = Math.min(pieceLength, text.length - from);
            pos = reserve(pos, count);
            System.arraycopy(text, from, bytes, pos, count);
            pos += count;
        }
        return pos;
    }

    /** Hands all that ends at {@code pos} to the sink, and returns the new position. */
    final int drain(int pos) throws IOException {
        if (sink == null) {
            return pos;
        }
        sink.write(bytes, 0, pos);
        return 0;
    }

    private int makeRoom(int pos, int byteCount) {
        try {
            pos = drain(pos);
        } catch (IOException e) {
            throw new SinkFailure(e);
        }
        long needed = (long) pos + byteCount;
        if (needed > bytes.length) {
            grow(pos, needed);
        }
        return pos;
    }

    private void grow(int used, long needed) {
        if (needed > MAX_ARRAY_SIZE) {
            throw new OutOfMemoryError("The JSON text does not fit in an array; write it to a stream");
        }
        byte[] spare = needed > KEPT_SIZE ? grown.get() : null;
        if (spare != null && spare.length >= needed) {
            System.arraycopy(bytes, 0, spare, 0, used);
            bytes = spare;
            return;
        }
        long size = Math.max(needed, 2L * bytes.length);
        bytes = Arrays.copyOf(bytes, (int) Math.min(needed > KEPT_SIZE ? MAX_ARRAY_SIZE : KEPT_SIZE, size));
        if (needed > KEPT_SIZE) {
            grown = new WeakReference<>(bytes);
        } else {
            kept = bytes;
        }
    }

    /** Lets go of a buffer that is too large to keep. */
    protected final void shrink() {
        bytes = kept;
    }

    @Override
    public void close() {
        shrink();
        sink = null;
        POOL.give(this);
    }

    /** Carries the sink's exception up through the writers, which mostly have no sink and so declare no exception. */
    static final class SinkFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final IOException failure;

        SinkFailure(IOException failure) {
            super(failure);
            this.failure = failure;
        }
    }
}
