package dev.kvpairs.view;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.ViewBridge;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.view.Choice;
import dev.kvpairs.internal.view.ViewDeclaration;
import dev.kvpairs.internal.view.ViewDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The JSON form of a {@code T}, declared once. It writes what the same block would, and every body that it writes is
 * valid under its {@link #schema}: a value that would break that throws, with its pointer. Immutable and thread-safe.
 */
public final class JsonView<T> {
    static {
        ViewBridge.install(new Insides());
    }

    final ViewDefinition definition;

    private JsonView(ViewDefinition definition) {
        this.definition = definition;
    }

    /** Starts a view. Its {@code name} is that of its schema: ASCII letters, digits, {@code . _ -}. */
    public static <T> Builder<T> builder(String name) {
        return builder(name, null);
    }

    /** As {@link #builder(String)}, with a {@code description} for its schema. */
    public static <T> Builder<T> builder(String name, @Nullable String description) {
        return new Builder<>(new ViewDeclaration(name, description));
    }

    /** {@code value} as an object, by {@link Mapping#getDefault}. */
    public JsonObject toJson(T value) {
        return toJson(value, Mapping.getDefault());
    }

    /** {@code value} as an object. Nested views use {@code mapping} too. */
    public JsonObject toJson(T value, Mapping mapping) {
        return definition
                .toJson(Objects.requireNonNull(value, "value"), false, mapping)
                .asObject();
    }

    /** An array with an object for each of {@code values}, by {@link Mapping#getDefault}. */
    public JsonArray toJsonArray(Iterable<? extends T> values) {
        return toJsonArray(values, Mapping.getDefault());
    }

    /** An array with an object for each of {@code values}. */
    public JsonArray toJsonArray(Iterable<? extends T> values, Mapping mapping) {
        return definition
                .toJson(Objects.requireNonNull(values, "values"), true, mapping)
                .asArray();
    }

    /** {@code value} as a handler's result, written at once by {@link Mapping#getDefault}. */
    public JsonBody<T> body(T value) {
        return new JsonBody<>(toJson(value));
    }

    /** As {@link #body}, for an array of {@code values}. */
    public JsonBody<List<T>> listBody(Iterable<? extends T> values) {
        return new JsonBody<>(toJsonArray(values));
    }

    /**
     * A view of these members alone, in this view's order, as in {@code id,customer(name),lines.sku}. It never calls
     * the other getters. The text may be a client's; null, for a parameter that was not sent, selects everything.
     *
     * @throws dev.kvpairs.JsonDataException for an unknown name, bad syntax, over 4,096 characters or over 32 levels.
     *     Every adapter answers it with 400
     */
    public JsonView<T> select(@Nullable String fields) {
        return select(fields, Mapping.getDefault());
    }

    /** As {@link #select(String)}, reaching into the members whose classes {@code mapping} binds. */
    public JsonView<T> select(@Nullable String fields, Mapping mapping) {
        return fields == null ? this : new JsonView<>(definition.select(fields, mapping));
    }

    /** A JSON Schema 2020-12 for what {@link #toJson(Object)} writes, with nested views under {@code $defs}. */
    public JsonObject schema() {
        return schema(Mapping.getDefault());
    }

    /** The schema for what is written by {@code mapping}, whose rules may hide a type. */
    public JsonObject schema(Mapping mapping) {
        return definition.schema(mapping);
    }

    /**
     * The schemas of {@code views} and of those inside them, by name, for OpenAPI 3.1's {@code components/schemas}.
     *
     * @throws IllegalArgumentException if two views of one name have different schemas
     */
    public static JsonObject components(JsonView<?>... views) {
        return components(Mapping.getDefault(), views);
    }

    /** As {@link #components(JsonView...)}, for what is written by {@code mapping}. */
    public static JsonObject components(Mapping mapping, JsonView<?>... views) {
        return ViewDefinition.components(
                Arrays.stream(views).map(view -> view.definition).toList(), mapping);
    }

    /** Its name. */
    @Override
    public String toString() {
        return definition.toString();
    }

    /**
     * Declares one view, on one thread. A mistake, such as a repeated key, throws {@code IllegalArgumentException}. A
     * getter may give null only in {@link #nullable}, {@link #withoutNulls}, {@link #withoutEmpty} or {@code bool}.
     */
    public static final class Builder<T> {
        private final ViewDeclaration declaration;

        private Builder(ViewDeclaration declaration) {
            this.declaration = declaration;
        }

        /** Adds a member of this {@code type}, coerced by the group in force. */
        public <V> Builder<T> put(String key, Class<V> type, Function<? super T, ? extends @Nullable V> getter) {
            declaration.value(key, DeclaredType.of(type), Group.NONE, getter);
            return this;
        }

        /** Adds an array with elements of this {@code type}, coerced by the group in force. */
        public <V> Builder<T> list(
                String key, Class<V> type, Function<? super T, ? extends @Nullable Iterable<? extends V>> getter) {
            declaration.value(key, DeclaredType.of(Iterable.class, DeclaredType.of(type)), Group.NONE, getter);
            return this;
        }

        /** Adds an object with values of this {@code type}, coerced by the group in force. */
        public <V> Builder<T> map(
                String key, Class<V> type, Function<? super T, ? extends @Nullable Map<String, ? extends V>> getter) {
            DeclaredType map = DeclaredType.of(Map.class, DeclaredType.of(String.class), DeclaredType.of(type));
            declaration.value(key, map, Group.NONE, getter);
            return this;
        }

        /** Adds one number. For a schema that says {@code integer}, state the type with {@link #put}. */
        public Builder<T> num(String key, Function<? super T, ? extends @Nullable Object> getter) {
            declaration.value(key, ViewDeclaration.ONE_SCALAR, Group.NUM, getter);
            return this;
        }

        /** Adds one string. */
        public Builder<T> str(String key, Function<? super T, ? extends @Nullable Object> getter) {
            declaration.value(key, ViewDeclaration.ONE_SCALAR, Group.STR, getter);
            return this;
        }

        /** Adds one boolean. As in a block, a null is false, in {@link #nullable} too. */
        public Builder<T> bool(String key, Function<? super T, ? extends @Nullable Object> getter) {
            declaration.value(key, ViewDeclaration.ONE_SCALAR, Group.BOOL, getter);
            return this;
        }

        /** A group whose members are all numbers. */
        public Builder<T> num(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.NUM, false, () -> group.accept(this));
            return this;
        }

        /** A group whose members are all strings. */
        public Builder<T> str(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.STR, false, () -> group.accept(this));
            return this;
        }

        /** A group whose members are all booleans. */
        public Builder<T> bool(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.BOOL, false, () -> group.accept(this));
            return this;
        }

        /** A group that leaves out each member that is null or an empty {@code Optional}. */
        public Builder<T> withoutNulls(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.WITHOUT_NULLS, false, () -> group.accept(this));
            return this;
        }

        /** As {@link #withoutNulls}, and it also leaves out {@code ""}, {@code []} and <code>{}</code>. */
        public Builder<T> withoutEmpty(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.WITHOUT_EMPTY, false, () -> group.accept(this));
            return this;
        }

        /** A group whose members may be null, and are then written as null, unless they are in {@code bool}. */
        public Builder<T> nullable(Consumer<Builder<T>> group) {
            declaration.inGroup(Group.NONE, true, () -> group.accept(this));
            return this;
        }

        /** A group that is written only when {@code test} holds. */
        @SuppressWarnings("unchecked") // It is given only this view's subjects.
        public Builder<T> onlyIf(Predicate<? super T> test, Consumer<Builder<T>> group) {
            declaration.onlyIf((Predicate<Object>) Objects.requireNonNull(test, "test"), () -> group.accept(this));
            return this;
        }

        /** Adds an object that another {@code view} writes. */
        public <V> Builder<T> obj(String key, JsonView<V> view, Function<? super T, ? extends @Nullable V> getter) {
            declaration.nested(key, view.definition, false, getter);
            return this;
        }

        /** Adds an object whose {@code members} are made from the same value. It starts with no group in force. */
        public Builder<T> obj(String key, Consumer<Builder<T>> members) {
            declaration.inPlace(key, () -> members.accept(this));
            return this;
        }

        /** Adds an array of objects that another {@code view} writes. */
        public <V> Builder<T> objects(
                String key, JsonView<V> view, Function<? super T, ? extends @Nullable Iterable<? extends V>> getter) {
            declaration.nested(key, view.definition, true, getter);
            return this;
        }

        /** Takes in another view's members, in their own groups. Where a null is allowed, it leaves them all out. */
        public <V> Builder<T> include(JsonView<V> view, Function<? super T, ? extends @Nullable V> getter) {
            declaration.include(view.definition, getter);
            return this;
        }

        /**
         * Adds the tag of the first case that the value is an instance of, under {@code key}, and then the members of
         * that case's view. If {@code base} is sealed, each of its subclasses needs a case.
         */
        public Builder<T> oneOf(String key, Class<? super T> base, Consumer<Cases<T>> cases) {
            Cases<T> all = new Cases<>();
            cases.accept(all);
            declaration.oneOf(key, base, all.list);
            return this;
        }

        /** Describes the member just added, in the schema. */
        public Builder<T> describedAs(String description) {
            declaration.describe(Objects.requireNonNull(description, "description"));
            return this;
        }

        /** Gives the member just added these {@code keywords}. */
        public Builder<T> with(Keyword... keywords) {
            declaration.constrain(Keyword.all(keywords));
            return this;
        }

        /** The view that is being declared, for {@link #obj} and {@link #objects} in a tree. */
        public JsonView<T> self() {
            return new JsonView<>(declaration.view);
        }

        /** The view. This ends the builder. */
        public JsonView<T> build() {
            return new JsonView<>(declaration.build());
        }
    }

    /** The cases of {@link Builder#oneOf}. */
    public static final class Cases<T> {
        private final List<Choice.Case> list = new ArrayList<>();

        private Cases() {}

        /** Has {@code view} write the instances of {@code type}, after this {@code tag}. */
        public <C extends T> Cases<T> add(String tag, Class<C> type, JsonView<? super C> view) {
            list.add(new Choice.Case(
                    Objects.requireNonNull(tag, "tag"), Objects.requireNonNull(type, "type"), view.definition));
            return this;
        }
    }
}
