package dev.kvpairs.quickstart;

import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A row as an old table holds it: numbers as text, and a flag as 0 or 1. */
@NullMarked
public record Box(
        String align,
        String height,
        String width,
        int closed,
        @Nullable String error) {}
