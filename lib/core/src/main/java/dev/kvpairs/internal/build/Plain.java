package dev.kvpairs.internal.build;

/** The kinds of scalar that can be written with no mapping, as bits. A primitive travels as its kind and a long. */
public enum Plain {
    LONG,

    /** As its raw bits. */
    DOUBLE,

    /** As 1 or 0. */
    BOOLEAN;

    public static final int TEXTS = 1 << 8;
    public static final int NUMBERS = 1 << 9;
    public static final int DECIMALS = 1 << 10;
    public static final int BOOLEANS = 1 << 11;
    public static final int ALL = TEXTS | NUMBERS | DECIMALS | BOOLEANS;
}
