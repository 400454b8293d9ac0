package agon.solver.check;

import static agon.solver.testing.Arenas.set;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.StochasticArenas.parse;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Target;
import agon.solver.stochastic.Valuation;
import agon.solver.stochastic.Verdict;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import agon.solver.testing.StochasticArenas;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StochasticCheckTest {
    private static final Measure REACH = new Measure.Probability(Objective.reach(A));

    private final Budget budget = Budget.standard();

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyChangedValueIsRejected(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = StochasticArenas.random(
                random, 6, () -> Arenas.label((random.nextInt(8) == 0 ? "a" : "") + random.nextInt(3)));
        Target target = new Target(set(0), A);
        Measure measure = List.of(
                        REACH,
                        new Measure.Probability(Objective.parity(ParityConvention.MAX_EVEN)),
                        new Measure.Cost(target, 0),
                        new Measure.Total(target, 0),
                        new Measure.Discounted(Rational.of(2, 3), true, 0),
                        new Measure.MeanPayoff(0),
                        new Measure.ReachWithin(target, set(), 3),
                        new Measure.SumWithin(3, 0))
                .get(random.nextInt(8));
        StochasticGame game = new StochasticGame(arena, measure, random.nextBoolean() ? Player.EVE : Player.ADAM);
        StochasticSolution right = StochasticSolver.solve(game, Settings.DEFAULT, budget);
        Certificate certificate = right.certificate();
        Value[] values = IntStream.range(0, certificate.lower().size())
                .mapToObj(certificate.lower()::get)
                .toArray(Value[]::new);
        int vertex = random.nextInt(arena.vertexCount());
        values[vertex] = !values[vertex].isFinite()
                ? Value.of(1000)
                : random.nextInt(5) == 0
                        ? Value.INFINITY
                        : values[vertex].add(Rational.of(random.nextBoolean() ? 1 : -1, 1_000_000_000));
        Certificate wrong = new Certificate(
                Valuation.of(values),
                Valuation.of(values),
                certificate.lowerBias(),
                certificate.upperBias(),
                certificate.phases());
        StochasticSolution changed = new StochasticSolution(arena.vertexCount(), right.eve(), right.adam(), wrong, "");
        assertThatThrownBy(() -> StochasticCheck.verify(game, changed, budget))
                .isInstanceOf(VerificationException.class);
    }

    @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
    void anyChangedWinnerIsRejected(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = StochasticArenas.random(
                random, 6, () -> Arenas.label((random.nextInt(8) == 0 ? "a" : "") + random.nextInt(4)));
        Objective objective = random.nextBoolean() ? Objective.reach(A) : Objectives.randomParity(random);
        Certainty certainty = Certainty.values()[random.nextInt(3)];
        Verdict right = StochasticSolver.winners(arena, objective, certainty, budget);
        BitSet region = right.solution().region(Player.EVE);
        region.flip(random.nextInt(arena.vertexCount()));
        Strategy both = right.solution().strategy(Player.EVE);
        Verdict wrong = new Verdict(new Solution(arena.vertexCount(), region, both, both), right.luck(), "");
        assertThatThrownBy(() -> StochasticCheck.verify(arena, objective, certainty, wrong, budget))
                .isInstanceOf(VerificationException.class);
    }

    @Test
    void aMoveThatTiesButNeverArrivesIsRejected() {
        rejects(
                parse("E 0 | 1 2", "R 1:a", "R 2"),
                REACH,
                new int[] {0, 2, 3},
                new double[] {0.5, 1, 0},
                "stay there and win");
    }

    @Test
    void aFreeLoopIsNoWayToTheTarget() {
        rejects(
                parse("A 0 | 1:1", "R 1"),
                new Measure.Cost(Target.of(set(1)), 0),
                new int[] {0, 2},
                new double[] {0, 0},
                "stay away");
    }

    @Test
    void anInfiniteValueNeedsTheMoveThatAchievesIt() {
        double[] values = {Double.POSITIVE_INFINITY, 0};
        rejects(
                parse("E 0:1 1:1 | 0:1", "R 1"),
                new Measure.Cost(Target.of(set(1)), 0),
                new int[] {0, 2},
                values,
                "keep the sum finite");
    }

    @Test
    void aCostIsNoBoundWhereTheOpponentCanGamble() {
        rejects(
                parse("A 1 | 0:1 0:-1", "R 1"),
                new Measure.Cost(Target.of(set(1)), 0),
                new int[] {0, 2},
                new double[] {0, 0},
                "gamble");
    }

    @Test
    void aBoundThatHoldsOnlyAfterRoundingIsRejected() {
        StochasticArena tenth = parse("R 1/10>1 9/10>2", "R 1:a", "R 2");
        rejects(tenth, REACH, new int[] {0, 1, 2}, new double[] {0.1, 1, 0}, "worth less to Eve");
        rejects(
                tenth,
                new Measure.ReachWithin(Target.of(set(1)), set(), 1),
                new int[] {0, 1, 2},
                new double[] {0.1, 1, 0},
                "does better");
    }

    @Test
    void aMoveOfAnotherVertexIsRejected() {
        rejects(parse("E 1", "R 1:a"), REACH, new int[] {1, 1}, new double[] {1, 1}, "no choice of that vertex");
    }

    private void rejects(StochasticArena arena, Measure measure, int[] moves, double[] values, String reason) {
        Strategy both = Strategy.positional(moves);
        Certificate certificate = Certificate.of(Valuation.of(values), Valuation.of(values));
        StochasticSolution solution = new StochasticSolution(moves.length, both, both, certificate, "");
        assertThatThrownBy(
                        () -> StochasticCheck.verify(new StochasticGame(arena, measure, Player.EVE), solution, budget))
                .isInstanceOf(VerificationException.class)
                .hasMessageContaining(reason);
    }
}
