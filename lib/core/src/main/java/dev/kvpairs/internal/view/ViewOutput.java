package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.memory.Pool;
import dev.kvpairs.internal.read.WholeText;
import dev.kvpairs.internal.schema.ValueSchema;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Literals;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Style;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buffer in which one call of a view writes. No user's code ever sees it, so it needs no guards. */
final class ViewOutput extends Output {
    private static final Pool<ViewOutput> POOL = new Pool<>(ViewOutput::new);

    /** How many containers are open. */
    int depth;

    private @Nullable Mapper mapper;
    private int maxDepth;
    private boolean mayHaveTags;
    private long timeOfCall;

    private ViewOutput() {}

    /** The text that {@code writer} makes of {@code value}. */
    static Text write(ValueWriter writer, Object value, Mapper mapper) {
        try (ViewOutput out = POOL.take()) {
            out.mapper = mapper;
            out.depth = 0;
            out.maxDepth = 0;
            out.mayHaveTags = false;
            out.timeOfCall = 0;
            int end = writer.write(0, out, value);
            return new Text(Arrays.copyOf(out.bytes(), end), out.maxDepth, out.mayHaveTags, WholeText::decodeOwn);
        } catch (StackOverflowError overflow) {
            throw Limits.pastStack(overflow).whileBuilding();
        }
    }

    Mapper mapper() {
        return Objects.requireNonNull(mapper);
    }

    @SuppressWarnings("ReferenceEquality") // It seldom changes, and a store costs the garbage collector more.
    void setMapper(Mapper next) {
        if (mapper != next) {
            mapper = next;
        }
    }

    /** The value that has been written between these positions. */
    Object readBack(int start, int end) {
        return WholeText.decodeOwn(Arrays.copyOfRange(bytes(), start, end));
    }

    /** The time at which this call was first asked for it. Reading the clock for every call would cost too much. */
    long timeOfCall() {
        if (timeOfCall == 0) {
            timeOfCall = System.nanoTime();
        }
        return timeOfCall;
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

    /** Writes what stands before an element, and leaves the room that a {@link ValueWriter} counts on. */
    int writeComma(int pos) {
        pos = reserve(pos, 1 + LazyString.ROOM);
        bytes()[pos] = ',';
        return pos + 1;
    }

    int writeNullIf(boolean isDeclared, int pos) {
        if (!isDeclared) {
            throw ValueSchema.undeclaredNull();
        }
        return Literals.writeNull(bytes(), pos);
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

    /** Whether the value between these positions is {@code ""}, {@code []} or <code>{}</code>. */
    boolean isEmptyValue(int start, int end) {
        return end - start == 2 && "\"[{".indexOf(bytes()[start]) >= 0;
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
