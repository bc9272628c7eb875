package dev.kvpairs.internal.memory;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A bounded pool of scratch objects. A taken object belongs to its taker alone, so re-entry and virtual threads are
 * safe: whoever finds the slot empty makes a new object, and one that is never given back is simply collected.
 */
public final class Pool<T> {
    private static final int SLOT_COUNT =
            Math.min(64, Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 8);

    /** Slots lie 128 bytes apart, so that two threads never write to one cache line. */
    private static final int STRIDE = 32;

    private final AtomicReferenceArray<@Nullable T> slots = new AtomicReferenceArray<>((SLOT_COUNT + 1) * STRIDE);
    private final Supplier<T> factory;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T take() {
        T pooled = slots.getAndSet(slotOfThisThread(), null);
        return pooled != null ? pooled : factory.get();
    }

    public void give(T scratch) {
        slots.setRelease(slotOfThisThread(), scratch);
    }

    @SuppressWarnings("deprecation") // threadId() needs Java 19.
    private static int slotOfThisThread() {
        return (((int) Thread.currentThread().getId() & (SLOT_COUNT - 1)) + 1) * STRIDE;
    }
}
