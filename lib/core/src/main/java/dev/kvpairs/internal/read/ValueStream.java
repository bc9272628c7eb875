package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8Source;
import dev.kvpairs.internal.fault.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A {@link ValueSeries} that pulls its input from a stream, as values are asked for and no sooner. */
public final class ValueStream extends Spliterators.AbstractSpliterator<Object> {
    private final InputStream stream;
    private final Window in;
    private final ValueSeries series;
    private final Function<Fault, RuntimeException> translation;
    private @Nullable Utf8Source source;

    private ValueStream(
            InputStream stream, Syntax syntax, boolean ofElements, Function<Fault, RuntimeException> translation) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.stream = Objects.requireNonNull(stream, "in");
        this.in = Window.empty(Encoding.UTF_8, syntax.maxSize());
        this.series = new ValueSeries(in, syntax, KeyTable.open(), ofElements);
        this.translation = translation;
    }

    /**
     * Streams the slots in {@code stream}. They are read after the public method has returned, so that method cannot
     * catch a fault, and passes in the {@code translation} that makes a public exception of one.
     */
    public static Stream<Object> of(
            InputStream stream, Syntax syntax, boolean ofElements, Function<Fault, RuntimeException> translation) {
        return StreamSupport.stream(new ValueStream(stream, syntax, ofElements, translation), false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Object> action) {
        Object value;
        while ((value = poll()) == null) {
            if (series.hasEnded()) {
                return false;
            }
            fill();
        }
        action.accept(value);
        return true;
    }

    private @Nullable Object poll() {
        try {
            return series.poll();
        } catch (Fault fault) {
            throw translation.apply(fault);
        }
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
    public @Nullable Spliterator<Object> trySplit() {
        return null;
    }
}
