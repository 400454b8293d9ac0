package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.Lasso;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds short plays that given machines lose, in their product with the automaton of the {@link Violations}. */
public final class ModelChecking {
    /**
     * Valuations of the inputs that defeat some machines. After the loop, they and the automaton are back where they
     * were.
     *
     * @param loop empty if the stem loses whatever follows
     * @param anchor the state of the automaton after the stem
     * @param run the edges that the automaton takes in the loop
     */
    record Counterexample(List<Integer> stem, List<Integer> loop, int anchor, List<Integer> run) {}

    private final DistributedGame game;
    private final Violations violations;
    private final Budget budget;

    public ModelChecking(DistributedGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        violations = new Violations(game, budget);
    }

    DistributedGame game() {
        return game;
    }

    Violations violations() {
        return violations;
    }

    /** The inputs that the condition speaks of or one of the machines looks at. The others stay 0. */
    private Valuations inputs(List<MooreMachine> machines) {
        Set<Integer> relevant = Conditions.variables(game, game.condition());
        machines.forEach(machine -> relevant.addAll(machine.reads().variables()));
        relevant.retainAll(Set.copyOf(game.architecture().inputs()));
        return Valuations.of(game.architecture(), relevant);
    }

    Optional<Counterexample> counterexample(List<MooreMachine> machines, Valuations inputs) {
        return new Search(new ClosedSystem(game, machines, inputs, budget), inputs.count()).run();
    }

    public Optional<Lasso> losingPlay(List<MooreMachine> machines) {
        budget.doing(() -> "checking the machines");
        Valuations inputs = inputs(machines);
        ClosedSystem system = new ClosedSystem(game, machines, inputs, budget);
        return new Search(system, inputs.count()).run().map(found -> lasso(system, found));
    }

    private Lasso lasso(ClosedSystem system, Counterexample found) {
        List<Lasso.Round> rounds = new ArrayList<>();
        int configuration = 0;
        for (List<Integer> part : List.of(found.stem(), found.loop())) {
            for (int input : part) {
                rounds.add(system.round(configuration, input));
                configuration = system.next(configuration, input);
            }
        }
        int stem = found.stem().size();
        if (found.loop().isEmpty()) {
            Map<Integer, Integer> met = new HashMap<>();
            for (;
                    met.putIfAbsent(configuration, rounds.size()) == null;
                    configuration = system.next(configuration, 0)) {
                rounds.add(system.round(configuration, 0));
            }
            stem = met.getOrDefault(configuration, stem);
        }
        // The automaton may have needed rounds of its own, which the play does not.
        int period = period(rounds.subList(stem, rounds.size()));
        while (stem > 0 && rounds.get(stem - 1).equals(rounds.get(stem - 1 + period))) {
            stem--;
        }
        return new Lasso(rounds.subList(0, stem), rounds.subList(stem, stem + period));
    }

    /** The length of the shortest word of which the loop is a power. */
    private static int period(List<?> loop) {
        int period = 1;
        while (loop.size() % period != 0
                || !loop.subList(period, loop.size()).equals(loop.subList(0, loop.size() - period))) {
            period++;
        }
        return period;
    }

    /** The product, breadth first. A node is a configuration and a state of the automaton. */
    private final class Search {
        private final ClosedSystem system;
        private final int inputCount;
        private final LongInterner nodes = new LongInterner();
        private final IntList firstEdge = new IntList();
        private final IntList target = new IntList();
        private final IntList input = new IntList();
        /** For each edge, that of the automaton. */
        private final IntList taken = new IntList();

        private final BitSet accepting = new BitSet();
        /** For each node, the edge and the node from which it was found; an initial node has the parent -1. */
        private final IntList foundBy = new IntList();

        private final IntList parent = new IntList();
        /** For each node, the last node with an edge to it, times two, plus one if that edge accepts. */
        private final IntList lastSource = new IntList();

        Search(ClosedSystem system, int inputCount) {
            this.system = system;
            this.inputCount = inputCount;
        }

        Optional<Counterexample> run() {
            for (int state : violations.initial()) {
                node(0, state, -1);
            }
            for (int node = 0; node < nodes.size(); node++) {
                if (violations.isDoomed(nodes.low(node))) {
                    return Optional.of(new Counterexample(stem(node), List.of(), nodes.low(node), List.of()));
                }
                firstEdge.add(target.size());
                expand(node);
                Limits.check("the product of the machines and the condition", nodes.size(), target.size(), budget);
            }
            firstEdge.add(target.size());
            Graph product = Graph.of(firstEdge.toArray(), target.toArray());
            Components components = Components.of(product, budget);
            for (int edge = accepting.nextSetBit(0); edge >= 0; edge = accepting.nextSetBit(edge + 1)) {
                budget.tick();
                int node = product.source(edge);
                if (components.componentOf(node) == components.componentOf(product.target(edge))) {
                    List<Integer> loop = loop(product, edge);
                    return Optional.of(new Counterexample(
                            stem(node),
                            loop.stream().map(input::get).toList(),
                            nodes.low(node),
                            loop.stream().map(taken::get).toList()));
                }
            }
            return Optional.empty();
        }

        private void expand(int node) {
            int configuration = nodes.high(node);
            int state = nodes.low(node);
            for (int valuation = 0; valuation < inputCount; valuation++) {
                BitSet colours = system.colours(system.letter(configuration, valuation));
                budget.tick(1 + (violations.endEdge(state) - violations.firstEdge(state)) / 8);
                for (int edge = violations.firstEdge(state); edge < violations.endEdge(state); edge++) {
                    if (violations.bdd().holds(violations.guard(edge), colours)) {
                        int to = node(system.next(configuration, valuation), violations.target(edge), node);
                        int source = 2 * node + (violations.accepts(edge) ? 1 : 0);
                        if (lastSource.get(to) < source) {
                            lastSource.set(to, source);
                            accepting.set(target.size(), violations.accepts(edge));
                            target.add(to);
                            input.add(valuation);
                            taken.add(edge);
                        }
                    }
                }
            }
        }

        private int node(int configuration, int state, int from) {
            int node = nodes.intern(LongInterner.pair(configuration, state));
            if (node == parent.size()) {
                parent.add(from);
                foundBy.add(target.size());
                lastSource.add(-1);
            }
            return node;
        }

        private List<Integer> stem(int end) {
            List<Integer> inputs = new ArrayList<>();
            for (int node = end; parent.get(node) >= 0; node = parent.get(node)) {
                inputs.add(input.get(foundBy.get(node)));
            }
            Collections.reverse(inputs);
            return inputs;
        }

        /** A shortest cycle that starts with the edge. */
        private List<Integer> loop(Graph product, int first) {
            int start = product.source(first);
            int[] enteredBy = new int[product.vertexCount()];
            BitSet seen = new BitSet();
            Deque<Integer> edges = new ArrayDeque<>(List.of(first));
            seen.set(product.target(first));
            enteredBy[product.target(first)] = first;
            while (!seen.get(start)) {
                int node = product.target(edges.removeFirst());
                for (int edge = product.firstEdge(node); edge < product.endEdge(node); edge++) {
                    budget.tick();
                    if (!seen.get(product.target(edge))) {
                        seen.set(product.target(edge));
                        enteredBy[product.target(edge)] = edge;
                        edges.addLast(edge);
                    }
                }
            }
            List<Integer> cycle = new ArrayList<>();
            for (int edge = enteredBy[start]; edge != first; edge = enteredBy[product.source(edge)]) {
                cycle.add(edge);
            }
            cycle.add(first);
            Collections.reverse(cycle);
            return cycle;
        }
    }
}
