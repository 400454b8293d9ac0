package agon.solver.automata.internal;

import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The intersection of deterministic parity automata, as a reduced deterministic parity automaton. */
public final class Intersection {
    private Intersection() {}

    public static SymbolicAutomaton of(List<SymbolicAutomaton> automata) {
        // Weak automata have a least form, so taking them one by one never does harm.
        List<SymbolicAutomaton> factors = new ArrayList<>();
        SymbolicAutomaton weak = null;
        for (SymbolicAutomaton automaton : automata) {
            if (Reduction.isWeak(automaton)) {
                weak = weak == null ? automaton : product(List.of(weak, automaton));
            } else {
                factors.add(automaton);
            }
        }
        if (weak != null) {
            factors.add(0, weak);
        }
        return factors.size() == 1 ? factors.get(0) : product(factors);
    }

    private static SymbolicAutomaton product(List<SymbolicAutomaton> factors) {
        SymbolicAutomaton any = factors.get(0);
        Bdd bdd = any.bdd();
        int count = factors.size();
        List<Integer> rejected = List.of();
        // The product's priorities are the numbers of these tuples.
        Interner<List<Integer>> tuples = new Interner<>();
        int rejecting = tuples.intern(factors.stream().map(factor -> 1).toList());
        SymbolicAutomaton product = SymbolicAutomaton.explore(
                bdd,
                any.budget(),
                factors.stream().map(factor -> 0).toList(),
                states -> IntStream.range(0, states.size())
                        .map(i -> factors.get(i).meaning(states.get(i)))
                        .reduce(states.isEmpty() ? Bdd.FALSE : Bdd.TRUE, bdd::and),
                (states, row) -> {
                    if (states.isEmpty()) {
                        row.add(Bdd.TRUE, rejected, rejecting);
                        return;
                    }
                    Partition partition = new Partition(bdd, any.budget());
                    int alive = Bdd.TRUE;
                    for (int i = 0; i < count; i++) {
                        alive = bdd.and(alive, bdd.not(fatal(factors.get(i), states.get(i))));
                    }
                    partition.split(Map.of(0, alive));
                    IntStream.range(0, count).forEach(i -> partition.split(factors.get(i), states.get(i)));
                    for (Partition.Block block : partition.blocks()) {
                        List<Integer> targets = new ArrayList<>();
                        List<Integer> priorities = new ArrayList<>();
                        for (int i = 0; i < count; i++) {
                            targets.add(factors.get(i).target(block.answers().get(i + 1)));
                            priorities.add(
                                    factors.get(i).priority(block.answers().get(i + 1)));
                        }
                        row.add(block.guard(), targets, tuples.intern(priorities));
                    }
                    row.add(bdd.not(alive), rejected, rejecting);
                });
        List<IntUnaryOperator> conditions = IntStream.range(0, count)
                .<IntUnaryOperator>mapToObj(
                        i -> edge -> tuples.get(product.priority(edge)).get(i))
                .toList();
        return Reduction.of(CycleDecomposition.toParity(product, new Cycles(product, conditions, any.budget())));
    }

    /** The letters on which the state moves to a rejecting sink. */
    private static int fatal(SymbolicAutomaton automaton, int state) {
        return IntStream.range(automaton.firstEdge(state), automaton.endEdge(state))
                .filter(edge -> automaton.isRejectingSink(automaton.target(edge)))
                .map(automaton::guard)
                .reduce(Bdd.FALSE, automaton.bdd()::or);
    }
}
