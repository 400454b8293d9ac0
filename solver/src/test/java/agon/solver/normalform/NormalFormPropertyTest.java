package agon.solver.normalform;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.normalform.NormalFormCheck;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.MatrixGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class NormalFormPropertyTest {
    private static final Budget BUDGET = Budget.standard();

    @Property(seed = "1")
    void extremeEquilibriaAreThoseOfCramersRule(@ForAll long seed) {
        Random random = new Random(seed);
        // Few different payoffs make most of these games degenerate.
        int range = 2 + random.nextInt(1 + random.nextInt(9));
        NormalFormGame game = game(
                List.of(1 + random.nextInt(4), 1 + random.nextInt(5)), () -> Rational.of(1 + random.nextInt(range)));
        List<Equilibrium> equilibria = checked(game);
        List<List<List<Rational>>> expected = new ArrayList<>();
        int labels = game.strategyCount(0) + game.strategyCount(1);
        Map<Integer, List<Rational>> seconds = vertices(game, 1);
        vertices(game, 0)
                .forEach((own, first) -> seconds.forEach((others, second) -> {
                    if ((own | others) == (1 << labels) - 1) {
                        expected.add(List.of(first, second));
                    }
                }));
        assertThat(equilibria.stream().map(Equilibrium::mixes)).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(equilibria.stream().filter(Equilibrium::isPure))
                .hasSameSizeAs(NormalFormSolver.pureEquilibria(game, BUDGET));
    }

    @Property(seed = "2", tries = 60)
    void payoffsOfAnyLengthPassTheCompleteCheck(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = 4 + random.nextInt(random.nextBoolean() ? 30 : 70);
        NormalFormGame game = game(
                List.of(2 + random.nextInt(4), 2 + random.nextInt(4)),
                () -> Rational.of(new BigInteger(bits, random), BigInteger.valueOf(random.nextBoolean() ? 1 : -3)));
        assertThat(checked(game)).isNotEmpty();
    }

    @Property(seed = "3", tries = 20)
    void zeroSumEquilibriaPayTheValueOfTheLinearProgram(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 8;
        Rational[][] matrix = new Rational[n][n];
        List<Rational> payoffs = new ArrayList<>();
        for (int i = 0; i < n * n; i++) {
            matrix[i % n][i / n] = Rational.of(random.nextInt(5));
            payoffs.addAll(List.of(matrix[i % n][i / n], matrix[i % n][i / n].negate()));
        }
        Rational value = MatrixGame.solve(matrix, BUDGET).value();
        assertThat(checked(new NormalFormGame(List.of(n, n), payoffs)))
                .isNotEmpty()
                .allMatch(e -> e.payoffs().get(0).equals(value) && e.component() == 0);
    }

    @Property(seed = "5", tries = 20)
    void strategiesThatMixesDominateChangeNoEquilibrium(@ForAll long seed) {
        Random random = new Random(seed);
        NormalFormGame core = game(List.of(4, 4), () -> Rational.of(random.nextInt(6)));
        int n = 12;
        // Each further strategy plays two of the first four half of the time each, and pays its player a fee.
        int[][] halves = new int[n][];
        Arrays.setAll(
                halves, s -> s < 4 ? new int[] {s, s} : random.ints(2, 0, 4).toArray());
        List<Rational> payoffs = new ArrayList<>();
        for (int cell = 0; cell < 2 * n * n; cell++) {
            int[] played = {cell / 2 % n, cell / 2 / n};
            Rational sum = played[cell % 2] < 4 ? Rational.ZERO : Rational.of(-1, 10);
            for (int i = 0; i < 4; i++) {
                sum = sum.add(core.payoff(halves[played[0]][i % 2] + 4 * halves[played[1]][i / 2], cell % 2));
            }
            payoffs.add(sum);
        }
        assertThat(checked(new NormalFormGame(List.of(n, n), payoffs)).stream()
                        .map(e ->
                                e.mixes().stream().map(mix -> mix.subList(0, 4)).toList()))
                .containsExactlyElementsOf(
                        checked(core).stream().map(Equilibrium::mixes).toList());
    }

    @Property(seed = "4")
    void pureEquilibriaAndEliminationFollowTheDefinitions(@ForAll long seed) {
        Random random = new Random(seed);
        int players = 1 + random.nextInt(3);
        NormalFormGame game = game(
                random.ints(players, 1, players == 3 ? 4 : 6).boxed().toList(), () -> Rational.of(random.nextInt(4)));
        List<Integer> pure = NormalFormSolver.pureEquilibria(game, BUDGET);
        NormalFormCheck.verifyPure(game, pure, BUDGET);
        for (Dominance dominance : Dominance.values()) {
            List<Removal> removals = NormalFormSolver.eliminate(game, dominance, BUDGET);
            NormalFormCheck.verifyElimination(game, dominance, removals, BUDGET);
            assertThat(removals.stream().map(r -> List.of(r.round(), r.player(), r.strategy())))
                    .containsExactlyElementsOf(eliminated(game, dominance));
        }
    }

    private static List<Equilibrium> checked(NormalFormGame game) {
        List<Equilibrium> equilibria = NormalFormSolver.extremeEquilibria(game, BUDGET);
        NormalFormCheck.verifyExtreme(game, equilibria, BUDGET);
        return equilibria;
    }

    private static NormalFormGame game(List<Integer> counts, Supplier<Rational> payoffs) {
        int size = counts.stream().reduce(counts.size(), Math::multiplyExact);
        return new NormalFormGame(counts, Stream.generate(payoffs).limit(size).toList());
    }

    /** The round, the player and the strategy of each removal. */
    private static List<List<Integer>> eliminated(NormalFormGame game, Dominance dominance) {
        List<List<Integer>> removals = new ArrayList<>();
        Set<Integer> profiles =
                new HashSet<>(IntStream.range(0, game.profileCount()).boxed().toList());
        for (int round = 1; round < 20; round++) {
            Set<Integer> left = Set.copyOf(profiles);
            for (int p = 0; p < game.playerCount(); p++) {
                int player = p;
                int[] own = left.stream()
                        .mapToInt(q -> game.strategy(q, player))
                        .distinct()
                        .sorted()
                        .toArray();
                for (int strategy : own) {
                    if (Arrays.stream(own).anyMatch(rival -> {
                        var gains = left.stream()
                                .filter(q -> game.strategy(q, player) == strategy)
                                .mapToInt(q -> game.payoff(game.deviation(q, player, rival), player)
                                        .compareTo(game.payoff(q, player)))
                                .summaryStatistics();
                        return gains.getMax() > 0 && gains.getMin() >= (dominance == Dominance.STRICT ? 1 : 0);
                    })) {
                        removals.add(List.of(round, player, strategy));
                        profiles.removeIf(q -> game.strategy(q, player) == strategy);
                    }
                }
            }
        }
        return removals;
    }

    /** The player's extreme mixes, by the set of strategies of both players that are unused or best replies. */
    private static Map<Integer, List<Rational>> vertices(NormalFormGame game, int player) {
        int dimension = game.strategyCount(player);
        int labels = game.strategyCount(0) + game.strategyCount(1);
        long[][] facets = new long[labels][dimension + 1];
        for (int i = 0; i < dimension; i++) {
            facets[player * game.strategyCount(0) + i][i] = -1;
            for (int reply = 0; reply < labels - dimension; reply++) {
                long[] facet = facets[(1 - player) * game.strategyCount(0) + reply];
                int profile = game.deviation(game.deviation(0, player, i), 1 - player, reply);
                facet[i] = game.payoff(profile, 1 - player).numerator().longValue();
                facet[dimension] = 1;
            }
        }
        Map<Integer, List<Rational>> vertices = new HashMap<>();
        for (int set = 0; set < 1 << labels; set++) {
            int chosen = set;
            List<long[]> tight = IntStream.range(0, labels)
                    .filter(label -> (chosen >> label & 1) == 1)
                    .mapToObj(label -> facets[label])
                    .toList();
            long divisor = tight.size() == dimension ? determinant(tight, -1, 0, 0) : 0;
            if (divisor != 0) {
                long[] point = IntStream.range(0, dimension)
                        .mapToLong(i -> Long.signum(divisor) * determinant(tight, i, 0, 0))
                        .toArray();
                long[] slacks = Arrays.stream(facets)
                        .mapToLong(facet -> facet[dimension] * Math.abs(divisor)
                                - IntStream.range(0, dimension)
                                        .mapToLong(i -> facet[i] * point[i])
                                        .sum())
                        .toArray();
                long total = Arrays.stream(point).sum();
                if (total > 0 && Arrays.stream(slacks).allMatch(slack -> slack >= 0)) {
                    vertices.put(
                            IntStream.range(0, labels)
                                    .map(label -> slacks[label] == 0 ? 1 << label : 0)
                                    .sum(),
                            Arrays.stream(point)
                                    .mapToObj(x -> Rational.of(x, total))
                                    .toList());
                }
            }
        }
        return vertices;
    }

    /** By Laplace's expansion, with the right-hand side in place of one column. */
    private static long determinant(List<long[]> rows, int replaced, int row, int usedColumns) {
        long sum = row == rows.size() ? 1 : 0;
        for (int column = 0, sign = 1; column < rows.size(); column++) {
            if ((usedColumns >> column & 1) == 0) {
                long entry = rows.get(row)[column == replaced ? rows.size() : column];
                sum += entry == 0 ? 0 : sign * entry * determinant(rows, replaced, row + 1, usedColumns | 1 << column);
                sign = -sign;
            }
        }
        return sum;
    }
}
