package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.write.Literals;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value, or each of some values, by another view. */
record Nested(Key key, int groups, Form form, boolean nullable, Elements elements) implements Writer {
    /** Whether the value is a list, and of what. */
    enum Elements {
        NONE,
        OBJECTS,
        OBJECTS_OR_NULLS
    }

    @Override
    public int write(int pos, Sheet sheet, @Nullable Object value) {
        if (value == null && Group.omitsNulls(groups)) {
            return pos;
        }
        try {
            int start = key.write(pos, sheet);
            int end = value == null ? nullIf(nullable, start, sheet) : writeValue(start, sheet, value);
            return end - start == 2 && Group.omitsEmpty(groups) ? pos : end;
        } catch (Fault fault) {
            throw key.locate(fault);
        }
    }

    /** Without the key. */
    int writeValue(int pos, Sheet sheet, Object value) {
        return elements == Elements.NONE ? form.write(pos, sheet, value) : array(pos, sheet, (Iterable<?>) value);
    }

    private int array(int start, Sheet sheet, Iterable<?> items) {
        sheet.enter();
        int pos = start;
        int index = 0;
        for (Object item : items) {
            try {
                pos = Key.ELEMENT.write(pos, sheet);
                pos = item == null
                        ? nullIf(elements == Elements.OBJECTS_OR_NULLS, pos, sheet)
                        : form.write(pos, sheet, item);
            } catch (Fault fault) {
                throw fault.under(index);
            }
            index++;
        }
        return sheet.leave(start, pos, '[', ']');
    }

    private static int nullIf(boolean isDeclared, int pos, Sheet sheet) {
        if (!isDeclared) {
            throw Shape.undeclaredNull();
        }
        return Literals.writeNull(sheet.bytes(), pos);
    }

    @Override
    public MethodHandle fold() {
        return Handles.writing(this, "write", Object.class);
    }

    Nested with(Form other) {
        return new Nested(key, groups, other, nullable, elements);
    }

    @Override
    public JsonObject schema(Schemas schemas) {
        boolean writesNull = nullable && !Group.omitsNulls(groups);
        if (elements == Elements.NONE) {
            return schemas.reference(form, writesNull);
        }
        return JsonObject.builder(Mapping.STRICT)
                .put("type", writesNull ? List.of("array", "null") : "array")
                .put("items", schemas.reference(form, elements == Elements.OBJECTS_OR_NULLS))
                .build();
    }
}
