package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.web.BoundClasses;
import java.lang.reflect.Modifier;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The views and forms that one Jackson module goes by, with the rules for them that Jackson 2 and 3 share. */
public final class Bindings {
    /** Those of the default mapping, as it is at each call. */
    public static final Bindings DEFAULT = new Bindings(Mapping.STRICT, true);

    private final BoundClasses given;
    private final boolean followsDefault;

    /** It is asked at each polymorphic value, so it must take no lock. */
    private final ClassValue<AtomicBoolean> checkedForTypeId = new ClassValue<>() {
        @Override
        protected AtomicBoolean computeValue(Class<?> type) {
            return new AtomicBoolean();
        }
    };

    private Bindings(Mapping mapping, boolean followsDefault) {
        this.given = BoundClasses.of(mapping);
        this.followsDefault = followsDefault;
    }

    /**
     * Those of {@code mapping}. Whoever passes the default mapping may do so before the application has set its own, so
     * the classes that a later default binds then count too.
     */
    @SuppressWarnings("ReferenceEquality") // The very one that is the default.
    public static Bindings of(Mapping mapping) {
        return new Bindings(mapping, mapping == Mapping.getDefault());
    }

    /** Whether the JDK has {@code type}. Jackson knows its serializers for those by class, so they stay unwrapped. */
    public static boolean isOfJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getName().startsWith("java.");
    }

    /**
     * Whether Jackson's deserializer for {@code type} may be wrapped, in case the class gains a form. Jackson gives an
     * inner class its outer instance only through a deserializer of its own class.
     */
    public static boolean mayGainForm(Class<?> type) {
        return !isOfJdk(type) && !(type.isMemberClass() && !Modifier.isStatic(type.getModifiers()));
    }

    /** Whether a class may gain a binding after Jackson has cached the way to handle it. */
    public boolean mayGrow() {
        return followsDefault;
    }

    public boolean hasView(Class<?> type) {
        return given.hasView(type)
                || (followsDefault && BoundClasses.ofDefault().hasView(type));
    }

    public boolean hasForm(Class<?> type) {
        return given.hasForm(type)
                || (followsDefault && BoundClasses.ofDefault().hasForm(type));
    }

    /** Warns if only the form of {@code type} was bound, since a form may make what no client should see. */
    public void noteBean(Class<?> type) {
        if (hasForm(type)) {
            warn(type.getName() + " is bound to a form but to no view, so Jackson writes all its properties. Bind a"
                    + " view to it too");
        }
    }

    /**
     * Warns once if only a subtype of a polymorphic class was bound, and its view lacks the member {@code typeKey} by
     * which a client tells it from the others.
     */
    public void noteTypeId(Object value, Class<?> declared, @Nullable String typeKey) {
        Class<?> type = value.getClass();
        AtomicBoolean isChecked = checkedForTypeId.get(type);
        if (typeKey != null
                && !isChecked.get()
                && (declared == type || !hasView(declared))
                && isChecked.compareAndSet(false, true)
                && write(value, declared) instanceof JsonObject written
                && written.get(typeKey) == null) {
            warn("The view of " + type.getName() + " lacks \"" + typeKey + "\", where Jackson would write a type id."
                    + " Add that member, or bind the base class to a oneOf");
        }
    }

    private static void warn(String warning) {
        System.getLogger("dev.kvpairs").log(System.Logger.Level.WARNING, warning);
    }

    /** What a view makes of {@code value}. The {@code declared} class picks the view if it has one. */
    public JsonValue write(Object value, Class<?> declared) {
        return (given.hasView(value.getClass()) ? given : BoundClasses.ofDefault()).write(value, declared);
    }

    /** As {@link #write}, for a value whose members Jackson puts among those of the object around it. */
    public JsonObject writeUnwrapped(Object value, Class<?> declared) {
        if (write(value, declared) instanceof JsonObject object) {
            return object;
        }
        throw toPublic(Fault.building("an object to unwrap", "another value", ""));
    }

    /**
     * What the form of {@code type} makes of {@code tree}, which stands at {@code pointer} in the whole text, and whose
     * members were sent under the names that {@code sentName} gives.
     */
    public Object read(JsonValue tree, Class<?> type, UnaryOperator<String> sentName, Supplier<String> pointer) {
        try {
            return (given.hasForm(type) ? given : BoundClasses.ofDefault()).read(tree, type, sentName);
        } catch (JsonException error) {
            throw toPublic(Fault.of(error).underPointer(pointer.get()));
        }
    }

    /** The members of {@code tree} for which {@code ownName} gives a name, under that name. */
    public static JsonValue unwrapped(JsonValue tree, UnaryOperator<@Nullable String> ownName) {
        JsonObject.Builder own = JsonObject.builder(Mapping.STRICT);
        tree.asObject().asMap().forEach((key, value) -> {
            String name = ownName.apply(key);
            if (name != null) {
                own.put(name, value);
            }
        });
        return own.build();
    }

    /** Throws if {@code key} has a view, since Jackson would write its {@code toString()}. */
    public void checkKey(Object key) {
        if (hasView(key.getClass())) {
            String found = "a " + key.getClass().getName() + ", which is bound to a view";
            throw toPublic(Fault.building("a key", found, "key the map by text or by a number"));
        }
    }

    private static RuntimeException toPublic(Fault fault) {
        return Bridge.get().mapperOf(Mapping.STRICT).publicTypes.toPublic(fault);
    }
}
