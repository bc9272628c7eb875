package dev.kvpairs.internal.tree;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A container as a view has written it: its compact UTF-8, which is read into members when something first needs them.
 */
public final class Text extends Container {
    /** The array is never changed, and never given to a user. */
    public final byte[] bytes;

    /** False if no array in it has a tag. */
    public final boolean mayHaveTags;

    private final Function<byte[], Container> reader;

    /** The members or elements, once they have been read. Threads that race to read them make equal ones. */
    private @Nullable Container opened;

    public Text(byte[] bytes, int depth, boolean mayHaveTags, Function<byte[], Container> reader) {
        super(depth);
        this.bytes = bytes;
        this.mayHaveTags = mayHaveTags;
        this.reader = reader;
    }

    /** Its {@link Members} or {@link Elements}. */
    public Container open() {
        Container known = opened;
        if (known == null) {
            known = reader.apply(bytes);
            opened = known;
        }
        return known;
    }

    @Override
    public boolean isObject() {
        return bytes[0] == '{';
    }

    @Override
    public boolean isEmpty() {
        return bytes.length == 2;
    }
}
