package dev.kvpairs.orders;

import dev.kvpairs.JsonValue;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

record Order(
        long id,
        String customer,
        BigDecimal total,
        boolean paid,
        @Nullable String note,
        @Nullable String error) {

    /** An order that has no id yet. A member of the wrong type throws, and the client gets a 400 that names it. */
    static Order from(JsonValue body) {
        String customer = body.stringAt("/customer");
        BigDecimal total = body.decimalAt("/total");
        if (customer.isBlank()) {
            throw Refusal.badRequest("customer must not be blank", "/customer");
        }
        if (total.signum() < 0 || total.compareTo(new BigDecimal("1e15")) >= 0 || Math.abs((long) total.scale()) > 30) {
            throw Refusal.badRequest("total must be from 0 to below 1e15, with at most 30 decimals", "/total");
        }
        return new Order(0, customer, total, false, textOrNull(body, "/note"), null);
    }

    /** This order after a merge patch. Its id cannot change. */
    Order patched(JsonValue patch) {
        JsonValue merged = Views.ORDER.toJson(this).mergePatch(patch);
        Order given = from(merged);
        return new Order(
                id, given.customer, given.total, merged.booleanAt("/paid"), given.note, textOrNull(merged, "/error"));
    }

    private static @Nullable String textOrNull(JsonValue body, String pointer) {
        JsonValue value = body.at(pointer);
        return value == null || value.isNull() ? null : body.stringAt(pointer);
    }
}
