package agon.solver.payoff;

import static agon.solver.payoff.RandomPayoffGames.fractions;
import static agon.solver.payoff.RandomPayoffGames.game;
import static agon.solver.payoff.RandomPayoffGames.hugeWeights;
import static agon.solver.payoff.RandomPayoffGames.show;
import static agon.solver.payoff.RandomPayoffGames.smallWeights;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import agon.solver.check.PayoffCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.payoff.Payoff.Kind;
import agon.solver.payoff.PayoffSolver.Algorithm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class PayoffSolverPropertyTest {
    @Property(seed = "1")
    void everyAlgorithmAgreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 6, random.nextInt(4) == 0 ? fractions(random) : smallWeights(random));
            List<Value> expected = PayoffOracle.values(game);
            for (Algorithm algorithm : PayoffSolver.algorithms(kind)) {
                assertThat(checked(game, algorithm).values())
                        .as(() -> algorithm + ": " + show(game))
                        .isEqualTo(expected);
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void weightsBeyondMachineIntegersAgreeWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 5, hugeWeights(random));
            assertThat(checked(game).values()).as(() -> show(game)).isEqualTo(PayoffOracle.values(game));
        }
    }

    @Property(seed = "3", tries = 100)
    void theAlgorithmsAgreeOnGamesTooLargeForBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 80, smallWeights(random));
            List<Value> expected = checked(game).values();
            for (Algorithm algorithm : PayoffSolver.algorithms(kind)) {
                assertThat(checked(game, algorithm).values())
                        .as(() -> show(game))
                        .isEqualTo(expected);
            }
        }
    }

    @Property(seed = "4", tries = 50)
    void aValueIsThatOfTheOwnersBestMove(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 8, fractions(random));
            Arena arena = game.arena();
            PayoffSolution solution = checked(game);
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                List<Value> moves = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                        .mapToObj(edge -> game.valueOfMove(edge, solution.value(arena.target(edge))))
                        .toList();
                assertThat(PayoffOracle.isMax(game, vertex) ? Collections.max(moves) : Collections.min(moves))
                        .as(() -> show(game))
                        .isEqualTo(solution.value(vertex));
            }
        }
    }

    @Property(seed = "5")
    void theCheckerAcceptsAStrategyExactlyIfItIsOptimal(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 5, smallWeights(random));
            PayoffSolution right = checked(game);
            boolean ofMax = random.nextBoolean();
            List<int[]> strategies = PayoffOracle.strategies(game, ofMax);
            int[] moves = strategies.get(random.nextInt(strategies.size()));
            boolean ofEve = ofMax == (game.payoff().maximiser() == Player.EVE);
            PayoffSolution changed = new PayoffSolution(
                    right.values(),
                    ofEve ? Strategy.positional(moves) : right.eve(),
                    ofEve ? right.adam() : Strategy.positional(moves),
                    ofMax ? right.counting() : Optional.empty(),
                    "");
            assertThat(passes(game, changed))
                    .as(() -> show(game))
                    .isEqualTo(PayoffOracle.guarantee(game, ofMax, moves).equals(right.values()));
        }
    }

    @Property(seed = "6")
    void theCheckerRejectsEveryWrongValue(@ForAll long seed) {
        Random random = new Random(seed);
        for (Kind kind : Kind.values()) {
            PayoffGame game = game(random, kind, 5, smallWeights(random));
            PayoffSolution right = checked(game);
            Rational shift = Rational.of(random.nextInt(5) - 2);
            Value other = List.of(Value.INFINITY, Value.MINUS_INFINITY, Value.of(shift))
                    .get(random.nextInt(3));
            boolean shifted = random.nextBoolean();
            boolean everywhere = random.nextBoolean();
            List<Value> wrong = new ArrayList<>(right.values());
            wrong.replaceAll(value -> !everywhere && random.nextBoolean() ? value : shifted ? value.add(shift) : other);
            assertThat(passes(game, new PayoffSolution(wrong, right.eve(), right.adam(), right.counting(), "")))
                    .as(() -> wrong + " for " + show(game))
                    .isEqualTo(wrong.equals(right.values()));
        }
    }

    @Property(seed = "7", tries = 1000)
    void aCounterIsUsedOnlyIfNeededAndMeetsItsAim(@ForAll long seed) {
        Random random = new Random(seed);
        PayoffGame game = game(random, Kind.SHORTEST_PATH, 6, smallWeights(random));
        PayoffSolution solution = checked(game);
        boolean positionalSuffices = PayoffOracle.strategies(game, false).stream()
                .anyMatch(moves -> PayoffOracle.guarantee(game, false, moves).equals(solution.values()));
        assertThat(solution.counting().isEmpty()).as(() -> show(game)).isEqualTo(positionalSuffices);
        int start = random.nextInt(game.arena().vertexCount());
        Value aim = solution.value(start).equals(Value.MINUS_INFINITY) ? Value.of(-40) : solution.value(start);
        if (solution.counting().isPresent() && aim.isFinite()) {
            assertThat(playAgainstRandomMoves(game, solution.counting().get(), start, aim, random))
                    .as(() -> show(game))
                    .isLessThanOrEqualTo(aim);
        }
    }

    private static Value playAgainstRandomMoves(
            PayoffGame game, CountingStrategy strategy, int start, Value aim, Random random) {
        Arena arena = game.arena();
        Rational sum = Rational.ZERO;
        int vertex = start;
        for (int step = 0; step < 10_000; step++) {
            if (game.isTargetVertex(vertex)) {
                return Value.of(sum);
            }
            int edge = PayoffOracle.isMax(game, vertex)
                    ? random.nextInt(arena.firstEdge(vertex), arena.endEdge(vertex))
                    : strategy.move(vertex, sum, aim);
            sum = sum.add(game.weight(edge));
            if (game.isTargetEdge(edge)) {
                return Value.of(sum);
            }
            vertex = arena.target(edge);
        }
        return Value.INFINITY;
    }

    private static boolean passes(PayoffGame game, PayoffSolution solution) {
        try {
            PayoffCheck.verify(game, solution, Budget.standard());
            return true;
        } catch (VerificationException e) {
            return false;
        }
    }

    private static PayoffSolution checked(PayoffGame game) {
        return checked(game, PayoffSolver.algorithms(game.payoff().kind()).get(0));
    }

    private static PayoffSolution checked(PayoffGame game, Algorithm algorithm) {
        Budget budget = Budget.standard().withTimeLimit(Duration.ofMinutes(1));
        PayoffSolution solution = PayoffSolver.solve(game, algorithm, budget);
        assertThatCode(() -> PayoffCheck.verify(game, solution, budget))
                .as(() -> algorithm + ": " + show(game))
                .doesNotThrowAnyException();
        return solution;
    }
}
