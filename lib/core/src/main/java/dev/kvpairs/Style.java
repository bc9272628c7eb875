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
        boolean allowNonref,
        int maxDepth) {

    /** A tree writes itself at any depth that a tree can have. */
    static final Style COMPACT =
            new Style(Layout.COMPACT, Escapes.MINIMAL, null, false, false, true, Limits.DEPTH_CEILING);

    static final Style PRETTY = COMPACT.with(new Layout(true, 2, false, true, false));

    /** A String's own order is by code unit, which puts U+10000 and above before U+E000. */
    static final Comparator<String> BY_CODE_POINT = (a, b) -> {
        for (int i = 0; i < a.length() && i < b.length(); i += Character.charCount(a.codePointAt(i))) {
            if (a.codePointAt(i) != b.codePointAt(i)) {
                return a.codePointAt(i) - b.codePointAt(i);
            }
        }
        return a.length() - b.length();
    };

    /** Whether members keep their order, and no white space stands between tokens. */
    boolean isCompact() {
        return keyOrder == null && !rfc8785 && !layout.hasSpace();
    }

    Style with(Layout other) {
        return new Style(other, escapes, keyOrder, rfc8785, allowTags, allowNonref, maxDepth);
    }
}
