package dev.kvpairs.internal.number;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The decimal number at the start of loosely written text, found as Perl finds it.
 *
 * @param prefix the number, tidied into a JSON number, or {@code 0} if the text starts with none
 * @param isWholeText whether the text is a number and, but for white space, nothing else
 * @param isNonFinite whether the text spells infinity or NaN, or has an exponent that takes it past the largest double
 */
public record NumericText(String prefix, boolean isWholeText, boolean isNonFinite) {
    /** What Perl reads as infinity or NaN, in any case and whatever follows. */
    private static final Pattern NON_FINITE =
            Pattern.compile("(?iu)\\s*+[-+]?(inf|[qs]?nan|1\\.?#in[fd]|1\\.#[qs]?nan)");

    /** The groups are the sign, the whole part without its leading zeros, the fraction and the exponent. */
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+(?:(-)|\\+)?(?=\\.?\\d)0*+(\\d++)?(?:(\\.\\d++)|\\.)?([eE][-+]?\\d++)?\\s*+");

    public static NumericText scan(String text) {
        boolean spellsNonFinite = NON_FINITE.matcher(text).lookingAt();
        Matcher found = NUMBER.matcher(text);
        if (spellsNonFinite || !found.lookingAt()) {
            return new NumericText("0", false, spellsNonFinite);
        }
        String number = Objects.toString(found.group(1), "")
                + Objects.toString(found.group(2), "0")
                + Objects.toString(found.group(3), "")
                + Objects.toString(found.group(4), "");
        boolean overflows = found.group(4) != null && Double.isInfinite(Double.parseDouble(number));
        return new NumericText(number, found.end() == text.length(), overflows);
    }
}
