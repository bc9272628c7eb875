package dev.kvpairs;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A head, then a body many times over, then a tail, made as it is read. */
public final class RepeatingStream extends InputStream {
    private final byte[] body;
    private final byte[] tail;
    private long bodiesLeft;
    private byte[] part;
    private int pos;

    public RepeatingStream(String head, String body, long count, String tail) {
        this.part = head.getBytes(StandardCharsets.UTF_8);
        this.body = body.getBytes(StandardCharsets.UTF_8);
        this.tail = tail.getBytes(StandardCharsets.UTF_8);
        this.bodiesLeft = count;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        while (pos == part.length) {
            if (bodiesLeft < 0) {
                return -1;
            }
            part = bodiesLeft-- > 0 ? body : tail;
            pos = 0;
        }
        int count = Math.min(length, part.length - pos);
        System.arraycopy(part, pos, target, offset, count);
        pos += count;
        return count;
    }
}
