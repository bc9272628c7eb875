package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.Options;
import dev.kvpairs.internal.map.ReadRule;
import dev.kvpairs.internal.map.Rule;
import dev.kvpairs.internal.map.Unmapper;
import dev.kvpairs.internal.scalar.TimePrinter;
import dev.kvpairs.view.JsonForm;
import dev.kvpairs.view.JsonView;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules that turn your objects into a tree. Immutable and thread-safe.
 *
 * <p>With no set-up it takes null, {@code Optional} and its primitive kin, booleans, the JDK's numbers, {@code
 * CharSequence}, {@code Character}, enums, {@code UUID}, {@code URI}, dates and times, arrays, {@code Iterable}, {@code
 * Map}, {@link JsonValue}, {@link ToJson}, streams, and more of the JDK's value types. Anything else, and a
 * cycle, throws {@link JsonDataException}.
 */
public final class Mapping {
    /** A value that is not clearly of the group's type is an error. */
    public static final Mapping STRICT = builder().build();

    /** Coerces as Perl's JSON::Types does. Warnings go to the {@code System.Logger} named {@code dev.kvpairs}. */
    public static final Mapping LENIENT = builder().lenient(true).build();

    private static volatile Mapping applicationDefault = STRICT;

    final Mapper mapper;

    Mapping(Mapper mapper) {
        this.mapper = mapper;
    }

    /** The mapping that is used wherever none is given: {@link #STRICT}, until {@link #setDefault} is called. */
    public static Mapping getDefault() {
        return applicationDefault;
    }

    /**
     * Makes {@code mapping} the one for all code in the process that names none. An application calls this at start-up;
     * a library passes its own mapping instead. A builder keeps the mapping that it started with.
     */
    public static void setDefault(Mapping mapping) {
        applicationDefault = Objects.requireNonNull(mapping, "mapping");
    }

    /** A builder that starts from {@link #STRICT}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this mapping. */
    public Builder toBuilder() {
        Options options = mapper.options;
        Unmapper unmapper = options.unmapper();
        Builder builder = builder()
                .lenient(options.lenient())
                .convertRecords(options.convertRecords())
                .allowUnknown(options.allowUnknown());
        builder.timeDecimals = options.timeDecimals();
        builder.dialect = mapper.dialect;
        builder.sharedEnums = options.sharedEnums();
        builder.rules.writing.addAll(options.rules());
        builder.rules.reading.putAll(options.readRules());
        builder.objectFilter = unmapper.objectFilter();
        builder.singleKeyFilters.putAll(unmapper.singleKeyFilters());
        builder.thaws.putAll(unmapper.thaws());
        return builder;
    }

    /** {@code value} as a tree. */
    public JsonValue toJson(@Nullable Object value) {
        return map(value, Group.NONE);
    }

    /** {@code value} as a tree whose scalars are numbers. Text keeps every digit, and null stays null. */
    public JsonValue num(@Nullable Object value) {
        return map(value, Group.NUM);
    }

    /** {@code value} as a tree whose scalars are strings. Null stays null. */
    public JsonValue str(@Nullable Object value) {
        return map(value, Group.STR);
    }

    /** {@code value} as a tree whose scalars are booleans. Null and zero are false. */
    public JsonValue bool(@Nullable Object value) {
        return map(value, Group.BOOL);
    }

    /**
     * {@code value} as plain Java: {@code LinkedHashMap}, {@code ArrayList}, {@code String}, {@code Boolean}, null,
     * {@code Long} or {@code BigInteger} for a number without fraction and exponent, and else {@code BigDecimal}.
     * Filters and tags apply, innermost first.
     */
    public @Nullable Object toJava(JsonValue value) {
        try {
            return mapper.options.unmapper().make(Values.slotOf(value));
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /**
     * The schemas of all that is bound, and of what is inside, by name, for OpenAPI 3.1's {@code components/schemas}.
     */
    public JsonObject components() {
        return Rules.componentsOf(mapper);
    }

    private JsonValue map(@Nullable Object value, int type) {
        try {
            return Values.of(mapper.slotOf(value, type));
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /** Collects the options of a mapping. Not thread-safe. */
    public static final class Builder {
        private final Rules rules = new Rules();
        private final Map<String, Function<Object, ? extends Optional<?>>> singleKeyFilters = new HashMap<>();
        private final Map<String, Function<List<Object>, ? extends @Nullable Object>> thaws = new HashMap<>();
        private @Nullable Function<Map<String, Object>, ? extends @Nullable Object> objectFilter;
        private boolean lenient;
        private boolean convertRecords;
        private boolean allowUnknown;
        private boolean sharedEnums;
        private int timeDecimals = TimePrinter.AS_NEEDED;

        @Nullable
        Dialect dialect;

        private Builder() {}

        /** Whether to coerce as {@link #LENIENT} does. */
        public Builder lenient(boolean on) {
            lenient = on;
            return this;
        }

        /**
         * Maps {@code type} and its subtypes by way of {@code converter}, ahead of the built-in rules. The result is
         * mapped in turn, but not by the same rule. Of several rules, the one for the most specific type applies.
         */
        public <T> Builder convert(Class<T> type, Function<? super T, ? extends @Nullable Object> converter) {
            rules.add(Rule.of(type, Objects.requireNonNull(converter, "converter")));
            return this;
        }

        /**
         * As {@link #convert(Class, Function)}, for a rule that gives the scalar class {@code wire}, as schemas then
         * say.
         */
        public <T, W> Builder convert(Class<T> type, Class<W> wire, Function<? super T, ? extends W> write) {
            rules.add(Rule.of(type, Objects.requireNonNull(write, "write")).giving(Rules.scalar(wire)));
            return this;
        }

        /**
         * As {@link #convert(Class, Class, Function)}, and requests are read as exactly {@code type} by {@code read}.
         * If that throws {@code IllegalArgumentException} or gives null, the value is a fault.
         */
        @SuppressWarnings("unchecked") // It is given only what has been read as the wire type.
        public <T, W> Builder convert(
                Class<T> type,
                Class<W> wire,
                Function<? super T, ? extends W> write,
                Function<? super W, ? extends @Nullable T> read) {
            Objects.requireNonNull(read, "read");
            Rule rule = Rule.of(type, Objects.requireNonNull(write, "write")).giving(Rules.scalar(wire));
            rules.add(rule);
            rules.add(rule.type(), new ReadRule.FromScalar(wire, scalar -> read.apply((W) scalar), rule));
            return this;
        }

        /**
         * Has {@code view} write {@code type} and its subclasses wherever they occur. A binding is a rule, so the most
         * specific one applies. In a view, a member's declared class picks the binding.
         *
         * @throws IllegalArgumentException if {@code type} has another rule for writing, or is {@code @Serializable}
         */
        public <T> Builder bind(Class<T> type, JsonView<? super T> view) {
            rules.bind(type, view);
            return this;
        }

        /**
         * Has {@code form} read exactly {@code type} wherever it occurs.
         *
         * @throws IllegalArgumentException if {@code type} has another rule for reading, or is {@code @Serializable}
         */
        public <T> Builder bind(Class<T> type, JsonForm<? extends T> form) {
            rules.bind(type, form);
            return this;
        }

        /** Whether schemas list each enum once, by its simple name, and refer to it. */
        public Builder sharedEnums(boolean on) {
            sharedEnums = on;
            return this;
        }

        /** Whether a public record becomes an object of its components. */
        public Builder convertRecords(boolean on) {
            convertRecords = on;
            return this;
        }

        /** Whether an instance of an unknown class counts as null, where it would be an error. */
        public Builder allowUnknown(boolean on) {
            allowUnknown = on;
            return this;
        }

        /**
         * Gives every time of day exactly the decimals of {@code unit}, truncated. Without it a time has as many groups
         * of three as it needs.
         *
         * @throws IllegalArgumentException unless it is SECONDS, MILLIS, MICROS or NANOS
         */
        public Builder timePrecision(ChronoUnit unit) {
            timeDecimals = TimePrinter.decimalsOf(Objects.requireNonNull(unit, "unit"));
            return this;
        }

        /** Has {@link #toJava} replace each object by what {@code filter} makes of its members. */
        public Builder filterObject(Function<Map<String, Object>, ? extends @Nullable Object> filter) {
            objectFilter = Objects.requireNonNull(filter, "filter");
            return this;
        }

        /**
         * Has {@link #toJava} replace an object whose only member is {@code key} by what {@code filter} makes of that
         * member's value, which may be null. It is asked before {@link #filterObject}; an empty result declines.
         */
        public Builder filterSingleKeyObject(String key, Function<Object, ? extends Optional<?>> filter) {
            singleKeyFilters.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(filter, "filter"));
            return this;
        }

        /**
         * Maps {@code type} to an array with a {@link JsonArray#tag}, and has {@link #toJava} map it back. Only a codec
         * with {@code allowTags} writes and reads such an array. No class is ever loaded by a name found in input.
         */
        public <T> Builder tag(
                String tag,
                Class<T> type,
                Function<? super T, ? extends List<? extends @Nullable Object>> freeze,
                Function<List<Object>, ? extends T> thaw) {
            Objects.requireNonNull(freeze, "freeze");
            thaws.put(Objects.requireNonNull(tag, "tag"), Objects.requireNonNull(thaw, "thaw"));
            return convert(type, value -> new Rule.Tagged(tag, freeze.apply(value)));
        }

        /**
         * The mapping. Later changes to this builder do not affect it.
         *
         * @throws IllegalArgumentException if what is bound has two different schemas of one name, or a member that
         *     this mapping cannot read
         */
        public Mapping build() {
            Unmapper unmapper = new Unmapper(objectFilter, Map.copyOf(singleKeyFilters), Map.copyOf(thaws));
            Options options = new Options(
                    lenient,
                    convertRecords,
                    allowUnknown,
                    timeDecimals,
                    sharedEnums,
                    List.copyOf(rules.writing),
                    Map.copyOf(rules.reading),
                    unmapper);
            Mapper mapper = new Mapper(options, Values.TYPES, dialect);
            if (options.hasBindings()) {
                // Making the schemas finds the mistakes that only the whole of the bindings shows.
                Rules.componentsOf(mapper);
            }
            return new Mapping(mapper);
        }
    }
}
