package agon.solver.memory;

import static agon.solver.core.Player.EVE;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class LeastMemoryTest {
    private static final Objective ALL_THREE = Objective.and(Objective.inf(A), Objective.inf(B), Objective.inf(C));

    @Test
    void oneObjectiveTakesThreeTwoOrOneStatesByArena() {
        assertThat(least(Arenas.parse("E 0:a 0:b 0:c"), ALL_THREE, EVE)).isEqualTo(3);
        assertThat(least(Arenas.parse("E 0:ab 0:c"), ALL_THREE, EVE)).isEqualTo(2);
        assertThat(least(Arenas.parse("E 1:a 0", "E 2:b 1", "E 0:c 2"), ALL_THREE, EVE))
                .isEqualTo(1);
    }

    @Test
    void aVertexWithOneEdgeCanTakeMoreStatesThanAnyVertexHasEdges() {
        assertThat(least(Arenas.parse("E 1 2", "E 3:a 3:b", "E 3:c", "E 0"), ALL_THREE, EVE))
                .isEqualTo(3);
    }

    @Test
    void theQuantifiedFormulaGameOfChapterThreeIsNotPositional() {
        // The literals x, X, y, Y, z, Z are the colours a to f.
        Arena arena = Arenas.parse("E 1 2 3", "A 0:acdef 0:cef 0:e", "A 0:acdef 0:def 0:f", "A 0:bcdef 0:cef 0:f");
        assertThat(least(arena, Objectives.muller(6, "cdef", "acdef", "bcdef", "e", "f"), EVE))
                .isEqualTo(2);
    }

    @Test
    void theSatisfiabilityGameOfChapterThreeIsPositional() {
        Arena arena = Arenas.parse("A 1 2 3", "E 0:a 0:c 0:e", "E 0:a 0:d 0:f", "E 0:b 0:c 0:f");
        Objective consistent = Objective.rabin(IntStream.range(0, 6)
                .mapToObj(c -> new Objective.Pair(ColourFormula.colour(c), ColourFormula.colour(c ^ 1)))
                .toList());
        assertThat(least(arena, consistent, EVE)).isEqualTo(1);
    }

    @Test
    void theFlowerTakesAStateForEverySetOfTargetsButOne() {
        Arena flower = Arenas.parse("A 1 2", "E 0:a 3:b", "E 0:b 3:a", "E 3");
        assertThat(least(flower, Objective.and(Objective.reach(A), Objective.reach(B)), EVE))
                .isEqualTo(3);
    }

    @Test
    void aPositionalPlayerGetsAPositionalStrategyOnALargeArena() {
        Random random = new Random(1);
        Arena.Builder builder = Arena.builder();
        int n = 3_000;
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(random.nextInt(4) > 0 ? EVE : Player.ADAM);
            for (int i = 0; i < 2; i++) {
                int colour = random.nextInt(20);
                builder.edge(random.nextInt(n), colour < 6 ? Label.ofColours(Math.min(colour, 1)) : Label.EMPTY);
            }
        }
        assertThat(least(builder.build(), Objective.or(Objective.inf(A), Objective.avoid(B)), EVE))
                .isOne();
    }

    @Test
    void givesTheBoundsReachedWhenTimeIsUp() {
        Arena arena = Arenas.parse("E 0:a 0:b 0:c");
        Strategy winning = RegularSolver.solve(arena, ALL_THREE, Budget.standard())
                .solution()
                .strategy(EVE);
        LeastMemory found =
                LeastMemory.of(arena, ALL_THREE, EVE, winning, Budget.standard().withTimeLimit(Duration.ZERO));
        assertThat(found.lower()).isOne();
        assertThat(found.strategy()).isSameAs(winning);
        assertThat(found.limit()).hasValue("the time limit of 0 s was reached");
        assertThatThrownBy(() -> LeastMemory.of(
                        arena, ALL_THREE, EVE, winning, Budget.standard().withCancellation(() -> true)))
                .isInstanceOf(NotSolvedException.class);
    }

    @Property(seed = "1", tries = 1500)
    void agreesWithTryingEveryStrategy(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = random.nextBoolean()
                ? Oracles.randomObjective(random, 3)
                : Objective.and(
                        random.nextBoolean() ? Objective.inf(A) : Objective.reach(A),
                        random.nextBoolean() ? Objective.inf(B) : Objective.reach(B),
                        random.nextBoolean() ? Objective.inf(C) : Objective.reach(C));
        Arena arena = Arenas.random(
                random, 4, 3, () -> random.nextInt(4) == 0 ? Label.EMPTY : Label.ofColours(random.nextInt(3)));
        for (Player player : Player.values()) {
            int least = least(arena, objective, player);
            if (least == 2 || least == 3 && arena.edgeCount() <= 7) {
                assertThat(Oracles.suffices(arena, objective, player, least - 1))
                        .as(Arenas.show(arena))
                        .isFalse();
            }
        }
    }

    /** The least memory, once the strategy that comes with it has passed the checker. */
    static int least(Arena arena, Objective objective, Player player) {
        Solution solution =
                RegularSolver.solve(arena, objective, Budget.standard()).solution();
        LeastMemory found = LeastMemory.of(
                arena,
                objective,
                player,
                solution.strategy(player),
                Budget.standard().withTimeLimit(Duration.ofMinutes(1)));
        RegularCheck.verify(arena, objective, solution.withStrategy(player, found.strategy()), Budget.standard());
        assertThat(found.isExact()).isTrue();
        return found.upper();
    }
}
