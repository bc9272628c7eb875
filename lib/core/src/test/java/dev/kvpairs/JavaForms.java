package dev.kvpairs;

import static dev.kvpairs.view.Keyword.example;
import static dev.kvpairs.view.Keyword.maxLength;
import static dev.kvpairs.view.Keyword.minItems;
import static dev.kvpairs.view.Keyword.minLength;
import static dev.kvpairs.view.Keyword.minimum;

import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import java.util.List;
import java.util.Map;

/** Forms, keywords and bindings as a Java user writes them. */
public final class JavaForms {
    public record Sku(String code) {
        public Sku {
            if (!code.startsWith("S")) {
                throw new IllegalArgumentException(code + " is no SKU");
            }
        }
    }

    public record Line(Sku sku, int quantity) {}

    public sealed interface Payment permits Card, Cash {}

    public record Card(String last4) implements Payment {}

    public record Cash() implements Payment {}

    public record Order(String customer, String note, List<Line> lines, Map<String, Long> stock, Payment payment) {}

    public static final JsonForm<Line> LINE = JsonForm.of("NewLine", f -> {
        var sku = f.get("sku", Sku.class).with(maxLength(8));
        var quantity = f.num("quantity", int.class).with(minimum(1)).orElse(1);
        return in -> new Line(in.get(sku), in.get(quantity));
    });

    public static final JsonForm<Card> CARD = JsonForm.of("Card", f -> {
        var last4 = f.get("last4", String.class);
        f.rejectUnknown();
        return in -> new Card(in.get(last4));
    });

    public static final JsonForm<Cash> CASH = JsonForm.of("Cash", f -> in -> new Cash());

    public static final JsonForm<Payment> PAYMENT =
            JsonForm.of("Payment", f -> f.oneOf("type", c -> c.add("card", CARD).add("cash", CASH)));

    public static final JsonForm<Order> NEW_ORDER = JsonForm.of("NewOrder", "What to buy", f -> {
        var customer = f.get("customer", String.class).with(minLength(1)).describedAs("Who buys");
        var note = f.get("note", String.class).orNull();
        var lines = f.objects("lines", LINE).with(minItems(1));
        var stock = f.map("stock", Long.class).orElse(Map.of());
        var payment = f.obj("payment", PAYMENT).optional();
        return in -> new Order(in.get(customer), in.get(note), in.get(lines), in.get(stock), in.get(payment));
    });

    public static final JsonView<Line> LINE_VIEW = JsonView.<Line>builder("Line")
            .put("sku", Sku.class, Line::sku)
            .put("quantity", int.class, Line::quantity)
            .build();

    public static final JsonView<Order> ORDER = JsonView.<Order>builder("Order")
            .str("customer", Order::customer)
            .with(maxLength(5), example("Ada"))
            .list("lines", Line.class, Order::lines)
            .map("stock", Long.class, Order::stock)
            .obj("links", g -> g.str("self", order -> "/orders/" + order.customer()))
            .build();

    public static final Mapping MAPPING = Mapping.builder()
            .convert(Sku.class, String.class, Sku::code, Sku::new)
            .bind(Line.class, LINE_VIEW)
            .bind(Order.class, ORDER)
            .bind(Order.class, NEW_ORDER)
            .build();

    private JavaForms() {}
}
