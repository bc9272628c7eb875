package dev.kvpairs.internal.pattern;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/** A part of a regular expression. A text is an array of its code points. */
sealed interface Node {
    /** One character. */
    record Chars(IntPredicate test) implements Node {}

    record Sequence(List<Node> parts) implements Node {}

    record Either(Node first, Node second) implements Node {}

    record Repeat(Node body, int min, int max) implements Node {
        static final int UNBOUNDED = -1;
    }

    /** A place between characters, such as the start of the text. */
    record Anchor(BiPredicate<int[], Integer> test) implements Node {}

    /** A place that a match of {@code body} follows or precedes. */
    record Look(Node body, boolean isAhead, boolean isNegated) implements Node {}
}
