package dev.kvpairs.spring;

import dev.kvpairs.Mapping;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.springdoc.core.customizers.OpenApiBuilderCustomizer;
import org.springdoc.core.customizers.OpenApiLocaleCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springdoc.core.service.OpenAPIService;
import org.springframework.http.HttpRequest;

/**
 * Drops the documents that springdoc has cached under an earlier default mapping. It customizes nothing: the server's
 * URL is just the one thing that springdoc asks about on each request, before it looks into its cache.
 */
final class StaleDocuments implements OpenApiBuilderCustomizer, OpenApiLocaleCustomizer, ServerBaseUrlCustomizer {
    /** Each group has a service, which caches one document for each locale. */
    private final Map<OpenAPIService, Mapping> builtWith = new WeakHashMap<>();

    private final Set<Locale> locales = new HashSet<>();

    @Override
    public synchronized void customise(OpenAPIService service) {
        builtWith.putIfAbsent(service, Mapping.getDefault());
    }

    @Override
    public synchronized void customise(OpenAPI api, Locale locale) {
        locales.add(locale);
    }

    @Override
    public synchronized String customize(String serverUrl, HttpRequest request) {
        Mapping current = Mapping.getDefault();
        builtWith.replaceAll((service, mapping) -> {
            if (!mapping.equals(current)) {
                locales.forEach(locale -> service.setCachedOpenAPI(null, locale));
            }
            return current;
        });
        return serverUrl;
    }
}
