package dev.kvpairs.internal.build;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.read.OwnText;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.ElementList;
import dev.kvpairs.internal.tree.MemberList;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Literals;
import dev.kvpairs.internal.write.Quoting;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An object or an array that is being built. A {@code key} is null in an array.
 */
@SuppressWarnings("ReferenceEquality") // Keys and threads are told by identity.
public final class OpenContainer extends Contents {
    private static final int LISTED = -1;

    /** A value with this much text is not copied into far less, so that a chain of them is not quadratic. */
    private static final int MIN_SHARED_LENGTH = 8 * 1024;

    private final @Nullable String key;

    /** How many containers are open here, for the ceiling on depth. */
    private final short level;

    private short innerDepth;
    private boolean vanishesIfEmpty;

    private OpenContainer(@Nullable OpenContainer parent, @Nullable String key, boolean isObject, int level) {
        super(parent, isObject);
        this.key = key;
        this.level = (short) level;
    }

    /** One that may never end. */
    public static OpenContainer of(SlotList list, int level) {
        OpenContainer container = new OpenContainer(null, null, list instanceof MemberList, level);
        container.list = list;
        return container;
    }

    /** A block, which its caller must {@link #end} or {@link #abandon}. */
    public static OpenContainer block(boolean isObject) {
        return new OpenContainer(null, null, isObject, 1).writingIn(Draft.take(), 0, 0);
    }

    private OpenContainer writingIn(Draft text, int keyPos, int pos) {
        draft = text;
        mark = keyPos;
        start = pos;
        writer = Thread.currentThread();
        return this;
    }

    public int level() {
        return level;
    }

    public int size() {
        return list == null ? count : list.size();
    }

    /** The JSON Pointer of this container. */
    public String pointer() {
        StringBuilder pointer = new StringBuilder();
        for (OpenContainer at = this; at.parent != null; at = at.parent) {
            pointer.insert(0, at.parent.stepTo(at.key));
        }
        return pointer.toString();
    }

    /** The part of a pointer that steps down to the value that is about to be put under {@code name}. */
    public String stepTo(@Nullable String name) {
        return name == null ? "/" + size() : Fault.step(name);
    }

    /** Throws unless {@code name} can be put here. */
    public void check(@Nullable String name) {
        if (draft == null && list == null) {
            throw ended();
        }
        if (name == null && opener == '{') {
            throw Fault.building("a key", "null", "");
        }
    }

    /**
     * Puts a {@code String}, a {@code BigDecimal} or a primitive, if it is of one of the {@link Plain} {@code kinds}.
     * False, with nothing put, for anything else.
     *
     * <p>Nearly every value comes through here. It is one long method on purpose: the JIT inlines none of over 325
     * bytes, and with this one inlined it ran out of room half-way through a handler, which then took a third longer.
     */
    public boolean putPlain(@Nullable String name, @Nullable Object value, long bits, int kinds) {
        int kind;
        if (value instanceof String) {
            kind = Plain.TEXTS;
        } else if (value == Plain.LONG) {
            kind = bits == Long.MIN_VALUE ? 0 : Plain.NUMBERS;
        } else if (value == Plain.BOOLEAN) {
            kind = Plain.BOOLEANS;
        } else if (value == Plain.DOUBLE) {
            kind = Double.isFinite(Double.longBitsToDouble(bits)) ? Plain.NUMBERS : 0;
        } else if (value != null && Slots.isPlainDecimal(value)) {
            kind = list != null || FixedNumber.holds((BigDecimal) value) ? Plain.DECIMALS : 0;
        } else {
            kind = 0;
        }
        if ((kind & kinds) == 0 || value == null) {
            return false;
        }
        KnownKey known = lastKey.next;
        Draft text = draft;
        int pos;
        if (known != null && known.key == name && writer == Thread.currentThread() && text != null) {
            pos = write(text, known);
        } else if (name == null && opener == '{') {
            return false;
        } else if ((pos = list != null ? LISTED : beginOffTrack(name)) == LISTED || text == null) {
            list().put(name, slotOf(value, bits));
            return true;
        }
        if (value instanceof String string) {
            pos = Quoting.writeString(text, pos, string, Escapes.MINIMAL);
        } else if (value == Plain.LONG) {
            pos = Digits.write(text.bytes(), pos, bits, 0);
        } else if (value == Plain.BOOLEAN) {
            pos = Literals.write(text.bytes(), pos, bits != 0);
        } else if (value == Plain.DOUBLE) {
            pos = FloatingText.writeDouble(text.bytes(), pos, Double.longBitsToDouble(bits));
        } else {
            BigDecimal decimal = (BigDecimal) value;
            pos = Digits.write(text.bytes(), pos, FixedNumber.unscaledOf(decimal), decimal.scale());
        }
        text.pos = pos;
        count++;
        return true;
    }

    private static Object slotOf(Object value, long bits) {
        if (value == Plain.LONG) {
            return FixedNumber.of(bits, 0);
        }
        if (value == Plain.DOUBLE) {
            return FloatingNumber.ofDouble(Double.longBitsToDouble(bits));
        }
        return value == Plain.BOOLEAN ? (Object) (bits != 0) : value;
    }

    public void putSlot(@Nullable String name, Object slot) {
        if (slot instanceof Container container) {
            putContainer(name, container);
            return;
        }
        int pos = begin(name);
        if (pos == LISTED) {
            list().put(name, slot);
        } else {
            commit(Encoder.scalar(draft(), pos, slot));
        }
    }

    private void putContainer(@Nullable String name, Container value) {
        checkDepth(value.depth);
        Draft text = draft;
        if (value.textLength >= MIN_SHARED_LENGTH && text != null && text.pos - start < value.textLength / 16) {
            spill();
        }
        int pos = begin(name);
        if (pos == LISTED) {
            list().put(name, value);
        } else {
            commit(draft().encode(value, pos));
            innerDepth = (short) Math.max(innerDepth, value.depth);
        }
    }

    private void checkDepth(int depth) {
        if (level + depth > Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
    }

    /** Writes what stands before a value, with room for a number, and returns where that goes, or {@link #LISTED}. */
    private int begin(@Nullable String name) {
        KnownKey known = lastKey.next;
        if (known == null || known.key != name || writer != Thread.currentThread()) {
            return list != null && (name != null || opener == '[') ? LISTED : beginOffTrack(name);
        }
        return write(draft(), known);
    }

    private int write(Draft text, KnownKey known) {
        int pos = text.reserve(text.pos, Draft.OVERHANG);
        lastKey = known;
        return known.copyTo(text.bytes(), pos, count == 0 ? opener : ',');
    }

    private int beginOffTrack(@Nullable String name) {
        if (writer != Thread.currentThread() && !takeTurn()) {
            check(name);
            return LISTED;
        }
        if (name == null) {
            check(null);
            return write(draft(), KnownKey.ELEMENT);
        }
        KnownKey known = lastKey == KnownKey.NONE ? null : KnownKeys.find(lastKey, name);
        if (known == null) {
            return beginUnknown(name);
        }
        Draft text = draft();
        if (text.firstKey == null) {
            text.firstKey = known;
            if (known.takeListed()) {
                spillForGood();
                return LISTED;
            }
        }
        return write(text, known);
    }

    private int beginUnknown(String name) {
        if (hashes == null) {
            hashes = new KeyHashes(lastKey);
            lastKey = KnownKey.NONE;
        }
        if (!hashes.add(name)) {
            spill();
            return LISTED;
        }
        Draft text = draft();
        int pos = Quoting.writeString(text, text.write(text.pos, count == 0 ? '{' : ','), name, Escapes.MINIMAL);
        return text.reserve(text.write(pos, ':'), Digits.ROOM);
    }

    private void commit(int end) {
        draft().pos = end;
        count++;
    }

    // Blocks inside this one.

    /** Starts a block whose value goes under {@code name} when it is {@link #finish finished}. */
    public OpenContainer open(@Nullable String name, boolean isObject, int innerLevel, boolean unlessEmpty) {
        OpenContainer inner = new OpenContainer(this, name, isObject, innerLevel);
        inner.vanishesIfEmpty = unlessEmpty;
        int pos = begin(name);
        if (pos == LISTED && onlyLists) {
            inner.onlyLists = true;
            inner.list = isObject ? new MemberList() : new ElementList();
            return inner;
        }
        if (pos == LISTED) {
            return inner.writingIn(Draft.take(), 0, 0);
        }
        Draft text = draft();
        inner.writingIn(text, text.pos, pos);
        text.pos = pos;
        child = inner;
        writer = null;
        return inner;
    }

    /** Ends this block and adds its value to its parent. Does nothing if it has ended. */
    public void finish() {
        OpenContainer outer = Objects.requireNonNull(parent);
        if (writer == Thread.currentThread() && start > 0 && (count > 0 || !vanishesIfEmpty)) {
            outer.checkDepth(innerDepth + 1);
            Draft text = draft();
            text.pos = text.write(count == 0 ? text.write(text.pos, (char) opener) : text.pos, closer());
            outer.count++;
            outer.innerDepth = (short) Math.max(outer.innerDepth, innerDepth + 1);
            leaveDraft();
        } else if (draft != null || list != null) {
            Container value = end();
            if (!vanishesIfEmpty || !value.isEmpty()) {
                outer.putSlot(key, value);
            }
        }
    }

    /** Ends this block, and gives its value. */
    public Container end() {
        if (count > 0 && start == 0 && takeTurn() && returnLease()) {
            Draft text = draft();
            Function<byte[], Container> reader = text.firstKey == null ? OwnText::read : text.firstKey;
            Text value = new Text(closedText(text.pos), innerDepth + 1, text.mayHaveTags, reader);
            leaveDraft();
            text.close();
            return value;
        }
        Container value = asList().build();
        list = null;
        return value;
    }

    /** Ends this block, which then adds nothing. Does nothing if it has ended. */
    public void abandon() {
        if (takeTurn()) {
            dropText();
        }
        list = null;
    }

    /** Its slots, to be read or changed at will. */
    public SlotList asList() {
        spill();
        return list();
    }

    /** Keeps the first {@code size} elements of this array alone. */
    public void truncate(int size) {
        if (size() > size) {
            ((ElementList) asList()).truncate(size);
        }
    }
}
