package dev.kvpairs.internal.web;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.ViewBridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.form.FormDefinition;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.Rule;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.request.ValueReaders;
import dev.kvpairs.internal.schema.Component;
import dev.kvpairs.internal.schema.Schemas;
import dev.kvpairs.internal.view.ViewDefinition;
import dev.kvpairs.view.JsonForm;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What adapters need of the classes that a mapping binds. A type is a <em>body</em> if it is such a class, or a {@code
 * Collection}, an array or a {@code Map} of bodies. Making an instance costs nothing, so adapters make one at each
 * call.
 */
public final class BoundClasses {
    private static final Bridge BRIDGE = Bridge.get();
    private static final Set<Class<?>> READABLE_CONTAINERS =
            Set.of(List.class, Set.class, Collection.class, Iterable.class, Map.class);

    private final Mapper mapper;

    private BoundClasses(Mapping mapping) {
        this.mapper = BRIDGE.mapperOf(mapping).alone(null);
    }

    public static BoundClasses of(Mapping mapping) {
        return new BoundClasses(mapping);
    }

    public static BoundClasses ofDefault() {
        return of(Mapping.getDefault());
    }

    /** The classes that are bound to a view themselves, without their subclasses. */
    public List<Class<?>> viewClasses() {
        return mapper.options.rules().stream()
                .filter(rule -> rule.view() != null)
                .<Class<?>>map(Rule::type)
                .toList();
    }

    public List<Class<?>> formClasses() {
        return mapper.options.readRules().keySet().stream()
                .filter(this::hasForm)
                .toList();
    }

    public boolean isEmpty() {
        return !mapper.options.hasBindings();
    }

    /** Whether {@code type} or a supertype is bound to a view, so that it must never be shown as a bean. */
    public boolean hasView(Class<?> type) {
        Rule rule = mapper.handlingOf(type).rule();
        return rule != null
                && (rule.view() != null || viewClasses().stream().anyMatch(bound -> bound.isAssignableFrom(type)));
    }

    /** Whether exactly {@code type} is bound to a form. */
    public boolean hasForm(Class<?> type) {
        return formOf(type) != null;
    }

    /** Whether {@code type} is, or is declared to hold at any depth, a class that {@link #hasView}. */
    public boolean holdsView(@Nullable Type type) {
        return !isEmpty() && TreeHolders.holds(type, this::hasView);
    }

    /** Whether {@code type} is, or is declared to hold at any depth, a class that {@link #hasForm}. */
    public boolean holdsForm(@Nullable Type type) {
        return !isEmpty() && TreeHolders.holds(type, this::hasForm);
    }

    /**
     * Throws if {@code type}, which a serializer of kotlinx is about to write, is declared to hold a class that has a
     * view. The serializer would go past that view, unless it hands the class to the mapping, as it does the {@code
     * mapped} ones.
     */
    public void checkSerializerOf(@Nullable Type type, Collection<Class<?>> mapped) {
        if (type == null || isEmpty()) {
            return;
        }
        Class<?> passed = TreeHolders.heldBy(type)
                .filter(this::hasView)
                .filter(held -> mapped.stream().noneMatch(each -> TreeHolders.holds(each, held::equals)))
                .findFirst()
                .orElse(null);
        if (passed != null) {
            String found = type.getTypeName() + ", whose serializer would write the " + passed.getName() + " in it";
            String advice = "give the outer class a view in place of @Serializable, or send its members one by one";
            throw mapper.publicTypes.toPublic(Fault.building("a bound class to go by its view", found, advice));
        }
    }

    /** Whether {@code type} is a body that views write. */
    public boolean writes(@Nullable Type type) {
        for (DeclaredType at = declared(type); ; at = at.content()) {
            Class<?> raw = at.raw();
            if (hasView(raw)) {
                return true;
            }
            if (!raw.isArray() && !Collection.class.isAssignableFrom(raw) && !Map.class.isAssignableFrom(raw)) {
                return false;
            }
        }
    }

    /**
     * Whether {@code type} is a body that forms read. Its containers are interfaces or arrays, though the outermost may
     * be a {@link ConcreteContainer}, and its keys are scalars.
     */
    public boolean reads(@Nullable Type type) {
        for (DeclaredType at = ConcreteContainer.of(declared(type)).readAs(); !hasForm(at.raw()); at = at.content()) {
            if (!at.raw().isArray() && !READABLE_CONTAINERS.contains(at.raw())) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@code value} as a tree. If the {@code declared} type is a body and {@code value} is one of it, its class picks
     * the view, as OpenAPI shows that one. Otherwise the value is written as in a block.
     */
    public JsonValue write(Object value, @Nullable Type declared) {
        DeclaredType type = declared(declared);
        try {
            return BRIDGE.valueOf(
                    writes(declared) && type.raw().isInstance(value)
                            ? ViewDefinition.slotOf(value, type, mapper)
                            : mapper.slotOf(value, Group.NONE));
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
    }

    /** What forms make of {@code body}, for a type that this {@link #reads}. All faults are thrown as one error. */
    public Object read(JsonValue body, Type type) {
        return read(body, type, UnaryOperator.identity());
    }

    /** As {@link #read}, for an object whose members the client knows by the names that {@code sentName} gives. */
    public Object read(JsonValue body, Type type, UnaryOperator<String> sentName) {
        ConcreteContainer wanted = ConcreteContainer.of(declared(type));
        ValueReader reader = ValueReaders.of(wanted.readAs(), ValueReaders.Leeway.NONE, mapper);
        return wanted.copy().apply(FormDefinition.read(body, reader, mapper, new Findings(sentName)));
    }

    /** As {@link #read}, for the element at {@code index} of a streamed array, so that its faults point into that. */
    public Object readElement(JsonValue element, Type type, int index) {
        try {
            return read(element, type);
        } catch (JsonException error) {
            throw mapper.publicTypes.toPublic(Fault.of(error).underPointer("/" + index));
        }
    }

    /** The schemas of the view that writes {@code type}. Null if there is none, or a more specific rule comes first. */
    public @Nullable Named viewSchemas(Class<?> type) {
        Rule rule = mapper.handlingOf(type).rule();
        return rule != null && rule.view() instanceof Component view ? schemasOf(view) : null;
    }

    /** The schemas of the form that reads {@code type}, or null if there is none. */
    public @Nullable Named formSchemas(Class<?> type) {
        FormDefinition form = formOf(type);
        return form == null ? null : schemasOf(form);
    }

    public Named schemasOf(JsonForm<?> form) {
        return schemasOf(ViewBridge.definitionOf(form));
    }

    /**
     * The schemas of one view or form.
     *
     * @param name which of the components is its own
     * @param components its own schema and all that it refers to, as OpenAPI's {@code components/schemas} has them
     */
    public record Named(String name, JsonObject components) {}

    private Named schemasOf(Component component) {
        return new Named(component.name, Schemas.components(List.of(component), mapper));
    }

    private @Nullable FormDefinition formOf(Class<?> type) {
        return mapper.options.readRules().get(type) instanceof FormDefinition form ? form : null;
    }

    /** A type variable stands for its bound. Nothing in the type is nullable, as OpenAPI does not say that it is. */
    private static DeclaredType declared(@Nullable Type type) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            return DeclaredType.of(
                    raw,
                    Arrays.stream(generic.getActualTypeArguments())
                            .map(BoundClasses::declared)
                            .toArray(DeclaredType[]::new));
        }
        if (type instanceof WildcardType wildcard) {
            return declared(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof TypeVariable<?> variable) {
            // The bound's own arguments may name the variable again.
            Type bound = variable.getBounds()[0];
            return declared(bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
        }
        if (type instanceof GenericArrayType array) {
            DeclaredType element = declared(array.getGenericComponentType());
            return DeclaredType.of(element.raw().arrayType(), element);
        }
        return DeclaredType.of(type instanceof Class<?> plain ? plain : Object.class);
    }
}
