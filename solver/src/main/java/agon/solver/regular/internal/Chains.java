package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.Bdd;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParitySolver;
import agon.solver.parity.internal.EdgePriorities;
import agon.solver.regular.Objective;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A condition whose Zielonka tree is a chain is a parity condition. This gives each label its priority, by the convention
 * that Eve wins if the largest that recurs is even, and hands the game to the parity solvers.
 */
public final class Chains {
    private Chains() {}

    /** The priorities, by label, if the objective speaks only of what recurs and is a chain on this arena's labels. */
    public static Optional<int[]> ofArena(Arena arena, Objective objective, Budget budget) {
        Objective plain = objective instanceof Objective.Not not ? not.operand() : objective;
        if (plain instanceof Objective.Parity parity) {
            return Optional.of(ofParity(parity, objective instanceof Objective.Not, arena.labels()));
        }
        if (!objective.isMullerCondition()) {
            return Optional.empty();
        }
        Condition condition = new Condition(objective, arena.labels(), budget);
        BitSet used = new BitSet();
        IntStream.range(0, arena.edgeCount()).forEach(edge -> used.set(arena.labelId(edge)));
        return of(
                condition,
                IntStream.range(0, arena.labels().size())
                        .mapToObj(id -> used.get(id)
                                ? condition.atomsOf(null, arena.labels().get(id))
                                : new BitSet())
                        .toList());
    }

    /** Needs no tree, which would take time quadratic in the number of priorities. */
    public static int[] ofParity(Objective.Parity parity, boolean negated, List<Label> labels) {
        Map<Rational, Integer> levels = new TreeMap<>(parity.convention().significance());
        labels.forEach(label -> label.number(parity.number()).ifPresent(written -> levels.put(written, 0)));
        int level = 0;
        for (var entry : levels.entrySet()) {
            boolean even = parity.convention().favoursEve(entry.getKey()) != negated;
            level += (level % 2 == 0) == even ? 0 : 1;
            entry.setValue(level);
        }
        return labels.stream()
                .mapToInt(
                        label -> label.number(parity.number()).map(levels::get).orElse(0))
                .toArray();
    }

    /** The priorities, by label, if the tree of the atoms that these labels show is a chain. */
    static Optional<int[]> of(Condition condition, List<BitSet> atomsByLabel) {
        Bdd bdd = condition.bdd();
        BitSet root = new BitSet();
        atomsByLabel.forEach(root::or);
        // For each atom, the depth of the last node that holds it.
        int[] depthOfAtom = new int[root.length()];
        int height = 0;
        for (BitSet node = root; ; height++) {
            int below = condition.subsetsWonBy(condition.winner(node).opponent(), node);
            if (below == Bdd.FALSE) {
                break;
            }
            BitSet child = bdd.maximalModel(below, node);
            if (bdd.and(below, bdd.anyOf(Sets.minus(node, child))) != Bdd.FALSE) {
                return Optional.empty();
            }
            child.stream().forEach(atom -> depthOfAtom[atom]++);
            node = child;
        }
        int leaf = height;
        int top = height + ((height + condition.winner(root).ordinal()) & 1);
        return Optional.of(atomsByLabel.stream()
                .mapToInt(atoms ->
                        top - atoms.stream().map(a -> depthOfAtom[a]).min().orElse(leaf))
                .toArray());
    }

    /** Both strategies are positional. */
    public static Solution solve(Arena arena, int[] priorityOfLabel, ParityAlgorithm algorithm, Budget budget) {
        budget.doing(() -> "solving the parity game");
        return EdgePriorities.restrict(
                ParitySolver.solve(EdgePriorities.game(arena, priorityOfLabel, budget), algorithm, budget), arena);
    }

    static Plan plan(Arena arena, Solution solution) {
        Plan plan = new Plan(IntStream.range(0, arena.vertexCount()).toArray());
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            Player winner = solution.winner(vertex);
            boolean moves = arena.owner(vertex) == winner;
            plan.setMove(vertex, winner, moves ? solution.strategy(winner).move(vertex, 0) : Strategy.ANY_EDGE);
        }
        return plan;
    }
}
