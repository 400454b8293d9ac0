package agon.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.LinearCheck;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.internal.Crossover;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** By duality, an answer whose proof passes the checker is the right one. */
class LinearSolverTest {
    private static LinearProgram random(Random random) {
        LinearProgram.Builder builder = LinearProgram.builder();
        int variables = random.nextInt(6);
        for (int i = 0; i < variables; i++) {
            assertThat(random.nextInt(4) == 0 ? builder.freeVariable() : builder.variable())
                    .isEqualTo(i);
        }
        for (int rows = random.nextInt(7); rows > 0; rows--) {
            builder.constraint(
                    terms(variables, random),
                    Relation.values()[random.nextInt(5) % 3],
                    Rational.of(random.nextInt(5) - 1));
        }
        return builder.maximise(terms(variables, random));
    }

    private static Map<Integer, Rational> terms(int variables, Random random) {
        Map<Integer, Rational> terms = new HashMap<>();
        IntStream.range(0, variables)
                .forEach(v -> terms.put(v, Rational.of(random.nextInt(6) - 2, 1 + random.nextInt(3))));
        return terms;
    }

    @Test
    void everyKindOfAnswerComesWithItsProof() {
        Set<Class<?>> kinds = new HashSet<>();
        for (int seed = 0; seed < 3000; seed++) {
            LinearProgram program = random(new Random(seed));
            LinearSolution solution = LinearSolver.solve(program, Budget.standard());
            LinearCheck.verify(program, solution, Budget.standard());
            kinds.add(solution.getClass());
        }
        assertThat(kinds).hasSize(3);
    }

    @Test
    void floatingPointLeadsToTheExactOptimum() {
        int optimal = 0;
        int found = 0;
        for (int seed = 0; seed < 400; seed++) {
            LinearProgram program = random(new Random(seed));
            Optional<LinearSolution> guided = Crossover.solve(program, Budget.standard());
            guided.ifPresent(solution -> LinearCheck.verify(program, solution, Budget.standard()));
            found += guided.isPresent() ? 1 : 0;
            optimal += LinearSolver.solve(program, Budget.standard()) instanceof LinearSolution.Optimal ? 1 : 0;
        }
        assertThat(found).isBetween(optimal * 4 / 5, optimal);
    }

    @Test
    void theCheckerRejectsAPointThatIsNotOptimal() {
        LinearProgram.Builder builder = LinearProgram.builder();
        Map<Integer, Rational> x = Map.of(builder.variable(), Rational.ONE);
        builder.constraint(x, Relation.AT_MOST, Rational.of(2));
        LinearProgram program = builder.maximise(x);
        for (Rational price : List.of(Rational.ONE, Rational.of(1, 2), Rational.of(-1))) {
            LinearSolution wrong = new LinearSolution.Optimal(Rational.ONE, List.of(Rational.ONE), List.of(price));
            assertThatThrownBy(() -> LinearCheck.verify(program, wrong, Budget.standard()))
                    .isInstanceOf(VerificationException.class);
        }
    }

    @Property(tries = 300, seed = "8")
    void neitherPlayerOfAMatrixGameGainsByDeviating(@ForAll long seed) {
        Random random = new Random(seed);
        Rational[][] matrix = new Rational[1 + random.nextInt(5)][1 + random.nextInt(5)];
        Arrays.stream(matrix)
                .forEach(row -> Arrays.setAll(row, j -> Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(2))));
        MatrixGame game = MatrixGame.solve(matrix, Budget.standard());
        for (List<Rational> mix : List.of(game.rows(), game.columns())) {
            assertThat(mix).allMatch(p -> p.signum() >= 0);
            assertThat(mix.stream().reduce(Rational::add)).contains(Rational.ONE);
        }
        for (Rational[] row : matrix) {
            assertThat(mean(game.columns(), j -> row[j])).isLessThanOrEqualTo(game.value());
        }
        IntStream.range(0, matrix[0].length)
                .forEach(j -> assertThat(mean(game.rows(), i -> matrix[i][j])).isGreaterThanOrEqualTo(game.value()));
    }

    private static Rational mean(List<Rational> mix, IntFunction<Rational> payoff) {
        return IntStream.range(0, mix.size())
                .mapToObj(i -> mix.get(i).multiply(payoff.apply(i)))
                .reduce(Rational.ZERO, Rational::add);
    }
}
