package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An object of a request, while a {@code read} block reads it. A read that fails notes its fault and gives a stand-in.
 */
@SuppressWarnings("ReferenceEquality") // Place.FAILED is one object.
public final class ObjectReading {
    /** The block of a missing object runs on stand-ins, which may lead a recursive block on without end. */
    private static final int MAX_MISSING_DEPTH = 4;

    public final Mapper mapper;

    private final Findings findings;
    private final Members members;
    private final Place place;

    /** How many objects are missing here, from this one outward. */
    private final int missingDepth;

    /** Which members the block has asked for: a bit for each of the first 64, and a set only for any others. */
    private long asked;

    private @Nullable BitSet askedLater;
    private int latestAsked = -1;
    private boolean rejectsUnknown;
    private boolean hasEnded;

    private ObjectReading(Mapper mapper, Findings findings, Members members, Place place, int missingDepth) {
        this.mapper = mapper;
        this.findings = findings;
        this.members = members;
        this.place = place;
        this.missingDepth = missingDepth;
    }

    /** What {@code block} makes of {@code body}. It means nothing if there are {@code findings} afterwards. */
    public static @Nullable Object read(
            Object body, Mapper mapper, Findings findings, Function<ObjectReading, ? extends @Nullable Object> block) {
        Place root = Place.root(findings);
        return new ObjectReading(mapper, findings, Members.EMPTY, root, 0).object(body, root, block);
    }

    public boolean has(String key) {
        return ask(key) != null;
    }

    public @Nullable Object get(String key, ValueReader reader) {
        Object value = place.member(key).read(reader, ask(key));
        return value == Place.FAILED ? reader.standIn() : value;
    }

    public @Nullable Object obj(
            String key, boolean isOptional, Function<ObjectReading, ? extends @Nullable Object> block) {
        Object slot = ask(key);
        return isOptional && (slot == null || slot instanceof Null) ? null : object(slot, place.member(key), block);
    }

    public @Nullable List<?> objects(
            String key, boolean isOptional, Function<ObjectReading, ? extends @Nullable Object> block) {
        Object slot = ask(key);
        if (isOptional && (slot == null || slot instanceof Null)) {
            return null;
        }
        Place at = place.member(key);
        Elements array = Elements.EMPTY;
        try {
            array = ValueReader.array(slot);
        } catch (Fault fault) {
            at.fail(fault.problem());
        }
        List<@Nullable Object> all = new ArrayList<>(array.size());
        for (int i = 0; i < array.size() && !findings.isFull(); i++) {
            all.add(object(array.slot(i), at.element(i), block));
        }
        return Collections.unmodifiableList(all);
    }

    public void reject(String key, String detail) {
        ask(key);
        if (!findings.hasWithin(place.member(key).pointer())) {
            place.member(key).fail(detail);
        }
    }

    public void rejectUnknown() {
        checkOpen();
        rejectsUnknown = true;
    }

    private @Nullable Object object(
            @Nullable Object slot, Place at, Function<ObjectReading, ? extends @Nullable Object> block) {
        ObjectReading inner;
        try {
            inner = new ObjectReading(mapper, findings, ValueReader.object(slot), at, 0);
        } catch (Fault fault) {
            at.fail(fault.problem());
            // A missing object is one fault, so the faults of its members go to findings that nobody reads.
            inner = new ObjectReading(mapper, findings, Members.EMPTY, Place.root(new Findings()), missingDepth + 1);
        }
        return inner.missingDepth > MAX_MISSING_DEPTH ? null : inner.run(block);
    }

    private @Nullable Object run(Function<ObjectReading, ? extends @Nullable Object> block) {
        try {
            Object made = block.apply(this);
            for (int i = 0; rejectsUnknown && i < members.size() && !findings.isFull(); i++) {
                if (i < Long.SIZE ? (asked >>> i & 1) == 0 : askedLater == null || !askedLater.get(i)) {
                    place.failUnknown(members.key(i));
                }
            }
            return made;
        } catch (Exception thrown) { // A block in Kotlin may throw a checked exception.
            if (findings.isEmpty()
                    || thrown instanceof CancellationException
                    || thrown instanceof InterruptedException) {
                throw thrown;
            }
            return null;
        } finally {
            hasEnded = true;
        }
    }

    private @Nullable Object ask(String key) {
        checkOpen();
        int member = members.indexOf(Objects.requireNonNull(key, "key"), latestAsked + 1);
        if (member < 0) {
            return null;
        }
        latestAsked = member;
        if (member < Long.SIZE) {
            asked |= 1L << member;
        } else {
            askedLater = askedLater == null ? new BitSet() : askedLater;
            askedLater.set(member);
        }
        return members.slot(member);
    }

    /** A fault that is found after the end would be lost, and its stand-in taken for the value. */
    private void checkOpen() {
        if (hasEnded) {
            throw new IllegalStateException("A reader is used after its block has ended");
        }
    }
}
