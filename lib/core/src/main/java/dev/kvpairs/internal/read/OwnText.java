package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Container;

/** Reads text that a view has written, to which no limit of a codec applies. */
public final class OwnText {
    private static final Syntax SYNTAX =
            new Syntax(false, false, false, false, true, true, false, Limits.DEPTH_CEILING, 0, Integer.MAX_VALUE);

    private OwnText() {}

    public static Container read(byte[] text) {
        return (Container) WholeText.decode(text, SYNTAX);
    }
}
