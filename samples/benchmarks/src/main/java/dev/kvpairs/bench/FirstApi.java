package dev.kvpairs.bench;

import dev.kvpairs.Json;
import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * The work in the first release's Java API, which was its fastest: each object is built on its own and put into its
 * parent. It runs on this code and on that release, so only the JDK's types and the data go in and out.
 */
public final class FirstApi implements BiFunction<String, Object, Supplier<Object>> {
    private static final JsonCodec CANONICAL =
            JsonCodec.builder().canonical(true).build();
    private static final JsonCodec PRETTY = JsonCodec.builder().pretty(true).build();

    @Override
    public Supplier<Object> apply(String work, Object data) {
        return switch (work) {
            case "respond" -> () -> treeOf(data).toBytes();
            case "pretty" -> () -> PRETTY.encodeToBytes(treeOf(data));
            case "canonical" -> () -> CANONICAL.encodeToBytes(treeOf(data));
            case "read" -> () -> read(treeOf(data), new long[3]);
            case "decode" -> () -> Json.decode((byte[]) data);
            default -> throw new IllegalArgumentException(work);
        };
    }

    private static JsonValue treeOf(Object data) {
        if (data instanceof List<?> counters) {
            return of(counters);
        }
        return data instanceof Orders page ? of(page) : of((Feed) data);
    }

    /** Adds to the three parts of a {@code Sum}. */
    private static long[] read(JsonValue tree, long[] sum) {
        if (tree instanceof JsonObject object) {
            for (Map.Entry<String, JsonValue> member : object.asMap().entrySet()) {
                sum[0] += member.getKey().length();
                read(member.getValue(), sum);
            }
        } else if (tree instanceof JsonArray array) {
            for (JsonValue element : array) {
                read(element, sum);
            }
        } else if (tree instanceof JsonString) {
            sum[0] += tree.asString().length();
        } else if (tree instanceof JsonNumber) {
            sum[1] += Double.doubleToRawLongBits(tree.asDouble());
        } else if (tree instanceof JsonBoolean) {
            sum[2] += tree.asBoolean() ? 1 : 0;
        }
        return sum;
    }

    private static JsonArray of(List<?> counters) {
        JsonArray.Builder rows = JsonArray.builder();
        for (Object row : counters) {
            JsonObject.Builder members = JsonObject.builder();
            for (int counter : (int[]) row) {
                members.put(DataKt.counterKey(counter), counter);
            }
            rows.add(members.build());
        }
        return rows.build();
    }

    private static JsonObject of(Orders page) {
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

    private static JsonObject of(Feed feed) {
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
