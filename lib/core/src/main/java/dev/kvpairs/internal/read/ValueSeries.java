package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.number.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * Takes one value after another from a window: texts that stand back to back, or the elements of one array. The size
 * limit applies to each value separately, and to each gap between two values.
 */
public final class ValueSeries {
    private final Window in;
    private final Decoder decoder;
    private final boolean ofElements;

    private boolean inValue;
    private boolean ended;
    private @Nullable Fault failure;

    // Where the current value began and where it failed, in bytes from the start of the input.
    private long valueOffset;
    private long faultOffset;

    public ValueSeries(Window in, Syntax syntax, KeyTable keys, boolean ofElements) {
        this.in = in;
        this.decoder = new Decoder(in, syntax, keys);
        this.ofElements = ofElements;
    }

    /**
     * Returns the next value, or null if the input so far holds none. After a failure, every call throws the same
     * fault.
     */
    public @Nullable Object poll() {
        if (failure != null) {
            throw failure;
        }
        try {
            return inValue || seek() ? read() : null;
        } catch (BadInput e) {
            faultOffset = in.offsetOf(e.index());
            valueOffset = inValue ? valueOffset : faultOffset;
            failure = decoder.explain(e);
            throw failure;
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** The index at which the value that failed seems to end, or -1 if none has failed. */
    public int endOfBrokenValue() {
        return failure == null ? -1 : UnreadText.endOfBrokenValue(in, in.indexOf(valueOffset), in.indexOf(faultOffset));
    }

    private boolean seek() {
        int token = ofElements ? decoder.seekElement() : decoder.seekValue();
        ended = token == Scanner.END;
        if (ended || token == Scanner.MORE) {
            in.checkArrived();
            return false;
        }
        in.startBudgetAt(in.pos());
        valueOffset = in.offsetOf(in.pos());
        inValue = true;
        return true;
    }

    private @Nullable Object read() {
        Object value = decoder.read(ofElements ? 1 : 0);
        if (value == null) {
            in.checkArrived();
            return null;
        }
        in.checkRead();
        if (value instanceof Numeral) {
            decoder.checkNumberStandsAlone();
        }
        in.startBudgetAt(in.pos());
        inValue = false;
        return value;
    }
}
