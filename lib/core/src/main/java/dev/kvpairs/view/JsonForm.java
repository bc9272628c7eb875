package dev.kvpairs.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.ViewBridge;
import dev.kvpairs.internal.form.Field;
import dev.kvpairs.internal.form.Filling;
import dev.kvpairs.internal.form.FormDeclaration;
import dev.kvpairs.internal.form.FormDefinition;
import dev.kvpairs.internal.map.DeclaredType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * How a request becomes a {@code T}, declared once. It reads, checks, and gives the {@link #schema} of what it takes.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * JsonForm<NewOrder> NEW_ORDER = JsonForm.of("NewOrder", f -> {
 *     var customer = f.get("customer", String.class).with(minLength(1));
 *     var note = f.get("note", String.class).orNull();
 *     return in -> new NewOrder(in.get(customer), in.get(note));
 * });
 * }</pre>
 */
@SuppressWarnings("unchecked") // Each member's reader gives the member's type, and each make its form's.
public final class JsonForm<T> {
    static {
        ViewBridge.install(new Insides());
    }

    final FormDefinition definition;

    private JsonForm(FormDefinition definition) {
        this.definition = definition;
    }

    /**
     * Declares a form. {@code members} declares the members, and returns the function that makes a {@code T} of them,
     * which runs only when all of them are sound. If that throws {@code IllegalArgumentException}, the object is a
     * fault, and the message is not sent. The {@code name} is that of the schema: ASCII letters, digits, {@code . _ -}.
     *
     * @throws IllegalArgumentException for a mistake, such as a repeated key or a keyword that does not fit. A type
     *     that needs a mapping is checked on the form's first use
     */
    public static <T> JsonForm<T> of(String name, Function<Builder<T>, Function<Input, ? extends T>> members) {
        return of(name, null, members);
    }

    /** As {@link #of(String, Function)}, with a {@code description} for the schema. */
    @SuppressWarnings("ReferenceEquality") // The function of a oneOf only stands for it.
    public static <T> JsonForm<T> of(
            String name, @Nullable String description, Function<Builder<T>, Function<Input, ? extends T>> members) {
        Builder<T> builder = new Builder<>(new FormDeclaration(name, description));
        Function<Input, ? extends T> make = Objects.requireNonNull(members.apply(builder), "make");
        return new JsonForm<>(
                builder.declaration.end(make == builder.byCase ? null : filling -> make.apply(new Input(filling))));
    }

    /**
     * What this form makes of the object {@code body}, by {@link Mapping#getDefault}.
     *
     * @throws dev.kvpairs.JsonDataException with the first 100 faults
     */
    public T read(JsonValue body) {
        return read(body, Mapping.getDefault());
    }

    /** As {@link #read(JsonValue)}, with the rules and bindings of {@code mapping}. */
    public T read(JsonValue body, Mapping mapping) {
        return (T) definition.read(body, false, mapping);
    }

    /** What this form makes of each object in the array {@code body}, by {@link Mapping#getDefault}. */
    public List<T> readList(JsonValue body) {
        return readList(body, Mapping.getDefault());
    }

    /** As {@link #readList(JsonValue)}, with the rules and bindings of {@code mapping}. */
    public List<T> readList(JsonValue body, Mapping mapping) {
        return (List<T>) definition.read(body, true, mapping);
    }

    /** A JSON Schema 2020-12 for what {@link #read(JsonValue)} takes, with nested forms under {@code $defs}. */
    public JsonObject schema() {
        return schema(Mapping.getDefault());
    }

    /** The schema for what is read by {@code mapping}. */
    public JsonObject schema(Mapping mapping) {
        return definition.schema(mapping);
    }

    /** Its name. */
    @Override
    public String toString() {
        return definition.toString();
    }

    /**
     * Declares the members of one form. A {@code type} is any that is written as one scalar, a kind of {@link
     * JsonValue}, a class that the mapping has a form or a rule to read, or an array of these.
     */
    public static final class Builder<T> {
        final FormDeclaration declaration;

        @SuppressWarnings("UnnecessaryLambda") // It is known by its identity.
        private final Function<Input, T> byCase = in -> {
            throw new IllegalStateException("The result of oneOf is only for returning from the form's declaration");
        };

        private Builder(FormDeclaration declaration) {
            this.declaration = declaration;
        }

        /** A member that must be there, and that is not coerced. */
        public <V> Member<V> get(String key, Class<V> type) {
            return new Member<>(declaration.value(key, DeclaredType.of(type), false, null));
        }

        /** As {@link #get}, and it also takes a number that is sent as text, as a strict {@code num} does. */
        public <V extends Number> Member<V> num(String key, Class<V> type) {
            return new Member<>(declaration.value(key, DeclaredType.of(type), true, null));
        }

        /** An array whose elements are of this {@code type}, and not null. */
        public <V> Member<List<V>> list(String key, Class<V> type) {
            return new Member<>(
                    declaration.value(key, DeclaredType.of(List.class, DeclaredType.of(type)), false, null));
        }

        /** An object with any keys, whose values are of this {@code type}, and not null. */
        public <V> Member<Map<String, V>> map(String key, Class<V> type) {
            DeclaredType map = DeclaredType.of(Map.class, DeclaredType.of(String.class), DeclaredType.of(type));
            return new Member<>(declaration.value(key, map, false, null));
        }

        /** An object that another {@code form} reads. */
        public <V> Member<V> obj(String key, JsonForm<? extends V> form) {
            return new Member<>(declaration.nested(key, form.definition, false));
        }

        /** An array of objects that another {@code form} reads. */
        public <V> Member<List<V>> objects(String key, JsonForm<? extends V> form) {
            return new Member<>(declaration.nested(key, form.definition, true));
        }

        /** What another {@code form} makes of this same object. If either rejects unknown members, the object does. */
        public <V> Member<V> include(JsonForm<? extends V> form) {
            return new Member<>(declaration.include(form.definition));
        }

        /** The form that is being declared, for {@link #obj} and {@link #objects} in a tree. */
        public JsonForm<T> self() {
            return new JsonForm<>(declaration.form);
        }

        /** Makes a fault of each member that is not declared. */
        public void rejectUnknown() {
            declaration.rejectUnknown();
        }

        /** Has the tag under {@code key} pick the form that reads the object. The declaration returns the result. */
        public Function<Input, T> oneOf(String key, Consumer<Cases<T>> cases) {
            Cases<T> all = new Cases<>();
            cases.accept(all);
            all.hasEnded = true;
            declaration.oneOf(key, all.list);
            return byCase;
        }
    }

    /** The cases of {@link Builder#oneOf}. */
    public static final class Cases<T> {
        private final List<Map.Entry<String, FormDefinition>> list = new ArrayList<>();
        private boolean hasEnded;

        private Cases() {}

        /** Has {@code form} read the objects that have this {@code tag}. */
        public Cases<T> add(String tag, JsonForm<? extends T> form) {
            if (hasEnded) {
                throw new IllegalStateException("A case is added after its oneOf has ended");
            }
            list.add(Map.entry(tag, form.definition));
            return this;
        }
    }

    /** One member of a form, whose value is a {@code V}. Its methods change it, while its form is being declared. */
    public static final class Member<V extends @Nullable Object> {
        private final Field field;

        Member(Field field) {
            this.field = field;
        }

        /** It may be absent or null, and its value is then null. */
        public Member<@Nullable V> orNull() {
            field.orNull();
            return new Member<@Nullable V>(field);
        }

        /** It may be absent, and its value is then null, but it may not be sent as null. */
        public Member<@Nullable V> optional() {
            field.optional();
            return new Member<@Nullable V>(field);
        }

        /** It may be absent, and is then {@code value}. Each request gets a copy, unless the value is immutable. */
        public Member<V> orElse(@NonNull V value) {
            field.orElse(Objects.requireNonNull(value, "value"));
            return this;
        }

        /** It must meet these {@code keywords}. */
        public Member<V> with(Keyword... keywords) {
            field.constrain(Keyword.all(keywords));
            return this;
        }

        /** Describes it in the schema. */
        public Member<V> describedAs(String description) {
            field.describe(Objects.requireNonNull(description, "description"));
            return this;
        }
    }

    /**
     * The sound members of one object, for as long as its value is being made. A member of another form throws {@code
     * IllegalStateException}.
     */
    public static final class Input {
        private final Filling filling;

        private Input(Filling filling) {
            this.filling = filling;
        }

        /** The value of {@code member}. */
        @SuppressWarnings("NullAway") // It is null only for a member whose type says so.
        public <V extends @Nullable Object> V get(Member<V> member) {
            return (V) filling.get(member.field);
        }

        /** Whether {@code member} was sent, even as null. */
        public boolean has(Member<?> member) {
            return filling.has(member.field);
        }

        /** Notes a fault of your own at {@code member}. The client sees {@code detail}. */
        public void reject(Member<?> member, String detail) {
            filling.reject(member.field, Objects.requireNonNull(detail, "detail"));
        }

        /** Notes a fault of your own at one element of {@code member}. */
        public void reject(Member<?> member, int index, String detail) {
            filling.reject(member.field, index, Objects.requireNonNull(detail, "detail"));
        }
    }
}
