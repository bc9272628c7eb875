package dev.kvpairs.spring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;

/**
 * Holds a body back until it is whole, so that a view that fails inside it leaves the response untouched. A body past
 * the limit is sent as it comes, since it may be a stream that no memory would hold.
 */
final class HeldBack extends OutputStream implements HttpOutputMessage {
    private static final int LIMIT_BYTES = 4 << 20;

    private final HttpOutputMessage message;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private OutputStream target = held;

    HeldBack(HttpOutputMessage message) {
        this.message = message;
    }

    @Override
    public HttpHeaders getHeaders() {
        return message.getHeaders();
    }

    @Override
    public OutputStream getBody() {
        return this;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        target.write(bytes, offset, length);
        if (held.size() > LIMIT_BYTES) {
            release();
        }
    }

    void release() throws IOException {
        target = message.getBody();
        held.writeTo(target);
        held.reset();
    }
}
