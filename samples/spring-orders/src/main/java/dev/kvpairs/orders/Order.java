package dev.kvpairs.orders;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

record Order(
        long id,
        String customer,
        BigDecimal total,
        boolean paid,
        @Nullable String note,
        @Nullable String error) {

    record New(String customer, BigDecimal total, @Nullable String note) {}

    record Page(List<Order> orders, @Nullable Long next) {}
}
