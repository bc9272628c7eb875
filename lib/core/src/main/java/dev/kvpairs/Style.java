package dev.kvpairs;

import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Layout;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How the {@link Encoder} writes.
 *
 * @param keyOrder null to keep members in their order
 * @param rfc8785 whether numbers are written as ECMAScript doubles, and lone surrogates refused
 */
record Style(
        Layout layout,
        Escapes escapes,
        @Nullable Comparator<String> keyOrder,
        boolean rfc8785,
        boolean allowTags,
        int maxDepth) {

    /** A tree writes itself at any depth that a tree can have. */
    static final Style COMPACT = new Style(Layout.COMPACT, Escapes.MINIMAL, null, false, false, Limits.DEPTH_CEILING);

    static final Style PRETTY = COMPACT.with(new Layout(true, 2, false, true, false));

    Style with(Layout other) {
        return new Style(other, escapes, keyOrder, rfc8785, allowTags, maxDepth);
    }
}
