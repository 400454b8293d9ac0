package agon.solver.pushdown;

import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.pushdown.internal.Reduction;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class PushdownSolverPropertyTest {
    @Property(seed = "1")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void saturationLiesBetweenTheTruncations(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(Systems.random(random, 5, 2, () -> rarely(random)), reachOrAvoid(random));
    }

    @Property(seed = "2")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void parityLiesBetweenTheTruncations(@ForAll long seed) {
        Random random = new Random(seed);
        agrees(Systems.random(random, 5, 2, () -> Label.ofNumber(random.nextInt(5))), Objectives.randomParity(random));
    }

    @Property(seed = "3")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void anyObjectiveLiesBetweenTheTruncations(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(
                random,
                3,
                2,
                () -> Arenas.randomColours(random, 3).withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(3))));
        agrees(arena, randomCombination(random, 2, () -> switch (random.nextInt(6)) {
            case 0, 1 -> Objective.reach(randomFormula(random, 3));
            case 2 -> Objectives.randomParity(random);
            case 3 -> new Objective.Accepts(Objectives.randomAutomaton(random, 2, 3));
            default -> Objective.inf(randomFormula(random, 3));
        }));
    }

    @Property(seed = "4")
    void saturationAndTheReductionGiveTheSameAutomaton(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(random, 10, 3, () -> rarely(random));
        Objective objective = reachOrAvoid(random);
        WinningRegion saturated = Systems.solveAndCheck(arena, objective).region();
        PushdownSolution reduced = Reduction.solve(arena, objective, ParityAlgorithm.PORTFOLIO, Budget.standard());
        PushdownCheck.verify(arena, objective, reduced, Budget.standard());
        assertThat(reduced.region()).usingRecursiveComparison().isEqualTo(saturated);
    }

    @Property(seed = "5", tries = 100)
    void everyParityAlgorithmGivesTheSameAutomaton(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(random, 8, 2, () -> Label.ofNumber(random.nextInt(4)));
        Objective objective = Objectives.randomParity(random);
        ParityAlgorithm algorithm = ParityAlgorithm.values()[random.nextInt(ParityAlgorithm.values().length)];
        PushdownSolution solution = PushdownSolver.solve(arena, objective, algorithm, Budget.standard());
        PushdownCheck.verify(arena, objective, solution, Budget.standard());
        assertThat(solution.region())
                .usingRecursiveComparison()
                .isEqualTo(Systems.solveAndCheck(arena, objective).region());
    }

    @Property(seed = "6")
    void aPlayOfTheWinnersMachineStaysInTheRegion(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(random, 5, 2, () -> Label.ofNumber(random.nextInt(4)));
        PushdownSolution solution = Systems.solveAndCheck(arena, Objectives.randomParity(random));
        Configuration at =
                Configuration.of(0, random.ints(4, 0, arena.symbolCount()).toArray());
        Player winner = solution.winner(at);
        PushdownPlay play = PushdownPlay.start(arena, solution.strategy(winner), at);
        for (int i = 0; i < 40 && arena.rules(at.state(), at.top()).length > 0; i++) {
            int[] rules = arena.rules(at.state(), at.top());
            int rule = arena.owner(at.state()) == winner ? play.move() : rules[random.nextInt(rules.length)];
            play = play.after(rule);
            at = Truncation.after(at, arena.rule(rule));
            assertThat(play.configuration()).isEqualTo(at);
            assertThat(solution.winner(at)).isEqualTo(winner);
        }
    }

    @Property(seed = "7")
    void oneConfigurationHasTheWinnerThatTheRegionGivesIt(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(
                random, 6, 3, () -> rarely(random).withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(4))));
        Objective objective = random.nextBoolean() ? reachOrAvoid(random) : Objectives.randomParity(random);
        Configuration start = Configuration.of(
                random.nextInt(arena.vertexCount()),
                random.ints(random.nextInt(8), 0, arena.symbolCount()).toArray());
        PushdownVerdict verdict =
                PushdownSolver.solveFrom(arena, objective, start, ParityAlgorithm.PORTFOLIO, Budget.standard());
        PushdownCheck.verify(arena, objective, verdict, Budget.standard());
        PushdownSolution solution = Systems.solveAndCheck(arena, objective);
        assertThat(verdict.winner()).isEqualTo(solution.winner(start));
        Player loser = verdict.winner().opponent();
        assertThatThrownBy(() -> PushdownCheck.verify(
                        arena,
                        objective,
                        new PushdownVerdict(start, loser, solution.strategy(loser)),
                        Budget.standard()))
                .isInstanceOf(VerificationException.class);
    }

    private static Label rarely(Random random) {
        return random.nextInt(12) == 0 ? Label.ofColours(0) : Label.EMPTY;
    }

    private static Objective reachOrAvoid(Random random) {
        return random.nextBoolean() ? Objective.reach(Objectives.A) : Objective.avoid(Objectives.A);
    }

    private static void agrees(PushdownArena arena, Objective objective) {
        PushdownSolution solution = Systems.solveAndCheck(arena, objective);
        Map<Configuration, Player> known = Truncation.winners(arena, objective, 4);
        known.forEach((configuration, winner) -> assertThat(solution.winner(configuration))
                .as("%s", configuration)
                .isEqualTo(winner));
        Statistics.collect(known.containsKey(Configuration.of(0, 0)));
        Statistics.coverage(oracle -> oracle.check(true).percentage(share -> share > 40));
    }
}
