package dev.kvpairs.internal.build;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.read.OwnText;
import dev.kvpairs.internal.tree.ElementList;
import dev.kvpairs.internal.tree.MemberList;
import dev.kvpairs.internal.tree.SlotList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where what has been put into an {@link OpenContainer} is kept, and how it moves.
 *
 * <p>A block starts as <em>text</em>: it writes into a {@link Draft}, and a block inside it writes on in the same one.
 * Only the innermost of them can write, and only on the thread that took the draft. Whatever else is asked of one, such
 * as a repeated key, a removal or a write from outside its turn, first has it <em>spill</em>: its text is read back
 * into a {@link SlotList}, where all of that is easy, and it joins its parent as a value when it ends. A builder that
 * stands on its own has a list from the start, since nothing says when it is done with a pooled draft.
 */
@SuppressWarnings("ReferenceEquality") // Threads are told by identity.
abstract class Contents {
    private static final byte LEASED = 0;
    private static final byte RETURNED = 1;

    /** Another thread has been here, so the first may still be writing, and the draft is left to the collector. */
    private static final byte FORFEITED = 2;

    private static final VarHandle LEASE = leaseHandle();

    final @Nullable OpenContainer parent;
    final byte opener;

    /** The thread that may write text here now, if any. */
    @Nullable
    Thread writer;

    /** Null once it is a list, or has ended. */
    @Nullable
    Draft draft;

    @Nullable
    SlotList list;

    /** The container that is writing in the same draft. */
    @Nullable
    OpenContainer child;

    KnownKey lastKey;

    @Nullable
    KeyHashes hashes;

    /** Where its key begins in the draft, and where its own text does: 0 in the container that took the draft. */
    int mark;

    int start;
    int count;

    /** Its value will probably be read, so the blocks inside it are lists too. */
    boolean onlyLists;

    @SuppressWarnings("UnusedVariable") // Through LEASE.
    private byte lease = LEASED;

    Contents(@Nullable OpenContainer parent, boolean isObject) {
        this.parent = parent;
        this.opener = (byte) (isObject ? '{' : '[');
        this.lastKey = isObject ? KnownKey.START : KnownKey.ELEMENT;
    }

    public static IllegalStateException ended() {
        return new IllegalStateException("A builder or a scope is used after its block has ended");
    }

    /** Makes this the container that writes, on this thread. False if it is a list, or has ended. */
    final boolean takeTurn() {
        if (writer == Thread.currentThread()) {
            return true;
        }
        Contents innermost = this;
        for (Contents below = child; below != null; below = below.child) {
            innermost = below;
        }
        if (innermost.writer != Thread.currentThread()) {
            if (draft != null) {
                holder().forfeit();
            }
            return false;
        }
        for (; innermost != this; innermost = Objects.requireNonNull(innermost.parent)) {
            innermost.spill();
        }
        return writer == Thread.currentThread();
    }

    final void spill() {
        if (takeTurn()) {
            list = readBack(draft().pos);
            dropText();
        }
    }

    /** Spills this and all around it in the draft, and keeps the blocks inside them from taking another. */
    final void spillForGood() {
        Contents holder = holder();
        for (Contents at = holder; at != null; at = at.child) {
            at.onlyLists = true;
        }
        holder.spill();
    }

    /** Whether the draft was still this one's to give back. */
    final boolean returnLease() {
        return LEASE.compareAndSet(this, LEASED, RETURNED);
    }

    /** The container that took the draft. */
    private Contents holder() {
        Contents at = this;
        while (at.start > 0) {
            at = Objects.requireNonNull(at.parent);
        }
        return at;
    }

    /** Spills all that write in this draft, from another thread than theirs. It reads the draft and changes nothing. */
    private synchronized void forfeit() {
        if (!LEASE.compareAndSet(this, LEASED, FORFEITED)) {
            return;
        }
        for (Contents at = this, below; at != null && at.draft != null; at = below) {
            below = at.child;
            at.writer = null;
            at.list = at.readBack(below == null ? at.draft().pos : below.mark);
            at.draft = null;
            at.child = null;
        }
    }

    private SlotList readBack(int end) {
        if (count == 0) {
            return opener == '{' ? new MemberList() : new ElementList();
        }
        try {
            return SlotList.of(OwnText.read(closedText(end)));
        } catch (Fault garbled) {
            throw new IllegalStateException("Several threads have written in one block at once");
        }
    }

    final byte[] closedText(int end) {
        byte[] text = Arrays.copyOfRange(draft().bytes(), start, end + 1);
        text[end - start] = (byte) closer();
        return text;
    }

    final char closer() {
        return opener == '{' ? '}' : ']';
    }

    final void dropText() {
        Draft text = draft();
        leaveDraft();
        if (start > 0) {
            text.truncate(mark);
            Objects.<Contents>requireNonNull(parent).forgetLatestKey();
        } else if (returnLease()) {
            text.close();
        }
    }

    private void forgetLatestKey() {
        if (hashes != null) {
            hashes.removeLatest();
        } else if (lastKey.previous != null) {
            lastKey = lastKey.previous;
        }
    }

    /** Gives the turn back to the parent, if that writes in the same draft. */
    final void leaveDraft() {
        if (start > 0) {
            Contents outer = Objects.requireNonNull(parent);
            outer.child = null;
            outer.writer = writer;
        }
        writer = null;
        draft = null;
    }

    final Draft draft() {
        Draft text = draft;
        if (text == null) {
            throw ended();
        }
        return text;
    }

    final SlotList list() {
        SlotList slots = list;
        if (slots == null) {
            throw ended();
        }
        return slots;
    }

    private static VarHandle leaseHandle() {
        try {
            return MethodHandles.lookup().findVarHandle(Contents.class, "lease", byte.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The field has been renamed", e);
        }
    }
}
