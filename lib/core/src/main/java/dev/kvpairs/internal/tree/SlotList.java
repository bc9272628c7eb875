package dev.kvpairs.internal.tree;

import org.jspecify.annotations.Nullable;

/** The slots of a container that is being put together. */
public abstract sealed class SlotList permits MemberList, ElementList {
    /** The depth of the deepest slot so far. */
    int innerDepth;

    int textLength;

    SlotList() {}

    /** A list that starts with the slots of {@code container}. */
    public static SlotList of(Container container) {
        if (Slots.open(container) instanceof Members members) {
            return new MemberList(members);
        }
        ElementList list = new ElementList();
        Elements elements = (Elements) Slots.open(container);
        for (int i = 0; i < elements.size(); i++) {
            list.add(elements.slot(i));
        }
        return list;
    }

    /** Adds a member, or with no {@code key} an element. */
    public abstract void put(@Nullable String key, Object slot);

    public abstract int size();

    /** The container so far. Nothing done to this list later changes it. */
    public abstract Container build();

    final void note(Object slot) {
        if (slot instanceof Container container) {
            innerDepth = Math.max(innerDepth, container.depth);
            textLength = (int) Math.min((long) textLength + container.textLength, Integer.MAX_VALUE);
        }
    }
}
