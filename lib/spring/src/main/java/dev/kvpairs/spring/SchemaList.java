package dev.kvpairs.spring;

import static dev.kvpairs.spring.SwaggerModel.namesIn;
import static dev.kvpairs.spring.SwaggerModel.reachedFrom;

import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.spring.BoundTypes.Marked;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.converter.ModelConverterContextImpl;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.jackson.TypeNameResolver;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * The named schemas of one document, listed anew without the markers of {@link BoundTypes}. A marker becomes a view, a
 * form, or a bean where its class has neither for that use. A bean that holds a marker is listed once for each use.
 */
final class SchemaList {
    /** Where a schema stands. The first use of a bean keeps its name, and the others get theirs as a suffix. */
    enum Use {
        RESPONSE,
        REQUEST,
        /** Spring fills a parameter by its setters or a converter, so neither the view nor the form describes it. */
        PARAMETER
    }

    /** Parts the marker from the class's name, in the name that a bound class's bean has until it is listed. */
    private static final String BEAN = "--";

    private final BoundClasses bound;
    private final boolean isVersion31;
    private final List<ModelConverter> converters;
    private final Set<String> viewBeans;

    /** The document's own map, which is left as springdoc made it until {@link #finish}. */
    private final Map<String, Schema<?>> original;

    /** What swagger has made, with markers: the original, and the beans that were asked for since. */
    private final Map<String, Schema<?>> drafts;

    private final Map<String, Set<String>> draftReferences = new HashMap<>();

    /** The schemas of all that is bound, and of problems. Only those that the document uses are listed. */
    private final Map<String, JsonValue> declared;

    private final String problemName;
    private final Map<String, Schema<?>> listed = new LinkedHashMap<>();
    private final Map<String, Map<Use, String>> listedNames = new HashMap<>();
    private final Set<String> formNames = new HashSet<>();
    private boolean hasOutlines;

    SchemaList(OpenAPI api, Mapping mapping, Set<String> viewBeans) {
        this.bound = BoundClasses.of(mapping);
        this.isVersion31 = api.getSpecVersion() == SpecVersion.V31;
        this.converters = ModelConverters.getInstance(isVersion31).getConverters();
        this.viewBeans = viewBeans;
        this.original = SwaggerModel.schemasOf(api);
        this.drafts = new HashMap<>(original);
        this.declared = new HashMap<>(mapping.components().asMap());
        // The application did not choose this name, so it must not be an error if it has a Problem of its own.
        boolean isOurs = SwaggerSchemas.isMadeOf(original.get("Problem"), Problem.schema());
        this.problemName = isOurs || isFree("Problem") ? "Problem" : "KvpairsProblem";
        declared.put(problemName, Problem.schema());
    }

    /** {@code draft} as it is true for this {@code use}. All that it refers to is listed. */
    @Nullable
    Schema<?> shown(@Nullable Schema<?> draft, Use use) {
        return draft == null ? null : SwaggerModel.renamed(draft, name -> list(name, use), isVersion31);
    }

    Schema<?> problem() {
        return SwaggerModel.referenceTo(listDeclared(problemName));
    }

    boolean isProblem(@Nullable Schema<?> schema) {
        return schema != null && SwaggerModel.referenceTo(problemName).get$ref().equals(schema.get$ref());
    }

    /** Whether a form reads any part of a {@code request} whose schemas have been {@link #shown}. */
    boolean hasForm(@Nullable RequestBody request) {
        return !Collections.disjoint(formNames, reachedFrom(namesIn(request), name -> namesIn(listed.get(name))));
    }

    /** Gives the document the new list. What nothing refers to stays, unless it was there for a marker's sake. */
    void finish() {
        List<String> markers = original.keySet().stream().filter(this::isMarker).toList();
        Set<String> behindMarkers = reachedFrom(markers, this::referencesOf);
        for (String name : original.keySet()) {
            if (!behindMarkers.contains(name) && !listedNames.containsKey(name)) {
                list(name, Use.RESPONSE);
            }
        }
        UnwrappedMembers.replaceStandIns(listed);
        original.keySet().retainAll(listed.keySet());
        original.putAll(listed);
        if (hasOutlines) {
            SwaggerSchemas.warnOfOldVersion();
        }
    }

    /** Lists what {@code name} means for this {@code use}, and gives the name that it is listed by. */
    private String list(String name, Use use) {
        Marked marked = markedBy(name);
        if (marked != null) {
            return listMarked(name, marked, use);
        }
        Schema<?> draft = drafts.get(name);
        if (draft != null) {
            return listDraft(name, draft, use);
        }
        return declared.containsKey(name) ? listDeclared(name) : name;
    }

    private String listMarked(String marker, Marked marked, Use use) {
        Class<?> type = marked.type().getRawClass();
        if (type == Problem.class) {
            return listDeclared(problemName);
        }
        BoundClasses.Named form = use == Use.REQUEST ? bound.formSchemas(type) : null;
        if (form != null) {
            formNames.add(form.name());
            return listDeclared(form.name());
        }
        String name = marker + BEAN + TypeNameResolver.std.nameForType(marked.type());
        if (use != Use.RESPONSE || !bound.hasView(type)) {
            return list(draftBean(name, marked), use);
        }
        BoundClasses.Named view = bound.viewSchemas(type);
        // Without a view, a subclass has a rule of its own, which may write anything.
        return view != null ? listDeclared(view.name()) : listDraft("any" + name, new Schema<>(), use);
    }

    private String listDeclared(String name) {
        JsonValue source = Objects.requireNonNull(declared.get(name));
        if (SwaggerSchemas.isMadeOf(listed.get(name), source)) {
            return name;
        }
        Schema<?> schema = original.get(name);
        if (schema == null || !SwaggerSchemas.isMadeOf(schema, source)) {
            schema = isVersion31 ? SwaggerSchemas.of(source) : SwaggerSchemas.outlineOf(source);
            hasOutlines |= !isVersion31;
        }
        SwaggerSchemas.add(listed, name, schema);
        namesIn(schema).stream().filter(declared::containsKey).forEach(this::listDeclared);
        return name;
    }

    private String listDraft(String name, Schema<?> draft, Use use) {
        Map<Use, String> names = listedNames.computeIfAbsent(name, unused -> new HashMap<>());
        if (names.containsKey(use)) {
            return names.get(use);
        }
        if (!names.isEmpty()
                && reachedFrom(List.of(name), this::referencesOf).stream().noneMatch(this::isMarker)) {
            return names.values().iterator().next();
        }
        boolean isBound = name.contains(BEAN) && !original.containsKey(name);
        String wanted = isBound ? name.substring(name.indexOf(BEAN) + BEAN.length()) : name;
        String chosen = isBound || !names.isEmpty() ? freeName(wanted, use) : name;
        // The name is taken first, since the draft may lead back to itself.
        names.put(use, chosen);
        SwaggerSchemas.add(listed, chosen, draft);
        listed.put(chosen, SwaggerModel.renamed(draft, inner -> list(inner, use), isVersion31));
        return chosen;
    }

    /** Has swagger describe a bound class as a bean, and gives the name of that draft. */
    private String draftBean(String name, Marked marked) {
        ModelConverterContext context = new ModelConverterContextImpl(converters);
        Schema<?> schema = context.resolve(new BoundTypes.Bean()
                .type(marked.type())
                .jsonViewAnnotation(marked.jacksonView())
                .name(name)
                .resolveAsRef(true));
        context.getDefinedModels().forEach(drafts::putIfAbsent);
        if (schema != null && schema.get$ref() != null) {
            return namesIn(schema).iterator().next();
        }
        // This is a scalar or a choice of subtypes, which swagger gives no name.
        drafts.putIfAbsent("unnamed" + name, schema == null ? new Schema<>() : schema);
        return "unnamed" + name;
    }

    private String freeName(String wanted, Use use) {
        String stem = wanted + StringUtils.capitalize(use.name().toLowerCase(Locale.ROOT));
        String name = isFree(wanted) ? wanted : stem;
        for (int n = 2; !isFree(name); n++) {
            name = stem + n;
        }
        return name;
    }

    private boolean isFree(String name) {
        return !listed.containsKey(name)
                && !drafts.containsKey(name)
                && !declared.containsKey(name)
                && !viewBeans.contains(name);
    }

    private Set<String> referencesOf(String draft) {
        return draftReferences.computeIfAbsent(draft, name -> namesIn(drafts.get(name)));
    }

    private boolean isMarker(String name) {
        return markedBy(name) != null;
    }

    /** Swagger has one list of converters for the process, so ours may be the bean of another application in it. */
    private @Nullable Marked markedBy(String name) {
        for (ModelConverter converter : converters) {
            if (converter instanceof BoundTypes types) {
                return types.markedBy(name);
            }
        }
        return null;
    }
}
