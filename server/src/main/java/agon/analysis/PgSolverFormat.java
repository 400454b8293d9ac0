package agon.analysis;

import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.report.Names;
import agon.report.Report;
import agon.solver.check.ParityCheck;
import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Solution;
import agon.solver.format.PgSolverFile;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import agon.solver.regular.ParityConvention;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parity games in PGSolver's format. A vertex is named by its id. */
final class PgSolverFormat implements Format {
    private static final Pattern START =
            Pattern.compile("\\s*(parity(sol)?\\s*\\d|start\\s+\\d+\\s*;|\\d+\\s+\\d+\\s+[01]\\s+\\d)");

    @Override
    public String name() {
        return "PGSolver";
    }

    @Override
    public List<String> extensions() {
        return List.of("pg", "gm");
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public Report analyse(ForeignFile file) {
        Optional<WrittenObjective> written = WrittenObjective.of(file.options());
        if (written.isPresent() && written.get().convention().isEmpty()) {
            Goal goal = written.get().goal(List.of(), file.budget());
            PgSolverFile read = PgSolverFile.read(file.text(), file.budget());
            return file.report(Map.of(file.name(), file.solver(arena(read), names(read), goal)));
        }
        PgSolverFile read = PgSolverFile.read(file.text(), file.budget());
        return file.report(Map.of(file.name(), () -> solve(read, convention(file), file)));
    }

    /** The convention by which the priorities are to be read. */
    static ParityConvention convention(ForeignFile file) {
        return WrittenObjective.of(file.options())
                .map(written -> written.convention()
                        .orElseThrow(() -> new ForeignFile.BadRequest(
                                "Here --objective must be a parity objective, such as 'parity(min even)'.")))
                .orElse(ParityConvention.MAX_EVEN);
    }

    static ParityResult solve(PgSolverFile read, ParityConvention convention, ForeignFile file) {
        ParityAlgorithm algorithm = RegularFamily.algorithm(file.options());
        ParityGame game = read.readAs(convention).game();
        file.budget().doing(() -> "solving the parity game");
        Solution solution = ParitySolver.solve(game, algorithm, file.budget());
        file.budget().doing(() -> "checking the strategies");
        ParityCheck.verify(game, solution, file.budget());
        return new ParityResult(read, names(read), solution, algorithm.keyword());
    }

    static Names names(PgSolverFile file) {
        return new ForeignNames(
                file.game().vertexCount(), vertex -> String.valueOf(file.id(vertex)), file.start(), Vocabulary.NONE);
    }

    /** Each vertex's priority, as written, is the bare number of its edges. */
    static Arena arena(PgSolverFile file) {
        ParityGame game = file.game();
        Arena.Builder arena = Arena.builder();
        Map<Long, Integer> labels = new HashMap<>();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            int label = labels.computeIfAbsent(file.priority(vertex), number -> arena.labelId(Label.ofNumber(number)));
            arena.vertex(game.owner(vertex));
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                arena.edge(game.target(edge), label);
            }
        }
        return arena.build();
    }
}
