package dev.kvpairs.internal.tree;

/** An object or an array. */
public abstract sealed class Container permits Members, Elements, Text {
    /** How many containers lie inside each other here, this one included. */
    public final int depth;

    /** How many bytes of {@link Text} it is or holds, which is what copying it into other text would cost at least. */
    public final int textLength;

    Container(int depth, int textLength) {
        this.depth = depth;
        this.textLength = textLength;
    }

    public abstract boolean isObject();

    /** Whether it is written as {@code []} or <code>{}</code>. */
    public abstract boolean isEmpty();
}
