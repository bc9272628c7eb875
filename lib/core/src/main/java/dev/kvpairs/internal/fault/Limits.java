package dev.kvpairs.internal.fault;

/** The default limits, and the one that no setting lifts. */
public final class Limits {
    /** No tree is deeper than this, so a walk over one may recurse. */
    public static final int DEPTH_CEILING = 1000;

    public static final int DEFAULT_MAX_DEPTH = 512;
    public static final long DEFAULT_MAX_SIZE = 64L << 20;
    public static final int DEFAULT_MAX_NUMBER_LENGTH = 1000;

    private Limits() {}

    public static Fault pastDepthCeiling() {
        return Fault.pastLimit("Nesting is deeper than " + DEPTH_CEILING + " levels, the ceiling of maxDepth", "");
    }

    /** The fault of finding {@code value} inside itself. */
    public static Fault cycleThrough(Object value) {
        String found = "a cycle through " + value.getClass().getTypeName();
        return Fault.building("a tree", found, "break it, for example by writing an id");
    }

    public static Fault pastStack(StackOverflowError overflow) {
        return Fault.pastLimitInReading(
                        "Nesting is deeper than this thread's stack allows", "look for a cycle, or raise -Xss")
                .causedBy(overflow);
    }

    public static String deeperThan(int maxDepth) {
        return "Nesting is deeper than the limit of " + maxDepth + " levels";
    }

    public static String adviceOnDepth(int maxDepth) {
        return maxDepth < DEPTH_CEILING ? "raise maxDepth" : "maxDepth is at its ceiling";
    }
}
