package dev.kvpairs.internal.memory;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A bounded pool of scratch objects. A taken object belongs to its taker alone, so re-entry and virtual threads are
 * safe: whoever finds its slots empty makes a new object, and one that is never given back is simply collected.
 */
public final class Pool<T> {
    private static final int SHELF_COUNT =
            Math.min(64, Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 8);

    /** A thread has several in use when it builds one value inside another. */
    private static final int SLOTS_PER_SHELF = 6;

    /** Shelves lie 128 bytes apart, so that two threads never write to one cache line. */
    private static final int STRIDE = 32;

    private final AtomicReferenceArray<@Nullable T> slots = new AtomicReferenceArray<>((SHELF_COUNT + 1) * STRIDE);
    private final Supplier<T> factory;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T take() {
        int shelf = shelfOfThisThread();
        for (int slot = shelf; slot < shelf + SLOTS_PER_SHELF; slot++) {
            T pooled = slots.getPlain(slot) == null ? null : slots.getAndSet(slot, null);
            if (pooled != null) {
                return pooled;
            }
        }
        return factory.get();
    }

    public void give(T scratch) {
        int shelf = shelfOfThisThread();
        for (int slot = shelf; slot < shelf + SLOTS_PER_SHELF; slot++) {
            if (slots.getPlain(slot) == null) {
                slots.setRelease(slot, scratch);
                return;
            }
        }
    }

    @SuppressWarnings("deprecation") // threadId() needs Java 19.
    private static int shelfOfThisThread() {
        return (((int) Thread.currentThread().getId() & (SHELF_COUNT - 1)) + 1) * STRIDE;
    }
}
