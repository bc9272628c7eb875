package dev.kvpairs.internal.view;

import dev.kvpairs.internal.build.Plain;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.memory.Pool;
import dev.kvpairs.internal.read.OwnText;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Style;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buffer in which one call of a view writes. No user's code ever sees it, so it has none of a block's guards. */
final class Sheet extends Output {
    private static final Pool<Sheet> POOL = new Pool<>(Sheet::new);

    private @Nullable Mapper mapper;

    /** The {@link Plain} kinds for which the mapping has no rule. */
    int withoutRule;

    /** How many containers are open. */
    int depth;

    private int maxDepth;
    private boolean mayHaveTags;

    private Sheet() {}

    /** The text that {@code writer} makes of {@code value}. */
    static Text fill(Nested writer, Object value, Mapper mapper) {
        try (Sheet sheet = POOL.take()) {
            sheet.mapper = mapper;
            sheet.withoutRule = mapper.outermostGroup;
            sheet.depth = 0;
            sheet.maxDepth = 0;
            sheet.mayHaveTags = false;
            int end = writer.writeValue(0, sheet, value);
            return new Text(Arrays.copyOf(sheet.bytes(), end), sheet.maxDepth, sheet.mayHaveTags, OwnText::read);
        } catch (StackOverflowError overflow) {
            throw Limits.pastStack(overflow).whileBuilding();
        }
    }

    Mapper mapper() {
        return Objects.requireNonNull(mapper);
    }

    /** Starts a container. Each of its items is written with a comma before it. */
    void enter() {
        reach(++depth);
    }

    /** Ends the container that was entered at {@code start}, whose first comma becomes its {@code opener}. */
    int leave(int start, int pos, char opener, char closer) {
        depth--;
        int end = reserve(pos == start ? pos + 1 : pos, 1);
        bytes()[start] = (byte) opener;
        bytes()[end] = (byte) closer;
        return end + 1;
    }

    int writeSlot(int pos, Object slot) {
        if (!Slots.isContainer(slot)) {
            return Encoder.scalar(this, pos, slot);
        }
        reach(depth + Slots.depth(slot));
        Encoder encoder = new Encoder(this, Style.WITH_TAGS);
        int end = encoder.value(slot, pos, 0);
        mayHaveTags |= encoder.hasWrittenTags();
        return end;
    }

    private void reach(int level) {
        if (level > maxDepth) {
            if (level > Limits.DEPTH_CEILING) {
                throw Limits.pastDepthCeiling();
            }
            maxDepth = level;
        }
    }

    @Override
    public void close() {
        shrink();
        mapper = null;
        POOL.give(this);
    }
}
