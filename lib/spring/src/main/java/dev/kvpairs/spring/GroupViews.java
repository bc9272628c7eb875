package dev.kvpairs.spring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Takes out of each springdoc group the views that it does not use, so that a public group shows nothing of an internal
 * one. This is the last step of a group, because the application's customizers may read views and refer to them.
 */
final class GroupViews implements SmartInitializingSingleton {
    private static final Pattern REFERENCE = Pattern.compile("#/components/schemas/([\\w.-]+)");

    private final ViewSchemas views;
    private final BoundSchemas bound;
    private final ObjectProvider<GroupedOpenApi> groups;

    GroupViews(ViewSchemas views, BoundSchemas bound, ObjectProvider<GroupedOpenApi> groups) {
        this.views = views;
        this.bound = bound;
        this.groups = groups;
    }

    @Override
    public void afterSingletonsInstantiated() {
        groups.forEach(group -> group.getOpenApiCustomizers().add(api -> {
            bound.customise(api);
            removeUnused(api);
        }));
    }

    private void removeUnused(OpenAPI api) {
        if (api.getSpecVersion() != SpecVersion.V31
                || api.getComponents() == null
                || api.getComponents().getSchemas() == null) {
            return;
        }
        JsonNode document = Json31.mapper().valueToTree(api);
        ObjectNode listed = document.withObject("/components/schemas");
        Map<String, JsonNode> unused = views.schemas().keySet().stream()
                .filter(listed::has)
                .collect(Collectors.toMap(name -> name, listed::remove));
        Deque<JsonNode> used = new ArrayDeque<>(List.of(document));
        while (!used.isEmpty()) {
            namesIn(used.pop()).map(unused::remove).filter(Objects::nonNull).forEach(used::add);
        }
        api.getComponents().getSchemas().keySet().removeAll(unused.keySet());
    }

    /** The schemas that a part of a document refers to. A discriminator's mapping may give just their names. */
    private static Stream<String> namesIn(JsonNode part) {
        Stream.Builder<String> mapped = Stream.builder();
        for (JsonNode discriminator : part.findValues("discriminator")) {
            discriminator.path("mapping").forEach(target -> mapped.add(target.asText()));
        }
        return Stream.concat(REFERENCE.matcher(part.toString()).results().map(found -> found.group(1)), mapped.build());
    }
}
