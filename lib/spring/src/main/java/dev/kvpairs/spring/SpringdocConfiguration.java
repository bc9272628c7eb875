package dev.kvpairs.spring;

import dev.kvpairs.view.JsonView;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/**
 * What springdoc needs to describe trees, views and bound classes. This is no {@code @Configuration}, so that an
 * application's component scan cannot find it ahead of the auto-configuration that imports it.
 */
@ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOpenApiCustomizer")
final class SpringdocConfiguration {
    @Bean
    TreeSchemas kvpairsTreeSchemas() {
        return new TreeSchemas();
    }

    @Bean
    BoundTypes kvpairsBoundTypes() {
        return new BoundTypes();
    }

    @Bean
    BoundSchemas kvpairsBoundSchemas(ViewSchemas views) {
        return new BoundSchemas(views);
    }

    /** The application's own customizers have run by now, and may have brought in more bound classes. */
    @Bean
    GlobalOpenApiCustomizer kvpairsBoundSchemasAgain(BoundSchemas bound) {
        return bound::customise;
    }

    @Bean
    ViewSchemas kvpairsViewSchemas(ObjectProvider<JsonView<?>> views) {
        return new ViewSchemas(views);
    }

    @Bean
    GroupViews kvpairsGroupViews(ViewSchemas views, BoundSchemas bound, ObjectProvider<GroupedOpenApi> groups) {
        return new GroupViews(views, bound, groups);
    }

    @Bean
    Placeholders kvpairsPlaceholders() {
        return new Placeholders();
    }

    @Bean
    StaleDocuments kvpairsStaleDocuments() {
        return new StaleDocuments();
    }
}
