package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.read.Syntax;
import dev.kvpairs.internal.read.ValueStream;
import dev.kvpairs.internal.read.WholeText;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Layout;
import dev.kvpairs.internal.write.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns trees into text and back. Immutable and thread-safe.
 *
 * <p>It writes bytes as UTF-8, and reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. It neither
 * flushes nor closes a stream, except through a {@link JsonWriter}.
 */
public final class JsonCodec {
    /** Compact RFC 8259, within the default limits. */
    public static final JsonCodec DEFAULT = builder().build();

    /**
     * The JSON Canonicalization Scheme: keys sorted by UTF-16 code unit, and numbers rounded to doubles and written as
     * ECMAScript does. It refuses to write a lone surrogate or to read a repeated key.
     */
    public static final JsonCodec RFC_8785 = builder()
            .set(Flag.RFC_8785, true)
            .canonical(true)
            .sortBy(Comparator.naturalOrder())
            .rejectDuplicateKeys(true)
            .build();

    private enum Flag {
        ASCII,
        LATIN_1,
        INDENT,
        SPACE_BEFORE,
        SPACE_AFTER,
        CANONICAL,
        ESCAPE_SLASH,
        HTML_SAFE,
        ALLOW_NONREF,
        RELAXED,
        ALLOW_SINGLE_QUOTE,
        ALLOW_BARE_KEY,
        LOOSE,
        ALLOW_TAGS,
        REJECT_DUPLICATE_KEYS,
        RFC_8785
    }

    /**
     * The first value of a text.
     *
     * @param value the value
     * @param length how many chars it took, with the white space before it
     */
    public record Prefix(JsonValue value, int length) {}

    private final Set<Flag> flags;
    private final @Nullable Comparator<String> sortBy;
    private final Style style;
    private final Syntax syntax;

    private JsonCodec(Builder options) {
        flags = EnumSet.copyOf(options.flags);
        sortBy = options.sortBy;
        style = new Style(
                new Layout(indent(), options.indentLength, spaceBefore(), spaceAfter(), indent()),
                new Escapes(ascii(), latin1(), escapeSlash(), htmlSafe()),
                sortBy == null && canonical() ? Style.BY_CODE_POINT : sortBy,
                flags.contains(Flag.RFC_8785),
                allowTags(),
                allowNonref(),
                options.maxDepth);
        syntax = new Syntax(
                relaxed(),
                allowSingleQuote(),
                allowBareKey(),
                loose(),
                allowTags(),
                allowNonref(),
                rejectDuplicateKeys(),
                options.maxDepth,
                options.maxSize,
                options.maxNumberLength);
    }

    /** A builder that starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return new Builder(EnumSet.of(Flag.ALLOW_NONREF));
    }

    /** A builder that starts from this codec. */
    public Builder toBuilder() {
        return new Builder(EnumSet.copyOf(flags))
                .indentLength(indentLength())
                .sortBy(sortBy)
                .maxDepth(maxDepth())
                .maxSize(maxSize())
                .maxNumberLength(maxNumberLength());
    }

    /** {@code value} as text. */
    public String encode(JsonValue value) {
        return Values.toString(value, style);
    }

    /** Writes {@code value} as UTF-8. If the codec refuses a part of it, the stream may have got the text before. */
    public void encode(JsonValue value, OutputStream out) throws IOException {
        Values.write(value, style, out);
    }

    /** {@code value} as UTF-8. */
    public byte[] encodeToBytes(JsonValue value) {
        return Values.toBytes(value, style);
    }

    /** Writes JSON Lines: each value on one line, whatever {@code indent} says. Only whole lines are written. */
    public void encodeLines(Iterator<? extends JsonValue> values, OutputStream out) throws IOException {
        try {
            Encoder.writeLines(values, Values::slotOf, style, out);
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /** A writer of one text that is too large to build as a tree. */
    public JsonWriter writer(OutputStream out) {
        return new JsonWriter(out, style);
    }

    /** Reads one text. */
    public JsonValue decode(String text) {
        return Values.of(Faults.guarded(() -> WholeText.decode(text, syntax)));
    }

    /** Reads one text from its bytes. */
    public JsonValue decode(byte[] bytes) {
        return Values.of(Faults.guarded(() -> WholeText.decode(bytes, syntax)));
    }

    /** Reads one text, to the end of the stream. */
    public JsonValue decode(InputStream in) throws IOException {
        try {
            return Values.of(WholeText.decode(in, syntax));
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /**
     * Reads one text whose charset has been declared, as an HTTP body's may be. A null {@code charset} means that none
     * was declared. All bytes are read before any is decoded, and reading stops as soon as they exceed {@code maxSize}.
     */
    public JsonValue decode(InputStream in, @Nullable Charset charset) throws IOException {
        try {
            return Values.of(WholeText.decode(in, charset, syntax));
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /** Reads the first value of {@code text}, whatever follows it. */
    public Prefix decodePrefix(String text) {
        WholeText.Prefix prefix = Faults.guarded(() -> WholeText.decodePrefix(text, syntax));
        return new Prefix(Values.of(prefix.slot()), prefix.length());
    }

    /**
     * Reads back-to-back values, such as JSON Lines, as they are asked for. {@code maxSize} applies to each. A failure
     * of {@code in} surfaces as {@link java.io.UncheckedIOException}.
     */
    public Stream<JsonValue> decodeSequence(InputStream in) {
        return ValueStream.of(in, syntax, false, Faults::toPublic).map(Values::of);
    }

    /** As {@link #decodeSequence}, for the elements of a text that is one array. */
    public Stream<JsonValue> decodeElements(InputStream in) {
        return ValueStream.of(in, syntax, true, Faults::toPublic).map(Values::of);
    }

    /** A parser for input that is pushed to it in pieces. */
    public IncrementalParser incremental() {
        return new IncrementalParser(syntax, false);
    }

    /**
     * As {@link #incremental}, for the elements of a text that is one array. After {@code skip} or {@code discard} it
     * expects a new array.
     */
    public IncrementalParser incrementalElements() {
        return new IncrementalParser(syntax, true);
    }

    /** See {@link Builder#ascii}. */
    public boolean ascii() {
        return flags.contains(Flag.ASCII);
    }

    /** See {@link Builder#latin1}. */
    public boolean latin1() {
        return flags.contains(Flag.LATIN_1);
    }

    /** See {@link Builder#indent}. */
    public boolean indent() {
        return flags.contains(Flag.INDENT);
    }

    /** See {@link Builder#spaceBefore}. */
    public boolean spaceBefore() {
        return flags.contains(Flag.SPACE_BEFORE);
    }

    /** See {@link Builder#spaceAfter}. */
    public boolean spaceAfter() {
        return flags.contains(Flag.SPACE_AFTER);
    }

    /** See {@link Builder#canonical}. */
    public boolean canonical() {
        return flags.contains(Flag.CANONICAL);
    }

    /** See {@link Builder#escapeSlash}. */
    public boolean escapeSlash() {
        return flags.contains(Flag.ESCAPE_SLASH);
    }

    /** See {@link Builder#htmlSafe}. */
    public boolean htmlSafe() {
        return flags.contains(Flag.HTML_SAFE);
    }

    /** See {@link Builder#allowNonref}. */
    public boolean allowNonref() {
        return flags.contains(Flag.ALLOW_NONREF);
    }

    /** See {@link Builder#relaxed}. */
    public boolean relaxed() {
        return flags.contains(Flag.RELAXED);
    }

    /** See {@link Builder#allowSingleQuote}. */
    public boolean allowSingleQuote() {
        return flags.contains(Flag.ALLOW_SINGLE_QUOTE);
    }

    /** See {@link Builder#allowBareKey}. */
    public boolean allowBareKey() {
        return flags.contains(Flag.ALLOW_BARE_KEY);
    }

    /** See {@link Builder#loose}. */
    public boolean loose() {
        return flags.contains(Flag.LOOSE);
    }

    /** See {@link Builder#allowTags}. */
    public boolean allowTags() {
        return flags.contains(Flag.ALLOW_TAGS);
    }

    /** See {@link Builder#rejectDuplicateKeys}. */
    public boolean rejectDuplicateKeys() {
        return flags.contains(Flag.REJECT_DUPLICATE_KEYS);
    }

    /** Whether all three flags of {@link Builder#pretty} are on. */
    public boolean pretty() {
        return indent() && spaceBefore() && spaceAfter();
    }

    /** See {@link Builder#indentLength}. */
    public int indentLength() {
        return style.layout().indentLength();
    }

    /** See {@link Builder#sortBy}. */
    public @Nullable Comparator<String> sortBy() {
        return sortBy;
    }

    /** See {@link Builder#maxDepth}. */
    public int maxDepth() {
        return syntax.maxDepth();
    }

    /** See {@link Builder#maxSize}. */
    public long maxSize() {
        return syntax.maxSize();
    }

    /** See {@link Builder#maxNumberLength}. */
    public int maxNumberLength() {
        return syntax.maxNumberLength();
    }

    /** Collects the options of a codec. A number out of range throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private static final int MAX_INDENT_LENGTH = 15;

        private final EnumSet<Flag> flags;
        private int indentLength = 3;
        private @Nullable Comparator<String> sortBy;
        private int maxDepth = Limits.DEFAULT_MAX_DEPTH;
        private long maxSize = Limits.DEFAULT_MAX_SIZE;
        private int maxNumberLength = Limits.DEFAULT_MAX_NUMBER_LENGTH;

        private Builder(EnumSet<Flag> flags) {
            this.flags = flags;
        }

        /** Whether the codec escapes every character above 127. */
        public Builder ascii(boolean on) {
            return set(Flag.ASCII, on);
        }

        /** Whether the codec escapes every character above 255. Bytes are still UTF-8. */
        public Builder latin1(boolean on) {
            return set(Flag.LATIN_1, on);
        }

        /** Whether the codec puts each member and element on a line of its own, and ends the text with a line break. */
        public Builder indent(boolean on) {
            return set(Flag.INDENT, on);
        }

        /** Whether the codec puts a space before each colon. */
        public Builder spaceBefore(boolean on) {
            return set(Flag.SPACE_BEFORE, on);
        }

        /** Whether the codec puts a space after each colon, and after each comma that does not end a line. */
        public Builder spaceAfter(boolean on) {
            return set(Flag.SPACE_AFTER, on);
        }

        /** Whether the codec sorts keys by code point. */
        public Builder canonical(boolean on) {
            return set(Flag.CANONICAL, on);
        }

        /** Whether the codec writes {@code /} as {@code \/}. */
        public Builder escapeSlash(boolean on) {
            return set(Flag.ESCAPE_SLASH, on);
        }

        /** Whether the codec escapes {@code < > & '}, U+2028 and U+2029, for use inside a script element. */
        public Builder htmlSafe(boolean on) {
            return set(Flag.HTML_SAFE, on);
        }

        /** Whether the codec reads and writes a scalar at the top level. On by default. */
        public Builder allowNonref(boolean on) {
            return set(Flag.ALLOW_NONREF, on);
        }

        /** Whether the codec reads trailing commas, tabs in strings, and comments: {@code #}, {@code //} and block. */
        public Builder relaxed(boolean on) {
            return set(Flag.RELAXED, on);
        }

        /** Whether the codec reads {@code 'text'}. */
        public Builder allowSingleQuote(boolean on) {
            return set(Flag.ALLOW_SINGLE_QUOTE, on);
        }

        /** Whether the codec reads keys of letters, digits, {@code _} and {@code $} without quotes. */
        public Builder allowBareKey(boolean on) {
            return set(Flag.ALLOW_BARE_KEY, on);
        }

        /** Whether the codec reads raw control characters in strings. */
        public Builder loose(boolean on) {
            return set(Flag.LOOSE, on);
        }

        /** Whether the codec reads and writes {@code ("Point")[1,2]}, an array with a {@link JsonArray#tag}. */
        public Builder allowTags(boolean on) {
            return set(Flag.ALLOW_TAGS, on);
        }

        /** Whether the codec refuses a repeated key when decoding. */
        public Builder rejectDuplicateKeys(boolean on) {
            return set(Flag.REJECT_DUPLICATE_KEYS, on);
        }

        /** Sets {@link #indent}, {@link #spaceBefore} and {@link #spaceAfter}. */
        public Builder pretty(boolean on) {
            return indent(on).spaceBefore(on).spaceAfter(on);
        }

        /** The spaces for each level of {@link #indent}, from 0 to 15. The default is 3. */
        public Builder indentLength(int spaces) {
            indentLength = (int) inRange("indentLength", spaces, 0, MAX_INDENT_LENGTH);
            return this;
        }

        /**
         * Sorts keys by {@code order}, whatever {@link #canonical} says. With null, the default, {@code canonical}
         * decides.
         */
        public Builder sortBy(@Nullable Comparator<String> order) {
            sortBy = order;
            return this;
        }

        /** How deep containers may nest when encoding or decoding, from 0 to 1,000. The default is 512. */
        public Builder maxDepth(int levels) {
            maxDepth = (int) inRange("maxDepth", levels, 0, Limits.DEPTH_CEILING);
            return this;
        }

        /** The largest text to decode, in bytes of UTF-8, or 0 for no limit. The default is 64 MiB. */
        public Builder maxSize(long bytes) {
            maxSize = inRange("maxSize", bytes, 0, Long.MAX_VALUE);
            return this;
        }

        /** The longest number to decode, in characters. The default is 1,000. */
        public Builder maxNumberLength(int characters) {
            maxNumberLength = (int) inRange("maxNumberLength", characters, 1, Integer.MAX_VALUE);
            return this;
        }

        /** Builds the codec. Later changes to this builder do not affect it. */
        public JsonCodec build() {
            return new JsonCodec(this);
        }

        private Builder set(Flag flag, boolean on) {
            if (on) {
                flags.add(flag);
            } else {
                flags.remove(flag);
            }
            return this;
        }

        private static long inRange(String option, long value, long min, long max) {
            if (value < min || value > max) {
                String range = max < Integer.MAX_VALUE ? "from " + min + " to " + max : "at least " + min;
                throw new IllegalArgumentException(option + " must be " + range + ", not " + value);
            }
            return value;
        }
    }
}
