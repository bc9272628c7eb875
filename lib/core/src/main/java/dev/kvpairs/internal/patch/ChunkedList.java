package dev.kvpairs.internal.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A list that is cut into chunks, so that adding or removing an item shifts the rest of one chunk and not of the whole
 * list. Both the number of chunks and the length of a chunk in use stay near the square root of the number of items
 * that were ever in the list. That bounds the cost of a change, in whatever order the indexes come.
 */
final class ChunkedList {
    /**
     * A chunk may be this many times as long as there are chunks, as shifting an item is cheaper than a search step.
     */
    private static final int LENGTH_PER_CHUNK = 16;

    private record Place(List<Object> chunk, int offset) {}

    /** There is always at least one chunk. A chunk that becomes empty stays. */
    private final List<List<Object>> chunks = new ArrayList<>();

    private int size;

    ChunkedList(List<Object> items) {
        chunks.add(new ArrayList<>(items));
        size = items.size();
    }

    int size() {
        return size;
    }

    Object get(int index) {
        Place place = find(index);
        return place.chunk.get(place.offset);
    }

    void set(int index, Object item) {
        Place place = find(index);
        place.chunk.set(place.offset, item);
    }

    void add(int index, Object item) {
        Place place = find(index);
        place.chunk.add(place.offset, item);
        size++;
    }

    Object remove(int index) {
        Place place = find(index);
        size--;
        return place.chunk.remove(place.offset);
    }

    void forEach(Consumer<Object> action) {
        chunks.forEach(chunk -> chunk.forEach(action));
    }

    /** Finds an index from 0 to {@code size}, and halves the chunk that has it until that is short enough. */
    private Place find(int index) {
        int at = 0;
        int offset = index;
        while (true) {
            List<Object> chunk = chunks.get(at);
            if (offset >= chunk.size() && at < chunks.size() - 1) {
                offset -= chunk.size();
                at++;
            } else if (chunk.size() > LENGTH_PER_CHUNK * chunks.size()) {
                halve(at);
            } else {
                return new Place(chunk, offset);
            }
        }
    }

    private void halve(int at) {
        List<Object> chunk = chunks.get(at);
        int middle = chunk.size() / 2;
        chunks.set(at, new ArrayList<>(chunk.subList(0, middle)));
        chunks.add(at + 1, new ArrayList<>(chunk.subList(middle, chunk.size())));
    }
}
