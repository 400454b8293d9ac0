package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Ranking;
import agon.solver.counters.proof.Trap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The Pareto limits of a monotone game. For coverability they are an attractor. Otherwise {@link Caps} bound Eve's region
 * from below and a {@link CeilingGame} from above. The two meet when the caps are large enough, which can be doubly
 * exponential (theorem 13-thm:avag-hard).
 */
public final class GivenCredit {
    private static final long FIRST_EFFORT = 500_000;
    /** The most for one step, once all that was asked is answered; and the most of all. */
    private static final long EFFORT_FOR_REGION = 35_000_000;

    private static final long MAX_EFFORT = 2_100_000_000L;
    private static final long EFFORT_FOR_FOLLOWING = 16_000_000;
    private static final int MAX_CAP_BITS = 256;

    private final CounterGame game;
    private final Optional<List<Configuration>> asked;
    private final Budget budget;
    private final CreditSolution existential;
    private final Caps caps;
    private Coverability known;
    /** Whether the plays from the configurations that are asked about could be followed last time. */
    private boolean followsExactly = true;

    private Trap trap = new Trap(List.of(), new Ranking(List.of()));

    private GivenCredit(CounterGame game, Optional<List<Configuration>> asked, Budget budget) {
        this.game = game;
        this.asked = asked;
        this.budget = budget;
        existential = Existential.solve(game, budget);
        caps = new Caps(game);
        known = new Coverability(game, game.isReachability() ? List.of() : List.of(existential.eve()), budget);
    }

    /** Without configurations that are asked about, the whole region is. */
    public static ParetoSolution solve(CounterGame game, Optional<List<Configuration>> asked, Budget budget) {
        GivenCredit solver = new GivenCredit(game, asked, budget);
        Optional<String> gap;
        try {
            gap = game.isReachability() ? solver.cover() : solver.converge();
        } catch (NotSolvedException e) {
            if (e.kind() != NotSolvedException.Kind.SIZE_LIMIT) {
                throw e;
            }
            gap = Optional.of(e.reason() + " before the least credits were known");
        }
        return solver.solution(solver.known.strategy(budget), gap);
    }

    private Optional<String> cover() {
        budget.doing(() -> "computing the least credits");
        if (asked.isPresent()) {
            if (grows(2 * EFFORT_FOR_REGION)) {
                return Optional.empty();
            }
            if (open().isEmpty()) {
                return Optional.of("the limit of effort was reached before the least credits were known");
            }
        }
        known.grow(budget);
        return Optional.empty();
    }

    /** Whether the attractor of what Eve is known to win is complete within the effort. */
    private boolean grows(long effort) {
        return Turns.within(effort, budget, share -> {
                    known.grow(share);
                    return known;
                })
                .isPresent();
    }

    private Optional<String> converge() {
        budget.doing(() -> "bounding the least credits, with counters capped at " + caps.level());
        long effort = FIRST_EFFORT + 200L * game.arena().edgeCount();
        List<List<CounterVector>> tested = List.of();
        long testedWith = 0;
        while (caps.level().bitLength() <= MAX_CAP_BITS) {
            grows(effort / 4);
            List<Configuration> open = open();
            if (!known.limits().equals(tested) || effort > testedWith || (!open.isEmpty() && followsExactly)) {
                if (meets(open, effort)) {
                    return Optional.empty();
                }
                tested = known.limits().stream().map(List::copyOf).toList();
                testedWith = effort;
            }
            Optional<CreditStrategy> found = caps.next(existential.eveWins(), effort, budget);
            if (found.isPresent()) {
                known = new Coverability(game, List.of(known.strategy(budget), found.get()), budget);
            }
            // Where the caps are cheap and no help, it may be the upper bound that needs more effort.
            boolean stalls = known.limits().equals(tested) && caps.level().bitLength() % 4 == 0;
            boolean atLimit = 4 * effort > (asked.isPresent() && open().isEmpty() ? EFFORT_FOR_REGION : MAX_EFFORT);
            if (found.isEmpty() && atLimit) {
                break;
            } else if (found.isEmpty() || (stalls && !atLimit)) {
                effort *= 4;
            }
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the lower and upper bounds on Eve's region had not met at the limit of effort, with counters capped at %,d",
                caps.level().shiftRight(1)));
    }

    private boolean meets(List<Configuration> open, long effort) {
        // Those that Adam is known to win stay in the game, since the new trap replaces the old.
        List<Configuration> followed = open.isEmpty() && trap.states().isEmpty()
                ? List.of()
                : asked.orElse(List.of()).stream()
                        .filter(start -> existential.eveWins().get(start.location())
                                && !Antichains.contains(known.limits().get(start.location()), start.counters(), budget))
                        .toList();
        Optional<CeilingGame> ceilings = followed.isEmpty() ? Optional.empty() : follow(followed, effort);
        followsExactly = ceilings.isPresent();
        ceilings = ceilings.or(() -> build(List.of(), effort));
        if (ceilings.isEmpty()) {
            return false;
        }
        CeilingGame.Outcome outcome = ceilings.get().solve(effort, budget);
        Trap before = trap;
        trap = outcome.trap();
        if (!outcome.isComplete() && open().size() > open.size()) {
            trap = before;
        }
        return outcome.isComplete();
    }

    /** Too many exact ceilings must not end the search, since the rounded ones may still do. */
    private Optional<CeilingGame> follow(List<Configuration> followed, long effort) {
        return build(followed, Math.min(effort, EFFORT_FOR_FOLLOWING));
    }

    private Optional<CeilingGame> build(List<Configuration> followed, long effort) {
        return Turns.within(
                effort,
                budget,
                share -> new CeilingGame(game, existential.eveWins(), known.limits(), followed, caps.level(), share));
    }

    private List<Configuration> open() {
        ParetoSolution sofar = solution(existential.eve(), Optional.of(""));
        return asked.orElse(List.of()).stream()
                .filter(start -> sofar.winner(start).isEmpty())
                .toList();
    }

    private ParetoSolution solution(CreditStrategy eve, Optional<String> gap) {
        boolean cover = game.isReachability();
        return new ParetoSolution(
                game,
                existential,
                known.limits().stream().map(List::copyOf).toList(),
                eve,
                cover && gap.isEmpty() ? Optional.empty() : Optional.of(trap),
                gap,
                cover ? "coverability" : "converging-bounds");
    }
}
