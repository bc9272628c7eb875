package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.Slots;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies the operations of RFC 6902. The path of each fault points into them. */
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
        return patch.document.get(List.of());
    }

    private void run(Members operation) {
        String op = under("op", () -> as(String.class, "a string", operation.slotOf("op")));
        Supplier<List<String>> path = () -> pointer(operation, "path");
        switch (op) {
            case "add" -> add(path.get(), value(operation));
            case "remove" -> remove(path.get(), "path");
            case "replace" -> replace(path.get(), value(operation));
            case "move" -> move(pointer(operation, "from"), path.get());
            case "copy" -> copy(pointer(operation, "from"), path.get());
            case "test" -> test(path.get(), value(operation));
            default ->
                throw Fault.reading("add, remove, replace, move, copy or test", "other text")
                        .under("op");
        }
    }

    private void add(List<String> path, Object item) {
        try {
            document.add(path, item);
        } catch (Fault fault) {
            throw fault.under("path");
        }
    }

    private Object remove(List<String> path, String key) {
        return under(key, () -> document.remove(path));
    }

    private void replace(List<String> path, Object slot) {
        try {
            document.replace(path, slot);
        } catch (Fault fault) {
            throw fault.under("path");
        }
    }

    private void move(List<String> from, List<String> path) {
        if (from.equals(path)) {
            under("from", () -> document.find(from));
        } else if (from.size() < path.size() && path.subList(0, from.size()).equals(from)) {
            throw Fault.reading("a place outside the value that moves", "one inside it")
                    .under("path");
        } else {
            add(path, remove(from, "from"));
        }
    }

    private void copy(List<String> from, List<String> path) {
        add(path, under("from", () -> {
            Object slot = document.get(from);
            budget.spend(slot);
            return slot;
        }));
    }

    private void test(List<String> path, Object expected) {
        if (!Slots.open(under("path", () -> document.get(path))).equals(Slots.open(expected))) {
            throw Fault.reading("the test to hold", "another value in the document")
                    .under("value");
        }
    }

    private static Object value(Members operation) {
        return under("value", () -> as(Object.class, "a value", operation.slotOf("value")));
    }

    private static List<String> pointer(Members operation, String key) {
        try {
            return Pointers.tokens(under(key, () -> as(String.class, "a JSON Pointer", operation.slotOf(key))));
        } catch (IllegalArgumentException malformed) {
            throw Fault.reading("a JSON Pointer", "other text").under(key);
        }
    }

    private static <T> T as(Class<T> type, String expected, @Nullable Object slot) {
        Object value = slot == null || type == Object.class ? slot : Slots.open(slot);
        if (value == null || !type.isInstance(value)) {
            throw Fault.reading(expected, value == null ? "nothing" : Slots.describe(value));
        }
        return type.cast(value);
    }

    /** Runs a step whose failure is the fault of the operation's member {@code key}. */
    private static <T> T under(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (Fault fault) {
            throw fault.under(key);
        }
    }
}
