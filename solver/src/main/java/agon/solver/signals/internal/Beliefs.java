package agon.solver.signals.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.Predecessors;
import agon.solver.signals.Knowledge;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The subset construction: the beliefs that a player can come to, over the vertices or over any other hidden states. A
 * <em>choice</em> is a belief with an action, and a <em>step</em> a choice with a signal.
 */
public final class Beliefs {
    /** What becomes of a play that hits the target. */
    public enum OnHit {
        GO_ON,

        /** It is won, and the belief is about the other plays. */
        FORGET,

        /** It is lost, so the action is not explored. */
        STOP
    }

    /** What the player is up against. */
    interface World {
        List<Integer> actions(List<Integer> states);

        void play(int state, int action, Listener listener);

        /** The same world, in which the outcomes pass through a filter before they are heard. */
        default World through(UnaryOperator<Listener> filter) {
            World plain = this;
            return new World() {
                @Override
                public List<Integer> actions(List<Integer> states) {
                    return plain.actions(states);
                }

                @Override
                public void play(int state, int action, Listener listener) {
                    plain.play(state, action, filter.apply(listener));
                }
            };
        }
    }

    interface Listener {
        void outcome(int signal, int state, boolean hit);
    }

    final Interner<List<Integer>> sets = new Interner<>();
    final IntList firstChoice = new IntList();
    final IntList beliefOf = new IntList();
    final IntList action = new IntList();

    /** The choices that may hit the target. */
    final BitSet hits = new BitSet();

    private final IntList firstStep = new IntList();
    private final IntList signal = new IntList();
    private final IntList next = new IntList();

    /** From each choice, to the beliefs that may follow. */
    final Graph steps;

    public static Beliefs of(
            SignalArena arena, Player player, BitSet marked, OnHit onHit, List<Integer> starts, Budget budget) {
        StochasticArena cells = arena.moves().cells();
        World world = new World() {
            @Override
            public List<Integer> actions(List<Integer> vertices) {
                return arena.actions(player, vertices);
            }

            @Override
            public void play(int vertex, int action, Listener listener) {
                int own = arena.position(player, vertex, action);
                for (int other = 0; other < arena.moves().actionCount(player.opponent(), vertex); other++) {
                    int cell = arena.moves().cell(vertex, player, own, other);
                    for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                        listener.outcome(arena.signal(player, outcome), cells.target(outcome), marked.get(outcome));
                    }
                }
            }
        };
        return new Beliefs(world, onHit, starts, budget);
    }

    Beliefs(World world, OnHit onHit, List<Integer> starts, Budget budget) {
        budget.doing(() -> String.format(Locale.ROOT, "exploring: %,d beliefs", sets.size()));
        starts.forEach(start -> sets.intern(List.of(start)));
        for (int belief = 0; belief < sets.size(); belief++) {
            firstChoice.add(action.size());
            for (int chosen : world.actions(sets.get(belief))) {
                addChoice(world, belief, chosen, onHit, budget);
                budget.checkSize("the game of beliefs", sets.size(), next.size());
            }
        }
        firstChoice.add(action.size());
        firstStep.add(next.size());
        steps = Graph.of(firstStep.toArray(), next.toArray());
    }

    private void addChoice(World world, int belief, int chosen, OnHit onHit, Budget budget) {
        int choice = action.size();
        action.add(chosen);
        beliefOf.add(belief);
        firstStep.add(next.size());
        Map<Integer, IntList> bySignal = new TreeMap<>();
        Listener listener = (seen, state, hit) -> {
            budget.tick();
            if (hit) {
                hits.set(choice);
            }
            if (!hit || onHit == OnHit.GO_ON) {
                bySignal.computeIfAbsent(seen, unseen -> new IntList()).add(state);
            }
        };
        sets.get(belief).forEach(state -> world.play(state, chosen, listener));
        if (onHit != OnHit.STOP || !hits.get(choice)) {
            bySignal.forEach((seen, states) -> {
                signal.add(seen);
                next.add(sets.intern(ascending(states.toArray())));
            });
        }
    }

    private static List<Integer> ascending(int[] states) {
        Arrays.sort(states);
        List<Integer> distinct = new ArrayList<>();
        for (int i = 0; i < states.length; i++) {
            if (i == 0 || states[i] != states[i - 1]) {
                distinct.add(states[i]);
            }
        }
        return List.copyOf(distinct);
    }

    int count() {
        return sets.size();
    }

    IntStream choices(int belief) {
        return IntStream.range(firstChoice.get(belief), firstChoice.get(belief + 1));
    }

    /** The beliefs from which some actions and signals lead to a hit. */
    BitSet leadingToHits(Budget budget) {
        Predecessors predecessors = new Predecessors(steps);
        BitSet found = new BitSet();
        IntList choices = new IntList();
        hits.stream().forEach(choices::add);
        while (!choices.isEmpty()) {
            budget.tick();
            int belief = beliefOf.get(choices.removeLast());
            if (!found.get(belief)) {
                found.set(belief);
                IntStream.range(predecessors.first(belief), predecessors.end(belief))
                        .forEach(i -> choices.add(predecessors.source(i)));
            }
        }
        return found;
    }

    /** The belief after a signal that can follow the choice. */
    int after(int choice, int seen) {
        int step = steps.firstEdge(choice);
        for (int last = steps.endEdge(choice) - 1; step < last; ) {
            int middle = (step + last) >>> 1;
            if (signal.get(middle) < seen) {
                step = middle + 1;
            } else {
                last = middle;
            }
        }
        return next.get(step);
    }

    /** The strategy that plays these choices, uniformly at each belief. */
    List<Knowledge> strategy(BitSet played, Budget budget) {
        List<Knowledge> states = new ArrayList<>();
        for (int belief = 0; belief < count(); belief++) {
            Rational share = Rational.of(
                    1, Math.max(1, choices(belief).filter(played::get).count()));
            states.add(new Knowledge(
                    sets.get(belief),
                    choices(belief)
                            .mapToObj(choice -> {
                                budget.tick();
                                Map<Integer, Integer> later = new HashMap<>();
                                IntStream.range(steps.firstEdge(choice), steps.endEdge(choice))
                                        .forEach(step -> later.put(signal.get(step), next.get(step)));
                                return new Knowledge.Option(
                                        action.get(choice),
                                        played.get(choice) ? share : Rational.ZERO,
                                        Map.copyOf(later));
                            })
                            .toList()));
        }
        return List.copyOf(states);
    }
}
