package dev.kvpairs;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** Decodes over 2^30 bytes and encodes them again, in each streamed form, and compares checksums. */
public final class GigabyteCopy {
    private static final String ROW =
            "{\"id\":9007199254740993,\"total\":2500.10,\"tags\":[\"é\",null],\"note\":\"" + "text ".repeat(40) + "\"}";
    private static final long BLOCKS = (1L << 30) / (ROW.length() * 100L) + 1;

    public static void main(String[] args) throws IOException {
        JsonCodec codec = JsonCodec.DEFAULT;
        var array =
                new CheckedInputStream(new RepeatingStream("[", (ROW + ",").repeat(100), BLOCKS, "0]"), new CRC32());
        var arrayCopy = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        try (JsonWriter writer = codec.writer(arrayCopy)) {
            writer.beginArray();
            for (var rows = codec.decodeElements(array).iterator(); rows.hasNext(); ) {
                writer.value(rows.next());
            }
            writer.endArray();
        }
        report("array", array, arrayCopy);

        var lines = new CheckedInputStream(new RepeatingStream("", (ROW + "\n").repeat(100), BLOCKS, ""), new CRC32());
        var linesCopy = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        codec.encodeLines(codec.decodeSequence(lines).iterator(), linesCopy);
        report("lines", lines, linesCopy);
    }

    private static void report(String form, CheckedInputStream in, CheckedOutputStream out) throws IOException {
        boolean same = in.read() < 0
                && in.getChecksum().getValue() == out.getChecksum().getValue();
        System.out.print(form + (same ? ": same bytes\n" : ": different\n"));
    }
}
