package dev.kvpairs.bench;

import dev.kvpairs.JsonObject;

/** The responses, through the Java builder's nested blocks. */
public final class JavaBuilder {
    private JavaBuilder() {}

    public static JsonObject of(Orders page) {
        return JsonObject.builder()
                .num("page", page.page())
                .objects("orders", page.orders(), JavaBuilder::order)
                .build();
    }

    private static void order(JsonObject.Builder json, Orders.Order order) {
        json.num("id", order.id())
                .str("number", order.number())
                .str("status", order.status())
                .str("createdAt", order.createdAt())
                .num("total", order.total())
                .num("weight", order.weight())
                .bool("paid", order.paid())
                .withoutNulls(g -> g.put("note", order.note()).put("error", order.error()))
                .obj("customer", customer -> customer(customer, order.customer()))
                .objects("lines", order.lines(), JavaBuilder::line);
    }

    private static void customer(JsonObject.Builder json, Orders.Customer customer) {
        json.num("id", customer.id())
                .str("name", customer.name())
                .str("email", customer.email())
                .bool("vip", customer.vip());
    }

    private static void line(JsonObject.Builder json, Orders.Line line) {
        json.str("sku", line.sku())
                .str("title", line.title())
                .num("quantity", line.quantity())
                .num("price", line.price());
    }

    public static JsonObject of(Feed feed) {
        return JsonObject.builder()
                .str("cursor", feed.cursor())
                .objects("posts", feed.posts(), JavaBuilder::post)
                .build();
    }

    private static void post(JsonObject.Builder json, Feed.Post post) {
        json.num("id", post.id())
                .str("author", post.author())
                .str("text", post.text())
                .str("tags", post.tags())
                .num("likes", post.likes())
                .num("score", post.score())
                .num("latitude", post.latitude())
                .num("longitude", post.longitude())
                .bool("pinned", post.pinned())
                .withoutNulls(g -> g.put("replyTo", post.replyTo()).put("tip", post.tip()));
    }
}
