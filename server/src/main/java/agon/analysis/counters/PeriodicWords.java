package agon.analysis.counters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set of values of one counter in words, such as {@code x == 0 or (x >= 3 and x mod 2 == 1)}. They are Agon source. */
final class PeriodicWords {
    /** The longest period that is looked for in a finite stretch. */
    private static final int LONGEST_GUESS = 64;

    private static final int MOST_REMAINDERS_IN_A_TERM = 6;

    private static final int SHORTEST_RUN = 3;

    private final String counter;
    private final BitSet members;
    private final List<String> terms = new ArrayList<>();

    private PeriodicWords(String counter, BitSet members) {
        this.counter = counter;
        this.members = members;
    }

    /** Of the values below {@code size}, the last {@code period} repeat for ever. With the period 0, there are no others. */
    static Terms of(String counter, BitSet members, int size, int period) {
        PeriodicWords words = new PeriodicWords(counter, members);
        if (period == 0) {
            words.addStretches(size, size);
        } else {
            int least = leastPeriod(members, size - period, period);
            int start = size - period;
            while (start > 0 && members.get(start - 1) == members.get(start - 1 + least)) {
                start--;
            }
            words.addStretches(start, Integer.MAX_VALUE);
            words.addPattern(start, -1, least);
        }
        return new Terms(
                List.copyOf(words.terms.subList(0, Math.min(Terms.MOST, words.terms.size()))),
                words.terms.size() > Terms.MOST);
    }

    private static int leastPeriod(BitSet members, int start, int period) {
        int least = period;
        for (int factor = 2, rest = period; rest > 1; factor = (long) factor * factor > rest ? rest : factor + 1) {
            for (; rest % factor == 0; rest /= factor) {
                int shorter = least / factor;
                if (members.get(start, start + least - shorter).equals(members.get(start + shorter, start + least))) {
                    least = shorter;
                }
            }
        }
        return least;
    }

    /** Covers the members below {@code end}, each time by the pattern that goes on longest. No value reaches the bound. */
    private void addStretches(int end, int bound) {
        int first = members.nextSetBit(0);
        while (first >= 0 && first < end && terms.size() <= Terms.MOST) {
            int period = 1;
            int stop = runEnd(first, 1, end);
            // Once a pattern is twice as long as any guess, no other outlasts it.
            for (int guess = 2; guess <= LONGEST_GUESS && stop < end && stop - first <= 2 * LONGEST_GUESS; guess++) {
                int further = runEnd(first, guess, end);
                // It must show three times, and more than one member must come of it.
                if (further - first > 2 * guess
                        && members.previousSetBit(further - 1) > members.previousSetBit(stop - 1)) {
                    period = guess;
                    stop = further;
                }
            }
            addPattern(first, stop == bound && first < bound - 1 ? -1 : members.previousSetBit(stop - 1), period);
            first = members.nextSetBit(stop);
        }
    }

    private int runEnd(int first, int period, int end) {
        int stop = Math.min(end, first + period);
        while (stop < end && members.get(stop) == members.get(stop - period)) {
            stop++;
        }
        return stop;
    }

    /** Adds the values from {@code start} to {@code last}, or without end if that is -1, which repeat with the period. */
    private void addPattern(int start, int last, int period) {
        int[] offsets = members.get(start, start + period).stream().toArray();
        if (offsets.length == 0) {
            return;
        }
        int first = start + offsets[0];
        if (first == last) {
            terms.add(counter + " == " + first);
            return;
        }
        List<String> range = new ArrayList<>();
        if (start + offsets[offsets.length - 1] >= period) {
            range.add(counter + " >= " + first);
        }
        if (last >= 0) {
            range.add(counter + " <= " + last);
        }
        String modulo = counter + " mod " + period;
        BitSet remainders = new BitSet();
        Arrays.stream(offsets).forEach(offset -> remainders.set((start + offset) % period));
        List<String> cases = cases(modulo, remainders, period);
        if (offsets.length == period) {
            cases = List.of("");
        } else if (period - offsets.length < Math.min(offsets.length, MOST_REMAINDERS_IN_A_TERM)) {
            cases = List.of(IntStream.range(start, start + period)
                    .filter(value -> !members.get(value))
                    .map(value -> value % period)
                    .sorted()
                    .mapToObj(remainder -> modulo + " != " + remainder)
                    .collect(Collectors.joining(" and ")));
        } else if (!range.isEmpty() && cases.size() > 1 && cases.size() <= MOST_REMAINDERS_IN_A_TERM) {
            cases = List.of("(" + new Terms(cases, false).text() + ")");
        }
        String bounds = String.join(" and ", range);
        cases.forEach(
                remainder -> terms.add(bounds + (bounds.isEmpty() || remainder.isEmpty() ? "" : " and ") + remainder));
    }

    /** A test for each remainder, or for each long run of them. */
    private static List<String> cases(String modulo, BitSet remainders, int period) {
        List<String> cases = new ArrayList<>();
        int first = remainders.nextSetBit(0);
        while (first >= 0 && cases.size() <= Terms.MOST) {
            int end = remainders.nextClearBit(first);
            if (end - first < SHORTEST_RUN) {
                end = first + 1;
                cases.add(modulo + " == " + first);
            } else if (first == 0 || end == period) {
                cases.add(modulo + (first == 0 ? " <= " + (end - 1) : " >= " + first));
            } else {
                cases.add(modulo + " >= " + first + " and " + modulo + " <= " + (end - 1));
            }
            first = remainders.nextSetBit(end);
        }
        return cases;
    }
}
