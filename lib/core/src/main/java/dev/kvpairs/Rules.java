package dev.kvpairs;

import dev.kvpairs.bridge.ViewBridge;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.ReadRule;
import dev.kvpairs.internal.map.Rule;
import dev.kvpairs.internal.map.Supertypes;
import dev.kvpairs.internal.scalar.ScalarTypes;
import dev.kvpairs.internal.schema.Component;
import dev.kvpairs.internal.schema.Schemas;
import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The rules and bindings of a mapping that is being built. It refuses those that contradict each other. */
final class Rules {
    final List<Rule> writing = new ArrayList<>();
    final Map<Class<?>, ReadRule> reading = new LinkedHashMap<>();

    void add(Rule rule) {
        boolean clashes = writing.stream()
                .anyMatch(known -> known.type() == rule.type() && (known.view() != null || rule.view() != null));
        if (clashes) {
            throw new Mistake(rule.type().getTypeName() + " is bound to a view, and has another rule for writing");
        }
        writing.add(rule);
    }

    void add(Class<?> type, ReadRule rule) {
        ReadRule known = reading.get(type);
        if (known != null && !(known instanceof ReadRule.FromScalar && rule instanceof ReadRule.FromScalar)) {
            throw new Mistake(type.getTypeName() + " is bound to a form, and has another rule for reading");
        }
        reading.put(type, rule);
    }

    void bind(Class<?> type, JsonView<?> view) {
        add(Rule.binding(bindable(type), ViewBridge.definitionOf(Objects.requireNonNull(view, "view"))));
    }

    void bind(Class<?> type, JsonForm<?> form) {
        add(bindable(type), ViewBridge.definitionOf(Objects.requireNonNull(form, "form")));
    }

    /** The schemas of all that is bound, and of what is inside. */
    static JsonObject componentsOf(Mapper mapper) {
        Stream<Object> views = mapper.options.rules().stream().flatMap(rule -> Stream.ofNullable(rule.view()));
        List<Component> bound = Stream.concat(views, mapper.options.readRules().values().stream())
                .filter(Component.class::isInstance)
                .map(Component.class::cast)
                .toList();
        return Schemas.components(bound, mapper.alone(null));
    }

    static Class<?> scalar(Class<?> wire) {
        // Only the DSL knows Kotlin's scalars, such as Uuid, and a mapping may get its dialect later.
        if (ScalarTypes.find(DeclaredType.of(wire).raw()) == null
                && !wire.getName().startsWith("kotlin")) {
            throw new Mistake("A rule's wire type is written as one scalar, as String and Long are, and "
                    + wire.getTypeName() + " is not; for an object, bind a view or a form");
        }
        return wire;
    }

    private static Class<?> bindable(Class<?> type) {
        if (JsonValue.class.isAssignableFrom(type)) {
            throw new Mistake("A tree is always written and read as it is, so it cannot be bound");
        }
        if (Supertypes.isSerializable(type)) {
            throw new Mistake(type.getTypeName() + " is @Serializable, so a serializer around it would go past the"
                    + " binding unseen; remove the annotation, or use the view or form by name");
        }
        if (type.isSealed()) {
            Arrays.stream(type.getPermittedSubclasses()).forEach(Rules::bindable);
        }
        return DeclaredType.of(type).raw();
    }
}
