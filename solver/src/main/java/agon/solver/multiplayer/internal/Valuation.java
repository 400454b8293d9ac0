package agon.solver.multiplayer.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.internal.IntList;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Values;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds the {@link Values} of a turn-based game, by one zero-sum and one one-player game for each player. */
public final class Valuation {
    final MultiplayerGame game;
    final Pasts pasts;
    final Situations situations;

    private final Budget budget;
    private final Values values;

    public Valuation(MultiplayerGame game, Budget budget) {
        MultiplayerArena arena = game.arena();
        requireTurnBased(arena);
        this.game = game;
        this.budget = budget;
        pasts = new Pasts(game, budget);
        int[] starts = IntStream.range(0, arena.vertexCount()).toArray();
        situations = new Situations(
                arena, e -> e, pasts, starts, pasts.initial(game.players()), Situations.Filter.NONE, budget);
        int[] vertexOf = new int[situations.vertexCount()];
        Arrays.setAll(vertexOf, situations::vertex);
        long[] settled = new long[vertexOf.length];
        Arrays.setAll(settled, s -> pasts.verdicts(situations.past(s)).bound().bits());
        MultiplayerArena unfolded = vertexOf.length == arena.vertexCount()
                ? arena
                : MultiplayerArena.turnBased(
                        copy(s -> true, e -> arena.labelId(situations.arenaEdge(e)), arena.labels()::get),
                        arena.playerCount(),
                        s -> owner(arena, vertexOf[s]));
        Arena together = copy(s -> true, situations::labelId, pasts::label);
        List<Solution> alone = new ArrayList<>();
        List<Solution> helped = new ArrayList<>();
        for (int player : game.players().toArray()) {
            Objective objective = pasts.tracker(player).objectiveAlone();
            Arena against = copy(s -> unfolded.choosers(s).contains(player), situations::labelId, pasts::label);
            alone.add(RegularSolver.solve(against, objective, budget).solution());
            helped.add(RegularSolver.solve(together, objective, budget).solution());
        }
        values = new Values(unfolded, s -> vertexOf[s], s -> new PlayerSet(settled[s]), alone, helped);
    }

    public Values values() {
        return values;
    }

    static void requireTurnBased(MultiplayerArena arena) {
        if (arena.concurrentVertex().isPresent()) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "admissibility is decided for turn-based arenas only, but several players choose at vertex "
                            + arena.concurrentVertex().getAsInt()
                            + "; the values of the vertices then do not tell which strategies are dominated");
        }
    }

    /** The player who chooses at a vertex of a turn-based arena; anyone, if there is no choice. */
    static int owner(MultiplayerArena arena, int vertex) {
        return arena.choosers(vertex).isEmpty() ? 0 : arena.choosers(vertex).first();
    }

    /** The situations as an arena of two players. Labels are known by an id. */
    private Arena copy(IntPredicate isEves, IntUnaryOperator labelId, IntFunction<Label> labels) {
        Arena.Builder builder = Arena.builder();
        IntList ids = new IntList();
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            builder.vertex(isEves.test(situation) ? Player.EVE : Player.ADAM);
            for (int edge = situations.firstEdge(situation); edge < situations.endEdge(situation); edge++) {
                budget.tick();
                int label = labelId.applyAsInt(edge);
                ids.growTo(label + 1, -1);
                if (ids.get(label) < 0) {
                    ids.set(label, builder.labelId(labels.apply(label)));
                }
                builder.edge(situations.target(edge), ids.get(label));
            }
        }
        return builder.build();
    }
}
