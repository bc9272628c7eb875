package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Null;
import org.jspecify.annotations.Nullable;

/**
 * JSON's grammar, which every way of decoding uses. Each rule reads one token and sets what is expected next. If the
 * token has not arrived whole, the rule changes nothing and returns false. So reading can stop at any byte and go on
 * later, and nesting costs no stack.
 */
final class Decoder {
    // These say what is expected next. They are not an enum, because storing a reference for each token costs a write
    // barrier.
    private static final int VALUE = 0;
    private static final int KEY = 1;
    private static final int COLON = 2;
    private static final int SEPARATOR = 3;
    private static final int TAG_NAME = 4;
    private static final int TAG_END = 5;
    private static final int TAGGED_ARRAY = 6;

    private final Window in;
    private final Syntax syntax;
    private final Scanner scanner;
    private final StringScanner strings;
    private final NumberScanner numbers;
    private final PartialTree tree = new PartialTree();

    private int expected = VALUE;
    private @Nullable String tag;

    Decoder(Window in, Syntax syntax, KeyTable keys) {
        this.in = in;
        this.syntax = syntax;
        this.scanner = new Scanner(in, syntax);
        this.strings = new StringScanner(in, syntax, keys);
        this.numbers = new NumberScanner(in, syntax);
    }

    /** Moves to where the next text starts, and returns its first byte, {@link Scanner#END} or {@link Scanner#MORE}. */
    int seekValue() {
        int token = scanner.peek();
        if (!syntax.allowNonref() && startsScalar(token)) {
            throw fault("an object or an array", "a scalar", "enable allowNonref to allow it");
        }
        return token;
    }

    /** Moves past the white space after a text, and returns {@link Scanner#END} or {@link Scanner#MORE}. */
    int seekEnd() {
        int token = scanner.peek();
        if (token == '{' || token == '[') {
            throw fault("the end of the text", "another value", "read JSON Lines with decodeSequence");
        }
        if (token != Scanner.END) {
            waitOrRefuse(token, "the end of the text");
        }
        return token;
    }

    /** As {@link #seekValue}, for the next element of the array that the whole text is. */
    int seekElement() {
        if (tree.depth() == 0 && expected == VALUE && !openOutermostArray()) {
            return Scanner.MORE;
        }
        if (tree.depth() == 1 && expected == SEPARATOR && !separator()) {
            return Scanner.MORE;
        }
        if (tree.depth() == 1) {
            int token = scanner.peek();
            if (token != ']' && token != Scanner.END) {
                return token;
            }
            value();
        }
        return seekEnd();
    }

    private boolean openOutermostArray() {
        int token = scanner.peek();
        if (token == '{' || token == '(' || startsScalar(token)) {
            throw Fault.reading("an array", token == '{' ? "an object" : "another value");
        }
        return value();
    }

    private static boolean startsScalar(int token) {
        return token > 0 && "\"'-0123456789tfn".indexOf(token) >= 0;
    }

    /**
     * Refuses a top-level number that runs on into other text. Otherwise a series of values would read {@code
     * 2026-12-20} as three numbers, and would give out the 5 of {@code 5kg}.
     */
    void checkNumberStandsAlone() {
        if (tree.depth() == 0 && scanner.touchesWord()) {
            throw scanner.unexpected("the end of a number");
        }
    }

    /**
     * Reads on until a value inside {@code depth} containers is whole, or returns null if more input must come first.
     */
    @Nullable
    Object read(int depth) {
        while (true) {
            if (expected == KEY && !key()) {
                return null;
            }
            if (expected == COLON && !punctuation(':', "':'", VALUE)) {
                return null;
            }
            if (expected == VALUE && !value()) {
                return null;
            }
            while (expected == SEPARATOR) {
                Object slot = tree.depth() <= depth ? tree.take() : null;
                if (slot != null) {
                    expected = tree.depth() == 0 ? VALUE : SEPARATOR;
                    strings.forgetInput();
                    return slot;
                }
                if (!separator()) {
                    return null;
                }
            }
            if (expected >= TAG_NAME && !tag()) {
                return null;
            }
        }
    }

    private boolean value() {
        int token = scanner.peek();
        if (token == '"') {
            return scalar(strings.string());
        }
        if ((token >= '0' && token <= '9') || token == '-') {
            return scalar(numbers.scan());
        }
        return switch (token) {
            case '{' -> open(true, null);
            case '[' -> open(false, null);
            case ']' -> closeInsteadOfItem(false, "a value");
            case 't' -> scanner.literal("true") && scalar(true);
            case 'f' -> scanner.literal("false") && scalar(false);
            case 'n' -> scanner.literal("null") && scalar(Null.INSTANCE);
            default -> extendedValue(token);
        };
    }

    private boolean extendedValue(int token) {
        if (token == '\'' && syntax.allowSingleQuote()) {
            return scalar(strings.singleQuoted());
        }
        if (token == '(') {
            if (!syntax.allowTags()) {
                throw fault("a value", "'('", "enable allowTags to allow tagged values");
            }
            return punctuation('(', "a tag", TAG_NAME);
        }
        if (token == Scanner.END && tree.depth() == 0) {
            throw fault("a value", "the end of the input", "the text is empty");
        }
        return waitOrRefuse(token, "a value");
    }

    private boolean scalar(@Nullable Object slot) {
        if (slot == null) {
            return false;
        }
        tree.push(slot);
        expected = SEPARATOR;
        return true;
    }

    private boolean key() {
        int token = scanner.peek();
        if (token == '}') {
            return closeInsteadOfItem(true, "a key");
        }
        int start = in.pos;
        String key = token == '"' ? strings.key() : extendedKey(token);
        if (key == null) {
            return false;
        }
        tree.push(key);
        expected = COLON;
        if (syntax.rejectDuplicateKeys() && !tree.isNewKey(key)) {
            throw BadInput.expected("a new key", "a duplicate key", start, "rejectDuplicateKeys forbids it");
        }
        return true;
    }

    private @Nullable String extendedKey(int token) {
        if (token == Scanner.MORE || !strings.atBareKey()) {
            return quoted(token, "a key in double quotes");
        }
        if (!syntax.allowBareKey()) {
            throw fault("a key in double quotes", "a bare key", "enable allowBareKey to allow it");
        }
        return strings.bareKey();
    }

    private @Nullable String quoted(int token, String wanted) {
        if (token == '"') {
            return strings.string();
        }
        if (token == '\'' && syntax.allowSingleQuote()) {
            return strings.singleQuoted();
        }
        waitOrRefuse(token, wanted);
        return null;
    }

    private boolean separator() {
        int token = scanner.peek();
        boolean inObject = tree.inObject();
        if (token == ',') {
            scanner.advance();
            expected = inObject ? KEY : VALUE;
            return true;
        }
        if (token == (inObject ? '}' : ']')) {
            return close();
        }
        return waitOrRefuse(token, inObject ? "',' or '}'" : "',' or ']'");
    }

    /** Reads the next token of a tag such as {@code ("Point")[}, after its opening parenthesis. */
    private boolean tag() {
        if (expected == TAG_END) {
            return punctuation(')', "')' after a tag", TAGGED_ARRAY);
        }
        int token = scanner.peek();
        if (expected == TAGGED_ARRAY) {
            return token == '[' ? open(false, tag) : waitOrRefuse(token, "'[' after a tag");
        }
        tag = quoted(token, "a tag in double quotes");
        expected = tag == null ? TAG_NAME : TAG_END;
        return tag != null;
    }

    private boolean punctuation(char mark, String wanted, int then) {
        int token = scanner.peek();
        if (token != mark) {
            return waitOrRefuse(token, wanted);
        }
        scanner.advance();
        expected = then;
        return true;
    }

    private boolean open(boolean isObject, @Nullable String withTag) {
        int maxDepth = syntax.maxDepth();
        if (tree.depth() >= maxDepth) {
            throw new BadInput(Fault.Kind.LIMIT, in.pos, Limits.deeperThan(maxDepth), Limits.adviceOnDepth(maxDepth));
        }
        scanner.advance();
        tree.open(isObject, withTag);
        expected = isObject ? KEY : VALUE;
        return true;
    }

    /**
     * Handles a closing bracket where a key or an element could start, in an empty container or after a trailing comma.
     */
    private boolean closeInsteadOfItem(boolean isObject, String wanted) {
        if (tree.depth() == 0 || tree.inObject() != isObject) {
            throw scanner.unexpected(wanted);
        }
        if (!tree.isEmpty() && !syntax.relaxed()) {
            throw fault(wanted, "a closing bracket after an end-comma", "enable relaxed to allow a trailing comma");
        }
        return close();
    }

    private boolean close() {
        scanner.advance();
        tree.close();
        expected = SEPARATOR;
        return true;
    }

    private boolean waitOrRefuse(int token, String wanted) {
        if (token != Scanner.MORE) {
            throw scanner.unexpected(wanted);
        }
        return false;
    }

    private BadInput fault(String wanted, String found, String advice) {
        return BadInput.expected(wanted, found, in.pos, advice);
    }

    /** Adds to {@code fault} its place in the text and its pointer in the tree. */
    Fault explain(BadInput fault) {
        Position at = in.positionOf(fault.index());
        String excerpt = Excerpt.of(in.bytes, fault.index(), in.filled);
        Fault.Place place = new Fault.Place(at.line(), at.column(), at.offsetIn(in.encoding()), excerpt);
        return fault.at(place).underPointer(tree.pointer(expected != KEY && expected != SEPARATOR));
    }
}
