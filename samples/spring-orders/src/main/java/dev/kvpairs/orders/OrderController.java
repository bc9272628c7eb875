package dev.kvpairs.orders;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

@RestController
class OrderController {
    private final OrderStore store;

    OrderController(OrderStore store) {
        this.store = store;
    }

    @PostMapping("/orders")
    ResponseEntity<JsonObject> create(@RequestBody JsonValue body) {
        Order order = store.add(Order.from(body));
        return ResponseEntity.created(URI.create("/orders/" + order.id())).body(order.toJson());
    }

    @GetMapping("/orders/{id}")
    JsonObject find(@PathVariable long id) {
        return store.find(id).orElseThrow(Refusal::notFound).toJson();
    }

    @GetMapping("/orders")
    JsonObject page(@RequestParam(defaultValue = "0") long after, @RequestParam(defaultValue = "50") int limit) {
        if (after < 0 || limit < 1 || limit > 1000) {
            throw Refusal.badRequest("after must not be negative, and limit must be from 1 to 1000", null);
        }
        List<Order> page = store.page(after, limit);
        return JsonObject.builder()
                .put("orders", page)
                .withoutNulls(g -> g.put(
                        "next", page.size() < limit ? null : page.get(limit - 1).id()))
                .build();
    }

    @PatchMapping("/orders/{id}")
    JsonObject patch(@PathVariable long id, @RequestBody JsonValue patch) {
        return store.update(id, order -> order.patched(patch))
                .orElseThrow(Refusal::notFound)
                .toJson();
    }

    @GetMapping("/orders/export")
    void export(@RequestParam(defaultValue = "100") long count, HttpServletResponse response) throws IOException {
        if (count < 0) {
            throw Refusal.badRequest("count must not be negative", null);
        }
        Stream<JsonObject> orders = LongStream.rangeClosed(1, count)
                .mapToObj(id -> new Order(id, "Customer " + id, BigDecimal.valueOf(id % 100_000, 2), false, null, null))
                .map(Order::toJson);
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        JsonCodec.DEFAULT.encodeLines(orders.iterator(), response.getOutputStream());
    }

    @ExceptionHandler
    ResponseEntity<JsonObject> refuse(Refusal refusal) {
        return ResponseEntity.status(refusal.problem.status())
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(refusal.problem.toJson());
    }

    @ExceptionHandler
    ResponseEntity<JsonObject> refuse(MethodArgumentTypeMismatchException mismatch) {
        String name = mismatch.getName();
        return refuse(
                name.equals("id") ? Refusal.notFound() : Refusal.badRequest(name + " must be a whole number", null));
    }
}
