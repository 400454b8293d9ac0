package agon.analysis.timed;

import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Answer.Region.Extent;
import agon.solver.core.Budget;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedSolution;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Where Eve wins at each location, in words. A region that is too large to reduce is given as the solver left it. */
final class Regions {
    private static final int LONGEST_BRIEF = 100;
    private static final int MAX_ZONES_IN_BRIEF = 40;
    private static final int MAX_REMEMBERED = 2_000;

    /**
     * What is known of a location.
     *
     * @param losing empty if Eve has no winning strategy from all the rest
     */
    record Known(Federation winning, Optional<Federation> losing) {}

    private final TimedSolution solution;
    private final ZoneTexts texts;
    private final Effort effort;
    private final Map<Integer, Known> remembered = new ConcurrentHashMap<>();

    Regions(TimedSolution solution, ZoneTexts texts, Effort effort) {
        this.solution = solution;
        this.texts = texts;
        this.effort = effort;
    }

    /** Of a complete solution, which has it at hand. */
    Federation unreduced(int location) {
        return solution.winning(location, Budget.standard());
    }

    static Extent extent(Federation winning) {
        return winning.zones().isEmpty() ? Extent.NONE : winning.equals(Federation.ALL) ? Extent.ALL : Extent.SOME;
    }

    Known at(int location) {
        if (remembered.size() > MAX_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(location, this::work);
    }

    private Known work(int location) {
        if (solution.isComplete()) {
            return new Known(reduced(unreduced(location)), Optional.empty());
        }
        return effort.attempt(budget -> {
                    Federation winning = solution.winning(location, budget).reduced(budget);
                    Federation losing = solution.losing(location, budget).reduced(budget);
                    boolean isWhole =
                            Federation.ALL.minus(winning.or(losing), budget).equals(Federation.NONE);
                    return new Known(winning, isWhole ? Optional.empty() : Optional.of(losing));
                })
                .orElse(new Known(Federation.NONE, Optional.of(Federation.NONE)));
    }

    private Federation reduced(Federation set) {
        return extent(set) == Extent.SOME ? effort.attempt(set::reduced).orElse(set) : set;
    }

    /** None unless every valuation is decided. */
    Answer answer(int location) {
        Known known = at(location);
        Extent extent = extent(known.winning());
        return known.losing().isPresent()
                ? new Answer.None()
                : new Answer.Region(extent, "if", extent == Extent.SOME ? texts.region(known.winning()) : "", false);
    }

    /** All that is known, as a sentence without its full stop; empty if nothing is. */
    String sentence(int location) {
        Known known = at(location);
        if (known.losing().isEmpty()) {
            return answer(location).text();
        }
        String loses = "has no winning strategy at least if "
                + texts.region(known.losing().get());
        boolean losesSome = !known.losing().get().zones().isEmpty();
        if (known.winning().zones().isEmpty()) {
            return losesSome ? "Eve " + loses : "";
        }
        return "Eve wins at least if " + texts.region(known.winning()) + (losesSome ? ", and " + loses : "");
    }

    /** Never half a region, which could be mistaken for the whole. */
    String brief(int location) {
        int zones = solution.isComplete() ? unreduced(location).zones().size() : 0;
        if (zones <= MAX_ZONES_IN_BRIEF) {
            String sentence = sentence(location);
            if (sentence.length() <= LONGEST_BRIEF) {
                return sentence;
            }
            zones = at(location).winning().zones().size();
        }
        return zones == 0
                ? "Eve is not known to win"
                : "Eve wins " + (isDecided(location) ? "" : "at least ") + "in " + Words.count(zones, "zone");
    }

    private boolean isDecided(int location) {
        return solution.isComplete() || at(location).losing().isEmpty();
    }

    /** For JSON, what is known of a location that is decided in part. */
    Map<String, Object> partial(int location) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Known known = at(location);
        known.losing().ifPresent(losing -> {
            if (!known.winning().zones().isEmpty()) {
                fields.put("knownWinning", texts.region(known.winning()));
            }
            if (!losing.zones().isEmpty()) {
                fields.put("knownNotWinning", texts.region(losing));
            }
        });
        return fields;
    }
}
