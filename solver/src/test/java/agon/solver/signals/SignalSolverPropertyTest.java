package agon.solver.signals;

import static agon.solver.testing.ConcurrentArenas.TARGET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.SignalCheck;
import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolver;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Interner;
import agon.solver.linear.MatrixGame;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Target;
import agon.solver.testing.ConcurrentArenas;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SignalSolverPropertyTest {
    private static final Budget BUDGET = Budget.standard();
    private static final List<Integer> START = List.of(0);

    private static ConcurrentArena moves(Random random, int mostVertices) {
        return ConcurrentArenas.random(
                random, 2 + random.nextInt(mostVertices - 1), () -> random.nextInt(5) == 0 ? 1 : 2, -2);
    }

    private static IntUnaryOperator noise(ConcurrentArena arena, Random random) {
        int[] signals = random.ints(arena.edgeCount(), 0, 1 + random.nextInt(2)).toArray();
        return outcome -> signals[outcome];
    }

    private static SignalArena hidden(long seed, int mostVertices) {
        Random random = new Random(seed);
        ConcurrentArena moves = moves(random, mostVertices);
        return ConcurrentArenas.hidden(moves, noise(moves, random), noise(moves, random));
    }

    private static SignalSolution solved(SignalGame game) {
        List<SignalSolution> solutions = SignalSolver.solve(game, START, BUDGET);
        SignalCheck.verify(game, solutions, BUDGET);
        return solutions.get(0);
    }

    private static BeliefSolution decided(
            SignalArena arena, Pursuit pursuit, Confidence confidence, List<Integer> starts) {
        BeliefSolution solution = SignalSolver.winners(arena, pursuit, confidence, starts, BUDGET);
        SignalCheck.verify(arena, pursuit, confidence, starts, solution, BUDGET);
        return solution;
    }

    /** In two steps a pure strategy is three bits: the first action, and the second after each signal. */
    @Property(tries = 150, seed = "1")
    void theSequenceFormAgreesWithTheNormalForm(@ForAll long seed) {
        SignalArena arena = hidden(seed, 5);
        Rational[][] normal = new Rational[8][8];
        for (int eve = 0; eve < 8; eve++) {
            for (int adam = 0; adam < 8; adam++) {
                normal[eve][adam] = sum(arena, 0, eve, adam, true);
            }
        }
        assertThat(solved(new SignalGame(arena, new Measure.SumWithin(2, 0), Player.EVE))
                        .value())
                .isEqualTo(MatrixGame.solve(normal, BUDGET).value());
    }

    private static Rational sum(SignalArena arena, int vertex, int eve, int adam, boolean first) {
        StochasticArena cells = arena.moves().cells();
        int cell = arena.moves()
                .cell(
                        vertex,
                        Player.EVE,
                        arena.position(Player.EVE, vertex, eve & 1),
                        arena.position(Player.ADAM, vertex, adam & 1));
        Rational sum = Rational.ZERO;
        for (int o = cells.firstOutcome(cell); o < cells.endOutcome(cell); o++) {
            Rational later = first
                    ? sum(
                            arena,
                            cells.target(o),
                            eve >> (1 + arena.signal(Player.EVE, o)),
                            adam >> (1 + arena.signal(Player.ADAM, o)),
                            false)
                    : Rational.ZERO;
            sum = sum.add(cells.probability(o)
                    .multiply(later.add(cells.label(o).number(0).orElse(Rational.ZERO))));
        }
        return sum;
    }

    @Property(tries = 150, seed = "2")
    void signalsThatRevealTheVertexGiveTheConcurrentGame(
            @ForAll long seed, @ForAll Player player, @ForAll boolean recurring) {
        ConcurrentArena moves = moves(new Random(seed), 5);
        SignalArena open = ConcurrentArenas.hidden(moves, moves::target, moves::target);
        Measure within = new Measure.ReachWithin(new Target(new BitSet(), TARGET), new BitSet(), 3);
        assertThat(Value.of(solved(new SignalGame(open, within, player)).value()))
                .isEqualTo(ConcurrentSolver.solve(new ConcurrentGame(moves, within, player), Settings.DEFAULT, BUDGET)
                        .value(0)
                        .lower());
        Pursuit pursuit = new Pursuit(player, TARGET, recurring);
        List<Integer> all = IntStream.range(0, moves.vertexCount()).boxed().toList();
        for (Confidence confidence : recurring
                ? List.of(Confidence.ALMOST_SURE)
                : List.of(Confidence.POSITIVE, Confidence.ALMOST_SURE, Confidence.SURE)) {
            BeliefSolution solution = decided(open, pursuit, confidence, all);
            Region region = ConcurrentSolver.region(moves, pursuit, confidence, BUDGET);
            all.forEach(vertex -> assertThat(solution.winner(vertex)).isEqualTo(region.winner(vertex)));
        }
    }

    /** Two vertices can miss the target, so a belief that is lost is lost within three steps. */
    @Property(tries = 200, seed = "3")
    void positiveAndSureReachabilityShowInAShortHorizon(@ForAll long seed) {
        SignalArena arena = hidden(seed, 3);
        Pursuit reach = new Pursuit(Player.EVE, TARGET, false);
        Rational value = solved(new SignalGame(
                        arena, new Measure.ReachWithin(new Target(new BitSet(), TARGET), new BitSet(), 3), Player.EVE))
                .value();
        assertThat(decided(arena, reach, Confidence.POSITIVE, START).winner(0) == Player.EVE)
                .isEqualTo(value.signum() > 0);
        assertThat(decided(arena, reach, Confidence.SURE, START).winner(0) == Player.EVE)
                .isEqualTo(value.equals(Rational.ONE));
    }

    /** If Adam sees everything, each belief strategy of Eve's leaves him an MDP. She is blind, and all are tried. */
    @Property(tries = 60, seed = "4")
    void almostSureWinningIsWinningWithSomeBeliefStrategy(@ForAll long seed, @ForAll boolean recurring) {
        ConcurrentArena moves = moves(new Random(seed), 3);
        SignalArena arena = ConcurrentArenas.hidden(moves, outcome -> 0, outcome -> outcome);
        boolean wins = IntStream.range(0, 27)
                .anyMatch(code -> StochasticSolver.winners(
                                        product(arena, code, recurring),
                                        recurring ? Objective.inf(TARGET) : Objective.reach(TARGET),
                                        Certainty.ALMOST_SURELY,
                                        BUDGET)
                                .solution()
                                .winner(0)
                        == Player.EVE);
        Pursuit pursuit = new Pursuit(Player.EVE, TARGET, recurring);
        // Adam does not see an action of hers that had no effect, which the MDP would tell him; so it may only help
        // her.
        boolean solved = decided(arena, pursuit, Confidence.ALMOST_SURE, START).winner(0) == Player.EVE;
        assertThat(solved || !wins).isTrue();
        if (IntStream.range(0, moves.vertexCount() - 1).allMatch(v -> moves.actionCount(Player.EVE, v) == 2)) {
            assertThat(solved).isEqualTo(wins);
        }
    }

    /** Beliefs are bit masks. One with the sink is lost whatever is played, so the code speaks of the other three. */
    private static StochasticArena product(SignalArena arena, int code, boolean recurring) {
        StochasticArena cells = arena.moves().cells();
        StochasticArena.Builder mdp = StochasticArena.builder();
        Interner<List<Integer>> states = new Interner<>();
        states.intern(List.of(0, 1));
        for (int state = 0; state < states.size(); state++) {
            int vertex = states.get(state).get(0);
            int belief = states.get(state).get(1);
            int support = code / (int) Math.pow(3, belief % 4 % 3) % 3;
            mdp.vertex(Player.ADAM);
            for (int column = 0; column < arena.moves().actionCount(Player.ADAM, vertex); column++) {
                mdp.choice();
                for (int action : new int[] {support / 2, (support + 1) / 2}) {
                    int next = IntStream.range(0, arena.vertexCount())
                            .filter(v -> (belief >> v & 1) == 1)
                            .flatMap(v -> IntStream.range(0, arena.moves().actionCount(Player.ADAM, v))
                                    .map(j -> arena.moves()
                                            .cell(v, Player.EVE, arena.position(Player.EVE, v, action), j)))
                            .flatMap(cell -> IntStream.range(cells.firstOutcome(cell), cells.endOutcome(cell)))
                            .filter(o -> recurring || !cells.label(o).has(0))
                            .reduce(0, (mask, o) -> mask | 1 << cells.target(o));
                    int cell =
                            arena.moves().cell(vertex, Player.EVE, arena.position(Player.EVE, vertex, action), column);
                    for (int o = cells.firstOutcome(cell); o < cells.endOutcome(cell); o++) {
                        mdp.outcome(
                                states.intern(List.of(cells.target(o), next)),
                                cells.probability(o).divide(Rational.of(2)),
                                cells.label(o));
                    }
                }
            }
        }
        return mdp.build();
    }

    @Property(tries = 200, seed = "5")
    void theCheckerRejectsTheOtherWinner(@ForAll long seed, @ForAll Player seeker) {
        SignalArena arena = hidden(seed, 4);
        Pursuit pursuit = new Pursuit(seeker, TARGET, false);
        for (Confidence confidence : List.of(Confidence.POSITIVE, Confidence.ALMOST_SURE, Confidence.SURE)) {
            BeliefSolution right = decided(arena, pursuit, confidence, START);
            List<Knowledge> beliefs = new ArrayList<>(right.beliefs());
            Rational share = right.winner(0) == right.believer()
                    ? Rational.ZERO
                    : Rational.of(1, beliefs.get(0).options().size());
            beliefs.set(
                    0,
                    new Knowledge(
                            START,
                            beliefs.get(0).options().stream()
                                    .map(option -> new Knowledge.Option(option.action(), share, option.next()))
                                    .toList()));
            BeliefSolution wrong = new BeliefSolution(right.believer(), beliefs, right.order());
            assertThatThrownBy(() -> SignalCheck.verify(arena, pursuit, confidence, START, wrong, BUDGET))
                    .isInstanceOf(VerificationException.class);
        }
    }

    @Property(tries = 20, seed = "6")
    void theCheckerRejectsAnotherValue(@ForAll long seed) {
        SignalGame game = new SignalGame(hidden(seed, 4), new Measure.SumWithin(3, 0), Player.ADAM);
        SignalSolution right = solved(game);
        List<SignalSolution> wrong =
                List.of(new SignalSolution(0, right.value().add(Rational.of(1, 1000)), right.eve(), right.adam()));
        assertThatThrownBy(() -> SignalCheck.verify(game, wrong, BUDGET)).isInstanceOf(VerificationException.class);
    }
}
