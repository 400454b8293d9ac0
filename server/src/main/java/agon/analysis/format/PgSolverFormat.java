package agon.analysis.format;

import agon.analysis.regular.RegularFamily;
import agon.analysis.task.Options;
import agon.language.lowering.Vocabulary;
import agon.report.Names;
import agon.report.Report;
import agon.report.Result;
import agon.solver.check.ParityCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Solution;
import agon.solver.format.PgSolverFile;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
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
        PgSolverFile read = PgSolverFile.read(file.text(), file.budget());
        if (file.options().purpose() == Options.Purpose.EXPLAIN) {
            return file.explain(
                    out -> out.write("objective Objective = " + objective(file).text()));
        }
        Optional<ParityConvention> convention = objective(file).convention();
        Supplier<Result> solver = convention.isPresent()
                ? () -> solve(read, convention.get(), file)
                : file.solver(arena(read), names(read), objective(file).goal(List.of(), file.budget()));
        return file.report(Map.of(file.name(), solver));
    }

    @Override
    public List<PortableGame> games(ForeignFile file) {
        PgSolverFile read = PgSolverFile.read(file.text(), file.budget());
        Names names = new ForeignNames(
                read.game().vertexCount(),
                vertex -> read.name(vertex).orElseGet(() -> String.valueOf(read.id(vertex))),
                read.start(),
                Vocabulary.NONE);
        WrittenObjective objective = objective(file);
        return List.of(new PortableGame(
                file.name(), arena(read), names, objective.goal(List.of(), file.budget()), objective.text()));
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(PortableGame game, Writer out, Budget budget) throws IOException {
        PgSolverFile.write(game.regular(this), out, budget);
    }

    /** Solves the game, and gives the checked solution as a {@code paritysol} file. */
    static Conversion.Text solution(ForeignFile file) {
        ParityConvention convention = convention(file);
        PgSolverFile read = PgSolverFile.read(file.text(), file.budget());
        Solution solution = solve(read, convention, file).solution();
        return out -> read.writeSolution(solution, out);
    }

    private static WrittenObjective objective(ForeignFile file) {
        return WrittenObjective.of(file.options()).orElse(new WrittenObjective("parity"));
    }

    /** The convention by which the priorities are to be read. */
    static ParityConvention convention(ForeignFile file) {
        return objective(file)
                .convention()
                .orElseThrow(() -> new ForeignFile.BadRequest(
                        "Here --objective must be a parity objective, such as 'parity(min even)'."));
    }

    private static ParityResult solve(PgSolverFile read, ParityConvention convention, ForeignFile file) {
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
    private static Arena arena(PgSolverFile file) {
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
