package dev.kvpairs.orders;

import dev.kvpairs.view.JsonView;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The views. As beans they are in the OpenAPI document, with those inside them. */
@Configuration(proxyBeanMethods = false)
class Views {
    record Page(List<Order> orders, @Nullable Long next) {}

    static final JsonView<Order> ORDER = JsonView.<Order>builder("Order")
            .put("id", long.class, Order::id)
            .str("customer", Order::customer)
            .num("total", Order::total)
            .describedAs("With the decimals that it was given")
            .bool("paid", Order::paid)
            .withoutNulls(g -> g.str("note", Order::note).str("error", Order::error))
            .build();

    static final JsonView<Page> PAGE = JsonView.<Page>builder("Page")
            .objects("orders", ORDER, Page::orders)
            .withoutNulls(
                    g -> g.put("next", Long.class, Page::next).describedAs("On a full page: what to pass as after"))
            .build();

    @Bean
    JsonView<Page> pageView() {
        return PAGE;
    }

    /** For its schema alone. */
    @Bean
    JsonView<Order> newOrderView() {
        return JsonView.<Order>builder("NewOrder")
                .str("customer", Order::customer)
                .num("total", Order::total)
                .withoutNulls(g -> g.str("note", Order::note))
                .build();
    }
}
