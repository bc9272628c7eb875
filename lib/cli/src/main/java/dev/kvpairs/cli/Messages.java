package dev.kvpairs.cli;

import dev.kvpairs.JsonException;
import dev.kvpairs.JsonSyntaxException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Rewords the library's errors for the command: it adds the file and the place, and names flags instead of options. */
final class Messages {
    private static final Pattern OPTION = Pattern.compile("\\b(relaxed|loose|[a-z]+([A-Z][a-z]+)+)\\b");

    private Messages() {}

    static String of(String file, JsonException error) {
        String message = error.getMessage();
        // Only the advice at the end is reworded. The pointer before it can hold keys that look like options.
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
