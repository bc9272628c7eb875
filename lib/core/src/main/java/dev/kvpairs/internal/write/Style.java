package dev.kvpairs.internal.write;

import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Text;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How the {@link Encoder} writes.
 *
 * @param keyOrder null to keep members in their order
 * @param rfc8785 whether numbers are written as ECMAScript doubles, and lone surrogates refused
 */
public record Style(
        Layout layout,
        Escapes escapes,
        @Nullable Comparator<String> keyOrder,
        boolean rfc8785,
        boolean allowTags,
        boolean allowNonref,
        int maxDepth) {

    /** The style of {@code toString} and {@code toBytes}, which must work at any depth that a tree can have. */
    public static final Style COMPACT =
            new Style(Layout.COMPACT, Escapes.MINIMAL, null, false, false, true, Limits.DEPTH_CEILING);

    /**
     * The style in which a view writes a tree that it is given. It allows tags, because the codec that later encodes
     * the view's text decides whether to refuse them.
     */
    public static final Style WITH_TAGS =
            new Style(Layout.COMPACT, Escapes.MINIMAL, null, false, true, true, Limits.DEPTH_CEILING);

    public static final Style PRETTY = COMPACT.with(new Layout(true, 2, false, true, false));

    /** Orders keys by code point. A String's own order is by code unit, which puts U+10000 and above before U+E000. */
    public static final Comparator<String> BY_CODE_POINT = (a, b) -> {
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

    /** Whether the bytes of {@code text}, which has {@code depth} containers around it, can be copied unchanged. */
    boolean copies(Text text, int depth) {
        return isCompact() && escapes.isMinimal() && (allowTags || !text.mayHaveTags) && text.depth <= maxDepth - depth;
    }

    Style with(Layout other) {
        return new Style(other, escapes, keyOrder, rfc8785, allowTags, allowNonref, maxDepth);
    }
}
