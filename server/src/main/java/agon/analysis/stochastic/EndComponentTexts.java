package agon.analysis.stochastic;

import agon.analysis.task.Attempt;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Names;
import agon.solver.core.Budget;
import agon.solver.stochastic.EndComponents;
import agon.solver.stochastic.StochasticArena;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is said of the maximal end component around a vertex. The components are found when they are first asked for. */
final class EndComponentTexts {
    private static final int NAMES_SHOWN = 8;

    private final StochasticArena arena;
    private final Board board;
    private @Nullable Attempt<EndComponents> components;

    EndComponentTexts(StochasticArena arena, Board board) {
        this.arena = arena;
        this.board = board;
    }

    synchronized List<String> at(int vertex) {
        if (components == null) {
            components =
                    Attempt.of(() -> EndComponents.of(arena, Budget.standard().withTimeLimit(Duration.ofSeconds(5))));
        }
        if (board.names().lineOf(vertex).filter(Names.Line::isSink).isPresent()) {
            return List.of();
        } else if (components.value().isEmpty()) {
            return List.of("The end components are not known: " + components.reason() + ".");
        }
        EndComponents ends = components.value().get();
        int[] members = ends.around(vertex);
        if (members.length == 0) {
            return List.of("This vertex lies in no end component: almost every play leaves it for good.");
        }
        String names = Arrays.stream(members)
                .limit(NAMES_SHOWN)
                .mapToObj(board.names()::vertex)
                .collect(Collectors.joining(", "));
        boolean closed = Arrays.stream(members)
                .flatMap(v -> IntStream.range(arena.firstChoice(v), arena.endChoice(v)))
                .allMatch(ends::stays);
        return List.of("This vertex lies in the maximal end component {" + names
                + (members.length > NAMES_SHOWN ? ", ...}, with " + Words.vertices(members.length) : "}")
                + (closed ? ", which no play leaves." : ", in which a play can stay for ever."));
    }
}
