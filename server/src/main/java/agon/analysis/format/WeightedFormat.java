package agon.analysis.format;

import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.report.Names;
import agon.report.Report;
import agon.solver.format.WeightedFile;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** A format of arenas with weights. A vertex is named by its id, and {@code --objective} may choose another payoff. */
abstract class WeightedFormat implements Format {
    /** Any white space and line comments. */
    static final String COMMENTS = "\\s*+(?:(?:[#%]|//).*+\\s*+)*+";

    abstract WeightedFile read(ForeignFile file);

    @Override
    public final Report analyse(ForeignFile file) {
        WeightedFile read = read(file);
        if (file.options().purpose() == Options.Purpose.EXPLAIN) {
            return file.explain(out -> out.write("objective Objective = " + objective(read, file)));
        }
        return file.report(Map.of(file.name(), file.solver(read.arena(), names(read, read::id), goal(read, file))));
    }

    @Override
    public final List<PortableGame> games(ForeignFile file) {
        WeightedFile read = read(file);
        Names names = names(read, vertex -> read.name(vertex).orElseGet(() -> read.id(vertex)));
        return List.of(new PortableGame(file.name(), read.arena(), names, goal(read, file), objective(read, file)));
    }

    private static String objective(WeightedFile read, ForeignFile file) {
        return file.options().objective().orElse(read.payoff().kind().keyword());
    }

    private static Goal goal(WeightedFile read, ForeignFile file) {
        return WrittenObjective.of(file.options())
                .map(written -> written.goal(List.of(), file.budget()))
                .orElseGet(() -> new Goal(Goal.Mode.PLAIN, new Goal.Quantity(read.payoff())));
    }

    private static Names names(WeightedFile read, IntFunction<String> names) {
        return new ForeignNames(read.arena().vertexCount(), names, OptionalInt.empty(), Vocabulary.NONE);
    }
}
