package dev.kvpairs.bench;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page of nested objects that hold only strings, numbers and booleans. */
public record Orders(int page, List<Order> orders) {
    public record Order(
            long id,
            String number,
            String status,
            String createdAt,
            BigDecimal total,
            double weight,
            boolean paid,
            @Nullable String note,
            @Nullable String error,
            Customer customer,
            List<Line> lines) {}

    public record Customer(int id, String name, String email, boolean vip) {}

    public record Line(String sku, String title, int quantity, BigDecimal price) {}
}
