package dev.kvpairs.orders;

import dev.kvpairs.JsonValue;
import dev.kvpairs.MemberReader;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

record Order(
        long id,
        String customer,
        BigDecimal total,
        boolean paid,
        @Nullable String note,
        @Nullable String error) {

    /** An order that has no id yet. The client gets one 400 that lists every fault. */
    static Order from(MemberReader in) {
        String customer = in.get("customer", String.class);
        if (customer.isBlank()) {
            in.reject("customer", "must not be blank");
        }
        BigDecimal total = in.get("total", BigDecimal.class);
        if (total.signum() < 0 || total.compareTo(new BigDecimal("1e15")) >= 0 || Math.abs(total.scale()) > 30) {
            in.reject("total", "must be from 0 to below 1e15, with at most 30 decimals");
        }
        return new Order(0, customer, total, false, in.getOrNull("note", String.class), null);
    }

    /** This order after a {@code change} to its JSON. Its id cannot change. */
    Order patched(UnaryOperator<JsonValue> change) {
        return MemberReader.read(change.apply(Views.ORDER.toJson(this)), in -> {
            Order given = from(in);
            boolean isPaid = in.get("paid", boolean.class);
            return new Order(id, given.customer, given.total, isPaid, given.note, in.getOrNull("error", String.class));
        });
    }
}
