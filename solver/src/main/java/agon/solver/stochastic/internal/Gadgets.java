package agon.solver.stochastic.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolver;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A stochastic parity game as a parity game without chance, in which Eve stands for the given player. Positional
 * strategies carry over.
 *
 * <p>To win surely, the player must let the opponent pick each outcome. For almost-sure winning this is the reduction of
 * Chatterjee, Jurdziński and Henzinger: the opponent names an even priority. The player takes it and lets the opponent
 * pick, or pays the odd one above it and picks. The largest must be taken.
 */
final class Gadgets {
    private final ParityGame game;
    private final StochasticArena arena;
    private final Player player;
    private final Arena.Builder builder = Arena.builder();
    private final int[] labelOfPriority;
    /** By label id: dense, and even where the player is favoured. */
    private final int[] priorities;
    /** The vertex at which each choice's gadget starts. */
    private final int[] entrance;

    private final Arena reduced;
    private final Solution solution;

    Gadgets(ParityGame game, Player player, boolean surely) {
        this.game = game;
        this.arena = game.arena();
        this.player = player;
        priorities = densePriorities();
        int offers = surely ? 0 : (Arrays.stream(priorities).max().orElse(0) + 1) / 2 + 1;
        labelOfPriority = IntStream.rangeClosed(
                        0, Arrays.stream(priorities).max().orElse(0) + 1)
                .map(priority -> builder.labelId(Label.ofNumber(priority)))
                .toArray();
        Budget budget = game.graph().budget();
        entrance = new int[arena.choiceCount()];
        long size = arena.vertexCount();
        for (int choice = 0; choice < entrance.length; choice++) {
            entrance[choice] = (int) size;
            size += !isRandom(choice) ? 0 : surely ? 1 : offers + 3;
        }
        budget.checkSize("the parity game that stands for chance", size, size);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick();
            builder.vertex(arena.owns(player, vertex) ? Player.EVE : Player.ADAM);
            for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                if (isRandom(choice)) {
                    builder.edge(entrance[choice], labelOfPriority[0]);
                } else {
                    addOutcomes(choice);
                }
            }
        }
        for (int choice = 0; choice < entrance.length; choice++) {
            budget.tick();
            if (isRandom(choice)) {
                addGadget(choice, offers);
            }
        }
        reduced = builder.build();
        solution = RegularSolver.solve(reduced, Objective.parity(ParityConvention.MAX_EVEN), budget)
                .solution();
    }

    private int[] densePriorities() {
        Map<Integer, Integer> dense = new TreeMap<>();
        Arrays.stream(game.priorities()).forEach(priority -> dense.put(priority, 0));
        int level = 0;
        for (Map.Entry<Integer, Integer> entry : dense.entrySet()) {
            level += (game.favoured(entry.getKey()) == player) == (level % 2 == 0) ? 0 : 1;
            entry.setValue(level);
        }
        return Arrays.stream(game.priorities())
                .map(priority -> dense.getOrDefault(priority, 0))
                .toArray();
    }

    private boolean isRandom(int choice) {
        return arena.endOutcome(choice) - arena.firstOutcome(choice) > 1;
    }

    private void addGadget(int choice, int offers) {
        if (offers > 0) {
            int opponentPicks = entrance[choice] + offers + 2;
            builder.vertex(Player.ADAM);
            for (int offer = 0; offer < offers; offer++) {
                builder.edge(entrance[choice] + 1 + offer, labelOfPriority[0]);
            }
            for (int offer = 0; offer < offers; offer++) {
                builder.vertex(Player.EVE).edge(opponentPicks, labelOfPriority[2 * offer]);
                if (offer < offers - 1) {
                    builder.edge(opponentPicks - 1, labelOfPriority[2 * offer + 1]);
                }
            }
            builder.vertex(Player.EVE);
            addOutcomes(choice);
        }
        builder.vertex(Player.ADAM);
        addOutcomes(choice);
    }

    private void addOutcomes(int choice) {
        for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
            builder.edge(arena.target(outcome), labelOfPriority[priorities[arena.labelId(outcome)]]);
        }
    }

    Region region() {
        int[] moves = new int[arena.vertexCount()];
        Arrays.setAll(moves, vertex -> arena.firstChoice(vertex) + position(vertex));
        return new Region(solution.region(Player.EVE).get(0, moves.length), moves);
    }

    /** In the game for winning surely: the outcome that the opponent picks at each choice. */
    int[] outcomes() {
        int[] outcomes = new int[entrance.length];
        Arrays.setAll(
                outcomes, choice -> arena.firstOutcome(choice) + (isRandom(choice) ? position(entrance[choice]) : 0));
        return outcomes;
    }

    /** Which of the vertex's edges its owner takes, counting from 0. */
    private int position(int vertex) {
        int edge = solution.strategy(reduced.owner(vertex)).move(vertex, 0);
        return edge == Strategy.ANY_EDGE ? 0 : edge - reduced.firstEdge(vertex);
    }
}
