package dev.kvpairs.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** The output formats that {@code -t} may name. */
enum Format {
    JSON_PRETTY("UTF-8"),
    JSON("UTF-8"),
    JSON_UTF_8("UTF-8"),
    JSON_UTF_16LE("UTF-16LE"),
    JSON_UTF_16BE("UTF-16BE"),
    JSON_UTF_32LE("UTF-32LE"),
    JSON_UTF_32BE("UTF-32BE"),
    NONE("UTF-8");

    final Charset charset;

    Format(String charset) {
        this.charset = Charset.forName(charset);
    }

    static Format parse(String name) {
        return Arrays.stream(values())
                .filter(format -> format.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(
                        "expected one of " + Arrays.toString(values()) + " but was '" + name + "'"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
