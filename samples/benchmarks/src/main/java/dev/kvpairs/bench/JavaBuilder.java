package dev.kvpairs.bench;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonObject;

/** The responses, through the Java builder. */
public final class JavaBuilder {
    private JavaBuilder() {}

    public static JsonObject of(Orders page) {
        JsonArray.Builder orders = JsonArray.builder();
        for (Orders.Order order : page.orders()) {
            orders.add(of(order));
        }
        return JsonObject.builder()
                .num("page", page.page())
                .put("orders", orders.build())
                .build();
    }

    private static JsonObject of(Orders.Order order) {
        Orders.Customer customer = order.customer();
        JsonArray.Builder lines = JsonArray.builder();
        for (Orders.Line line : order.lines()) {
            lines.add(JsonObject.builder()
                    .str("sku", line.sku())
                    .str("title", line.title())
                    .num("quantity", line.quantity())
                    .num("price", line.price())
                    .build());
        }
        return JsonObject.builder()
                .num("id", order.id())
                .str("number", order.number())
                .str("status", order.status())
                .str("createdAt", order.createdAt())
                .num("total", order.total())
                .num("weight", order.weight())
                .bool("paid", order.paid())
                .withoutNulls(g -> g.put("note", order.note()).put("error", order.error()))
                .put(
                        "customer",
                        JsonObject.builder()
                                .num("id", customer.id())
                                .str("name", customer.name())
                                .str("email", customer.email())
                                .bool("vip", customer.vip())
                                .build())
                .put("lines", lines.build())
                .build();
    }

    public static JsonObject of(Feed feed) {
        JsonArray.Builder posts = JsonArray.builder();
        for (Feed.Post post : feed.posts()) {
            posts.add(JsonObject.builder()
                    .num("id", post.id())
                    .str("author", post.author())
                    .str("text", post.text())
                    .str("tags", post.tags())
                    .num("likes", post.likes())
                    .num("score", post.score())
                    .num("latitude", post.latitude())
                    .num("longitude", post.longitude())
                    .bool("pinned", post.pinned())
                    .withoutNulls(g -> g.put("replyTo", post.replyTo()).put("tip", post.tip()))
                    .build());
        }
        return JsonObject.builder()
                .str("cursor", feed.cursor())
                .put("posts", posts.build())
                .build();
    }
}
