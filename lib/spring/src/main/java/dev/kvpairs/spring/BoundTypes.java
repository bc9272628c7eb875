package dev.kvpairs.spring;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JavaType;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.view.JsonBody;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stops swagger from describing a bound class as a bean. A converter is not told whether it describes a request or a
 * response, so this one gives a <em>marker</em>: an empty schema whose name stands for the class. {@link BoundSchemas}
 * replaces each reference to a marker once the document shows where that stands.
 */
final class BoundTypes implements ModelConverter {
    private final Map<Marked, String> markers = new HashMap<>();
    private final Map<String, Marked> marked = new HashMap<>();

    /** What a marker stands for. Jackson's view matters only where the class is still a bean. */
    record Marked(JavaType type, @Nullable JsonView jacksonView) {}

    /** Asks for the bean of a bound class. The bound classes inside it still get markers. */
    static final class Bean extends AnnotatedType {}

    /** A problem is a free-form object in an application without bindings, whose document stays as it is. */
    static boolean isMarked(Class<?> type) {
        BoundClasses bound = BoundClasses.ofDefault();
        return !bound.isEmpty() && (type == Problem.class || bound.hasView(type) || bound.hasForm(type));
    }

    /** What {@code name} stands for, or null if it is no marker's. */
    synchronized @Nullable Marked markedBy(String name) {
        return marked.get(name);
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> rest) {
        JavaType type = Json.mapper().constructType(annotated.getType() == null ? Object.class : annotated.getType());
        if (type.hasRawClass(JsonBody.class)) {
            return context.resolve(new AnnotatedType(shownFor(type.containedTypeOrUnknown(0))).resolveAsRef(true));
        }
        if (annotated instanceof Bean || !isMarked(type.getRawClass())) {
            return rest.hasNext() ? rest.next().resolve(annotated, context, rest) : null;
        }
        if (UnwrappedMembers.handOver(annotated)) {
            return null;
        }
        String name = markerOf(new Marked(type, annotated.getJsonViewAnnotation()));
        Schema<?> marker = new ObjectSchema().name(name);
        UnwrappedMembers.addStandIn(marker);
        // The marker of a subtype has been tied to its base, by which springdoc finds it again.
        if (!context.getDefinedModels().containsKey(name)) {
            context.defineModel(name, marker);
        }
        return annotated.isResolveAsRef() ? SwaggerModel.referenceTo(name) : marker;
    }

    private synchronized String markerOf(Marked type) {
        String name = markers.computeIfAbsent(type, unused -> "kvpairs-bound-" + marked.size());
        marked.put(name, type);
        return name;
    }

    /** The type that describes a {@code JsonBody} of {@code content}. A body of a wildcard may be a list or not. */
    private static JavaType shownFor(JavaType content) {
        if (content.hasRawClass(List.class)) {
            JavaType element = objectOf(content.getContentType());
            return Json.mapper().getTypeFactory().constructCollectionType(List.class, element);
        }
        return content.isJavaLangObject() ? Json.mapper().constructType(JsonValue.class) : objectOf(content);
    }

    private static JavaType objectOf(JavaType type) {
        boolean hasView = BoundClasses.ofDefault().hasView(type.getRawClass());
        return hasView ? type : Json.mapper().constructType(JsonObject.class);
    }
}
