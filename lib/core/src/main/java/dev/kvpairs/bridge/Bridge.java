package dev.kvpairs.bridge;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.MemberReader;
import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.ObjectReading;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one door to the insides of the public types, for views and for the DSL. It wraps and unwraps, and nothing more:
 * what its callers then do, they do with the inner packages. A {@code builder} is a {@link JsonObject.Builder} or a
 * {@link JsonArray.Builder}.
 */
public abstract class Bridge {
    private static @Nullable Bridge installed;

    protected Bridge() {}

    /** The class that can see those insides calls this once, as it is initialized. */
    protected static void install(Bridge bridge) {
        installed = bridge;
    }

    public static Bridge get() {
        try {
            Class.forName("dev.kvpairs.CoreBridge");
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The core is not whole", e);
        }
        return Objects.requireNonNull(installed);
    }

    public abstract Mapper mapperOf(Mapping mapping);

    public abstract Mapping mappingOf(Mapper mapper);

    public abstract void setDialect(Mapping.Builder builder, Dialect dialect);

    public abstract JsonValue valueOf(Object slot);

    public abstract ObjectReading readingOf(MemberReader reader);

    public abstract RuntimeException errorOf(Findings findings);

    public abstract JsonObject.Builder objectBuilder(OpenContainer container, int group);

    public abstract JsonArray.Builder arrayBuilder(OpenContainer container, int group);

    public abstract OpenContainer containerOf(Object builder);

    public abstract int groupOf(Object builder);

    public abstract void setGroup(Object builder, int group);
}
