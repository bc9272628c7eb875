package dev.kvpairs.internal.read;

/** What a reader accepts beyond RFC 8259, and where it stops. Each component is the codec option of that name. */
public record Syntax(
        boolean relaxed,
        boolean allowSingleQuote,
        boolean allowBareKey,
        boolean loose,
        boolean allowTags,
        boolean allowNonref,
        boolean rejectDuplicateKeys,
        int maxDepth,
        long maxSize,
        int maxNumberLength) {}
