package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import agon.analysis.Analysis;
import agon.analysis.Families;
import agon.analysis.task.Options;
import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.validation.Validation;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every algorithm of every family stops within a second, and the server goes on. Time is that of the solving thread's
 * processor, which other load does not change. {@code -Dpatience=8} solves larger games for so many seconds first.
 */
class StoppingTest {
    private static final long SECOND = 1_000_000_000;
    private static final long PATIENCE = Long.getLong("patience", 0) * SECOND;
    private static final String DEFAULT = "-";

    record Hard(String model, String game, String size, String algorithm) {
        String text() {
            Path own = Project.RESOURCES.resolve("hard/" + model + ".game");
            return Project.read(Files.exists(own) ? own : Path.of("bench/models", model + ".game"));
        }

        Options options() {
            return new Options(
                    Options.Purpose.SOLVE,
                    Optional.of(game),
                    Optional.of(algorithm).filter(name -> !name.equals(DEFAULT)),
                    Map.of("N", size),
                    Optional.empty(),
                    Options.Accuracy.DEFAULT,
                    List.of());
        }
    }

    /** Ends a solve once it is well under way, as the budget would, and notes the longest time that it did not listen. */
    private static final class Stopwatch {
        private static final int POLLS = 12;

        private final Thread solver = Thread.currentThread();
        private final long start = now();
        private long last = start;
        private long longestSilence;
        private int polls;
        private volatile boolean hasStopped;

        private static long now() {
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        }

        boolean poll(NotSolvedException.Kind kind) {
            if (solver.equals(Thread.currentThread()) && !hasStopped) {
                listen();
                hasStopped = PATIENCE > 0 ? last - start > PATIENCE : ++polls > POLLS;
            }
            if (hasStopped) {
                throw new NotSolvedException(kind, "it was stopped");
            }
            return false;
        }

        void listen() {
            longestSilence = Math.max(longestSilence, now() - last);
            last = now();
        }
    }

    private record Stop(boolean wasAsked, long longestSilence, Report report) {}

    static List<Hard> games() {
        return Project.read(Project.RESOURCES.resolve("hard/games.tsv"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .flatMap(row -> Stream.of(row[4].split(" ", -1))
                        .map(algorithm -> new Hard(row[0], row[1], row[PATIENCE > 0 ? 3 : 2], algorithm)))
                .filter(hard -> hard.toString().matches(".*(" + System.getProperty("only", "") + ").*"))
                .toList();
    }

    @Test
    void noAlgorithmIsLeftOut() {
        assertThat(games()).extracting(Hard::algorithm).containsAll(Families.algorithms());
    }

    private static Stop solve(Validation model, Hard hard, NotSolvedException.Kind kind, Budget budget) {
        Stopwatch watch = new Stopwatch();
        Report report = Analysis.of(() -> model, hard.options(), budget.withCancellation(() -> watch.poll(kind)));
        watch.listen();
        return new Stop(watch.hasStopped, watch.longestSilence, report);
    }

    @ParameterizedTest
    @MethodSource("games")
    void itStopsAndTheServerAnswersAfterwards(Hard hard) {
        List<Stop> stops = new CopyOnWriteArrayList<>();
        Session session = Session.start((snapshot, budget) -> {
            if (!stops.isEmpty()) {
                return Documents.analyse(snapshot, budget);
            }
            Validation model =
                    Analysis.validate(LinkedModel.of(new SourceText(hard.text())), hard.options(), Budget.standard());
            for (NotSolvedException.Kind kind : PATIENCE > 0
                    ? List.of(NotSolvedException.Kind.TIME_LIMIT)
                    : List.of(NotSolvedException.Kind.CANCELLED, NotSolvedException.Kind.TIME_LIMIT)) {
                stops.add(solve(model, hard, kind, Budget.standard()));
            }
            return stops.get(0).report();
        });
        session.open(hard.text()).awaitVerdict();

        assertThat(stops).isNotEmpty().allSatisfy(stop -> {
            assertThat(stop.report().diagnostics())
                    .noneMatch(fault -> fault.kind() == Diagnostic.Kind.INTERNAL_ERROR
                            || fault.kind() == Diagnostic.Kind.BAD_INPUT);
            assertThat(stop.longestSilence()).isLessThan(SECOND);
            if (PATIENCE == 0) {
                assertThat(stop.wasAsked()).as(stop.report().games().toString()).isTrue();
            }
        });
        assertThat(session.lenses()).isNotEmpty();
        assertThat(session.edit(hard.text(), "arena A { sink v } game G = A with true")
                        .save()
                        .awaitSolved()
                        .hints())
                .containsExactly("Eve wins");
    }
}
