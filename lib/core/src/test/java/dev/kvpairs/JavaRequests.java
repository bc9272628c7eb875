package dev.kvpairs;

import java.math.BigDecimal;
import java.util.List;

/** A request, as plain Java reads it. */
final class JavaRequests {
    record Line(long sku, int quantity) {
        Line {
            if (quantity < 1) {
                throw new IllegalArgumentException("No quantity");
            }
        }
    }

    record Order(String customer, BigDecimal total, String note, String city, List<Line> lines, List<String> tags) {}

    private JavaRequests() {}

    static Order order(JsonValue body) {
        return MemberReader.read(body, in -> {
            in.rejectUnknown();
            String customer =
                    in.obj("customer", person -> person.get("first", String.class) + person.get("last", String.class));
            BigDecimal total = in.get("total", BigDecimal.class);
            if (total.signum() <= 0) {
                in.reject("total", "must be positive");
            }
            return new Order(
                    customer,
                    total,
                    in.has("note") ? in.getOrNull("note", String.class) : "unchanged",
                    in.objOrNull("address", address -> address.get("city", String.class)),
                    in.objects("lines", line -> new Line(line.num("sku", long.class), line.get("quantity", int.class))),
                    in.listOrNull("tags", String.class));
        });
    }
}
