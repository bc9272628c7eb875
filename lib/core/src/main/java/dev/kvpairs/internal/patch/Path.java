package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import java.util.List;

/** The tokens of a JSON Pointer, and the member of the operation that gave it: {@code path} or {@code from}. */
record Path(String member, List<String> tokens) {
    int length() {
        return tokens.size();
    }

    String last() {
        return tokens.get(length() - 1);
    }

    boolean startsWith(Path other) {
        return other.length() <= length() && tokens.subList(0, other.length()).equals(other.tokens);
    }

    /** Makes a fault that blames this pointer's member of the operation. */
    Fault fault(String expected, String found) {
        return Fault.reading(expected, found).under(member);
    }

    /** As {@link #fault}, for a pointer that would be right in another document. */
    Fault conflict(String expected, String found) {
        return Fault.conflict(expected, found).under(member);
    }
}
