package dev.kvpairs.cli;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonSyntaxException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.regex.Pattern;

/** The library's errors in the command's terms: a file, a place, and flags for options. */
final class Messages {
    private static final Pattern OPTION = Pattern.compile("\\b(relaxed|loose|[a-z]+([A-Z][a-z]+)+)\\b");

    private Messages() {}

    static String of(String file, JsonException error) {
        String message = error.getMessage();
        // The advice comes last. What stands before it can hold keys, which may look like options.
        int advice = message.lastIndexOf("; ");
        if (advice > message.lastIndexOf('/')) {
            message = message.substring(0, advice) + withFlags(message.substring(advice));
        }
        Throwable place = error.getCause() instanceof JsonSyntaxException cause ? cause : error;
        if (place instanceof JsonSyntaxException syntax) {
            String excerpt = "  " + syntax.excerpt().replace("\n", "\n  ");
            return file + ":" + syntax.line() + ":" + syntax.column() + ": " + message + "\n" + excerpt;
        }
        return file + ": " + message;
    }

    static String of(String file, IOException error) {
        if (error instanceof NoSuchFileException) {
            return file + ": No such file";
        }
        return file + ": " + (error instanceof AccessDeniedException ? "Permission denied" : error.getMessage());
    }

    static String withFlags(String text) {
        return OPTION.matcher(text.replace("decodeSequence", "--lines").replace("enable ", "use "))
                .replaceAll(option ->
                        "--" + option.group().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
    }
}
