package agon.solver.multiplayer.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.StrategyAssessment;
import agon.solver.multiplayer.StrategyAssessment.Flaw;
import agon.solver.multiplayer.Values;
import agon.solver.regular.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decides whether a strategy is admissible, by comparing its player's values with and without being bound to it. */
public final class StrategyValues {
    private StrategyValues() {}

    public static StrategyAssessment assess(
            MultiplayerGame game, int start, Strategy profile, int player, Budget budget) {
        MultiplayerArena arena = game.arena();
        List<Objective> objectives = game.players().stream()
                .mapToObj(other -> other == player ? game.objectives().get(player) : Objective.constant(true))
                .toList();
        Valuation free = new Valuation(new MultiplayerGame(arena, objectives), budget);
        ProfilePlays plays =
                new ProfilePlays(arena, start, profile, game.players().without(player), budget);
        Valuation bound = new Valuation(new MultiplayerGame(asArena(plays, arena, budget), objectives), budget);

        // Both valuations follow the same objective, so a situation of the second fixes one of the first.
        Situations situations = bound.situations;
        Paths paths = new Paths(situations, new int[] {0}, edge -> true, edge -> false, budget);
        int[] freeSituation = new int[situations.vertexCount()];
        Arrays.fill(freeSituation, -1);
        freeSituation[0] = start;
        Values possible = free.values();
        Values actual = bound.values();
        Optional<Flaw> flaw = Optional.empty();
        for (int situation : paths.order()) {
            int twin = freeSituation[situation];
            if (possible.prospect(player, twin) != actual.prospect(player, situation)) {
                List<Integer> history = situations.arenaEdges(paths.to(situation)).stream()
                        .map(plays::arenaEdge)
                        .toList();
                flaw = Optional.of(
                        new Flaw(history, possible.prospect(player, twin), actual.prospect(player, situation)));
                break;
            }
            int shift = free.situations.firstEdge(twin) - arena.firstEdge(free.situations.vertex(twin));
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                budget.tick();
                if (freeSituation[situations.target(move)] < 0) {
                    freeSituation[situations.target(move)] =
                            free.situations.target(plays.arenaEdge(situations.arenaEdge(move)) + shift);
                }
            }
        }
        return new StrategyAssessment(player, flaw, possible, actual, plays::arenaEdge);
    }

    private static MultiplayerArena asArena(ProfilePlays plays, MultiplayerArena arena, Budget budget) {
        Arena.Builder builder = Arena.builder();
        int[] labels = arena.labels().stream().mapToInt(builder::labelId).toArray();
        for (int node = 0; node < plays.vertexCount(); node++) {
            budget.tick();
            builder.vertex(Player.EVE);
            for (int edge = plays.firstEdge(node); edge < plays.endEdge(node); edge++) {
                builder.edge(plays.target(edge), labels[arena.labelId(plays.arenaEdge(edge))]);
            }
        }
        return MultiplayerArena.turnBased(
                builder.build(), arena.playerCount(), node -> Valuation.owner(arena, plays.vertex(node)));
    }
}
