package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Pool;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The buffer that text is written into. When it is full it grows or, if it has a sink, empties into that. Writers keep
 * the position in a local and pass it along, which keeps it in a register.
 */
public final class Output implements AutoCloseable {
    /** How much a writer that sends whole values to a stream collects before it does. */
    public static final int SPILL_SIZE = 16 * 1024;

    private static final int STANDARD_SIZE = 64 * 1024;
    private static final int MAX_ARRAY_SIZE = Integer.MAX_VALUE - 8;
    private static final Pool<Output> POOL = new Pool<>(Output::new);

    final KeyCache keys = new KeyCache();

    /** Room for a piece of a string while it is escaped. */
    final char[] chars = new char[Quoting.CHARS_LENGTH];

    private final byte[] standard = new byte[STANDARD_SIZE];
    private byte[] bytes = standard;

    /** The last grown buffer. It serves the next large text unless the collector wants it first. */
    private WeakReference<byte[]> grown = new WeakReference<>(null);

    private @Nullable OutputStream sink;

    private Output() {}

    /** An output that belongs to the caller until it is closed. */
    public static Output open(@Nullable OutputStream sink) {
        Output output = POOL.take();
        output.sink = sink;
        return output;
    }

    /** The buffer. A call to {@link #reserve} may replace it. */
    public byte[] bytes() {
        return bytes;
    }

    /** Makes room for {@code byteCount} bytes after what ends at {@code pos}, and returns where they go. */
    public int reserve(int pos, int byteCount) {
        return byteCount <= bytes.length - pos ? pos : makeRoom(pos, byteCount);
    }

    public int write(int pos, char ascii) {
        pos = reserve(pos, 1);
        bytes[pos] = (byte) ascii;
        return pos + 1;
    }

    public int write(int pos, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            pos = write(pos, ascii.charAt(i));
        }
        return pos;
    }

    /** Hands all that ends at {@code pos} to the sink, and returns the new position. */
    public int drain(int pos) throws IOException {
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
        byte[] spare = grown.get();
        if (spare != null && spare.length >= needed) {
            System.arraycopy(bytes, 0, spare, 0, used);
            bytes = spare;
        } else {
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_ARRAY_SIZE, Math.max(needed, 2L * bytes.length)));
            grown = new WeakReference<>(bytes);
        }
    }

    @Override
    public void close() {
        bytes = standard;
        sink = null;
        POOL.give(this);
    }

    /** Carries the sink's exception through the writers, which mostly have no sink and so declare none. */
    public static final class SinkFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final IOException failure;

        SinkFailure(IOException failure) {
            super(failure);
            this.failure = failure;
        }

        public IOException failure() {
            return failure;
        }
    }
}
