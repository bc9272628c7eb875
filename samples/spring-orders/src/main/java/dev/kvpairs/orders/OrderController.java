package dev.kvpairs.orders;

import static dev.kvpairs.orders.OrderJson.ORDER;
import static dev.kvpairs.orders.OrderJson.PAGE;
import static dev.kvpairs.orders.OrderJson.PATCHED;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.view.JsonBody;
import dev.kvpairs.view.JsonView;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Each route takes {@code ?fields=id,total}, and selects before it changes anything, since a bad one is a 400. */
@RestController
class OrderController {
    private final OrderStore store;

    OrderController(OrderStore store) {
        this.store = store;
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<JsonBody<Order>> create(@RequestBody Order.New given, @RequestParam @Nullable String fields) {
        JsonView<Order> view = ORDER.select(fields);
        Order order = store.add(given);
        return ResponseEntity.created(URI.create("/orders/" + order.id())).body(view.body(order));
    }

    @GetMapping("/orders/{id}")
    JsonBody<Order> find(@PathVariable long id, @RequestParam @Nullable String fields) {
        return ORDER.select(fields).body(store.find(id).orElseThrow(Refusal::notFound));
    }

    @GetMapping("/orders")
    JsonBody<Order.Page> page(
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "50") int limit,
            @RequestParam @Nullable String fields) {
        if (after < 0 || limit < 1 || limit > 1000) {
            throw Refusal.badRequest("after must not be negative, and limit must be from 1 to 1000");
        }
        List<Order> orders = store.page(after, limit);
        Long next = orders.size() < limit ? null : orders.get(limit - 1).id();
        return PAGE.select(fields == null ? null : "next,orders(" + fields + ")")
                .body(new Order.Page(orders, next));
    }

    @PatchMapping(
            path = "/orders/{id}",
            consumes = {"application/merge-patch+json", "application/json", "application/*+json"})
    JsonBody<Order> merge(@PathVariable long id, @RequestBody JsonObject patch, @RequestParam @Nullable String fields) {
        return ORDER.select(fields).body(change(id, json -> json.mergePatch(patch)));
    }

    @PatchMapping(path = "/orders/{id}", consumes = "application/json-patch+json")
    JsonBody<Order> patch(@PathVariable long id, @RequestBody JsonArray patch, @RequestParam @Nullable String fields) {
        return ORDER.select(fields).body(change(id, json -> json.patch(patch)));
    }

    /** Patches an order's JSON and reads it back. Whatever the patch does to the id is undone. */
    private Order change(long id, UnaryOperator<JsonValue> patch) {
        JsonObject sameId = JsonObject.builder().put("id", id).build();
        return store.update(
                        id,
                        order -> PATCHED.read(patch.apply(ORDER.toJson(order)).mergePatch(sameId)))
                .orElseThrow(Refusal::notFound);
    }

    @GetMapping("/orders/export")
    void export(
            @RequestParam(defaultValue = "100") long count,
            @RequestParam @Nullable String fields,
            HttpServletResponse response)
            throws IOException {
        if (count < 0) {
            throw Refusal.badRequest("count must not be negative");
        }
        Stream<JsonObject> orders = LongStream.rangeClosed(1, count)
                .mapToObj(id -> new Order(id, "Customer " + id, BigDecimal.valueOf(id % 100_000, 2), false, null, null))
                .map(ORDER.select(fields)::toJson);
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        JsonCodec.DEFAULT.encodeLines(orders.iterator(), response.getOutputStream());
    }

    @ExceptionHandler
    Problem refuse(Refusal refusal) {
        return refusal.problem;
    }

    @ExceptionHandler
    Problem refuse(MethodArgumentTypeMismatchException mismatch) {
        String name = mismatch.getName();
        return refuse(name.equals("id") ? Refusal.notFound() : Refusal.badRequest(name + " must be a whole number"));
    }
}
