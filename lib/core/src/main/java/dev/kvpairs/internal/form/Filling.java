package dev.kvpairs.internal.form;

import dev.kvpairs.internal.request.Place;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One form, filled in from one object of a request. It is what the form's {@code make} takes its values from. */
@SuppressWarnings("ReferenceEquality") // Place.FAILED is one object, and a form is equal only to itself.
public final class Filling {
    private final FormReader reader;
    private final Members object;
    private final Place place;
    private final @Nullable Object[] values;

    /** The fillings of the same object by the included forms, at the indexes of their fields, or by the chosen case. */
    private Filling @Nullable [] parts;

    // These four cover the parts too.
    boolean isSound = true;
    boolean rejectsUnknown;
    int sentCount;

    /** False after a bad tag, which leaves open which members the object should have. */
    boolean knowsAllKeys = true;

    private boolean isRejected;
    private boolean hasEnded;

    Filling(FormReader reader, Members object, Place place) {
        this.reader = reader;
        this.object = object;
        this.place = place;
        this.values = new Object[reader.fields.length];
        this.rejectsUnknown = reader.form.rejectsUnknown;
        readFields();
        if (reader.tag != null) {
            readCase(reader.tag, Objects.requireNonNull(reader.form.choice).tagKey());
        }
    }

    private void readFields() {
        int latest = -1;
        for (int i = 0; i < values.length; i++) {
            FieldReader field = reader.fields[i];
            String key = field.key();
            if (key == null) {
                addPart(i, (FormReader) field.reader());
                continue;
            }
            int member = object.indexOf(key, latest + 1);
            if (member >= 0) {
                latest = member;
                sentCount++;
            }
            values[i] = field.read(member < 0 ? null : object.slot(member), place.member(key));
            isSound &= values[i] != Place.FAILED;
        }
    }

    private void readCase(ValueReader tag, String tagKey) {
        if (place.member(tagKey).read(tag, object.slotOf(tagKey)) instanceof FormReader chosen) {
            sentCount++;
            addPart(0, chosen);
        } else {
            isSound = false;
            knowsAllKeys = false;
        }
    }

    private void addPart(int index, FormReader other) {
        Filling part = new Filling(other, object, place);
        parts = parts != null ? parts : new Filling[Math.max(values.length, 1)];
        parts[index] = part;
        isSound &= part.isSound;
        rejectsUnknown |= part.rejectsUnknown;
        sentCount += part.sentCount;
        knowsAllKeys &= part.knowsAllKeys;
    }

    boolean knows(String key) {
        FormDefinition.Choice choice = reader.form.choice;
        return (choice != null && choice.tagKey().equals(key))
                || Arrays.stream(reader.fields).anyMatch(field -> key.equals(field.key()))
                || (parts != null && Arrays.stream(parts).anyMatch(part -> part != null && part.knows(key)));
    }

    /** What the form makes of its sound members, or {@link Place#FAILED}. */
    Object make() {
        for (int i = 0; parts != null && i < values.length; i++) {
            if (parts[i] != null) {
                values[i] = parts[i].make();
                isSound &= values[i] != Place.FAILED;
            }
        }
        return isSound ? runMake() : Place.FAILED;
    }

    Object makeCase() {
        return Objects.requireNonNull(parts)[0].make();
    }

    private Object runMake() {
        Object made;
        try {
            made = Objects.requireNonNull(reader.form.make).apply(this);
        } catch (IllegalArgumentException refusal) {
            if (!isRejected) {
                return place.refuse(refusal);
            }
            // A constructor often refuses what has just been rejected, which is no second fault.
            place.findings().addRefusal(refusal);
            return Place.FAILED;
        } finally {
            hasEnded = true;
        }
        if (made == null && !isRejected) {
            throw new IllegalStateException("The form " + reader.form + " has made null");
        }
        return made == null || isRejected ? Place.FAILED : made;
    }

    public @Nullable Object get(Field field) {
        checkOwn(field);
        return values[field.index];
    }

    public boolean has(Field field) {
        checkOwn(field);
        return field.key == null || object.slotOf(field.key) != null;
    }

    public void reject(Field field, String detail) {
        placeOf(field).fail(detail);
        isRejected = true;
    }

    public void reject(Field field, int index, String detail) {
        Place list = placeOf(field);
        Object slot = field.key == null ? null : object.slotOf(field.key);
        boolean isDefault = slot == null && field.key != null;
        if (!isDefault) {
            Objects.checkIndex(index, slot != null && Slots.open(slot) instanceof Elements array ? array.size() : 0);
        }
        // A default is not in the request, so there is no element of it to point at.
        (isDefault ? list : list.element(index)).fail(detail);
        isRejected = true;
    }

    private Place placeOf(Field field) {
        checkOwn(field);
        return field.key == null ? place : place.member(field.key);
    }

    private void checkOwn(Field field) {
        if (field.owner != reader.form || hasEnded) {
            throw new IllegalStateException("The member " + field.key + " of the form " + field.owner + " is used "
                    + (hasEnded ? "after its make has ended" : "in the make of another form, " + reader.form));
        }
    }
}
