package agon.solver.timed;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.TimedCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.timed.TimedSolution.Advice;
import agon.solver.timed.TimedSolution.Move;
import agon.solver.timed.internal.Forward;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 250, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class TimedSolverPropertyTest {
    private final Budget budget = Budget.standard();

    /** A random game, some configurations of it, and the truth about them. */
    private record Sample(TimedGame game, int largest, List<Configuration> starts, RegionOracle oracle) {
        static Sample of(Random random, int count) {
            int clocks = List.of(1, 2, 2, 2, 3).get(random.nextInt(5));
            int largest = clocks == 3 ? 1 : 2 + random.nextInt(2);
            TimedGame game = Games.random(random, clocks, largest);
            List<Configuration> starts = Stream.generate(() -> new Configuration(
                            random.nextInt(game.arena().vertexCount()), Games.randomValuation(random, clocks, largest)))
                    .limit(count)
                    .toList();
            return new Sample(game, largest, starts, new RegionOracle(game, largest, starts));
        }
    }

    @Property(seed = "1")
    void theBackwardAlgorithmAgreesWithTheRegionGraph(@ForAll long seed) {
        Sample sample = Sample.of(new Random(seed), 40);
        TimedSolution solution = TimedSolver.backward(sample.game(), budget);
        TimedCheck.verify(sample.game(), solution, budget);
        List<Federation> regions = IntStream.range(0, sample.game().arena().vertexCount())
                .mapToObj(location -> solution.winning(location, budget).reduced(budget))
                .toList();
        for (Configuration start : sample.starts()) {
            boolean wins = sample.oracle().eveWins(start);
            assertThat(solution.eveWins(start)).contains(wins);
            assertThat(regions.get(start.location()).contains(start.valuation()))
                    .isEqualTo(wins);
        }
    }

    @Property(seed = "2")
    void theForwardAlgorithmAgreesInAnyOrderOfExploration(@ForAll long seed) {
        Random random = new Random(seed);
        Sample sample = Sample.of(random, 12);
        for (int from = 0; from < 12; from += 3) {
            List<Configuration> starts = sample.starts().subList(from, from + 1 + random.nextInt(3));
            TimedSolution solution = new Forward(sample.game(), budget).solve(starts, random::nextInt);
            TimedCheck.verify(sample.game(), solution, budget);
            starts.forEach(start -> assertThat(solution.eveWins(start)).isPresent());
            for (Configuration other : sample.starts()) {
                Optional<Boolean> answer = solution.eveWins(other);
                assertThat(answer).isNotEqualTo(Optional.of(!sample.oracle().eveWins(other)));
                assertThat(solution.winning(other.location(), budget).contains(other.valuation()))
                        .isEqualTo(answer.orElse(false));
                assertThat(solution.losing(other.location(), budget).contains(other.valuation()))
                        .isEqualTo(!answer.orElse(true));
            }
        }
    }

    /** The constants are too large for the region graph, and large enough for cells to be merged. */
    @Property(seed = "12", tries = 100)
    void theAlgorithmsAgreeWhereALocationHasManyZones(@ForAll long seed) {
        Random random = new Random(seed);
        TimedGame game = Games.random(random, 3, 12);
        TimedSolution everywhere = TimedSolver.backward(game, budget);
        List<Configuration> starts = Stream.generate(
                        () -> new Configuration(random.nextInt(2), Games.randomValuation(random, 3, 12)))
                .limit(30)
                .toList();
        TimedSolution solution = new Forward(game, budget).solve(starts, random::nextInt);
        TimedCheck.verify(game, solution, budget);
        starts.forEach(start -> assertThat(solution.eveWins(start)).isEqualTo(everywhere.eveWins(start)));
    }

    @Property(seed = "3")
    void evesMovesWinAgainstAnAdamWhoCutsIn(@ForAll long seed) {
        Random random = new Random(seed);
        Sample sample = Sample.of(random, 6);
        TimedSolution solution = solveEitherWay(sample, random);
        for (Configuration start : sample.starts()) {
            if (sample.oracle().eveWins(start) && !sample.game().marksLocation(start.location())) {
                play(sample, solution, start, random);
            }
        }
    }

    @Property(seed = "4")
    void theAdviceDividesTheWinningRegionAndSaysWhatEveDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Sample sample = Sample.of(random, 20);
        TimedSolution solution = solveEitherWay(sample, random);
        List<List<Advice>> advice = IntStream.range(0, sample.game().arena().vertexCount())
                .mapToObj(location -> solution.advice(location, budget))
                .toList();
        for (Configuration start : sample.starts()) {
            List<Advice> cases = advice.get(start.location()).stream()
                    .filter(one -> one.from().contains(start.valuation()))
                    .toList();
            boolean advised = sample.oracle().eveWins(start) && !sample.game().marksLocation(start.location());
            assertThat(cases).hasSize(advised ? 1 : 0);
            Optional<Move> move = solution.move(start, budget);
            assertThat(move.map(made -> OptionalInt.of(made.edge())).orElse(OptionalInt.empty()))
                    .isEqualTo(advised ? cases.get(0).edge() : OptionalInt.empty());
            if (move.isPresent() && cases.get(0).until().isEmpty()) {
                assertThat(move.get().delay()).isEqualTo(Rational.ZERO);
            } else if (move.isPresent()) {
                Zone until = cases.get(0).until().orElseThrow();
                assertThat(until.contains(start.after(move.get().delay()).valuation()))
                        .isTrue();
                for (Rational delay : moments(start, sample.largest())) {
                    if (until.contains(start.after(delay).valuation())) {
                        Optional<Move> other =
                                Optional.of(new Move(delay, move.get().edge()));
                        outcomes(sample, start, other).forEach(outcome -> assertStillWins(sample, start, outcome));
                    }
                }
            }
        }
    }

    /** Each cycle then takes half a unit of time at least, and thirty moves are enough to go round one. */
    @Property(seed = "5")
    void timePassesUnlessAnEdgeIsPointedOut(@ForAll long seed) {
        Random random = new Random(seed);
        TimedGame game = Games.random(random, 2, 2);
        TimedSolution solution = TimedSolver.backward(game, budget);
        if (!game.isSafety() || solution.zenoEdge(budget).isPresent()) {
            return;
        }
        for (int location = 0; location < game.arena().vertexCount(); location++) {
            Configuration current = new Configuration(location, Games.randomValuation(random, 2, 2));
            Rational elapsed = Rational.ZERO;
            Optional<Move> move = solution.move(current, budget);
            for (int round = 0; round < 60 && move.isPresent(); round++) {
                elapsed = round < 30 ? Rational.ZERO : elapsed.add(move.get().delay());
                current = step(game.arena(), current, move.get());
                move = solution.move(current, budget);
            }
            assertThat(move.isEmpty() || elapsed.compareTo(Rational.of(1, 2)) >= 0)
                    .isTrue();
        }
    }

    private TimedSolution solveEitherWay(Sample sample, Random random) {
        return random.nextBoolean()
                ? TimedSolver.backward(sample.game(), budget)
                : TimedSolver.forward(sample.game(), sample.starts(), budget);
    }

    /** A play towards a mark visits no region twice, since Eve's rank falls in every round. */
    private void play(Sample sample, TimedSolution solution, Configuration start, Random random) {
        TimedGame game = sample.game();
        Configuration current = start;
        for (int round = 0; !game.isSafety() || round < 8; round++) {
            assertThat(round).isLessThanOrEqualTo(Math.max(8, sample.oracle().regionCount()));
            Optional<Move> proposal = solution.move(current, budget);
            assertThat(proposal.isPresent() || game.isSafety()).isTrue();
            List<Move> outcomes = outcomes(sample, current, proposal);
            for (Move outcome : outcomes) {
                assertStillWins(sample, current, outcome);
            }
            outcomes.removeIf(outcome -> game.decides(outcome.edge()));
            if (outcomes.isEmpty()) {
                return;
            }
            current = step(game.arena(), current, outcomes.get(random.nextInt(outcomes.size())));
        }
    }

    private static void assertStillWins(Sample sample, Configuration from, Move move) {
        TimedGame game = sample.game();
        assertThat(game.arena()
                        .guard(move.edge())
                        .contains(from.after(move.delay()).valuation()))
                .isTrue();
        assertThat(
                        game.decides(move.edge())
                                ? !game.isSafety()
                                : sample.oracle().eveWins(step(game.arena(), from, move)))
                .isTrue();
    }

    /** Eve's own move, and each of Adam's that comes no later, up to regions. */
    private static List<Move> outcomes(Sample sample, Configuration from, Optional<Move> proposal) {
        TimedArena arena = sample.game().arena();
        List<Move> outcomes = new ArrayList<>(proposal.stream().toList());
        NavigableSet<Rational> delays = moments(from, sample.largest());
        if (proposal.isPresent()) {
            assertThat(arena.owner(proposal.get().edge())).isEqualTo(Player.EVE);
            assertThat(proposal.get().delay().signum()).isNotNegative();
            delays.add(proposal.get().delay());
            delays.tailSet(proposal.get().delay(), false).clear();
        }
        for (int edge = arena.firstEdge(from.location()); edge < arena.endEdge(from.location()); edge++) {
            for (Rational delay : delays) {
                if (arena.owner(edge) == Player.ADAM
                        && arena.guard(edge).contains(from.after(delay).valuation())) {
                    outcomes.add(new Move(delay, edge));
                }
            }
        }
        return outcomes;
    }

    /** A delay into each later region. */
    private static NavigableSet<Rational> moments(Configuration from, int largest) {
        TreeSet<Rational> integers = new TreeSet<>(List.of(Rational.ZERO, Rational.of(largest + 1)));
        for (Rational reading : from.valuation()) {
            IntStream.rangeClosed(0, largest)
                    .mapToObj(constant -> Rational.of(constant).subtract(reading))
                    .filter(delay -> delay.signum() > 0)
                    .forEach(integers::add);
        }
        TreeSet<Rational> moments = new TreeSet<>(integers);
        for (Rational delay : integers.headSet(integers.last())) {
            moments.add(delay.add(integers.higher(delay)).divide(Rational.of(2)));
        }
        return moments;
    }

    private static Configuration step(TimedArena arena, Configuration from, Move move) {
        List<Rational> valuation = new ArrayList<>(from.after(move.delay()).valuation());
        arena.resets(move.edge()).forEach(clock -> valuation.set(clock, Rational.ZERO));
        return new Configuration(arena.target(move.edge()), valuation);
    }
}
