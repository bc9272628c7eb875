package dev.kvpairs.internal.tree;

/** An object or an array. */
public abstract sealed class Container permits Members, Elements, Text {
    /** How many containers lie inside each other here, this one included. */
    public final int depth;

    Container(int depth) {
        this.depth = depth;
    }

    public abstract boolean isObject();

    /** Whether it is written as {@code []} or <code>{}</code>. */
    public abstract boolean isEmpty();
}
