package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.write.EncodedKey;
import java.lang.invoke.MethodHandle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a member's key and value, or nothing if its groups leave the value out. */
record MemberWriter(EncodedKey key, Function<Object, ? extends @Nullable Object> getter, ValueWriter writer, int groups)
        implements Part.Writer {

    @Override
    public int write(int pos, ViewOutput out, Object subject) {
        return writeValue(pos, out, getter.apply(subject));
    }

    int writeValue(int pos, ViewOutput out, @Nullable Object value) {
        if (value == null && Group.omitsNulls(groups)) {
            return pos;
        }
        try {
            int start = key.write(out, pos, ',');
            int end = writer.write(start, out, value);
            return end == start || (Group.omitsEmpty(groups) && out.isEmptyValue(start, end)) ? pos : end;
        } catch (Fault fault) {
            throw fault.under(key.name());
        }
    }

    @Override
    public MethodHandle fold() {
        MethodHandle step = Handles.MEMBER.bindTo(this);
        if (writer instanceof ScalarsWriter scalars && !Group.omitsEmpty(groups)) {
            for (int i = scalars.direct().size() - 1; i >= 0; i--) {
                step = Handles.direct(key, scalars.direct().get(i), scalars.decimals(), step);
            }
        }
        return Handles.ofGetter(getter, step);
    }
}
