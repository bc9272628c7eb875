package dev.kvpairs.internal.view;

import dev.kvpairs.internal.scalar.ScalarWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a scalar straight to bytes, by the first of the {@code direct} writers that takes it. */
record ScalarsWriter(List<ScalarWriter.Direct> direct, int decimals, ValueWriter otherwise) implements ValueWriter {
    @Override
    public int write(int pos, ViewOutput out, @Nullable Object value) {
        for (int i = 0; value != null && i < direct.size(); i++) {
            ScalarWriter.Direct writer = direct.get(i);
            if (writer.takes(value)) {
                return writer.write(pos, out, value, decimals);
            }
        }
        return otherwise.write(pos, out, value);
    }
}
