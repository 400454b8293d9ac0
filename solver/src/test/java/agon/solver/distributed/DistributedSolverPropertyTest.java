package agon.solver.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import agon.solver.check.distributed.DistributedCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.VerificationException;
import agon.solver.distributed.DistributedSolution.Realisable;
import agon.solver.distributed.DistributedSolution.Unrealisable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
@StatisticsReport(onFailureOnly = true)
class DistributedSolverPropertyTest {
    private final Budget budget = Budget.standard();

    @Property(seed = "1", tries = 400)
    void theModelCheckerAndTheCheckerAgreeOnRandomMachines(@ForAll long seed) {
        Random random = new Random(seed);
        Architecture architecture = RandomGames.withSomeThirdValues(random);
        DistributedGame game = RandomGames.game(architecture, RandomGames.condition(random, architecture));
        List<MooreMachine> machines = IntStream.range(0, architecture.processCount())
                .mapToObj(process -> RandomGames.machine(random, architecture, process, 1 + random.nextInt(3)))
                .toList();
        Optional<Lasso> lost = DistributedSolver.losingPlay(game, machines, budget);
        if (lost.isPresent()) {
            DistributedCheck.verifyLoss(game, machines, lost.get(), budget);
            assertThatThrownBy(() -> DistributedCheck.verify(game, machines, budget))
                    .isInstanceOf(VerificationException.class);
        } else {
            DistributedCheck.verify(game, machines, budget);
        }
        expectBoth(lost.isPresent());
    }

    @Property(seed = "2", tries = 40)
    void boundedSynthesisAgreesWithTryingAllMachines(@ForAll long seed) {
        Random random = new Random(seed);
        Architecture architecture = Stream.generate(() -> RandomGames.architecture(random, 1 + random.nextInt(2), 2, 1))
                .filter(drawn -> drawn.reads(0).size() == 1 && drawn.reads(1).size() == 1)
                .findFirst()
                .orElseThrow();
        DistributedGame game = RandomGames.game(architecture, RandomGames.condition(random, architecture));
        List<Integer> bounds = List.of(2, random.nextInt(6) == 0 ? 2 : 1);
        Optional<List<MooreMachine>> found =
                DistributedSolver.solveWithin(game, bounds, DistributedAlgorithm.BOUNDED, budget);
        if (found.isPresent()) {
            DistributedCheck.verify(game, found.get(), budget);
            assertThat(found.get().get(0).stateCount()).isLessThanOrEqualTo(bounds.get(0));
            assertThat(found.get().get(1).stateCount()).isLessThanOrEqualTo(bounds.get(1));
        } else {
            for (MooreMachine first : allMachines(architecture, 0, bounds.get(0))) {
                for (MooreMachine second : allMachines(architecture, 1, bounds.get(1))) {
                    assertThrows(
                            VerificationException.class,
                            () -> DistributedCheck.verify(game, List.of(first, second), budget));
                }
            }
        }
        expectBoth(found.isPresent());
    }

    /** A "yes" has its machines checked. A "no" is held against the search, and a search's "no" against the machines. */
    @Property(seed = "3", tries = 150)
    void exactSynthesisAgreesWithTheCheckerAndTheSearch(@ForAll long seed) {
        Random random = new Random(seed);
        Architecture architecture = Stream.generate(() -> RandomGames.withSomeThirdValues(random))
                .filter(drawn ->
                        InformationPreorder.of(drawn, budget).incomparablePair().isEmpty())
                .findFirst()
                .orElseThrow();
        DistributedGame game = RandomGames.game(architecture, RandomGames.condition(random, architecture));
        DistributedSolution solution = DistributedSolver.solve(game, DistributedAlgorithm.EXACT, budget);
        if (solution instanceof Realisable won) {
            DistributedCheck.verify(game, won.machines(), budget);
            List<Integer> sizes =
                    won.machines().stream().map(MooreMachine::stateCount).toList();
            DistributedCheck.verify(
                    game,
                    DistributedSolver.solveWithin(game, sizes, DistributedAlgorithm.BOUNDED, budget)
                            .orElseThrow(),
                    budget);
        } else {
            ((Unrealisable) solution)
                    .environment()
                    .ifPresent(strategy -> DistributedCheck.verify(game, strategy, budget));
            // The search finds small machines at once, but can take long to rule them out.
            AtomicInteger polls = new AtomicInteger();
            Budget brief = budget.withCancellation(() -> polls.incrementAndGet() > 12);
            assertThrows(
                    NotSolvedException.class, () -> DistributedSolver.solve(game, DistributedAlgorithm.BOUNDED, brief));
        }
        Statistics.collect(
                solution instanceof Unrealisable lost
                        ? lost.environment().isPresent() ? "lost with all information" : "lost for want of information"
                        : "won");
        Statistics.coverage(coverage -> List.of("won", "lost with all information", "lost for want of information")
                .forEach(outcome -> coverage.check(outcome).percentage(share -> share > 10)));
    }

    private static void expectBoth(boolean outcome) {
        Statistics.collect(outcome);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10 && share < 90));
    }

    /** Those with one or two states that write one bit. With two states they write both values, or they act like one. */
    private static List<MooreMachine> allMachines(Architecture architecture, int process, int bound) {
        Valuations reads = Valuations.of(architecture, architecture.reads(process));
        Valuations writes = Valuations.of(architecture, architecture.writes(process));
        int width = reads.count();
        List<MooreMachine> machines = new ArrayList<>();
        for (int first = 0; first < 2; first++) {
            machines.add(new MooreMachine(reads, writes, new int[] {first}, new int[1][width]));
            for (int table = 0; bound == 2 && table < 1 << (2 * width); table++) {
                int[][] next = new int[2][width];
                for (int entry = 0; entry < 2 * width; entry++) {
                    next[entry / width][entry % width] = table >> entry & 1;
                }
                machines.add(new MooreMachine(reads, writes, new int[] {first, 1 - first}, next));
            }
        }
        return machines;
    }
}
