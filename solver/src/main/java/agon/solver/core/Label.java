package agon.solver.core;

import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What an edge carries: a set of colours and some numbers. Both are known by their index. */
public final class Label {
    /** The index of the number that is written without a name. Named numbers count from 1. */
    public static final int BARE_NUMBER = 0;

    public static final Label EMPTY = new Label(new BitSet(), new TreeMap<>());

    private final BitSet colours;
    private final SortedMap<Integer, Rational> numbers;

    private Label(BitSet colours, SortedMap<Integer, Rational> numbers) {
        this.colours = colours;
        this.numbers = numbers;
    }

    public static Label ofColours(int... colours) {
        BitSet set = new BitSet();
        for (int colour : colours) {
            set.set(colour);
        }
        return ofColours(set);
    }

    public static Label ofColours(BitSet colours) {
        return new Label((BitSet) colours.clone(), EMPTY.numbers);
    }

    /** A label with only a bare number: a priority or a weight. */
    public static Label ofNumber(long number) {
        return EMPTY.withNumber(BARE_NUMBER, Rational.of(number));
    }

    public Label withNumber(int index, Rational number) {
        SortedMap<Integer, Rational> changed = new TreeMap<>(numbers);
        changed.put(index, number);
        return new Label(colours, changed);
    }

    public boolean has(int colour) {
        return colours.get(colour);
    }

    public BitSet colours() {
        return (BitSet) colours.clone();
    }

    public Optional<Rational> number(int index) {
        return Optional.ofNullable(numbers.get(index));
    }

    public SortedMap<Integer, Rational> numbers() {
        return Collections.unmodifiableSortedMap(numbers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Label that && colours.equals(that.colours) && numbers.equals(that.numbers);
    }

    @Override
    public int hashCode() {
        return 31 * colours.hashCode() + numbers.hashCode();
    }

    @Override
    public String toString() {
        return numbers.isEmpty() ? colours.toString() : colours + " " + numbers;
    }
}
