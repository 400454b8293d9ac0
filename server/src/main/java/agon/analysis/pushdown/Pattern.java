package agon.analysis.pushdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** A regular expression over numbered letters. The static methods keep it flat, and take common parts out of choices. */
sealed interface Pattern {
    /** One letter of the set, which is never changed. */
    record Letter(BitSet among) implements Pattern {}

    record Sequence(List<Pattern> parts) implements Pattern {}

    /** Without options it matches nothing. */
    record Choice(List<Pattern> options) implements Pattern {}

    record Repeat(Pattern body) implements Pattern {}

    static Pattern empty() {
        return new Sequence(List.of());
    }

    static Pattern nothing() {
        return new Choice(List.of());
    }

    static Pattern sequence(List<Pattern> parts) {
        List<Pattern> flat = new ArrayList<>();
        for (Pattern part : parts) {
            if (part.equals(nothing())) {
                return part;
            }
            flat.addAll(part.parts());
        }
        return flat.size() == 1 ? flat.get(0) : new Sequence(flat);
    }

    static Pattern choice(List<Pattern> options) {
        List<Pattern> flat = new ArrayList<>();
        for (Pattern option : options) {
            for (Pattern added : option instanceof Choice choice ? choice.options() : List.of(option)) {
                int place = 0;
                while (place < flat.size() && !canJoin(flat.get(place), added)) {
                    place++;
                }
                if (place == flat.size()) {
                    flat.add(added);
                } else {
                    flat.set(place, joined(flat.get(place), added));
                }
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Choice(flat);
    }

    static Pattern repeat(Pattern body) {
        if (body.equals(nothing()) || body.equals(empty())) {
            return empty();
        }
        return body instanceof Repeat ? body : new Repeat(body);
    }

    /** The pattern as a sequence, possibly of one part. */
    default List<Pattern> parts() {
        return List.of(this);
    }

    default List<Pattern> children() {
        if (this instanceof Sequence sequence) {
            return sequence.parts();
        } else if (this instanceof Choice choice) {
            return choice.options();
        }
        return this instanceof Repeat repeat ? List.of(repeat.body()) : List.of();
    }

    /** The same kind of pattern with other children. */
    default Pattern with(List<Pattern> children) {
        if (this instanceof Sequence) {
            return sequence(children);
        } else if (this instanceof Choice) {
            return choice(children);
        }
        return this instanceof Repeat ? repeat(children.get(0)) : this;
    }

    /** The number of letters written. */
    default int size() {
        return this instanceof Letter
                ? 1
                : children().stream().mapToInt(Pattern::size).sum();
    }

    default Pattern reversed() {
        List<Pattern> children =
                new ArrayList<>(children().stream().map(Pattern::reversed).toList());
        if (this instanceof Sequence) {
            Collections.reverse(children);
        }
        return with(children);
    }

    private static boolean canJoin(Pattern left, Pattern right) {
        List<Pattern> a = left.parts();
        List<Pattern> b = right.parts();
        if (a.isEmpty() || b.isEmpty()) {
            return left.equals(right);
        }
        return (left instanceof Letter && right instanceof Letter)
                || a.get(0).equals(b.get(0))
                || a.get(a.size() - 1).equals(b.get(b.size() - 1));
    }

    private static Pattern joined(Pattern left, Pattern right) {
        if (left.equals(right)) {
            return left;
        } else if (left instanceof Letter first && right instanceof Letter second) {
            BitSet union = (BitSet) first.among().clone();
            union.or(second.among());
            return new Letter(union);
        }
        List<Pattern> a = left.parts();
        List<Pattern> b = right.parts();
        int shorter = Math.min(a.size(), b.size());
        int head = 0;
        while (head < shorter && a.get(head).equals(b.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.get(a.size() - 1 - tail).equals(b.get(b.size() - 1 - tail))) {
            tail++;
        }
        return sequence(List.of(
                sequence(a.subList(0, head)),
                choice(List.of(sequence(a.subList(head, a.size() - tail)), sequence(b.subList(head, b.size() - tail)))),
                sequence(a.subList(a.size() - tail, a.size()))));
    }
}
