package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.CreditStrategy.State;
import agon.solver.counters.proof.Refutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Monotone games with existential credit. Two complete methods take turns, with growing effort: {@link Caps}, which does
 * not mind how many choices Adam has, and {@link CounterlessSearch}, which does not mind how large the updates are.
 */
public final class Existential {
    private static final long FIRST_EFFORT = 200_000;
    /** Spent on a strategy for Eve where a refutation has already shown that she wins. */
    private static final long EFFORT_FOR_STRATEGY = 3_000_000;

    private final CounterGame game;
    private final CounterArena arena;
    private final Budget budget;
    private final Attraction attraction;
    private final AdamRegion adam;
    private final Caps caps;
    private final BitSet eveWins = new BitSet();
    private final List<Refutation> refutations = new ArrayList<>();
    private CreditStrategy eve = new CreditStrategy(List.of());
    private final BitSet played = new BitSet();
    private boolean capsOutgrown;

    private Existential(CounterGame game, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        attraction = new Attraction(arena);
        adam = new AdamRegion(game, attraction, budget);
        caps = new Caps(game);
    }

    public static CreditSolution solve(CounterGame game, Budget budget) {
        budget.doing(() -> "deciding where some credit is enough");
        return new Existential(game, budget).solve();
    }

    /** Some of Adam's region: all of it, unless that takes much more than the effort, or Eve is seen to win somewhere new. */
    static AdamRegion adamWins(CounterGame game, long effort, Budget budget) {
        Existential solver = new Existential(game, budget);
        solver.adopt(solver.eve);
        solver.adam.addSimpleWins(solver.eveWins, 0);
        solver.decide(
                effort, () -> solver.eveWins.cardinality() > game.targets().size());
        return solver.adam;
    }

    private CreditSolution solve() {
        adopt(eve);
        adam.addSimpleWins(eveWins, 0);
        if (OneCounterEnergy.fits(game)) {
            adopt(OneCounterEnergy.strategy(game, adam.outside(new BitSet()), budget));
        }
        decide(Long.MAX_VALUE, () -> false);
        raiseCaps(EFFORT_FOR_STRATEGY, true);
        if (played.equals(eveWins)) {
            refutations.clear();
        }
        return new CreditSolution(eveWins, eve, List.copyOf(refutations), adam.strategy(), adam.ranking());
    }

    private void decide(long mostEffort, BooleanSupplier enough) {
        long effort = Math.min(mostEffort, FIRST_EFFORT + 50L * arena.edgeCount());
        for (int turn = 1; isOpen() && effort <= mostEffort && !enough.getAsBoolean(); turn++) {
            raiseCaps(effort, false);
            adam.addSimpleWins(eveWins, 4 * turn);
            boolean progress = true;
            while (progress && isOpen() && !enough.getAsBoolean()) {
                progress = search(effort);
            }
            effort = Math.min(4 * effort, Long.MAX_VALUE / 8);
        }
    }

    private boolean isOpen() {
        return !adam.outside(eveWins).isEmpty();
    }

    private void raiseCaps(long effort, boolean forStrategy) {
        // Cheap rounds must not go on for ever: the open locations may be Adam's.
        for (int round = 0; round < (forStrategy ? 200 : 6) && !capsOutgrown; round++) {
            if (forStrategy ? played.equals(eveWins) : !isOpen()) {
                return;
            }
            try {
                Optional<CreditStrategy> found = caps.next(adam.outside(new BitSet()), effort, budget);
                if (found.isEmpty()) {
                    return;
                }
                adopt(found.get());
            } catch (NotSolvedException e) {
                if (e.kind() != NotSolvedException.Kind.SIZE_LIMIT) {
                    throw e;
                }
                capsOutgrown = true;
            }
        }
    }

    private boolean search(long effort) {
        Optional<CounterlessSearch.Outcome> outcome = Turns.within(
                effort,
                budget,
                share -> new CounterlessSearch(game, attraction, share).run(adam.outside(eveWins), eveWins));
        if (outcome.isPresent() && !adam.add(outcome.get().dominion())) {
            refutations.add(outcome.get().refutation());
            if (outcome.get().refutation().steps().get(0) instanceof Refutation.Cycle cycle) {
                Lassos.of(arena, cycle.uses(), budget).ifPresent(this::adopt);
            }
            eveWins.or(outcome.get().refutation().locations());
            attraction.grow(Player.EVE, eveWins, edge -> true, edge -> {}, budget);
        }
        return outcome.isPresent();
    }

    /** Adds the strategy to hers, with one more state for each location from which Eve can force her way to it or to a target. */
    private void adopt(CreditStrategy strategy) {
        List<State> states = Steps.joined(List.of(strategy, eve), budget);
        int[] entry = new int[arena.vertexCount()];
        Arrays.fill(entry, -1);
        for (int state = states.size() - 1; state >= 0; state--) {
            entry[states.get(state).location()] = state;
        }
        game.targets().stream().filter(target -> entry[target.location()] < 0).forEach(target -> {
            entry[target.location()] = states.size();
            states.add(new State(target.location(), target.counters().least(), -1, List.of()));
        });
        BitSet reached = new BitSet();
        states.forEach(state -> reached.set(state.location()));
        attraction.grow(
                Player.EVE,
                reached,
                edge -> true,
                edge -> {
                    int location = arena.source(edge);
                    boolean adams = arena.owner(location) == Player.ADAM;
                    CounterVector credit = CounterVector.zero(arena.counterCount());
                    List<Integer> next = new ArrayList<>();
                    for (int e = adams ? arena.firstEdge(location) : edge;
                            e < (adams ? arena.endEdge(location) : edge + 1);
                            e++) {
                        next.add(entry[arena.target(e)]);
                        credit = credit.max(states.get(entry[arena.target(e)])
                                        .credit()
                                        .before(arena.update(e)))
                                .max(arena.guard(e).least());
                    }
                    entry[location] = states.size();
                    states.add(new State(location, credit, adams ? -1 : edge, List.copyOf(next)));
                },
                budget);
        eve = Steps.trimmed(states, IntStream.of(entry).filter(state -> state >= 0), budget);
        played.or(reached);
        eveWins.or(reached);
        attraction.grow(Player.EVE, eveWins, edge -> true, edge -> {}, budget);
    }
}
