package dev.kvpairs;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8Source;
import dev.kvpairs.internal.read.KeyTable;
import dev.kvpairs.internal.read.Syntax;
import dev.kvpairs.internal.read.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A {@link ValueSeries} that pulls its input from a stream, as values are asked for and no sooner. */
final class ValueStream implements Spliterator<JsonValue> {
    private final InputStream stream;
    private final Window in;
    private final ValueSeries series;
    private @Nullable Utf8Source source;

    private ValueStream(InputStream stream, Syntax syntax, boolean ofElements) {
        this.stream = Objects.requireNonNull(stream, "in");
        this.in = Window.empty(Encoding.UTF_8, syntax.maxSize());
        this.series = new ValueSeries(in, syntax, KeyTable.open(), ofElements);
    }

    static Stream<JsonValue> of(InputStream stream, Syntax syntax, boolean ofElements) {
        return StreamSupport.stream(new ValueStream(stream, syntax, ofElements), false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super JsonValue> action) {
        JsonValue value;
        while ((value = series.poll()) == null) {
            if (series.hasEnded()) {
                return false;
            }
            fill();
        }
        action.accept(value);
        return true;
    }

    private void fill() {
        try {
            if (source == null) {
                source = new Utf8Source(stream);
                in.setEncoding(source.encoding());
            }
            in.fill(source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Never splits: that would read values ahead, in ever larger batches. */
    @Override
    public @Nullable Spliterator<JsonValue> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }
}
