package dev.kvpairs;

/** The default limits, and the one that no setting lifts. */
final class Limits {
    /** No tree is deeper than this, so a walk over one may recurse. */
    static final int DEPTH_CEILING = 1000;

    static final int DEFAULT_MAX_DEPTH = 512;
    static final long DEFAULT_MAX_SIZE = 64L << 20;
    static final int DEFAULT_MAX_NUMBER_LENGTH = 1000;

    private Limits() {}

    static JsonLimitException pastDepthCeiling() {
        return JsonLimitException.building(
                "Nesting is deeper than " + DEPTH_CEILING + " levels, the ceiling of maxDepth", "");
    }

    static JsonLimitException pastStack(StackOverflowError overflow, JsonException.Stage stage) {
        JsonLimitException limit = new JsonLimitException(
                stage, "Nesting is deeper than this thread's stack allows", "", "look for a cycle, or raise -Xss");
        limit.initCause(overflow);
        return limit;
    }

    static String deeperThan(int maxDepth) {
        return "Nesting is deeper than the limit of " + maxDepth + " levels";
    }

    static String adviceOnDepth(int maxDepth) {
        return maxDepth < DEPTH_CEILING ? "raise maxDepth" : "maxDepth is at its ceiling";
    }
}
