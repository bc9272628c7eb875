package dev.kvpairs;

import dev.kvpairs.internal.read.BadInput;
import dev.kvpairs.internal.read.KeyTable;
import dev.kvpairs.internal.read.Scanner;
import dev.kvpairs.internal.read.Syntax;
import dev.kvpairs.internal.read.Window;
import org.jspecify.annotations.Nullable;

/**
 * Takes one value after another from a window: texts that stand back to back, or the elements of one array. Each value
 * has the size limit to itself, and so has each gap between two.
 */
final class ValueSeries {
    private final Window in;
    private final Decoder decoder;
    private final boolean ofElements;

    private boolean inValue;
    private boolean ended;
    private @Nullable JsonException failure;
    private long valueOffset;
    private long faultOffset;

    ValueSeries(Window in, Syntax syntax, KeyTable keys, boolean ofElements) {
        this.in = in;
        this.decoder = new Decoder(in, syntax, keys);
        this.ofElements = ofElements;
    }

    /** The next value, or null if the input so far holds none. After a failure it throws that again. */
    @Nullable
    JsonValue poll() {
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

    boolean hasFailed() {
        return failure != null;
    }

    /** Where the value that failed began, in bytes from the start of the input. */
    long valueOffset() {
        return valueOffset;
    }

    long faultOffset() {
        return faultOffset;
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

    private @Nullable JsonValue read() {
        JsonValue value = decoder.read(ofElements ? 1 : 0);
        if (value == null) {
            in.checkArrived();
            return null;
        }
        in.checkRead();
        if (value instanceof JsonNumber) {
            decoder.checkNumberStandsAlone();
        }
        in.startBudgetAt(in.pos());
        inValue = false;
        return value;
    }
}
