package agon.solver.signals.internal;

import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.core.internal.Predecessors;
import agon.solver.signals.BeliefSolution;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The qualitative games of chapter 9, on beliefs. */
public final class BeliefGames {
    private final SignalArena arena;
    private final Player seeker;
    private final boolean recurring;
    private final BitSet marked;
    private final List<Integer> starts;
    private final Budget budget;

    public BeliefGames(SignalArena arena, Pursuit pursuit, List<Integer> starts, Budget budget) {
        this.arena = arena;
        this.starts = starts;
        this.budget = budget;
        seeker = pursuit.seeker();
        recurring = pursuit.recurring();
        marked = pursuit.outcomes(arena.moves().cells());
    }

    public BeliefSolution solve(Confidence confidence) {
        if (confidence == Confidence.POSITIVE) {
            Beliefs beliefs = Beliefs.of(arena, seeker.opponent(), marked, Beliefs.OnHit.STOP, starts, budget);
            Pruning safe = Pruning.safe(beliefs, budget);
            BitSet first = new BitSet();
            IntStream.range(0, beliefs.count())
                    .forEach(belief -> beliefs.choices(belief)
                            .filter(safe.choices::get)
                            .findFirst()
                            .ifPresent(first::set));
            return solution(seeker.opponent(), beliefs, first, safe.order);
        }
        Beliefs beliefs = Beliefs.of(
                arena, seeker, marked, recurring ? Beliefs.OnHit.GO_ON : Beliefs.OnHit.FORGET, starts, budget);
        return confidence == Confidence.SURE ? surely(beliefs) : almostSurely(beliefs);
    }

    private BeliefSolution solution(Player believer, Beliefs beliefs, BitSet played, int[] order) {
        return new BeliefSolution(
                believer,
                beliefs.strategy(played, budget),
                IntStream.of(order).boxed().toList());
    }

    /** The attractor of the choices after which no play is left that has missed the target. */
    private BeliefSolution surely(Beliefs beliefs) {
        Predecessors predecessors = new Predecessors(beliefs.steps);
        int[] open = new int[beliefs.action.size()];
        Arrays.setAll(open, choice -> beliefs.steps.endEdge(choice) - beliefs.steps.firstEdge(choice));
        IntList queue = new IntList();
        IntStream.range(0, open.length).filter(choice -> open[choice] == 0).forEach(queue::add);
        int[] order = new int[beliefs.count()];
        BitSet played = new BitSet();
        for (int at = 0; at < queue.size(); at++) {
            int belief = beliefs.beliefOf.get(queue.get(at));
            if (order[belief] == 0) {
                order[belief] = at + 1;
                played.set(queue.get(at));
                for (int i = predecessors.first(belief); i < predecessors.end(belief); i++) {
                    budget.tick();
                    if (--open[predecessors.source(i)] == 0) {
                        queue.add(predecessors.source(i));
                    }
                }
            }
        }
        return solution(seeker, beliefs, played, order);
    }

    /**
     * The seeker plays uniformly all actions that keep the belief winning. A belief is lost if the opponent can then stay
     * safe from some one of its vertices. The book asks only that the target be reachable from the belief as a whole,
     * which is not enough.
     */
    private BeliefSolution almostSurely(Beliefs beliefs) {
        Pruning winning = new Pruning(beliefs, budget);
        while (true) {
            Pairs pairs = new Pairs(beliefs, winning);
            BitSet lost = new BitSet();
            safePairs(pairs).forEach(pair -> lost.set(pairs.ids.high(pair)));
            if (lost.isEmpty()) {
                return solution(seeker, beliefs, winning.choices, winning.order);
            }
            winning.drop(lost);
        }
    }

    /**
     * Two kinds of pairs are found in linear time, and then kept out of the opponent's beliefs: those from which the target
     * cannot be reached at all, and those at which even an opponent who sees everything is not safe.
     */
    private List<Integer> safePairs(Pairs pairs) {
        List<Integer> all = IntStream.range(0, pairs.ids.size()).boxed().toList();
        Beliefs.World open = pairs.through(listener -> (signal, next, hit) -> listener.outcome(next, next, hit));
        Beliefs revealed = new Beliefs(open, Beliefs.OnHit.STOP, all, budget);
        BitSet doomed = Pruning.safe(revealed, budget).dropped;
        BitSet risky = revealed.leadingToHits(budget);
        List<Integer> undecided = all.stream()
                .filter(pair -> risky.get(pair) && !doomed.get(pair))
                .toList();
        Beliefs.World real = pairs.through(listener -> (signal, next, hit) -> {
            if (hit || risky.get(next)) {
                listener.outcome(signal, next, hit || doomed.get(next));
            }
        });
        BitSet unsafe = Pruning.safe(new Beliefs(real, Beliefs.OnHit.STOP, undecided, budget), budget).dropped;
        unsafe.stream().takeWhile(start -> start < undecided.size()).forEach(start -> doomed.set(undecided.get(start)));
        return all.stream().filter(pair -> !doomed.get(pair)).toList();
    }

    /** The opponent's world, in which a state is a belief of the seeker's and the true vertex. */
    private final class Pairs implements Beliefs.World {
        final LongInterner ids = new LongInterner();
        private final Beliefs beliefs;
        private final BitSet played;

        Pairs(Beliefs beliefs, Pruning winning) {
            this.beliefs = beliefs;
            played = winning.choices;
            for (int belief = 0; belief < beliefs.count(); belief++) {
                for (int vertex : winning.dropped.get(belief) ? List.<Integer>of() : beliefs.sets.get(belief)) {
                    budget.tick();
                    ids.intern(LongInterner.pair(belief, vertex));
                }
            }
        }

        @Override
        public List<Integer> actions(List<Integer> pairs) {
            return arena.actions(seeker.opponent(), pairs.stream().map(ids::low).toList());
        }

        @Override
        public void play(int pair, int action, Beliefs.Listener listener) {
            StochasticArena cells = arena.moves().cells();
            int vertex = ids.low(pair);
            int other = arena.position(seeker.opponent(), vertex, action);
            beliefs.choices(ids.high(pair)).filter(played::get).forEach(choice -> {
                int cell = arena.moves()
                        .cell(vertex, seeker, arena.position(seeker, vertex, beliefs.action.get(choice)), other);
                for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                    boolean hit = marked.get(outcome);
                    int next = hit
                            ? pair
                            : ids.find(LongInterner.pair(
                                    beliefs.after(choice, arena.signal(seeker, outcome)), cells.target(outcome)));
                    listener.outcome(arena.signal(seeker.opponent(), outcome), next, hit);
                }
            });
        }
    }
}
