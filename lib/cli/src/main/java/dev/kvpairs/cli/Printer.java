package dev.kvpairs.cli;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonValue;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes values to standard output. It avoids {@code System.out}, which hides a closed pipe and a full disk. */
final class Printer {
    /** A failure of standard output. It is unchecked, so that it is never taken for an I/O error of the input. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether the reading process has gone away, as {@code head} does. The JDK tells this only in its message. */
        boolean isClosedPipe() {
            return String.valueOf(getMessage()).contains("pipe");
        }
    }

    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    private final JsonCodec codec;
    private final Format format;
    private final byte[] terminator;

    /** A single compact text gets no line break, so that its bytes can be hashed. */
    Printer(JsonCodec codec, Format format, boolean severalTexts) {
        this.codec = codec;
        this.format = format;
        this.terminator = (severalTexts && !codec.indent() ? "\n" : "").getBytes(format.charset);
    }

    void print(JsonValue value) {
        if (format == Format.NONE) {
            return;
        }
        boolean utf8 = format.charset.equals(StandardCharsets.UTF_8);
        try {
            out.write(utf8 ? codec.encodeToBytes(value) : codec.encode(value).getBytes(format.charset));
            out.write(terminator);
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    /** Wraps {@code in} so that this printer is flushed before each read, and a live log comes through line by line. */
    InputStream flushingBeforeReads(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Printer.this.flush();
                return super.read(bytes, offset, length);
            }
        };
    }
}
