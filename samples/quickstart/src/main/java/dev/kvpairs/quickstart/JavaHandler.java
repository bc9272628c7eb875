package dev.kvpairs.quickstart;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;

/** Serves one row through the Java builder. */
@NullMarked
public record JavaHandler(Box box) implements HttpHandler {
    @Override
    public void handle(HttpExchange exchange) throws IOException {
        JsonObject body = JsonObject.builder()
                .str("align", box.align())
                .num(g -> g.put("height", box.height()).put("width", box.width()))
                .bool("closed", box.closed())
                .withoutNulls(g -> g.put("error", box.error()))
                .build();
        respond(exchange, body);
    }

    /** All that the JDK's server needs to send a tree. */
    public static void respond(HttpExchange exchange, JsonValue body) throws IOException {
        try (exchange) {
            byte[] bytes = body.toBytes();
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }
}
