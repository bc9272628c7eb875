package dev.kvpairs.internal.view;

import dev.kvpairs.internal.build.Plain;
import dev.kvpairs.internal.map.Group;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;

/** The classes that {@link Mapped} can write without the mapper, each by a method of its own. */
enum Shortcut {
    TEXT(String.class, Plain.TEXTS, "writeText", String.class),
    INT(Integer.class, Plain.NUMBERS, "writeWhole", long.class),
    LONG(Long.class, Plain.NUMBERS, "writeWhole", long.class),
    DOUBLE(Double.class, Plain.NUMBERS, "writeDouble", double.class),
    DECIMAL(BigDecimal.class, Plain.DECIMALS, "writeDecimal", BigDecimal.class),
    BOOLEAN(Boolean.class, Plain.BOOLEANS, "writeBoolean", boolean.class);

    private final Class<?> type;
    private final int kind;
    private final String method;
    private final Class<?> parameter;

    Shortcut(Class<?> type, int kind, String method, Class<?> parameter) {
        this.type = type;
        this.kind = kind;
        this.method = method;
        this.parameter = parameter;
    }

    /** As bits, those whose every value is valid for a member of this type, and stays as it is in these groups. */
    static int allFor(Class<?> declared, int groups) {
        int bits = 0;
        for (Shortcut shortcut : values()) {
            boolean fits = declared == Shapes.OneScalar.class || declared.isAssignableFrom(shortcut.type);
            bits |= fits && (Group.keptBy(groups) & shortcut.kind) != 0 ? shortcut.bit() : 0;
        }
        return bits;
    }

    boolean isIn(int bits) {
        return (bits & bit()) != 0;
    }

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    private int bit() {
        return 1 << ordinal();
    }

    /** Takes the shortcut for a value of its class. The value is unboxed right after the getter, so no box is made. */
    MethodHandle before(MethodHandle otherwise, Mapped writer) {
        MethodHandle direct = Handles.writing(writer, method, parameter);
        return Handles.ifInstance(type, direct, otherwise);
    }
}
