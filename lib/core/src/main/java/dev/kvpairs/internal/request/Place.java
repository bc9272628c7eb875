package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a request, and where its faults are noted. The pointer is spelled out only for a fault, which
 * a good request never has.
 *
 * @param key null for an element, which has an {@code index}, and at the root
 */
public record Place(
        Findings findings, @Nullable Place parent, @Nullable String key, int index) {
    /** What {@link #read} gives for a value that has a fault, since null is a value. */
    public static final Object FAILED = new Object();

    public static Place root(Findings findings) {
        return new Place(findings, null, null, 0);
    }

    public Place member(String name) {
        return new Place(findings, this, name, 0);
    }

    public Place element(int at) {
        return new Place(findings, this, null, at);
    }

    /** What {@code reader} makes of the {@code slot} here, which is null if it is absent, or else {@link #FAILED}. */
    public @Nullable Object read(ValueReader reader, @Nullable Object slot) {
        try {
            return reader.read(slot, this);
        } catch (Fault fault) {
            return fail(fault.problem());
        }
    }

    /** Notes a fault here, and gives {@link #FAILED}. */
    public Object fail(String detail) {
        if (!findings.isFull()) {
            findings.add(pointer(), detail);
        }
        return FAILED;
    }

    /** Notes that a user's check has refused the value here, with the exception that it threw, if it threw one. */
    public Object refuse(@Nullable IllegalArgumentException refusal) {
        if (refusal != null) {
            findings.addRefusal(refusal);
        }
        return fail("is not a valid value");
    }

    public void failUnknown(String name) {
        member(name).fail("Unknown member");
    }

    /**
     * Notes the keyword that {@code slot} breaks, or those that its elements break, and returns whether it is sound.
     */
    boolean judge(Object slot, Keywords keywords) {
        String breach = keywords.breachBy(slot);
        if (breach != null) {
            fail(breach);
        }
        boolean isSound = breach == null;
        if (keywords.hasItems() && Slots.open(slot) instanceof Elements array) {
            for (int i = 0; i < array.size() && (isSound || !findings.isFull()); i++) {
                isSound &= element(i).judge(array.slot(i), keywords.items());
            }
        }
        return isSound;
    }

    String pointer() {
        StringBuilder pointer = new StringBuilder();
        for (Place at = this; at.parent != null; at = at.parent) {
            String name = at.key != null && at.parent.parent == null ? findings.sentName.apply(at.key) : at.key;
            pointer.insert(0, name != null ? Fault.step(name) : "/" + at.index);
        }
        return pointer.toString();
    }
}
