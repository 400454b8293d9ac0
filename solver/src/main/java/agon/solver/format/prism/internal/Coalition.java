package agon.solver.format.prism.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a game of two out of a concurrent model: some players act as one, as Eve, and the others as Adam. */
final class Coalition {
    private final StateSpace space;
    private final StochasticArena steps;

    /** By the id of a joint action: the ids of Eve's part and of Adam's. */
    private final int[][] parts = new int[2][];

    private final Interner<List<Integer>> partial = new Interner<>();

    Coalition(StateSpace space, BitSet members) {
        this.space = space;
        steps = space.arena();
        for (int side = 0; side < parts.length; side++) {
            boolean inside = side == 0;
            parts[side] = space.program.joints.values().stream()
                    .mapToInt(joint -> partial.intern(IntStream.range(0, joint.size())
                            .filter(player -> members.get(player) == inside)
                            .mapToObj(joint::get)
                            .toList()))
                    .toArray();
        }
    }

    private int part(Player player, int choice) {
        int joint = space.step(steps.firstOutcome(choice));
        return joint == Program.NOBODY ? Program.NOBODY : parts[player == Player.EVE ? 0 : 1][joint];
    }

    /** The choices of the state, row by row. */
    private List<Integer> cells(int vertex) {
        return IntStream.range(steps.firstChoice(vertex), steps.endChoice(vertex))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(choice -> part(Player.EVE, choice))
                        .thenComparingInt(choice -> part(Player.ADAM, choice)))
                .toList();
    }

    /**
     * The arena, with the labels of another that has the shape of the state space.
     *
     * @param stopped the states that a play is not to leave
     */
    ConcurrentArena arena(StochasticArena labelled, BitSet stopped, Budget budget) {
        StochasticArena.Builder builder = StochasticArena.builder();
        int[] chances =
                steps.probabilities().stream().mapToInt(builder::probabilityId).toArray();
        int[] labels = labelled.labels().stream().mapToInt(builder::labelId).toArray();
        int[] columns = new int[steps.vertexCount()];
        for (int vertex = 0; vertex < columns.length; vertex++) {
            budget.tick(steps.endEdge(vertex) - steps.firstEdge(vertex));
            builder.vertex(Player.EVE);
            if (stopped.get(vertex)) {
                columns[vertex] = 1;
                builder.choice().outcome(vertex, 0, labels[labelled.labelId(steps.firstEdge(vertex))]);
                continue;
            }
            List<Integer> cells = cells(vertex);
            for (int cell : cells) {
                columns[vertex] += part(Player.EVE, cell) == part(Player.EVE, cells.get(0)) ? 1 : 0;
                builder.choice();
                for (int outcome = steps.firstOutcome(cell); outcome < steps.endOutcome(cell); outcome++) {
                    builder.outcome(
                            steps.target(outcome),
                            chances[steps.probabilityId(outcome)],
                            labels[labelled.labelId(outcome)]);
                }
            }
        }
        return new ConcurrentArena(builder.build(), columns);
    }

    /** The names of the rows or the columns of a state that is not stopped. */
    List<String> actions(Player player, int vertex) {
        return cells(vertex).stream()
                .map(cell -> part(player, cell))
                .distinct()
                .map(part -> part == Program.NOBODY ? List.<Integer>of() : partial.get(part))
                .map(actions -> actions.stream().allMatch(action -> action == Program.NOBODY)
                        ? "_"
                        : actions.size() == 1
                                ? space.program.actions.get(actions.get(0))
                                : space.program.jointName(actions))
                .toList();
    }
}
