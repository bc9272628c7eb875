package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.Slots;
import org.jspecify.annotations.Nullable;

/** Applies the operations of RFC 6902. A fault's path points into the array of operations, not into the document. */
public final class Patch {
    private final Document document;
    private final CopyBudget budget;

    private Patch(Object target, Object operations) {
        this.document = new Document(target);
        this.budget = new CopyBudget(target, operations);
    }

    public static Object apply(Object target, Object operations) {
        Elements all = as(Elements.class, "an array of operations", operations);
        Patch patch = new Patch(target, operations);
        for (int i = 0; i < all.size(); i++) {
            try {
                patch.run(as(Members.class, "an operation", all.slot(i)));
            } catch (Fault fault) {
                throw fault.under(i);
            }
        }
        return patch.document.freeze();
    }

    private void run(Members operation) {
        switch (text(operation, "op", "a string")) {
            case "add" -> document.add(path(operation, "path"), value(operation));
            case "remove" -> document.remove(path(operation, "path"));
            case "replace" -> document.replace(path(operation, "path"), value(operation));
            case "move" -> move(path(operation, "from"), path(operation, "path"));
            case "copy" -> copy(path(operation, "from"), path(operation, "path"));
            case "test" -> test(path(operation, "path"), value(operation));
            default ->
                throw Fault.reading("add, remove, replace, move, copy or test", "other text")
                        .under("op");
        }
    }

    private void move(Path from, Path to) {
        if (!to.startsWith(from)) {
            document.add(to, document.remove(from));
        } else if (to.length() == from.length()) {
            // Nothing moves, but the value must be there.
            document.find(from);
        } else {
            throw to.fault("a place outside the value that moves", "one inside it");
        }
    }

    private void copy(Path from, Path to) {
        Object slot = document.get(from);
        budget.spend(slot, from);
        document.add(to, slot);
    }

    private void test(Path path, Object expected) {
        if (!Slots.open(document.get(path)).equals(Slots.open(expected))) {
            throw Fault.conflict("the test to hold", "another value in the document")
                    .under("value");
        }
    }

    private static Object value(Members operation) {
        Object slot = operation.slotOf("value");
        if (slot == null) {
            throw mismatch("a value", null).under("value");
        }
        return slot;
    }

    private static Path path(Members operation, String key) {
        try {
            return new Path(key, Pointers.tokens(text(operation, key, "a JSON Pointer")));
        } catch (IllegalArgumentException malformed) {
            throw Fault.reading("a JSON Pointer", "other text").under(key);
        }
    }

    private static String text(Members operation, String key, String expected) {
        Object slot = operation.slotOf(key);
        if (slot != null && Slots.open(slot) instanceof String text) {
            return text;
        }
        throw mismatch(expected, slot).under(key);
    }

    private static <T> T as(Class<T> type, String expected, Object slot) {
        Object value = Slots.open(slot);
        if (!type.isInstance(value)) {
            throw mismatch(expected, value);
        }
        return type.cast(value);
    }

    private static Fault mismatch(String expected, @Nullable Object found) {
        return Fault.reading(expected, found == null ? "nothing" : Slots.describe(found));
    }
}
