package dev.kvpairs.bench;

import static com.dslplatform.json.CompiledJson.ObjectFormatPolicy.MINIMAL;
import static com.dslplatform.json.JsonAttribute.IncludePolicy.ALWAYS;

import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A nested shape, of short strings and decimals. */
@CompiledJson
public record Orders(int page, List<Order> orders) {
    @CompiledJson(objectFormatPolicy = MINIMAL)
    public record Order(
            long id,
            String number,
            String status,
            String createdAt,
            BigDecimal total,
            double weight,
            @JsonAttribute(includeToMinimal = ALWAYS) boolean paid,
            @Nullable String note,
            @Nullable String error,
            Customer customer,
            List<Line> lines) {}

    @CompiledJson
    public record Customer(int id, String name, String email, boolean vip) {}

    @CompiledJson
    public record Line(String sku, String title, int quantity, BigDecimal price) {}
}
