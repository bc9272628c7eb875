package dev.kvpairs.orders;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_NDJSON_VALUE;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.MemberReader;
import dev.kvpairs.view.JsonView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    private static final String JSON_PATCH = "application/json-patch+json";
    private static final String FIELDS = "Sends only these members of an order, even if others are required: id,total";

    private final OrderStore store;

    OrderController(OrderStore store) {
        this.store = store;
    }

    @PostMapping("/orders")
    @Operation(summary = "Add an order")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(schema = @Schema(ref = "NewOrder")))
    @ApiResponse(
            responseCode = "201",
            content = @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(ref = "Order")))
    ResponseEntity<JsonObject> create(
            @RequestBody JsonValue body,
            @Parameter(description = FIELDS) @RequestParam(required = false) @Nullable String fields) {
        JsonView<Order> view = Views.ORDER.select(fields);
        Order order = store.add(MemberReader.read(body, Order::from));
        return ResponseEntity.created(URI.create("/orders/" + order.id())).body(view.toJson(order));
    }

    @GetMapping("/orders/{id}")
    @Operation(summary = "Find an order")
    @ApiResponse(
            responseCode = "200",
            content = @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(ref = "Order")))
    JsonObject find(
            @PathVariable long id,
            @Parameter(description = FIELDS) @RequestParam(required = false) @Nullable String fields) {
        return Views.ORDER.select(fields).toJson(store.find(id).orElseThrow(Refusal::notFound));
    }

    @GetMapping("/orders")
    @Operation(summary = "List orders")
    @ApiResponse(
            responseCode = "200",
            content = @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(ref = "Page")))
    JsonObject page(
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "50") int limit,
            @Parameter(description = FIELDS) @RequestParam(required = false) @Nullable String fields) {
        if (after < 0 || limit < 1 || limit > 1000) {
            throw Refusal.badRequest("after must not be negative, and limit must be from 1 to 1000");
        }
        JsonView<Views.Page> view = Views.PAGE.select(fields == null ? null : "next,orders(" + fields + ")");
        List<Order> orders = store.page(after, limit);
        return view.toJson(new Views.Page(
                orders, orders.size() < limit ? null : orders.get(limit - 1).id()));
    }

    @PatchMapping("/orders/{id}")
    @Operation(summary = "Change an order")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = {
                @Content(
                        mediaType = "application/merge-patch+json",
                        schema = @Schema(implementation = JsonObject.class)),
                @Content(mediaType = JSON_PATCH, schema = @Schema(implementation = JsonArray.class))
            })
    @ApiResponse(
            responseCode = "200",
            content = @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(ref = "Order")))
    JsonObject patch(
            @PathVariable long id,
            @RequestBody JsonValue patch,
            HttpServletRequest request,
            @Parameter(description = FIELDS) @RequestParam(required = false) @Nullable String fields) {
        JsonView<Order> view = Views.ORDER.select(fields);
        String type = request.getContentType();
        boolean isOperations = type != null && MediaType.valueOf(JSON_PATCH).includes(MediaType.valueOf(type));
        UnaryOperator<JsonValue> change = json -> isOperations ? json.patch(patch) : json.mergePatch(patch);
        return view.toJson(store.update(id, order -> order.patched(change)).orElseThrow(Refusal::notFound));
    }

    @GetMapping("/orders/export")
    @Operation(summary = "Export generated orders, one a line")
    @ApiResponse(
            responseCode = "200",
            content = @Content(mediaType = APPLICATION_NDJSON_VALUE, schema = @Schema(ref = "Order")))
    void export(
            @RequestParam(defaultValue = "100") long count,
            @Parameter(description = FIELDS) @RequestParam(required = false) @Nullable String fields,
            HttpServletResponse response)
            throws IOException {
        if (count < 0) {
            throw Refusal.badRequest("count must not be negative");
        }
        Stream<JsonObject> orders = LongStream.rangeClosed(1, count)
                .mapToObj(id -> new Order(id, "Customer " + id, BigDecimal.valueOf(id % 100_000, 2), false, null, null))
                .map(Views.ORDER.select(fields)::toJson);
        response.setContentType(APPLICATION_NDJSON_VALUE);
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
        return refuse(name.equals("id") ? Refusal.notFound() : Refusal.badRequest(name + " must be a whole number"));
    }
}
