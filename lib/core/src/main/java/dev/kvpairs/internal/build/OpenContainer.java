package dev.kvpairs.internal.build;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Composites;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object or an array that a builder is filling. It collects slots, and holds its children by reference. A {@code
 * key} is null in an array. What its methods throw is meant for the user, and leaves the container as it was.
 *
 * <p>The thread that made it adds with no lock. As soon as another thread adds, all of them go on in a second list
 * under a lock, and that is appended at the end. The first thread may be slow to notice, but then it is still the only
 * one that touches the first list. So coroutines may move between threads, or run on several, and lose no member.
 */
@SuppressWarnings("ReferenceEquality") // Threads and lists are told apart by identity.
public final class OpenContainer extends SlotList {
    private static final VarHandle OWNER = ownerHandle();

    public final Mapper mapper;
    public final boolean isObject;

    private final @Nullable OpenContainer parent;
    private final @Nullable String keyInParent;
    private final boolean vanishesIfEmpty;

    /** How many containers are open here, this one included. */
    private final short level;

    /** The thread that adds with no lock, or the list that all threads share, or null once the block has ended. */
    private @Nullable Object owner = Thread.currentThread();

    /** Starts an outermost container. */
    public OpenContainer(Mapper mapper, boolean isObject) {
        this(mapper, isObject, null, null, false, 1);
    }

    private OpenContainer(
            Mapper mapper,
            boolean isObject,
            @Nullable OpenContainer parent,
            @Nullable String keyInParent,
            boolean vanishesIfEmpty,
            int level) {
        this.mapper = mapper;
        this.isObject = isObject;
        this.parent = parent;
        this.keyInParent = keyInParent;
        this.vanishesIfEmpty = vanishesIfEmpty;
        this.level = (short) level;
    }

    public void put(int group, @Nullable String key, @Nullable Object value) {
        if (value instanceof String && Group.keepsText(group)) {
            putPlain(key, value);
        } else if (value != null && Slots.isPlainDecimal(value) && Group.keepsDecimals(group)) {
            putPlain(key, value);
        } else {
            putMapped(group, key, value);
        }
    }

    public void put(int group, @Nullable String key, int value) {
        if (Group.keepsNumbers(group)) {
            putPlain(key, FixedNumber.of(value, 0));
        } else {
            putMapped(group, key, value);
        }
    }

    public void put(int group, @Nullable String key, long value) {
        if (Group.keepsNumbers(group)) {
            putPlain(key, Numeral.of(value));
        } else {
            putMapped(group, key, value);
        }
    }

    public void put(int group, @Nullable String key, double value) {
        if (Group.keepsNumbers(group) && Double.isFinite(value)) {
            putPlain(key, FloatingNumber.ofDouble(value));
        } else {
            putMapped(group, key, value);
        }
    }

    public void put(int group, @Nullable String key, boolean value) {
        if (Group.keepsBooleans(group)) {
            putPlain(key, value);
        } else {
            putMapped(group, key, value);
        }
    }

    public void putMapped(int group, @Nullable String key, @Nullable Object value) {
        checkUsable(group, key);
        Object slot;
        try {
            slot = mapper.slotOrNull(value, group);
            if (slot == null) {
                return;
            }
            checkDepth(Slots.depth(slot));
        } catch (Fault fault) {
            throw located(fault.underPointer(stepTo(key)));
        }
        putSlot(key, slot);
    }

    /** Puts every entry or, if one fails, none. */
    public void putAll(int group, Map<?, ?> entries) {
        checkUsable(group, "");
        try {
            Members members = Composites.members(mapper, entries, group);
            checkDepth(members.depth - 1);
            for (int i = 0; i < members.size(); i++) {
                putSlot(members.key(i), members.slot(i));
            }
        } catch (Fault fault) {
            throw located(fault);
        }
    }

    /** Adds every one of {@code values} or, if one fails, none. */
    public void addAll(int group, Iterable<?> values) {
        checkUsable(group, null);
        try {
            Elements elements = Composites.elements(mapper, values.iterator(), group, size());
            checkDepth(elements.depth - 1);
            for (int i = 0; i < elements.size(); i++) {
                putSlot(null, elements.slot(i));
            }
        } catch (Fault fault) {
            throw located(fault);
        }
    }

    /** Starts a container that goes under {@code key} when it is {@linkplain #finish finished}. */
    public OpenContainer open(int group, @Nullable String key, boolean asObject) {
        checkUsable(group, key);
        if (level == Limits.DEPTH_CEILING) {
            throw located(Limits.pastDepthCeiling().underPointer(stepTo(key)));
        }
        return new OpenContainer(mapper, asObject, this, key, Group.omitsEmpty(group), level + 1);
    }

    /** Ends this block and adds its value to its parent. Does nothing if it has ended. */
    public void finish() {
        if (owner != null) {
            Container value = end();
            if (!vanishesIfEmpty || !value.isEmpty()) {
                Objects.requireNonNull(parent).putSlot(keyInParent, value);
            }
        }
    }

    /** Ends this block, and gives its value. */
    public Container end() {
        handOver(null);
        return isObject ? toMembers() : toElements();
    }

    /** Ends this block, if it has not ended, with no value. */
    public void abandon() {
        owner = null;
    }

    /** All that has been added, for the calling thread to read or change. */
    public SlotList contents() {
        if (owner != Thread.currentThread()) {
            checkUsable(Group.NONE, isObject ? "" : null);
            handOver(Thread.currentThread());
        }
        return this;
    }

    /** How many members or elements have been added. */
    public int size() {
        int length = length() + (owner instanceof SlotList shared ? shared.length() : 0);
        return isObject ? length / 2 : length;
    }

    /** Puts a scalar that needs no mapping. A member on the owner's thread is by far the commonest case. */
    private void putPlain(@Nullable String key, Object slot) {
        if (owner == Thread.currentThread() && key != null) {
            putScalar(key, slot);
        } else {
            putSlot(key, slot);
        }
    }

    private void putSlot(@Nullable String key, Object slot) {
        if (owner != Thread.currentThread() || (key != null) != isObject) {
            putShared(key, slot);
        } else if (key != null) {
            put(key, slot);
        } else {
            add(slot);
        }
    }

    private void putShared(@Nullable String key, Object slot) {
        while (true) {
            checkUsable(Group.NONE, key);
            Object known = OWNER.getVolatile(this);
            if (known instanceof SlotList shared) {
                synchronized (shared) {
                    if (OWNER.getVolatile(this) == shared) {
                        if (key != null) {
                            shared.put(key, slot);
                        } else {
                            shared.add(slot);
                        }
                        return;
                    }
                }
            } else if (known != null) {
                OWNER.compareAndSet(this, known, new SlotList());
            }
        }
    }

    /** The exchange is atomic, so what a thread adds at this very moment is either taken in here or refused. */
    private void handOver(@Nullable Thread next) {
        if (OWNER.getAndSet(this, next) instanceof SlotList shared) {
            synchronized (shared) {
                if (isObject) {
                    putAll(shared.toMembers());
                } else {
                    Elements elements = shared.toElements();
                    for (int i = 0; i < elements.size(); i++) {
                        add(elements.slot(i));
                    }
                }
            }
        }
    }

    private void checkUsable(int group, @Nullable String key) {
        if (owner == null || (group & Group.ENDED) != 0) {
            throw new IllegalStateException("A builder or a scope is used after its block has ended");
        }
        if (key == null && isObject) {
            throw located(Fault.building("a key", "null", ""));
        }
    }

    private void checkDepth(int depthOfValue) {
        if (level + depthOfValue > Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
    }

    /** The part of a pointer that steps down to the value that is about to be put under {@code key}. */
    private String stepTo(@Nullable String key) {
        return key == null ? "/" + size() : Fault.step(key);
    }

    private RuntimeException located(Fault fault) {
        for (OpenContainer at = this; at.parent != null; at = at.parent) {
            fault.underPointer(at.parent.stepTo(at.keyInParent));
        }
        return mapper.publicTypes.toPublic(fault);
    }

    private static VarHandle ownerHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(OpenContainer.class, "owner", Object.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A shrinker has renamed OpenContainer.owner; give it the rules in the jar", e);
        }
    }
}
