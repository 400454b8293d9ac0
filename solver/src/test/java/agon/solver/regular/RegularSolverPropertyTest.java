package agon.solver.regular;

import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RegularSolverPropertyTest {
    @Property(seed = "1")
    void reachabilityAndSafetyAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Objective reach = Objective.reach(randomFormula(random, 3));
        Solution solution = agrees(coloured(random, 7, 3), random.nextBoolean() ? reach : Objective.not(reach));
        assertThat(solution.strategy(Player.EVE).memorySize()).isOne();
    }

    @Property(seed = "2")
    void combinationsOfInfAndFinAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(coloured(random, 6, 3), randomCombination(random, 3, () -> Objective.inf(randomFormula(random, 3))));
    }

    @Property(seed = "3")
    void mullerGamesAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(coloured(random, 6, 4), Objectives.randomMuller(random, 4));
    }

    @Property(seed = "4")
    void rabinAndStreettGamesAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        List<Objective.Pair> pairs = Stream.generate(
                        () -> new Objective.Pair(randomFormula(random, 4), randomFormula(random, 4)))
                .limit(3)
                .toList();
        agrees(coloured(random, 5, 4), random.nextBoolean() ? Objective.rabin(pairs) : Objective.streett(pairs));
    }

    @Property(seed = "5")
    void parityGamesAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = Arenas.random(
                random, 7, 3, () -> random.nextInt(5) == 0 ? Label.EMPTY : Label.ofNumber(random.nextInt(7) - 1));
        if (Priorities.of(arena, Label.BARE_NUMBER)
                .cycleWithout(Budget.standard())
                .isEmpty()) {
            agrees(arena, Objectives.randomParity(random));
        }
    }

    @Property(seed = "6")
    void mixturesOfAllKindsAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = Arenas.random(
                random, 4, 2, () -> Arenas.randomColours(random, 2).withNumber(0, Rational.of(random.nextInt(3))));
        Objective automaton = new Objective.Accepts(Objectives.randomAutomaton(random, 2, 2));
        agrees(arena, randomCombination(random, 2, () -> switch (random.nextInt(5)) {
            case 0 -> Objectives.randomParity(random);
            case 1 -> automaton;
            case 2 -> Objective.inf(randomFormula(random, 2));
            default -> Objective.reach(randomFormula(random, 2));
        }));
    }

    /** Too large for brute force; two winning strategies are proof enough. */
    @Property(seed = "7", tries = 600)
    void largerGamesAreVerifiedWithinTheMemoryOfTheTree(@ForAll long seed) {
        Random random = new Random(seed);
        Arena arena = Arenas.random(random, 25, 4, () -> Arenas.randomColours(random, 6));
        verified(
                arena,
                switch (random.nextInt(3)) {
                    case 0 -> Objectives.randomMuller(random, 5);
                    case 1 -> Objective.streett(Objectives.pairs(3));
                    default -> randomCombination(random, 4, () -> Objective.inf(randomFormula(random, 6)));
                });
    }

    private static Arena coloured(Random random, int vertices, int colours) {
        return Arenas.random(random, vertices, 3, () -> Arenas.randomColours(random, colours));
    }

    private static Solution agrees(Arena arena, Objective objective) {
        Solution solution = verified(arena, objective);
        assertThat(solution.region(Player.EVE))
                .as(() -> objective + " on " + Arenas.show(arena))
                .isEqualTo(BruteForce.eveRegion(arena, objective));
        return solution;
    }

    private static Solution verified(Arena arena, Objective objective) {
        Solution solution =
                RegularSolver.solve(arena, objective, Budget.standard()).solution();
        RegularCheck.verify(arena, objective, solution, Budget.standard());
        if (objective.isMullerCondition()) {
            ZielonkaTree tree = ZielonkaTree.of(objective, arena.labels(), Budget.standard());
            for (Player player : Player.values()) {
                assertThat(BigInteger.valueOf(solution.strategy(player).memorySize()))
                        .as(() -> player + "'s memory for " + objective + " on " + Arenas.show(arena))
                        .isLessThanOrEqualTo(tree.memory(player));
            }
        }
        return solution;
    }
}
