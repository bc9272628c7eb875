package dev.kvpairs;

import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.map.Group;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What object and array builders share: a container, and the group in force. The DSL makes a builder for each group, so
 * that coroutines in one block each have their own. The JIT does away with those builders only if they are passed to
 * no real call, which is why their methods are tiny and hand their fields to the container.
 */
abstract class BaseBuilder {
    final OpenContainer container;
    int group;

    BaseBuilder(OpenContainer container, int group) {
        this.container = container;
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
        return new JsonObject.Builder(container.open(group, key, true), container.mapper.outermostGroup);
    }

    final JsonArray.Builder startArray(@Nullable String key) {
        return new JsonArray.Builder(container.open(group, key, false), container.mapper.outermostGroup);
    }

    /** Runs {@code block} on a builder that has just been started. An exception adds none of it. */
    static <B extends BaseBuilder> void fill(B child, Consumer<? super B> block) {
        OpenContainer filled = child.container;
        try {
            block.accept(child);
            filled.finish();
        } finally {
            filled.abandon();
        }
    }
}
