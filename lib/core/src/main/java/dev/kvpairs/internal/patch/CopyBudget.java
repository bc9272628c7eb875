package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Text;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Style;
import java.util.IdentityHashMap;

/**
 * Limits how much a patch may copy. A copy shares its source and so takes no memory, but a few dozen copies could make
 * a tree whose text no disk holds.
 */
final class CopyBudget {
    private final IdentityHashMap<Object, Long> sizes = new IdentityHashMap<>();
    private final Object original;
    private final Object operations;
    private long total = -1;

    CopyBudget(Object original, Object operations) {
        this.original = original;
        this.operations = operations;
    }

    /**
     * Counts a copy against the limit. A later removal gives nothing back, since the copy has already taken its time.
     */
    void spend(Object copied, Path from) {
        total = (total < 0 ? sizeOf(original) + sizeOf(operations) : total) + sizeOf(copied);
        if (total > Limits.DEFAULT_MAX_SIZE) {
            throw from.fault("copies that keep the tree within " + Limits.DEFAULT_MAX_SIZE + " bytes", "more");
        }
    }

    /** The length of the slot's compact text, in bytes. */
    private long sizeOf(Object slot) {
        if (slot instanceof Text text) {
            return text.bytes.length;
        }
        if (!(slot instanceof Container container)) {
            return Encoder.toBytes(slot, Style.COMPACT).length;
        }
        Long known = sizes.get(slot);
        if (known == null) {
            known = container instanceof Members object
                    ? sizeOfItems(object.items, 2 * object.size())
                    : sizeOfItems(((Elements) container).slots, ((Elements) container).size());
            sizes.put(slot, known);
        }
        return known;
    }

    /** Counts the opening bracket, the items, and the colon, comma or closing bracket that follows each item. */
    private long sizeOfItems(Object[] items, int count) {
        long size = 1L + Math.max(count, 1);
        for (int i = 0; i < count; i++) {
            size += sizeOf(items[i]);
        }
        return size;
    }
}
