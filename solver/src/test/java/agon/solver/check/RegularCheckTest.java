package agon.solver.check;

import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.reach;
import static agon.solver.testing.Arenas.parse;
import static agon.solver.testing.Arenas.set;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class RegularCheckTest {
    private static final Strategy FREE = Strategy.positional(new int[] {-1, -1});

    @Test
    void rejectsARegionThatTheOpponentCanLeave() {
        assertRejected(parse("A 0:a 1", "A 1"), inf(A), new Solution(2, set(0), FREE, FREE), "leaves the region");
    }

    @Test
    void rejectsAMoveThatStallsShortOfTheTarget() {
        Solution stalling = new Solution(2, set(0, 1), Strategy.positional(new int[] {0, 2}), FREE);

        assertRejected(parse("E 0 1", "E 1:a"), reach(A), stalling, "loses a play from vertex 0");
    }

    @Test
    void rejectsAMoveAlongAnotherVertexsEdge() {
        Solution jumping = new Solution(2, set(0, 1), Strategy.positional(new int[] {1, 1}), FREE);

        assertRejected(parse("E 0", "E 1:a"), inf(A), jumping, "no edge of that vertex");
    }

    @Test
    void rejectsAMemoryThatNeverAdvances() {
        Strategy stuck = Strategy.ofTables(new int[][] {{0}, {1}}, new int[][] {{0, 0}, {0, 0}});

        assertRejected(
                parse("E 0:a 0:b"), Objective.and(inf(A), inf(B)), new Solution(1, set(0), stuck, FREE), "loses");
    }

    @Property(seed = "1", tries = 500, shrinking = ShrinkingMode.OFF)
    void rejectsEveryChangeOfARegion(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = arena(random);
        Objective objective = objective(random);
        Solution solution =
                RegularSolver.solve(arena, objective, Budget.standard()).solution();
        BitSet region = solution.region(Player.EVE);
        region.flip(random.nextInt(arena.vertexCount()));

        assertRejected(
                arena,
                objective,
                new Solution(
                        arena.vertexCount(), region, solution.strategy(Player.EVE), solution.strategy(Player.ADAM)),
                "strategy");
    }

    @Property(seed = "2", tries = 500, shrinking = ShrinkingMode.OFF)
    void judgesRandomStrategiesAsBruteForceDoesAndShowsARealLoss(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = arena(random);
        Objective objective = objective(random);
        Player player = random.nextBoolean() ? Player.EVE : Player.ADAM;
        int[] moves = IntStream.range(0, arena.vertexCount())
                .map(v -> random.nextInt(arena.firstEdge(v), arena.endEdge(v)))
                .toArray();
        Arena.Builder fixed = Arena.builder();
        for (int v = 0; v < arena.vertexCount(); v++) {
            fixed.vertex(arena.owner(v));
            for (int edge = arena.firstEdge(v); edge < arena.endEdge(v); edge++) {
                if (arena.owner(v) != player || edge == moves[v]) {
                    fixed.edge(arena.target(edge), arena.label(edge));
                }
            }
        }
        Optional<LosingPlay> loss = RegularCheck.losingPlay(
                arena, objective, player, set(0), Strategy.positional(moves), Budget.standard());

        assertThat(loss.isEmpty())
                .isEqualTo(BruteForce.eveRegion(fixed.build(), objective).get(0) == (player == Player.EVE));
        loss.ifPresent(play -> {
            List<Label> loop = play.loop().isEmpty() ? List.of(Label.ofNumber(0)) : labels(arena, play.loop());
            assertThat(BruteForce.satisfies(objective, labels(arena, play.stem()), loop))
                    .isEqualTo(player == Player.ADAM);
        });
    }

    private static List<Label> labels(Arena arena, List<LosingPlay.Step> steps) {
        return steps.stream().map(step -> arena.label(step.edge())).toList();
    }

    private static Arena arena(Random random) {
        return Arenas.random(
                random, 4, 2, () -> Arenas.randomColours(random, 3).withNumber(0, Rational.of(random.nextInt(4))));
    }

    private static Objective objective(Random random) {
        Objective automaton = new Objective.Accepts(Objectives.randomAutomaton(random, 2, 3));
        return Objectives.randomCombination(random, 2, () -> switch (random.nextInt(6)) {
            case 0 -> Objectives.randomParity(random);
            case 1 -> reach(randomFormula(random, 3));
            case 2 -> automaton;
            default -> inf(randomFormula(random, 3));
        });
    }

    private static void assertRejected(Arena arena, Objective objective, Solution solution, String fault) {
        assertThatThrownBy(() -> RegularCheck.verify(arena, objective, solution, Budget.standard()))
                .isInstanceOf(VerificationException.class)
                .hasMessageContaining(fault);
    }
}
