package dev.kvpairs.dsl;

import dev.kvpairs.view.JsonView;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;

/** The views of {@code ViewSpec} in plain Java, and their subjects. */
public final class JavaViews {
    public record Line(long sku, String price, List<String> tags) {}

    public sealed interface Method permits Card, Cash {}

    public record Card(String last4) implements Method {}

    public record Cash() implements Method {}

    public record Sale(
            long id,
            DayOfWeek day,
            BigDecimal total,
            String error,
            String memo,
            Instant paidAt,
            List<Line> lines,
            Method method,
            Sale refund) {}

    public static final JsonView<Line> LINE = JsonView.<Line>builder("Line")
            .str("sku", Line::sku)
            .num("price", Line::price)
            .withoutEmpty(g -> g.list("tags", String.class, Line::tags))
            .build();

    public static final JsonView<Card> CARD =
            JsonView.<Card>builder("Card").str("last4", Card::last4).build();
    public static final JsonView<Cash> CASH = JsonView.<Cash>builder("Cash").build();

    public static final JsonView<Method> METHOD = JsonView.<Method>builder("Method")
            .oneOf(
                    "type",
                    Method.class,
                    cases -> cases.add("card", Card.class, CARD).add("cash", Cash.class, CASH))
            .build();

    public static final JsonView<Sale> SALE = JsonView.<Sale>builder("Sale", "A sale")
            .put("id", long.class, Sale::id)
            .put("day", DayOfWeek.class, Sale::day)
            .describedAs("When")
            .num("total", sale -> sale.total())
            .withoutNulls(g -> g.str("error", Sale::error))
            .nullable(g -> g.str("memo", Sale::memo))
            .onlyIf(sale -> sale.paidAt() != null, g -> g.put("paidAt", Instant.class, Sale::paidAt))
            .objects("lines", LINE, Sale::lines)
            .include(METHOD, Sale::method)
            .withoutNulls(g -> g.obj("refund", g.self(), Sale::refund))
            .build();

    private JavaViews() {}
}
