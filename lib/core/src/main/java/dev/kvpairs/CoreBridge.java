package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.Derived;
import dev.kvpairs.bridge.Language;
import dev.kvpairs.bridge.StaticType;
import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.Conversion;
import dev.kvpairs.internal.request.Wanted;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Bridge}, in the package whose insides it opens. Nothing here knows of it. */
final class CoreBridge extends Bridge {
    static {
        install(new CoreBridge());
    }

    private record Spoken(Language language, Mapping mapping) implements Dialect {

        @Override
        public boolean knows(Object value) {
            return language.knows(value);
        }

        @Override
        public @Nullable Object translate(Object value) {
            return language.translate(value, mapping);
        }

        @Override
        public boolean isWrapper(Object value) {
            return language.isWrapper(value);
        }

        @Override
        public @Nullable Object unwrap(Object wrapper) {
            return language.unwrap(wrapper);
        }
    }

    private CoreBridge() {}

    @Override
    public Mapping teach(Mapping mapping, Language standard) {
        return mapping.taught(taught -> new Spoken(standard, taught));
    }

    @Override
    public void setLanguage(Mapping.Builder builder, Language language) {
        builder.dialects = mapping -> new Spoken(language, mapping);
    }

    @Override
    public String textOf(Instant instant, Mapping mapping) {
        return mapping.mapper.rules().times().instant(instant);
    }

    @Override
    public JsonObject.Builder beginObject(Mapping mapping) {
        return new JsonObject.Builder(OpenContainer.block(true), mapping.mapper, mapping.mapper.outermostGroup);
    }

    @Override
    public JsonArray.Builder beginArray(Mapping mapping) {
        return new JsonArray.Builder(OpenContainer.block(false), mapping.mapper, mapping.mapper.outermostGroup);
    }

    @Override
    public JsonValue end(Object builder) {
        return Values.of(((BaseBuilder) builder).container.end());
    }

    @Override
    public JsonObject.Builder startObject(Object builder, @Nullable String key) {
        return ((BaseBuilder) builder).startObject(key);
    }

    @Override
    public JsonArray.Builder startArray(Object builder, @Nullable String key) {
        return ((BaseBuilder) builder).startArray(key);
    }

    @Override
    public void finish(Object child) {
        ((BaseBuilder) child).container.finish();
    }

    @Override
    public void abandon(Object builder) {
        ((BaseBuilder) builder).container.abandon();
    }

    @Override
    public JsonObject.Builder inGroup(JsonObject.Builder builder, int group) {
        return new JsonObject.Builder(builder.container, builder.mapper, Group.nest(builder.group, group));
    }

    @Override
    public JsonArray.Builder inGroup(JsonArray.Builder builder, int group) {
        return new JsonArray.Builder(builder.container, builder.mapper, Group.nest(builder.group, group));
    }

    @Override
    public void endGroup(Object builder) {
        ((BaseBuilder) builder).group = Group.ENDED;
    }

    @Override
    public int enter(Object builder, int group) {
        int outer = ((BaseBuilder) builder).group;
        ((BaseBuilder) builder).group = Group.nest(outer, group);
        return outer;
    }

    @Override
    public void leave(Object builder, int outer) {
        ((BaseBuilder) builder).group = outer;
    }

    @Override
    public int size(Object builder) {
        return ((BaseBuilder) builder).container.size();
    }

    @Override
    public boolean hasRuleFor(Object value, Mapping mapping) {
        return mapping.mapper.hasRuleFor(value);
    }

    @Override
    public @Nullable Object read(
            MemberReader reader,
            String key,
            StaticType type,
            boolean coerces,
            Function<Class<?>, @Nullable Derived> others) {
        Wanted wanted = wanted(type, others);
        return reader.object.get(key, coerces ? MemberReader.coerced(wanted) : wanted);
    }

    private static Wanted wanted(StaticType type, Function<Class<?>, @Nullable Derived> others) {
        if (type.takesList()) {
            return Wanted.listOf(wanted(type.content(), others), type.nullable());
        }
        Derived other = others.apply(type.raw());
        Conversion conversion = other == null
                ? MemberReader.conversionOf(type.raw())
                : MemberReader.conversionOf(other.base()).then(other.expected(), other.function(), other.standIn());
        return new Wanted(conversion, type.nullable(), null);
    }

    @Override
    public Mapper mapperOf(Mapping mapping) {
        return mapping.mapper;
    }

    @Override
    public JsonValue valueOf(Object slot) {
        return Values.of(slot);
    }

    @Override
    public RuntimeException toPublic(Fault fault) {
        return Faults.toPublic(fault);
    }

    @Override
    public JsonException buildingError(String expected, String found, String advice) {
        return Faults.toException(Fault.building(expected, found, advice));
    }

    @Override
    public JsonException readingError(String expected, String found, String advice) {
        return Faults.toException(Fault.reading(expected, found, advice));
    }

    @Override
    public JsonException missingError(List<String> names) {
        return Faults.missing(names);
    }

    @Override
    public JsonException collisionError() {
        return Faults.toException(Mapper.keysCollide());
    }

    @Override
    public JsonException whileBuilding(JsonException error) {
        return error.whileBuilding();
    }

    @Override
    public JsonException stackError(StackOverflowError overflow, boolean whileReading) {
        Fault fault = Limits.pastStack(overflow);
        return Faults.toException(whileReading ? fault : fault.whileBuilding());
    }

    @Override
    public String pointerStep(String token) {
        return Fault.step(token);
    }

    @Override
    public void underPointer(JsonException error, String pointer) {
        error.underPointer(pointer);
    }
}
