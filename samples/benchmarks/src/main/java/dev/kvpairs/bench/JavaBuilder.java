package dev.kvpairs.bench;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonObject;

/** The responses, through the Java builder. */
public final class JavaBuilder {
    private JavaBuilder() {}

    public static JsonObject nested(Invoices page) {
        return JsonObject.builder()
                .put("page", page.page())
                .objects("invoices", page.invoices(), JavaBuilder::putInvoice)
                .build();
    }

    private static void putInvoice(JsonObject.Builder json, Invoices.Invoice invoice) {
        json.put("id", invoice.id())
                .put("customer", invoice.customer())
                .put("status", invoice.status())
                .put("issuedAt", invoice.issuedAt())
                .put("dueOn", invoice.dueOn())
                .put("total", invoice.total())
                .put("tags", invoice.tags())
                .put("labels", invoice.labels())
                .objects("items", invoice.items(), JavaBuilder::putItem);
    }

    private static void putItem(JsonObject.Builder json, Invoices.Item item) {
        json.put("productId", item.productId())
                .put("description", item.description())
                .put("quantity", item.quantity())
                .put("unitPrice", item.unitPrice());
    }

    public static JsonObject nested(Orders page) {
        return JsonObject.builder()
                .num("page", page.page())
                .objects(
                        "orders",
                        page.orders(),
                        (json, order) -> putScalars(json, order)
                                .obj("customer", customer -> putCustomer(customer, order.customer()))
                                .objects("lines", order.lines(), JavaBuilder::putLine))
                .build();
    }

    /**
     * Builds each object on its own and puts it into its parent. This was the fastest way in 0.1.0 and is also run on
     * that release, so it must call nothing that came later.
     */
    public static JsonObject composed(Orders page) {
        JsonArray.Builder orders = JsonArray.builder();
        for (Orders.Order order : page.orders()) {
            orders.add(composed(order));
        }
        return JsonObject.builder()
                .num("page", page.page())
                .put("orders", orders.build())
                .build();
    }

    private static JsonObject composed(Orders.Order order) {
        JsonObject customer =
                putCustomer(JsonObject.builder(), order.customer()).build();
        JsonArray.Builder lines = JsonArray.builder();
        for (Orders.Line line : order.lines()) {
            lines.add(putLine(JsonObject.builder(), line).build());
        }
        return putScalars(JsonObject.builder(), order)
                .put("customer", customer)
                .put("lines", lines.build())
                .build();
    }

    private static JsonObject.Builder putScalars(JsonObject.Builder json, Orders.Order order) {
        return json.num("id", order.id())
                .str("number", order.number())
                .str("status", order.status())
                .str("createdAt", order.createdAt())
                .num("total", order.total())
                .num("weight", order.weight())
                .bool("paid", order.paid())
                .withoutNulls(g -> g.put("note", order.note()).put("error", order.error()));
    }

    private static JsonObject.Builder putCustomer(JsonObject.Builder json, Orders.Customer customer) {
        return json.num("id", customer.id())
                .str("name", customer.name())
                .str("email", customer.email())
                .bool("vip", customer.vip());
    }

    private static JsonObject.Builder putLine(JsonObject.Builder json, Orders.Line line) {
        return json.str("sku", line.sku())
                .str("title", line.title())
                .num("quantity", line.quantity())
                .num("price", line.price());
    }
}
