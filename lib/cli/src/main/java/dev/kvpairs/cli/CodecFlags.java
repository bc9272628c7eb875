package dev.kvpairs.cli;

import dev.kvpairs.JsonCodec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Has a flag for each option of the codec. A field that is null stands for a flag that was not given. */
final class CodecFlags {
    @Option(names = "--rfc8785", description = "Write the canonical form of RFC 8785, for hashing and signing.")
    boolean rfc8785;

    @Option(names = "--canonical", description = "Sort keys by code point.")
    boolean canonical;

    @Option(names = "--ascii", description = "Escape characters above 127.")
    boolean ascii;

    @Option(names = "--latin1", description = "Escape characters above 255.")
    boolean latin1;

    @Option(names = "--escape-slash", description = "Write / as \\/.")
    boolean escapeSlash;

    @Option(names = "--html-safe", description = "Escape < > & ' U+2028 and U+2029.")
    boolean htmlSafe;

    @Option(names = "--pretty", description = "Use the layout of json-pretty in any format.")
    boolean pretty;

    @Option(names = "--indent", negatable = true, description = "Put each item on a line of its own.")
    @Nullable
    Boolean indent;

    @Option(names = "--indent-length", paramLabel = "N", description = "Spaces for each level (default 3).")
    int indentLength = JsonCodec.DEFAULT.indentLength();

    @Option(names = "--space-before", negatable = true, description = "Put a space before each colon.")
    @Nullable
    Boolean spaceBefore;

    @Option(names = "--space-after", negatable = true, description = "Put a space after each colon and comma.")
    @Nullable
    Boolean spaceAfter;

    @Option(names = "--relaxed", description = "Read end-commas, comments, and tabs in strings.")
    boolean relaxed;

    @Option(names = "--allow-single-quote", description = "Read 'text'.")
    boolean allowSingleQuote;

    @Option(names = "--allow-bare-key", description = "Read {key:1}.")
    boolean allowBareKey;

    @Option(names = "--loose", description = "Read raw control characters in strings.")
    boolean loose;

    @Option(names = "--allow-tags", description = "Read and write (\"Point\")[1,2].")
    boolean allowTags;

    @Option(names = "--allow-nonref", negatable = true, description = "Take a scalar at the top level (the default).")
    @Nullable
    Boolean allowNonref;

    @Option(names = "--reject-duplicate-keys", description = "Refuse a repeated key.")
    boolean rejectDuplicateKeys;

    @Option(names = "--max-depth", paramLabel = "N", description = "Deepest nesting (default ${DEFAULT-VALUE}).")
    int maxDepth = JsonCodec.DEFAULT.maxDepth();

    @Option(
            names = "--max-size",
            paramLabel = "BYTES",
            description = "Largest text (default ${DEFAULT-VALUE}; 0 lifts it).")
    long maxSize = JsonCodec.DEFAULT.maxSize();

    @Option(names = "--max-number-length", paramLabel = "N", description = "Longest number (default ${DEFAULT-VALUE}).")
    int maxNumberLength = JsonCodec.DEFAULT.maxNumberLength();

    /** @throws IllegalArgumentException if the flags are out of range or contradict each other */
    JsonCodec toCodec(boolean prettyFormat) {
        boolean laidOut = pretty || prettyFormat;
        JsonCodec codec = (rfc8785 ? JsonCodec.RFC_8785 : JsonCodec.DEFAULT)
                .toBuilder()
                        .canonical(canonical)
                        .ascii(ascii)
                        .latin1(latin1)
                        .escapeSlash(escapeSlash)
                        .htmlSafe(htmlSafe)
                        .indent(Objects.requireNonNullElse(indent, laidOut))
                        .indentLength(indentLength)
                        .spaceBefore(Objects.requireNonNullElse(spaceBefore, laidOut))
                        .spaceAfter(Objects.requireNonNullElse(spaceAfter, laidOut))
                        .relaxed(relaxed)
                        .allowSingleQuote(allowSingleQuote)
                        .allowBareKey(allowBareKey)
                        .loose(loose)
                        .allowTags(allowTags)
                        .allowNonref(Objects.requireNonNullElse(allowNonref, true))
                        .rejectDuplicateKeys(rejectDuplicateKeys || rfc8785)
                        .maxDepth(maxDepth)
                        .maxSize(maxSize)
                        .maxNumberLength(maxNumberLength)
                        .build();
        boolean spaced = codec.indent() || codec.spaceBefore() || codec.spaceAfter();
        if (rfc8785 && (spaced || ascii || latin1 || escapeSlash || htmlSafe || allowTags)) {
            throw new IllegalArgumentException("--rfc8785 fixes the output, so it takes no layout, escapes or tags");
        }
        return codec;
    }
}
