package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.bridge.StaticType;
import dev.kvpairs.internal.build.Plain;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Literals;
import dev.kvpairs.internal.write.Quoting;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as the mapper gives it, once it is known to fit its schema.
 *
 * @param shortcuts the {@link Shortcut}s that need no such check
 * @param elements the writer for the elements of a list of scalars, if one may come
 */
record Mapped(
        Key key,
        int groups,
        int shortcuts,
        Shapes shapes,
        @Nullable Mapped elements) implements Writer {
    static Mapped of(Key key, StaticType type, int groups) {
        Mapped elements = type.takesList() ? of(Key.ELEMENT, type.content(), Group.typeOf(groups)) : null;
        return new Mapped(key, groups, Shortcut.allFor(type.raw(), groups), new Shapes(type, groups), elements);
    }

    @Override
    public int write(int pos, Sheet sheet, @Nullable Object value) {
        if (value == null) {
            return Group.omitsNulls(groups) ? pos : byMapper(pos, sheet, null);
        }
        return hasShortcuts(sheet) ? present(pos, sheet, value) : byMapper(pos, sheet, value);
    }

    private int present(int pos, Sheet sheet, Object value) {
        if (value instanceof String text && Shortcut.TEXT.isIn(shortcuts)) {
            return writeText(pos, sheet, text);
        }
        if (value instanceof Integer number && Shortcut.INT.isIn(shortcuts)) {
            return writeWhole(pos, sheet, number);
        }
        if (value instanceof Long number && Shortcut.LONG.isIn(shortcuts)) {
            return writeWhole(pos, sheet, number);
        }
        if (value instanceof Double number && Shortcut.DOUBLE.isIn(shortcuts)) {
            return writeDouble(pos, sheet, number);
        }
        if (value instanceof BigDecimal number && Shortcut.DECIMAL.isIn(shortcuts)) {
            return writeDecimal(pos, sheet, number);
        }
        if (value instanceof Boolean flag && Shortcut.BOOLEAN.isIn(shortcuts)) {
            return writeBoolean(pos, sheet, flag);
        }
        return elements != null && sheet.mapper().isFlatList(value)
                ? flatList(pos, sheet, (List<?>) value, elements)
                : byMapper(pos, sheet, value);
    }

    /** Not under a rule for text or a primitive. One for {@code BigDecimal} is common, and takes only that shortcut. */
    static boolean hasShortcuts(Sheet sheet) {
        return (sheet.withoutRule & Plain.NUMBERS) != 0;
    }

    int writeText(int pos, Sheet sheet, String text) {
        return Quoting.writeString(sheet, key.write(pos, sheet), text, Escapes.MINIMAL);
    }

    int writeWhole(int pos, Sheet sheet, long number) {
        if (number == Long.MIN_VALUE) {
            return byMapper(pos, sheet, number);
        }
        pos = key.write(pos, sheet);
        return Digits.write(sheet.bytes(), pos, number, 0);
    }

    int writeDouble(int pos, Sheet sheet, double number) {
        if (!Double.isFinite(number)) {
            return byMapper(pos, sheet, number);
        }
        pos = key.write(pos, sheet);
        return FloatingText.writeDouble(sheet.bytes(), pos, number);
    }

    int writeDecimal(int pos, Sheet sheet, BigDecimal number) {
        if ((sheet.withoutRule & Plain.DECIMALS) == 0 || !Slots.isPlainDecimal(number) || !FixedNumber.holds(number)) {
            return byMapper(pos, sheet, number);
        }
        pos = key.write(pos, sheet);
        return Digits.write(sheet.bytes(), pos, FixedNumber.unscaledOf(number), number.scale());
    }

    int writeBoolean(int pos, Sheet sheet, boolean flag) {
        pos = key.write(pos, sheet);
        return Literals.write(sheet.bytes(), pos, flag);
    }

    private int flatList(int pos, Sheet sheet, List<?> list, Mapped each) {
        if (list.isEmpty() && Group.omitsEmpty(groups)) {
            return pos;
        }
        int start = key.write(pos, sheet);
        pos = start;
        sheet.enter();
        for (int i = 0; i < list.size(); i++) {
            try {
                pos = each.write(pos, sheet, list.get(i));
            } catch (Fault fault) {
                throw key.locate(fault.under(i));
            }
        }
        return sheet.leave(start, pos, '[', ']');
    }

    private int byMapper(int pos, Sheet sheet, @Nullable Object value) {
        try {
            Object slot = sheet.mapper().slotIn(value, groups);
            if (slot == null) {
                return pos;
            }
            shapes.under(sheet.mapper()).check(slot);
            return sheet.writeSlot(key.write(pos, sheet), slot);
        } catch (RuntimeException e) {
            throw key.locate(Fault.of(e));
        }
    }

    @Override
    public MethodHandle fold() {
        MethodHandle handle = Handles.writing(this, "write", Object.class);
        for (Shortcut shortcut : Shortcut.values()) {
            handle = shortcut.isIn(shortcuts) ? shortcut.before(handle, this) : handle;
        }
        return handle;
    }

    @Override
    public JsonObject schema(Schemas schemas) {
        return shapes.under(schemas.mapper).toSchema();
    }
}
