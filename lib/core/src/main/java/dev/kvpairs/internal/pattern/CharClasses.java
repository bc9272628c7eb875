package dev.kvpairs.internal.pattern;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The classes of characters that ECMA-262 has names for. Some of them differ from Java's. */
final class CharClasses {
    static final IntPredicate DIGIT = c -> c >= '0' && c <= '9';
    static final IntPredicate WORD = DIGIT.or(c -> c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'));
    static final IntPredicate LINE_BREAK = c -> c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    static final IntPredicate SPACE = LINE_BREAK.or(
            c -> (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR);

    private CharClasses() {}

    /** The class that a backslash makes of {@code letter}, or null. */
    static @Nullable IntPredicate ofEscape(int letter) {
        return switch (letter) {
            case 'd' -> DIGIT;
            case 'D' -> DIGIT.negate();
            case 'w' -> WORD;
            case 'W' -> WORD.negate();
            case 's' -> SPACE;
            case 'S' -> SPACE.negate();
            default -> null;
        };
    }

    /** The characters that have a Unicode property, such as {@code Lu} or {@code Script=Greek}. Null if unknown. */
    static @Nullable IntPredicate ofProperty(String name) {
        try {
            Pattern one = Pattern.compile("\\p{" + (name.contains("=") ? name : "Is" + name) + "}");
            return c -> one.matcher(Character.toString(c)).matches();
        } catch (PatternSyntaxException unknown) {
            return null;
        }
    }

    static boolean isWordBoundary(int[] text, int pos) {
        return (pos > 0 && WORD.test(text[pos - 1])) != (pos < text.length && WORD.test(text[pos]));
    }
}
