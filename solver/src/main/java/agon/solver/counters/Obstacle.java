package agon.solver.counters;

import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.core.Player;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Why there is no algorithm for a game. With one counter, or with bounds, there always is one.
 *
 * @param reason reads well after "not solved: "
 * @param action one that is to blame, if the arena is
 */
public record Obstacle(Kind kind, String reason, OptionalInt action) {
    public static Optional<Obstacle> of(CounterGame game) {
        CounterArena arena = game.arena();
        if (arena.counterCount() == 1 || arena.semantics() instanceof Semantics.Bounded || game.isMonotone()) {
            return Optional.empty();
        }
        boolean twoPlayers = arena.hasChoice(Player.EVE) && arena.hasChoice(Player.ADAM);
        if (arena.zeroTest().isPresent()) {
            long tested = IntStream.range(0, arena.edgeCount())
                    .boxed()
                    .flatMap(edge -> arena.guard(edge).most().keySet().stream())
                    .distinct()
                    .count();
            return Optional.of(
                    tested > 1 || twoPlayers
                            ? new Obstacle(
                                    Kind.UNDECIDABLE,
                                    "games with zero tests, or other upper bounds in guards, are undecidable with two or more"
                                            + " counters, since they can run a Minsky machine",
                                    arena.zeroTest())
                            : new Obstacle(
                                    Kind.NOT_SUPPORTED,
                                    "there is no practical algorithm for a zero test, or another upper bound in a guard, beside"
                                            + " a second counter; with tests on both, or two players, the problem is undecidable",
                                    arena.zeroTest()));
        }
        OptionalInt afforded = arena.actionThatAdamMustAfford();
        if (afforded.isPresent()) {
            return Optional.of(new Obstacle(
                    twoPlayers ? Kind.UNDECIDABLE : Kind.NOT_SUPPORTED,
                    "Adam has an action that is disabled while a counter is low, which lets the players test for zero; with"
                            + " two or more counters such games are undecidable"
                            + (twoPlayers ? "" : ", and there is no practical algorithm even where Eve has no choice"),
                    afforded));
        }
        return Optional.of(
                arena.hasChoice(Player.ADAM)
                        ? new Obstacle(
                                Kind.UNDECIDABLE,
                                "with two players and two or more counters, reaching a target that bounds a counter from above is"
                                        + " undecidable, even in asymmetric and energy games; a target with lower bounds only"
                                        + " can be solved",
                                OptionalInt.empty())
                        : new Obstacle(
                                Kind.NOT_SUPPORTED,
                                "reaching a target that bounds a counter from above is, for one player and two or more counters,"
                                        + " the reachability problem of vector addition systems: decidable, but not elementary; a"
                                        + " target with lower bounds only can be solved",
                                OptionalInt.empty()));
    }

    public NotSolvedException exception() {
        return new NotSolvedException(kind, reason);
    }
}
