package agon.solver.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.ParityCheck;
import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolution;
import agon.solver.regular.RegularSolver;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import agon.solver.testing.ParityGames;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParitySolverTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithBruteForce(ParityAlgorithm algorithm) {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            ParityGame game = ParityGames.random(random, 7, 3, 9);
            assertThat(eveRegion(game, algorithm))
                    .as(() -> ParityGames.show(game))
                    .isEqualTo(ParityGames.eveRegion(game));
        }
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheOthersOnLargerGames(ParityAlgorithm algorithm) {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            ParityGame game = ParityGames.random(random, 50, i % 10 == 0 ? 8 : 3, 24);
            assertThat(eveRegion(game, algorithm))
                    .as(() -> ParityGames.show(game))
                    .isEqualTo(eveRegion(game, ParityAlgorithm.ZIELONKA));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PORTFOLIO", "ZIELONKA", "STRATEGY_IMPROVEMENT", "PRIORITY_PROMOTION", "TANGLE_LEARNING"})
    void solvesGamesWithManyPriorities(ParityAlgorithm algorithm) {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            ParityGame game = ParityGames.random(random, 600, 4, i % 2 == 0 ? 600 : 1_000_000_000);
            assertThat(eveRegion(game, algorithm)).isEqualTo(eveRegion(game, ParityAlgorithm.PORTFOLIO));
        }
    }

    /** The games on which the algorithms as printed in chapter 2 go wrong. */
    @ParameterizedTest
    @EnumSource
    void solvesTheCounterexamplesToThePrintedAlgorithms(ParityAlgorithm algorithm) {
        assertThat(eveRegion(algorithm, "A 0:2 0:4")).isEqualTo(Arenas.set(0));
        assertThat(eveRegion(algorithm, "E 0:1")).isEqualTo(Arenas.set());
        assertThat(eveRegion(algorithm, "E 1:3", "E 1:2")).isEqualTo(Arenas.set(0, 1));
        assertThat(eveRegion(algorithm, "E 1:2", "E 0:3")).isEqualTo(Arenas.set());
        assertThat(eveRegion(algorithm, "A 0:3", "E 1:1 0:2")).isEqualTo(Arenas.set());
        assertThat(eveRegion(algorithm, "A 1:2", "A 0:1 2:3", "A 1:4")).isEqualTo(Arenas.set(0, 1, 2));
    }

    @ParameterizedTest
    @EnumSource
    void solvesEveryObjectiveWhoseTreeIsAChain(ParityAlgorithm algorithm) {
        Random random = new Random(4);
        Objective buchi = Objective.inf(Objectives.A);
        Objective rabinPair = Objective.and(buchi, Objective.fin(Objectives.B));
        for (int i = 0; i < 40; i++) {
            Arena arena = Arenas.random(
                    random,
                    4,
                    2,
                    () -> Arenas.randomColours(random, 3)
                            .withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(5) - 1)));
            Objective objective = switch (i % 4) {
                case 0 -> Objectives.randomParity(random);
                case 1 -> Objective.not(buchi);
                case 2 -> rabinPair;
                default -> Objective.and(buchi, Objective.avoid(Objectives.C));
            };
            RegularSolution solved = RegularSolver.solve(arena, objective, algorithm, Budget.standard());
            RegularCheck.verify(arena, objective, solved.solution(), Budget.standard());
            assertThat(solved.algorithm()).isEqualTo(algorithm.keyword());
            assertThat(solved.solution().region(Player.EVE)).isEqualTo(BruteForce.eveRegion(arena, objective));
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsWhenCancelled(ParityAlgorithm algorithm) {
        ParityGame game = ladder(20_000);
        int[] polls = {0};
        Budget budget = Budget.standard().withCancellation(() -> ++polls[0] > 4);
        assertThatThrownBy(() -> ParitySolver.solve(game, algorithm, budget)).isInstanceOf(NotSolvedException.class);
    }

    /** Solving all of a player's part again after each loss takes many more passes over this game. */
    @Test
    void zielonkaKeepsWhatALossDoesNotTouch() {
        int n = 100_000;
        ParityGame.Builder builder = ParityGame.builder();
        for (long i = 0; i < n; i++) {
            builder.vertex(Player.EVE, (int) (i * 7919 % 10_007));
            builder.edge(n + (int) ((i * 31 + 7) % n)).edge(n + (int) ((i * i + 3) % n));
        }
        for (long i = 0; i < n; i++) {
            builder.vertex(Player.ADAM, (int) (i * 104_729 % 10_007));
            builder.edge((int) ((i * 17 + 5) % n)).edge((int) ((i * i * 3 + 1) % n));
        }
        ParityGame game = builder.build();
        int[] polls = {0};
        Budget budget = Budget.standard().withCancellation(() -> ++polls[0] > 1000);
        ParityCheck.verify(game, ParitySolver.solve(game, ParityAlgorithm.ZIELONKA, budget), Budget.standard());
    }

    @Test
    void noRecursionIsAsDeepAsThePriorities() {
        assertThat(eveRegion(ladder(100_000), ParityAlgorithm.ZIELONKA).cardinality())
                .isEqualTo(100_000);
    }

    /** Pairs of vertices with a priority of their own; each may stay in its pair or step down. */
    private static ParityGame ladder(int pairs) {
        ParityGame.Builder builder = ParityGame.builder();
        for (int pair = 0; pair < pairs; pair++) {
            Player owner = pair % 2 == 0 ? Player.EVE : Player.ADAM;
            builder.vertex(owner, pair).edge(2 * pair + 1).edge(Math.max(0, 2 * pair - 2));
            builder.vertex(owner, pair).edge(2 * pair);
        }
        return builder.build();
    }

    private static BitSet eveRegion(ParityAlgorithm algorithm, String... vertices) {
        Arena arena = Arenas.parse(vertices);
        Objective parity = Objective.parity(ParityConvention.MAX_EVEN);
        Solution solution =
                RegularSolver.solve(arena, parity, algorithm, Budget.standard()).solution();
        RegularCheck.verify(arena, parity, solution, Budget.standard());
        return solution.region(Player.EVE);
    }

    private static BitSet eveRegion(ParityGame game, ParityAlgorithm algorithm) {
        Solution solution = ParitySolver.solve(game, algorithm, Budget.standard());
        ParityCheck.verify(game, solution, Budget.standard());
        return solution.region(Player.EVE);
    }
}
