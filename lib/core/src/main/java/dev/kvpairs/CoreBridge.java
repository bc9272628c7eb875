package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.ObjectReading;
import java.util.Objects;

/** The {@link Bridge}, in the package whose insides it opens. Nothing else in this package knows of it. */
final class CoreBridge extends Bridge {
    static {
        install(new CoreBridge());
    }

    private CoreBridge() {}

    @Override
    public Mapper mapperOf(Mapping mapping) {
        return Objects.requireNonNull(mapping, "mapping").mapper;
    }

    @Override
    public Mapping mappingOf(Mapper mapper) {
        return new Mapping(mapper);
    }

    @Override
    public void setDialect(Mapping.Builder builder, Dialect dialect) {
        builder.dialect = dialect;
    }

    @Override
    public JsonValue valueOf(Object slot) {
        return Values.of(slot);
    }

    @Override
    public ObjectReading readingOf(MemberReader reader) {
        return reader.object;
    }

    @Override
    public RuntimeException errorOf(Findings findings) {
        return JsonDataException.ofAll(findings);
    }

    @Override
    public JsonObject.Builder objectBuilder(OpenContainer container, int group) {
        return new JsonObject.Builder(container, group);
    }

    @Override
    public JsonArray.Builder arrayBuilder(OpenContainer container, int group) {
        return new JsonArray.Builder(container, group);
    }

    @Override
    public OpenContainer containerOf(Object builder) {
        return ((BaseBuilder) builder).container;
    }

    @Override
    public int groupOf(Object builder) {
        return ((BaseBuilder) builder).group;
    }

    @Override
    public void setGroup(Object builder, int group) {
        ((BaseBuilder) builder).group = group;
    }
}
