package dev.kvpairs.bench;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** A page of the types that everyday responses are made of: ids, enums, times, decimals, sets and maps. */
public record Invoices(int page, List<Invoice> invoices) {
    public enum Status {
        DRAFT,
        SENT,
        PAID,
        OVERDUE
    }

    public record Invoice(
            UUID id,
            String customer,
            Status status,
            Instant issuedAt,
            LocalDate dueOn,
            BigDecimal total,
            Set<String> tags,
            Map<String, String> labels,
            List<Item> items) {}

    public record Item(UUID productId, String description, int quantity, BigDecimal unitPrice) {}
}
