package dev.kvpairs;

import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What object and array builders share: a container, and the group in force. The DSL makes one for each group, so that
 * coroutines in one block each have their own. The JIT does away with those only if they go into no real call, so the
 * methods here are tiny, and pass their fields to static ones.
 */
abstract class BaseBuilder {
    final OpenContainer container;
    final Mapper mapper;
    int group;

    BaseBuilder(OpenContainer container, Mapper mapper, int group) {
        this.container = container;
        this.mapper = mapper;
        this.group = group;
    }

    abstract JsonValue build();

    /** Runs {@code block} with {@code inner} in force on this very builder. */
    final <B extends BaseBuilder> B inGroup(int inner, B self, Consumer<? super B> block) {
        int outer = group;
        group = Group.nest(outer, inner);
        try {
            block.accept(self);
        } finally {
            group = outer;
        }
        return self;
    }

    final JsonObject.Builder startObject(@Nullable String key) {
        return new JsonObject.Builder(Puts.open(container, group, key, true), mapper, mapper.outermostGroup);
    }

    final JsonArray.Builder startArray(@Nullable String key) {
        return new JsonArray.Builder(Puts.open(container, group, key, false), mapper, mapper.outermostGroup);
    }

    /** Runs {@code block} on a builder that has just been started. An exception adds none of it. */
    static <B extends BaseBuilder> void fill(B child, Consumer<? super B> block) {
        try {
            block.accept(child);
            child.container.finish();
        } finally {
            child.container.abandon();
        }
    }
}
