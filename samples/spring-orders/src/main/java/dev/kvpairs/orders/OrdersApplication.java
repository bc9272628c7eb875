package dev.kvpairs.orders;

import static java.util.Objects.requireNonNull;

import dev.kvpairs.Mapping;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@OpenAPIDefinition(info = @Info(title = "Orders", version = "1"))
public class OrdersApplication {
    // Not in main, which Spring's tests do not run.
    static {
        Mapping.setDefault(OrderJson.MAPPING);
    }

    public static void main(String[] args) {
        SpringApplication.run(OrdersApplication.class, args);
    }

    /** The three things that no signature says: sparse orders, the lines of the export, and other errors. */
    @Bean
    OpenApiCustomizer beyondSignatures() {
        return api -> {
            Schema<?> order = requireNonNull(api.getComponents().getSchemas().get("Order"));
            order.setDescription("Has " + order.getRequired() + ", unless fields=id,total or the like names fewer");
            order.setRequired(null);
            order.setAdditionalProperties(false);
            var export = requireNonNull(api.getPaths().get("/orders/export")).getGet();
            export.getResponses().addApiResponse("200", response("An order a line", "application/x-ndjson", "Order"));
            var problem = response("A problem", "application/problem+json", "Problem");
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> operation.getResponses().addApiResponse("default", problem));
        };
    }

    private static ApiResponse response(String description, String type, String schema) {
        var content = new Content().addMediaType(type, new MediaType().schema(new Schema<>().$ref(schema)));
        return new ApiResponse().description(description).content(content);
    }
}
