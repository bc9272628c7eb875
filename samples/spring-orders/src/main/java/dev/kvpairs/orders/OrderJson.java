package dev.kvpairs.orders;

import static dev.kvpairs.view.Keyword.exclusiveMaximum;
import static dev.kvpairs.view.Keyword.minimum;
import static dev.kvpairs.view.Keyword.pattern;

import dev.kvpairs.Mapping;
import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import java.math.BigDecimal;

/** How orders are written and read. The OpenAPI document has its schemas from here. */
final class OrderJson {
    static final JsonView<Order> ORDER = JsonView.<Order>builder("Order")
            .put("id", long.class, Order::id)
            .str("customer", Order::customer)
            .num("total", Order::total)
            .describedAs("With the decimals that it was given")
            .bool("paid", Order::paid)
            .withoutNulls(g -> g.str("note", Order::note).str("error", Order::error))
            .build();

    static final JsonView<Order.Page> PAGE = JsonView.<Order.Page>builder("Page")
            .objects("orders", ORDER, Order.Page::orders)
            .withoutNulls(g ->
                    g.put("next", Long.class, Order.Page::next).describedAs("On a full page: what to pass as after"))
            .build();

    private static final JsonForm<Order.New> NEW_ORDER = JsonForm.of("NewOrder", f -> {
        var customer = f.get("customer", String.class).with(pattern("\\S"));
        var total = f.get("total", BigDecimal.class)
                .with(minimum(0), exclusiveMaximum(1e15))
                .describedAs("With at most 30 decimals");
        var note = f.get("note", String.class).orNull();
        return in -> {
            if (Math.abs(in.get(total).scale()) > 30) {
                in.reject(total, "must have at most 30 decimals");
            }
            return new Order.New(in.get(customer), in.get(total), in.get(note));
        };
    });

    /** Reads an order's JSON back after a patch. */
    static final JsonForm<Order> PATCHED = JsonForm.of("PatchedOrder", f -> {
        var id = f.get("id", long.class);
        var given = f.include(NEW_ORDER);
        var paid = f.get("paid", boolean.class);
        var error = f.get("error", String.class).orNull();
        return in -> {
            Order.New order = in.get(given);
            return new Order(in.get(id), order.customer(), order.total(), in.get(paid), order.note(), in.get(error));
        };
    });

    static final Mapping MAPPING = Mapping.builder()
            .bind(Order.class, ORDER)
            .bind(Order.Page.class, PAGE)
            .bind(Order.New.class, NEW_ORDER)
            .build();

    private OrderJson() {}
}
