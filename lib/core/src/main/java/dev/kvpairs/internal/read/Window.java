package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.encoding.Utf8Source;
import dev.kvpairs.internal.fault.Fault;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The part of a text that is in memory, as UTF-8, and how far it has been read. Indexes into it hold until more input
 * is added, which may drop what has been read and move the rest.
 *
 * <p>It also keeps the size limit, as a <em>budget</em>: scanners see one byte more than the budget allows and no
 * further, so an oversized value stalls however much of it has arrived.
 */
public final class Window {
    private static final int STANDARD_SIZE = 8192;
    private static final int MAX_ARRAY_SIZE = Integer.MAX_VALUE - 8;

    byte[] bytes;

    /** The first unread byte. It moves only past whole tokens, white space and comments. */
    int pos;

    /** Scanners read up to this index. It equals {@link #filled}, unless the budget ends sooner. */
    int end;

    int filled;

    private final long maxSize;
    private Encoding encoding;
    private boolean closed;

    /** The place of {@code bytes[0]} in the whole text. */
    private Position origin = Position.START;

    /** The index at which the budget began. Negative once that byte has been dropped. */
    private long budgetStart;

    private Window(byte[] bytes, Encoding encoding, long maxSize) {
        this.bytes = bytes;
        this.encoding = encoding;
        this.maxSize = maxSize == 0 ? Long.MAX_VALUE : maxSize;
    }

    /** A window on a whole text. It reads {@code utf8} in place and never writes to it. */
    static Window of(byte[] utf8, Encoding encoding, long maxSize) {
        Window window = new Window(utf8, encoding, maxSize);
        window.moveFilledBy(utf8.length);
        window.close();
        return window;
    }

    /** A window on a text that is yet to arrive. */
    public static Window empty(Encoding encoding, long maxSize) {
        return new Window(new byte[0], encoding, maxSize);
    }

    public int pos() {
        return pos;
    }

    Encoding encoding() {
        return encoding;
    }

    public void setEncoding(Encoding encoding) {
        this.encoding = encoding;
    }

    /** Reads once from {@code source}, or closes the window if that has ended. */
    void fill(Utf8Source source) throws IOException {
        makeRoom(Utf8Source.MIN_ROOM, pos);
        int count = source.read(bytes, filled, bytes.length);
        if (count < 0) {
            close();
        } else {
            moveFilledBy(count);
        }
    }

    /**
     * Adds {@code input}, and may drop bytes before {@code keepFrom}. Returns how far the other bytes have moved left.
     */
    public int append(ByteBuffer input, int keepFrom) {
        int count = input.remaining();
        int moved = makeRoom(count, keepFrom);
        input.get(bytes, filled, count);
        moveFilledBy(count);
        return moved;
    }

    /** Notes that no more input will come. */
    public void close() {
        closed = true;
    }

    public boolean isClosed() {
        return closed;
    }

    /** Moves to {@code index}, and gives what starts there a budget of its own. */
    public void startBudgetAt(int index) {
        pos = index;
        budgetStart = index;
        moveFilledBy(0);
    }

    /** Throws if the bytes that have been read exceed the budget. */
    void checkRead() {
        checkBudgetUpTo(pos);
    }

    /**
     * Throws if the bytes that have arrived exceed the budget. Call it only when they all belong to one value or text.
     */
    void checkArrived() {
        checkBudgetUpTo(end);
    }

    private void checkBudgetUpTo(int index) {
        if (index - budgetStart > maxSize) {
            throw new BadInput(
                    Fault.Kind.SIZE,
                    index - 1,
                    "The text is larger than the limit of " + maxSize + " bytes",
                    "raise maxSize");
        }
    }

    private void moveFilledBy(int count) {
        filled += count;
        end = filled - budgetStart > maxSize ? (int) (budgetStart + maxSize + 1) : filled;
    }

    /**
     * Makes room for {@code count} bytes, and returns how many it has dropped from the front. The room that it leaves
     * grows with what it had to copy, so that input in tiny pieces takes linear time.
     */
    private int makeRoom(int count, int keepFrom) {
        if (bytes.length - filled >= count) {
            return 0;
        }
        int dropped = keepFrom > 2 * Excerpt.REACH ? keepFrom - Excerpt.REACH : 0;
        int kept = filled - dropped;
        if ((long) kept + count > MAX_ARRAY_SIZE) {
            throw new OutOfMemoryError("The unread JSON text does not fit in an array");
        }
        long wanted = Math.max(STANDARD_SIZE, (long) kept + Math.max(count, kept / 2));
        boolean fits = wanted <= bytes.length && bytes.length <= 4 * wanted;
        byte[] target = fits ? bytes : new byte[(int) Math.min(wanted, MAX_ARRAY_SIZE)];
        origin = origin.after(bytes, dropped);
        System.arraycopy(bytes, dropped, target, 0, kept);
        bytes = target;
        pos -= dropped;
        budgetStart -= dropped;
        moveFilledBy(-dropped);
        return dropped;
    }

    /** Whether the text ends at {@link #end}. Otherwise a token that reaches it must wait. */
    boolean isFinal() {
        return closed && end == filled;
    }

    boolean isAtStartOfText(int index) {
        return index == 0 && origin.bytes() == 0;
    }

    /** The character at {@code index}, {@link Utf8#MALFORMED}, or {@link Utf8#CUT_OFF}. */
    int codePointAt(int index) {
        int codePoint = Utf8.decode(bytes, index, end);
        return Utf8.isSurrogate(codePoint) && encoding != Encoding.JAVA_STRING ? Utf8.MALFORMED : codePoint;
    }

    /** Whether the character at {@code index} has yet to arrive, in whole or in part. */
    boolean mustWaitAt(int index) {
        return !isFinal() && (index >= end || codePointAt(index) == Utf8.CUT_OFF);
    }

    /**
     * How many bytes of the text lie before {@code index}. Unlike an index, an offset stays valid when input is added.
     */
    long offsetOf(int index) {
        return origin.bytes() + index;
    }

    int indexOf(long offset) {
        return (int) (offset - origin.bytes());
    }

    Position positionOf(int index) {
        return origin.after(bytes, index);
    }
}
