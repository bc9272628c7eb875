package dev.kvpairs.cli;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads the arguments, and passes each input through the codec. */
@Command(
        name = "kvpairs",
        description = "Validates, formats and converts JSON.",
        footer = "%nExits with 0, 1 for bad input, or 2 for bad usage.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
final class Main implements Callable<Integer> {
    private static final int OK = 0;
    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;
    private static final String STANDARD_INPUT = "-";

    private final PrintWriter errors = new PrintWriter(System.err, true, StandardCharsets.UTF_8);

    @Parameters(paramLabel = "FILE", description = "In UTF-8, UTF-16 or UTF-32. None, or -, is standard input.")
    List<String> files = List.of(STANDARD_INPUT);

    @Option(names = "-f", paramLabel = "FORMAT", description = "The input format: json.")
    String from = "json";

    @Option(
            names = "-t",
            paramLabel = "FORMAT",
            description = "The output format: ${COMPLETION-CANDIDATES} (only validate). The default is json-pretty,"
                    + " or json with --lines or --rfc8785.")
    @Nullable
    Format to;

    @Option(names = "--lines", description = "Stream back-to-back values, such as JSON Lines.")
    boolean lines;

    @Mixin
    CodecFlags flags = new CodecFlags();

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Main main = new Main();
        CommandLine command = new CommandLine(main)
                .registerConverter(Format.class, Format::parse)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, unused) -> main.refuseUsage(String.valueOf(error.getMessage())));
        command.getCommandSpec().version("kvpairs " + Main.class.getPackage().getImplementationVersion());
        System.exit(command.execute(args));
    }

    @Override
    public Integer call() {
        if (!from.equals("json")) {
            return refuseUsage("-f takes json alone; its encoding is detected");
        }
        Format format = to != null ? to : lines || flags.rfc8785 ? Format.JSON : Format.JSON_PRETTY;
        JsonCodec codec;
        try {
            codec = flags.toCodec(format == Format.JSON_PRETTY);
        } catch (IllegalArgumentException e) {
            return refuseUsage(Messages.withFlags(String.valueOf(e.getMessage())));
        }
        return convertAll(codec, new Printer(codec, format, lines || files.size() > 1));
    }

    private int convertAll(JsonCodec codec, Printer printer) {
        int status = OK;
        try {
            for (String file : files) {
                String complaint = convert(file, codec, printer);
                printer.flush();
                if (complaint != null) {
                    errors.println(complaint);
                    status = BAD_INPUT;
                }
            }
        } catch (Printer.Failure e) {
            if (!e.isClosedPipe()) {
                errors.println("Cannot write the output: " + e.getMessage());
                status = BAD_INPUT;
            }
        }
        return status;
    }

    /** Returns what went wrong with {@code file}, if anything did. */
    private @Nullable String convert(String file, JsonCodec codec, Printer printer) {
        String name = file.equals(STANDARD_INPUT) ? "<stdin>" : file;
        try (InputStream in = file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(Path.of(file))) {
            if (lines) {
                codec.decodeSequence(printer.flushingBeforeReads(in)).forEach(printer::print);
            } else {
                printer.print(codec.decode(in));
            }
            return null;
        } catch (JsonException e) {
            return Messages.of(name, e);
        } catch (IOException e) {
            return Messages.of(name, e);
        } catch (UncheckedIOException e) {
            return Messages.of(name, Objects.requireNonNull(e.getCause()));
        } catch (InvalidPathException e) {
            return name + ": Not a file name that this system's character set can spell; use standard input";
        } catch (OutOfMemoryError e) {
            return name + ": Out of memory; give java a larger -Xmx, or stream separate values with --lines";
        }
    }

    private int refuseUsage(String problem) {
        errors.println("kvpairs: " + problem);
        errors.println("See kvpairs --help.");
        return BAD_USAGE;
    }
}
