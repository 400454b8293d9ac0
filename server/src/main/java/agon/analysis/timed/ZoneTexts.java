package agon.analysis.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Sets of valuations in words. Regions are Agon source, so that they can be pasted after {@code iff}. */
record ZoneTexts(List<String> clocks, Effort effort) {
    private static final int MAX_ZONES_FACTORED = 12;

    /** One end of a range. */
    private record Limit(boolean isLower, Rational value, boolean strict) {
        String sign() {
            return (isLower ? ">" : "<") + (strict ? "" : "=");
        }
    }

    /** Such as {@code x <= 1 or x - y > 2}. Bounds that hold of the whole set are said once, if that is shorter. */
    String region(Federation set) {
        String plain = union(set.zones());
        return set.zones().size() < 2 || set.zones().size() > MAX_ZONES_FACTORED
                ? plain
                : effort.attempt(budget -> factored(set, budget))
                        .filter(text -> text.length() < plain.length())
                        .orElse(plain);
    }

    private String factored(Federation set, Budget budget) {
        List<ClockBound> shared = set.zones().stream()
                .flatMap(zone -> zone.bounds().stream())
                .distinct()
                .filter(bound -> isEmpty(set.and(Federation.of(Zone.of(bound.negated())), budget)))
                .toList();
        if (shared.isEmpty()) {
            return union(set.zones());
        }
        // Outside the frame, the zones may say what they like.
        Federation frame = Federation.of(new Zone(shared)).reduced(budget);
        List<Zone> choice = new ArrayList<>(
                set.or(Federation.ALL.minus(frame, budget)).reduced(budget).zones());
        for (int index = choice.size() - 1; index >= 0; index--) {
            Zone zone = choice.remove(index);
            if (!isEmpty(set.minus(new Federation(choice), budget))) {
                choice.add(index, zone);
            }
        }
        return union(frame.zones()) + " and (" + union(choice) + ")";
    }

    private static boolean isEmpty(Federation set) {
        return set.zones().isEmpty();
    }

    private String union(List<Zone> zones) {
        if (zones.isEmpty() || zones.contains(Zone.ALL)) {
            return String.valueOf(!zones.isEmpty());
        }
        return zones.stream()
                .map(zone -> comparisons(zone, "=="))
                .map(parts -> parts.size() == 1 || zones.size() == 1
                        ? String.join(" and ", parts)
                        : "(" + String.join(" and ", parts) + ")")
                .collect(Collectors.joining(" or "));
    }

    /** For a sentence, such as "x = 2". */
    String moment(Zone zone) {
        return String.join(" and ", comparisons(zone, "="));
    }

    private List<String> comparisons(Zone zone, String equals) {
        List<String> comparisons = new ArrayList<>();
        ranges(zone).forEach((term, limits) -> {
            if (isPoint(term, limits)) {
                comparisons.add(comparison(term, equals, limits.get(0).value()));
            } else {
                limits.forEach(limit -> comparisons.add(comparison(term, limit.sign(), limit.value())));
            }
        });
        return comparisons;
    }

    private static String comparison(List<String> term, String sign, Rational value) {
        return term.size() == 2 && value.signum() == 0
                ? String.join(" " + sign + " ", term)
                : String.join(" - ", term) + " " + sign + " " + value;
    }

    /** No clock is negative, so {@code x <= 0} is a point too. */
    private static boolean isPoint(List<String> term, List<Limit> limits) {
        Limit first = limits.get(0);
        return limits.stream().noneMatch(Limit::strict)
                && (limits.size() == 2
                        ? first.value().equals(limits.get(1).value())
                        : !first.isLower() && first.value().signum() == 0 && term.size() == 1);
    }

    /** The limits of each clock and difference, the lower one first. A difference is turned so as to avoid a minus. */
    private Map<List<String>, List<Limit>> ranges(Zone zone) {
        Map<List<Integer>, List<ClockBound>> pairs = zone.bounds().stream()
                .collect(Collectors.groupingBy(
                        bound -> List.of(Math.min(bound.left(), bound.right()), Math.max(bound.left(), bound.right())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<List<String>, List<Limit>> ranges = new LinkedHashMap<>();
        pairs.forEach((pair, bounds) -> {
            List<Limit> limits = limits(bounds, pair.get(0));
            boolean turn = pair.get(0) == ClockBound.ZERO
                    || (limits.stream().allMatch(limit -> limit.value().signum() <= 0)
                            && limits.stream().anyMatch(limit -> limit.value().signum() < 0));
            int minuend = pair.get(turn ? 1 : 0);
            int subtrahend = pair.get(turn ? 0 : 1);
            ranges.put(
                    subtrahend == ClockBound.ZERO
                            ? List.of(clocks.get(minuend))
                            : List.of(clocks.get(minuend), clocks.get(subtrahend)),
                    limits(bounds, minuend));
        });
        return ranges;
    }

    private static List<Limit> limits(List<ClockBound> bounds, int minuend) {
        List<Limit> limits = new ArrayList<>();
        for (ClockBound bound : bounds) {
            if (bound.left() == minuend) {
                limits.add(new Limit(false, bound.bound(), bound.strict()));
            } else {
                limits.add(0, new Limit(true, bound.bound().negate(), bound.strict()));
            }
        }
        return limits;
    }
}
