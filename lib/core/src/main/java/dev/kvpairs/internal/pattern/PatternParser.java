package dev.kvpairs.internal.pattern;

import dev.kvpairs.internal.fault.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a regular expression of ECMA-262, by code points. It refuses back references, and Java's own extensions. */
final class PatternParser {
    private static final Pattern COUNTS = Pattern.compile("\\{(\\d{1,5})(,(\\d{1,5})?)?}");
    private static final Pattern GROUP_MARK = Pattern.compile("\\?(:|<?[=!]|<[\\w$]+>)");
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{([\\w=]+)}");
    private static final Pattern HEXADECIMAL =
            Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{(\\p{XDigit}{1,6})}");
    private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern CONTROL = Pattern.compile("c[A-Za-z]");

    private final String source;
    private int pos;

    private PatternParser(String source) {
        this.source = source;
    }

    static Node parse(String source) {
        PatternParser parser = new PatternParser(source);
        Node whole = parser.alternatives();
        parser.require(parser.pos == source.length(), "a ) that closes nothing");
        return whole;
    }

    private Node alternatives() {
        Node all = sequence();
        while (skip("|")) {
            all = new Node.Either(sequence(), all);
        }
        return all;
    }

    private Node sequence() {
        List<Node> parts = new ArrayList<>();
        while (pos < source.length() && !isAt("|") && !isAt(")")) {
            parts.add(repeated(atom()));
        }
        return new Node.Sequence(parts);
    }

    private Node repeated(Node atom) {
        Matcher counts = take(COUNTS);
        int min;
        int max = Node.Repeat.UNBOUNDED;
        if (counts != null) {
            min = Integer.parseInt(counts.group(1));
            max = counts.group(2) == null ? min : counts.group(3) == null ? max : Integer.parseInt(counts.group(3));
            require(max == Node.Repeat.UNBOUNDED || min <= max, "counts that are out of order");
        } else if (skip("?")) {
            min = 0;
            max = 1;
        } else if (isAt("*") || isAt("+")) {
            min = next() == '+' ? 1 : 0;
        } else {
            return atom;
        }
        // A lazy repetition matches the same texts as a greedy one.
        skip("?");
        return new Node.Repeat(atom, min, max);
    }

    private Node atom() {
        if (isAt("\\b") || isAt("\\B")) {
            boolean wanted = isAt("\\b");
            pos += 2;
            return new Node.Anchor((text, at) -> CharClasses.isWordBoundary(text, at) == wanted);
        }
        IntPredicate named = namedClass();
        if (named != null) {
            return new Node.Chars(named);
        }
        int c = next();
        return switch (c) {
            case '^' -> new Node.Anchor((text, at) -> at == 0);
            case '$' -> new Node.Anchor((text, at) -> at == text.length);
            case '.' -> new Node.Chars(CharClasses.LINE_BREAK.negate());
            case '(' -> group();
            case '[' -> new Node.Chars(set());
            case '*', '+', '?', '{' -> throw mistake("a repetition of nothing, or one of Java's own extensions");
            default -> new Node.Chars(between(c == '\\' ? escaped() : c, -1));
        };
    }

    private Node group() {
        Matcher found = take(GROUP_MARK);
        String mark = found == null ? ":" : found.group(1);
        Node body = alternatives();
        require(skip(")"), "a ( that is not closed");
        return mark.endsWith("=") || mark.endsWith("!")
                ? new Node.Look(body, !mark.startsWith("<"), mark.endsWith("!"))
                : new Node.Sequence(List.of(body));
    }

    private IntPredicate set() {
        boolean isNegated = skip("^");
        List<IntPredicate> members = new ArrayList<>();
        while (!skip("]")) {
            require(!isAt("&&"), "an intersection, which is one of Java's own extensions");
            IntPredicate named = namedClass();
            members.add(named != null ? named : range());
        }
        IntPredicate[] all = members.toArray(IntPredicate[]::new);
        return c -> {
            for (IntPredicate member : all) {
                if (member.test(c)) {
                    return !isNegated;
                }
            }
            return isNegated;
        };
    }

    private IntPredicate range() {
        int first = characterInSet();
        if (isAt("-]") || !skip("-")) {
            return between(first, -1);
        }
        int last = characterInSet();
        require(first <= last, "a range that is out of order");
        return between(first, last);
    }

    /** The characters from {@code first} to {@code last}, or {@code first} alone if {@code last} is negative. */
    private static IntPredicate between(int first, int last) {
        return last < 0 ? c -> c == first : c -> c >= first && c <= last;
    }

    private int characterInSet() {
        return skip("\\b") ? '\b' : skip("\\") ? escaped() : next();
    }

    private @Nullable IntPredicate namedClass() {
        Matcher property = take(PROPERTY);
        if (property != null) {
            IntPredicate having = CharClasses.ofProperty(property.group(2));
            if (having == null) {
                throw mistake("an unknown property");
            }
            return property.group(1).equals("p") ? having : having.negate();
        }
        IntPredicate named =
                isAt("\\") && pos + 1 < source.length() ? CharClasses.ofEscape(source.charAt(pos + 1)) : null;
        pos += named == null ? 0 : 2;
        return named;
    }

    /** The character that the text after a backslash stands for. */
    private int escaped() {
        Matcher hexadecimal = take(HEXADECIMAL);
        if (hexadecimal != null) {
            int c = Integer.parseInt(hexadecimal.group().substring(1).replaceAll("[{}]", ""), 16);
            Matcher low =
                    Character.isBmpCodePoint(c) && Character.isHighSurrogate((char) c) ? take(LOW_SURROGATE) : null;
            return low == null ? c : Character.toCodePoint((char) c, (char) Integer.parseInt(low.group(1), 16));
        }
        Matcher control = take(CONTROL);
        if (control != null) {
            return control.group().charAt(1) % 32;
        }
        int c = next();
        int named = "tnvfr".indexOf(c);
        if (named >= 0) {
            return '\t' + named;
        }
        if (c == '0' && !(pos < source.length() && CharClasses.DIGIT.test(source.charAt(pos)))) {
            return 0;
        }
        require(!Character.isLetterOrDigit(c), "a back reference, or an escape that JSON Schema does not have");
        return c;
    }

    private int next() {
        require(pos < source.length(), "an early end");
        int c = source.codePointAt(pos);
        pos += Character.charCount(c);
        return c;
    }

    private boolean isAt(String text) {
        return source.startsWith(text, pos);
    }

    private boolean skip(String text) {
        boolean isThere = isAt(text);
        pos += isThere ? text.length() : 0;
        return isThere;
    }

    private @Nullable Matcher take(Pattern token) {
        Matcher found = token.matcher(source).region(pos, source.length());
        if (!found.lookingAt()) {
            return null;
        }
        pos = found.end();
        return found;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw mistake(otherwise);
        }
    }

    private Mistake mistake(String found) {
        return new Mistake("The pattern " + source + " has " + found + ", near character " + pos);
    }
}
