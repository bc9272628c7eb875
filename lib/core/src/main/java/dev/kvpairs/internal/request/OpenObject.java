package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An object of a request, while a block reads it. A read that fails notes its fault and gives a stand-in. */
public final class OpenObject {
    /** The block of a missing object runs on stand-ins, which may lead a recursive one on without end. */
    private static final int MAX_MISSING_DEPTH = 4;

    private static final Conversion OBJECT =
            new Conversion("an object", slot -> Slots.open(slot) instanceof Members object ? object : null, null);

    private final Findings findings;
    private final Members members;
    private final String pointer;

    /** How many objects are missing here, from this one outward. That is one fault, so a missing object notes none. */
    private final int missingDepth;

    private final Set<String> asked = new HashSet<>();
    private boolean rejectsUnknown;
    private boolean hasEnded;

    private OpenObject(Findings findings, Members members, String pointer, int missingDepth) {
        this.findings = findings;
        this.members = members;
        this.pointer = pointer;
        this.missingDepth = missingDepth;
    }

    /** What {@code block} makes of {@code body}. It means nothing if there are {@code findings} afterwards. */
    public static @Nullable Object read(
            Object body, Findings findings, Function<OpenObject, ? extends @Nullable Object> block) {
        return new OpenObject(findings, Members.EMPTY, "", 0).object(body, "", block);
    }

    public boolean has(String key) {
        return ask(key) != null;
    }

    public @Nullable Object get(String key, Wanted wanted) {
        return value(ask(key), wanted, () -> pointerOf(key));
    }

    public @Nullable Object obj(
            String key, boolean isOptional, Function<OpenObject, ? extends @Nullable Object> block) {
        Object slot = ask(key);
        return isOptional && isNothing(slot) ? null : object(slot, pointerOf(key), block);
    }

    public List<@Nullable Object> objects(String key, Function<OpenObject, ? extends @Nullable Object> block) {
        String at = pointerOf(key);
        List<@Nullable Object> all = new ArrayList<>();
        if (convert(ask(key), Wanted.ARRAY, () -> at) instanceof Elements array) {
            for (int i = 0; i < array.size() && !findings.isFull(); i++) {
                all.add(object(array.slot(i), at + "/" + i, block));
            }
        }
        return Collections.unmodifiableList(all);
    }

    public void reject(String key, String detail) {
        ask(key);
        if (!findings.hasWithin(pointerOf(key))) {
            note(pointerOf(key), detail);
        }
    }

    public void rejectUnknown() {
        checkOpen();
        rejectsUnknown = true;
    }

    private @Nullable Object value(@Nullable Object slot, Wanted wanted, Supplier<String> at) {
        if (wanted.isOptional() && isNothing(slot)) {
            return null;
        }
        Object value = convert(slot, wanted.conversion(), at);
        if (value == null) {
            return wanted.conversion().standIn();
        }
        return wanted.element() == null ? value : list((Elements) value, wanted.element(), at);
    }

    private List<@Nullable Object> list(Elements array, Wanted element, Supplier<String> at) {
        int faultCount = findings.all().size();
        List<@Nullable Object> all = new ArrayList<>();
        for (int i = 0; i < array.size() && !findings.isFull(); i++) {
            int index = i;
            all.add(value(array.slot(i), element, () -> at.get() + "/" + index));
        }
        return Collections.unmodifiableList(findings.all().size() == faultCount ? all : new ArrayList<>());
    }

    /** Null if it fails. */
    private @Nullable Object convert(@Nullable Object slot, Conversion conversion, Supplier<String> at) {
        try {
            return conversion.apply(slot);
        } catch (Fault fault) {
            note(at.get(), fault.problem());
            return null;
        }
    }

    private @Nullable Object object(
            @Nullable Object slot, String at, Function<OpenObject, ? extends @Nullable Object> block) {
        OpenObject inner = convert(slot, OBJECT, () -> at) instanceof Members found
                ? new OpenObject(findings, found, at, 0)
                : new OpenObject(findings, Members.EMPTY, at, missingDepth + 1);
        return inner.missingDepth > MAX_MISSING_DEPTH ? null : inner.run(block);
    }

    private @Nullable Object run(Function<OpenObject, ? extends @Nullable Object> block) {
        try {
            Object made = block.apply(this);
            for (int i = 0; rejectsUnknown && i < members.size() && !findings.isFull(); i++) {
                if (!asked.contains(members.key(i))) {
                    note(pointerOf(members.key(i)), "Unknown member");
                }
            }
            return made;
        } catch (Exception thrown) { // Kotlin's may be checked.
            if (findings.isEmpty()
                    || thrown instanceof CancellationException
                    || thrown instanceof InterruptedException) {
                throw thrown;
            }
            return null;
        } finally {
            hasEnded = true;
        }
    }

    private @Nullable Object ask(String key) {
        checkOpen();
        asked.add(Objects.requireNonNull(key, "key"));
        return members.slotOf(key);
    }

    /** A fault that is found after the end would be lost, and its stand-in taken for the value. */
    private void checkOpen() {
        if (hasEnded) {
            throw new IllegalStateException("A reader is used after its block has ended");
        }
    }

    private void note(String at, String detail) {
        if (missingDepth == 0) {
            findings.add(at, detail);
        }
    }

    private String pointerOf(String key) {
        return pointer + Fault.step(key);
    }

    private static boolean isNothing(@Nullable Object slot) {
        return slot == null || slot instanceof Null;
    }
}
