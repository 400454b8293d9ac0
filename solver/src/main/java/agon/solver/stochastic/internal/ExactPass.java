package agon.solver.stochastic.internal;

import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.Components;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.List;

/** Solves a passage in rationals, one strongly connected component at a time, from the bottom. */
final class ExactPass {
    private final Passage passage;
    private final StochasticArena arena;
    private final Attempt attempt;
    private final Numbers.Rationals numbers;
    private final List<Rational> probabilities;
    private final Rational[] values;
    private final int[] moves;
    private final int[] nodeOf;

    /** Starts from moves that make progress, and changes them. */
    ExactPass(Passage passage, int[] moves, Attempt attempt) {
        this.passage = passage;
        this.arena = passage.arena();
        this.attempt = attempt;
        this.moves = moves;
        numbers = new Numbers.Rationals(attempt);
        probabilities =
                arena.probabilities().stream().map(passage.discount()::multiply).toList();
        values = new Rational[arena.vertexCount()];
        Arrays.setAll(values, vertex -> passage.ones().get(vertex) ? Rational.ONE : Rational.ZERO);
        nodeOf = new int[values.length];
        Arrays.fill(nodeOf, -1);
    }

    Valued solve() {
        attempt.budget().doing(() -> "solving in exact arithmetic");
        Components components = passage.components();
        for (int component = 0; component < components.count(); component++) {
            int vertex = components.member(component, 0);
            if (!passage.open().get(vertex)) {
                continue;
            }
            attempt.budget().tick();
            if (components.size(component) == 1 && !Choices.loops(arena, vertex, passage.allowed())) {
                solveVertex(vertex);
            } else {
                solveBlock(components.members(component));
            }
        }
        return result();
    }

    Valued result() {
        Value[] all = new Value[values.length];
        Arrays.setAll(all, vertex -> passage.infinite().get(vertex) ? Value.INFINITY : Value.of(values[vertex]));
        Valuation exact = Valuation.of(all);
        return new Valued(exact, exact, moves);
    }

    private void solveVertex(int vertex) {
        int sign = arena.owns(passage.maximiser(), vertex) ? 1 : -1;
        int current = moves[vertex];
        Rational best = constant(current);
        for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
            if (choice != current && passage.allowed().get(choice)) {
                Rational worth = constant(choice);
                if (!worth.equals(best) && sign * worth.compareTo(best) > 0) {
                    best = worth;
                    moves[vertex] = choice;
                }
            }
        }
        values[vertex] = best;
    }

    private void solveBlock(int[] members) {
        Equations equations = equations(members);
        int[] policy = equations.block.policy(passage.graph(), moves);
        equations.solve(policy, Long.MAX_VALUE, Long.MAX_VALUE, leader -> {}, attempt.budget());
        adopt(members, equations, policy);
    }

    /** The equations of some open vertices, all of whose other successors have their values. */
    Equations equations(int[] members) {
        for (int node = 0; node < members.length; node++) {
            nodeOf[members[node]] = node;
        }
        Block block = new Block(arena, members, nodeOf, passage.allowed());
        for (int node = 0; node < members.length; node++) {
            block.maximises.set(node, arena.owns(passage.maximiser(), members[node]));
            block.leads.set(node, arena.owns(passage.seeker(), members[node]));
        }
        Equations equations = new Equations(block, numbers);
        for (int choice = 0; choice < block.origin.length; choice++) {
            Rational exit = Rational.ONE;
            for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
                Rational probability = probabilities.get(arena.probabilityId(block.entryOutcome[entry]));
                numbers.cells[equations.probability + entry] = probability;
                exit = exit.subtract(probability);
            }
            numbers.cells[equations.exit + choice] = exit;
            numbers.cells[equations.constant + choice] = constant(block.origin[choice]);
        }
        for (int vertex : members) {
            nodeOf[vertex] = -1;
        }
        return equations;
    }

    /** Takes the values in the equations' cells, and the policy, as final. */
    void adopt(int[] members, Equations equations, int[] policy) {
        for (int node = 0; node < members.length; node++) {
            values[members[node]] = numbers.cells[equations.value + node];
            moves[members[node]] = equations.block.origin[policy[node]];
        }
    }

    /** The worth of a choice, apart from the outcomes that stay in the current block. */
    private Rational constant(int choice) {
        Rational sum = passage.weights().mean(choice);
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            int target = arena.target(outcome);
            if (nodeOf[target] < 0) {
                Rational probability = probabilities.get(arena.probabilityId(outcome));
                sum = Numbers.Rationals.addProduct(sum, probability, values[target], attempt);
            }
        }
        return sum;
    }
}
