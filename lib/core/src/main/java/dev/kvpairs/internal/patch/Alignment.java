package dev.kvpairs.internal.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds which elements of two arrays belong together, by the greedy algorithm of Eugene Myers, "An O(ND) Difference
 * Algorithm and Its Variations" (1986). A search stops after {@link #MAX_EDITS} edits, and the next search goes on from
 * the furthest place that it reached. So the time is linear, and only arrays that differ in long stretches get more
 * edits than they need. As in the paper, {@code x} is an index into the source and {@code y} one into the target.
 */
final class Alignment {
    private static final int MAX_EDITS = 512;

    private final long[] source;
    private final long[] target;

    /** For each element of the source, the index of the equal element that it is matched with in the target, or -1. */
    private final int[] matches;

    private int sourceStart;
    private int targetStart;
    private int sourceEnd;
    private int targetEnd;

    private Alignment(long[] source, long[] target) {
        this.source = source;
        this.target = target;
        this.matches = new int[source.length];
        this.sourceEnd = source.length;
        this.targetEnd = target.length;
        Arrays.fill(matches, -1);
    }

    /** Returns for each element of {@code source} the index of its match in {@code target}, or -1. The indexes rise. */
    static int[] of(long[] source, long[] target) {
        Alignment alignment = new Alignment(source, target);
        alignment.matchEnds();
        while (alignment.sourceStart < alignment.sourceEnd && alignment.targetStart < alignment.targetEnd) {
            alignment.search();
        }
        return alignment.matches;
    }

    private void matchEnds() {
        while (sourceEnd > 0 && targetEnd > 0 && source[sourceEnd - 1] == target[targetEnd - 1]) {
            matches[--sourceEnd] = --targetEnd;
        }
    }

    /**
     * Tries ever more edits, with one row for each number of them. Entry {@code r} of a row says how far into the
     * source those edits reach when {@code r} of them are removals, or is -1 if there is no such path.
     */
    private void search() {
        List<int[]> rows = new ArrayList<>();
        for (int edits = 0; ; edits++) {
            int[] row = new int[edits + 1];
            int best = -1;
            for (int removals = 0; removals <= edits; removals++) {
                int x = edits == 0 ? sourceStart : afterEdit(rows.get(edits - 1), removals);
                row[removals] = x < 0 ? -1 : slide(x, inTarget(x, edits, removals));
                best = row[removals] >= 0 && (best < 0 || isFurther(row, removals, best)) ? removals : best;
            }
            rows.add(row);
            if (edits == MAX_EDITS || (row[best] == sourceEnd && inTarget(row[best], edits, best) == targetEnd)) {
                keep(rows, best);
                return;
            }
        }
    }

    private int inTarget(int x, int edits, int removals) {
        return targetStart + (x - sourceStart) + edits - 2 * removals;
    }

    private int afterEdit(int[] previous, int removals) {
        return Math.max(byInsertion(previous, removals), byRemoval(previous, removals));
    }

    private int byInsertion(int[] previous, int removals) {
        int x = removals < previous.length ? previous[removals] : -1;
        return x >= 0 && inTarget(x, previous.length - 1, removals) < targetEnd ? x : -1;
    }

    private int byRemoval(int[] previous, int removals) {
        int x = removals > 0 ? previous[removals - 1] : -1;
        return x >= 0 && x < sourceEnd ? x + 1 : -1;
    }

    private int slide(int x, int y) {
        while (x < sourceEnd && y < targetEnd && source[x] == target[y]) {
            x++;
            y++;
        }
        return x;
    }

    /**
     * Whether one path has matched more elements than another. In a tie, the path whose removals and insertions are
     * closest in number wins, because the diff turns a removal and an insertion into one replacement.
     */
    private static boolean isFurther(int[] row, int removals, int than) {
        int lead = (row[removals] - removals) - (row[than] - than);
        return lead > 0 || (lead == 0 && 2 * removals < row.length);
    }

    /** Records the matches on the path that ends at this entry of the last row. The next search starts at that end. */
    private void keep(List<int[]> rows, int removals) {
        int last = rows.size() - 1;
        int endX = rows.get(last)[removals];
        int endY = inTarget(endX, last, removals);
        for (int edits = last; edits >= 0; edits--) {
            int start = edits == 0 ? sourceStart : afterEdit(rows.get(edits - 1), removals);
            for (int x = start; x < rows.get(edits)[removals]; x++) {
                matches[x] = inTarget(x, edits, removals);
            }
            if (edits > 0 && start != byInsertion(rows.get(edits - 1), removals)) {
                removals--;
            }
        }
        sourceStart = endX;
        targetStart = endY;
    }
}
