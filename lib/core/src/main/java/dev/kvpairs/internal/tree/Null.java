package dev.kvpairs.internal.tree;

/** The slot of JSON's null. */
public enum Null {
    INSTANCE;

    @Override
    public String toString() {
        return "null";
    }
}
