package dev.kvpairs.internal.pattern;

import dev.kvpairs.internal.fault.Mistake;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that is searched for by following all of its paths at once, as Ken Thompson described. That
 * takes linear time and no stack. {@code java.util.regex} would backtrack and recurse on a client's text, and it gives
 * {@code $}, {@code .} and {@code \s} other meanings than JSON Schema does.
 */
public final class Automaton {
    /** Each repetition with a count is written out, so this bounds the memory, and the time for each character. */
    private static final int MAX_STATES = 50_000;

    private static final int ACCEPTING = 0;
    private static final int NONE = -1;

    /**
     * A state moves on to {@code next}, over a character or at a place that its {@code condition} allows. A state with
     * no condition forks, and also moves to {@code other}.
     */
    private record State(@Nullable Node condition, @Nullable Automaton look, int next, int other) {}

    private final List<State> states = new ArrayList<>(List.of(new State(null, null, NONE, NONE)));
    private final boolean readsBackward;
    private final int start;

    private Automaton(Node pattern, boolean readsBackward) {
        this.readsBackward = readsBackward;
        this.start = add(pattern, ACCEPTING);
    }

    public static Automaton of(String pattern) {
        return new Automaton(PatternParser.parse(pattern), false);
    }

    public boolean isFoundIn(String text) {
        return !endsOfMatches(text.codePoints().toArray(), true).isEmpty();
    }

    /** Adds the states that match {@code node} and then go on to {@code next}, and returns the first of them. */
    private int add(Node node, int next) {
        if (node instanceof Node.Sequence sequence) {
            List<Node> parts = sequence.parts();
            for (int i = 0; i < parts.size(); i++) {
                next = add(parts.get(readsBackward ? i : parts.size() - 1 - i), next);
            }
            return next;
        }
        if (node instanceof Node.Either either) {
            return fork(add(either.first(), next), add(either.second(), next));
        }
        if (node instanceof Node.Repeat repeat) {
            return addRepeat(repeat, next);
        }
        // One pass backward finds every place that a match follows, since those matches then end there.
        Automaton look = node instanceof Node.Look around ? new Automaton(around.body(), around.isAhead()) : null;
        return append(new State(node, look, next, NONE));
    }

    private int addRepeat(Node.Repeat repeat, int next) {
        int first = next;
        if (repeat.max() == Node.Repeat.UNBOUNDED) {
            first = fork(NONE, NONE);
            int body = add(repeat.body(), first);
            states.set(first, new State(null, null, body, next));
        }
        for (int count = repeat.min(); count < repeat.max(); count++) {
            first = fork(add(repeat.body(), first), next);
        }
        for (int count = 0; count < repeat.min(); count++) {
            first = add(repeat.body(), first);
        }
        return first;
    }

    private int fork(int one, int other) {
        return append(new State(null, null, one, other));
    }

    private int append(State state) {
        if (states.size() == MAX_STATES) {
            throw new Mistake(
                    "A pattern's counts multiply to over " + MAX_STATES + " steps; use maxLength for a length");
        }
        states.add(state);
        return states.size() - 1;
    }

    /** The places at which a match ends, wherever it has started. */
    private BitSet endsOfMatches(int[] text, boolean stopsAtFirst) {
        BitSet ends = new BitSet();
        Map<Automaton, BitSet> looks = new HashMap<>();
        int[] lastVisits = new int[states.size()];
        Deque<Integer> here = new ArrayDeque<>();
        Deque<Integer> afterCharacter = new ArrayDeque<>();
        for (int step = 0; step <= text.length && (ends.isEmpty() || !stopsAtFirst); step++) {
            int pos = readsBackward ? text.length - step : step;
            here.push(start);
            while (!here.isEmpty()) {
                int index = here.pop();
                if (index == NONE || lastVisits[index] > step) {
                    continue;
                }
                lastVisits[index] = step + 1;
                State state = states.get(index);
                if (index == ACCEPTING) {
                    ends.set(pos);
                } else if (state.condition instanceof Node.Chars chars) {
                    if (step < text.length && chars.test().test(text[readsBackward ? pos - 1 : pos])) {
                        afterCharacter.push(state.next);
                    }
                } else if (allows(state, text, pos, looks)) {
                    here.push(state.next);
                    here.push(state.other);
                }
            }
            Deque<Integer> emptied = here;
            here = afterCharacter;
            afterCharacter = emptied;
        }
        return ends;
    }

    private static boolean allows(State state, int[] text, int pos, Map<Automaton, BitSet> looks) {
        if (state.look != null && state.condition instanceof Node.Look around) {
            BitSet places = looks.computeIfAbsent(state.look, body -> body.endsOfMatches(text, false));
            return places.get(pos) != around.isNegated();
        }
        return !(state.condition instanceof Node.Anchor anchor) || anchor.test().test(text, pos);
    }
}
