package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Literals;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Quoting;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The writers of the types that fill real responses. Each is a class of its own, so that the JIT can inline it. */
final class DirectWriters {
    private DirectWriters() {}

    record Strings() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return value;
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value instanceof String;
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Quoting.writeString(out, pos, (String) value, Escapes.MINIMAL);
        }
    }

    record Booleans() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return value;
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value instanceof Boolean;
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Literals.write(out.bytes(), pos, (Boolean) value);
        }
    }

    record Ints() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return FixedNumber.of((Integer) value, 0);
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value instanceof Integer;
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Digits.write(out.bytes(), pos, (Integer) value, 0);
        }
    }

    record Longs() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return Numeral.of((Long) value);
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value instanceof Long number && number != Long.MIN_VALUE;
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Digits.write(out.bytes(), pos, (Long) value, 0);
        }
    }

    record Doubles() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return FloatingNumber.ofDouble((Double) value);
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value instanceof Double number && Double.isFinite(number);
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return FloatingText.writeDouble(out.bytes(), pos, (Double) value);
        }
    }

    record Decimals() implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return Slots.isPlainDecimal(value) ? value : Numeral.of((BigDecimal) value);
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return value != null && Slots.isPlainDecimal(value) && FixedNumber.holds((BigDecimal) value);
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            BigDecimal decimal = (BigDecimal) value;
            return Digits.write(out.bytes(), pos, FixedNumber.unscaledOf(decimal), decimal.scale());
        }
    }

    /** Writes the constants of the enum {@code type} as the {@code names} in their order. */
    @SuppressWarnings("EnumOrdinal") // The names come from the constants of this very class.
    record ConstantNames(Class<?> type, List<String> names) implements ScalarWriter.Direct {
        @Override
        public String toSlot(Object value, int decimals) {
            return names.get(((Enum<?>) value).ordinal());
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return type.isInstance(value);
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Quoting.writeString(out, pos, toSlot(value, decimals), Escapes.MINIMAL);
        }
    }

    /**
     * Writes an immutable value that a tree keeps as a {@link LazyString}.
     *
     * @param fitsFormat false for a value of another class, and for one that may lack the schema's format
     */
    record Printed(LazyString.Printer printer, Predicate<@Nullable Object> fitsFormat) implements ScalarWriter.Direct {
        @Override
        public Object toSlot(Object value, int decimals) {
            return new LazyString(printer, value, decimals);
        }

        @Override
        public boolean takes(@Nullable Object value) {
            return fitsFormat.test(value);
        }

        @Override
        public int write(int pos, Output out, Object value, int decimals) {
            return Quoting.writePrinted(out.bytes(), pos, printer, value, decimals);
        }
    }
}
