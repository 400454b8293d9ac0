package agon.solver.format;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.format.internal.EgSolverReader;
import agon.solver.format.internal.GggReader;
import agon.solver.format.internal.WeightedContent;
import agon.solver.payoff.Payoff;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * An arena with weights from another tool's file. Eve is the player who likes large weights, and a weight is the bare
 * number of an edge. The readers take text as {@link TextFiles} delivers it, and throw {@link
 * agon.solver.core.InputException} if it is no game.
 */
public final class WeightedFile {
    private final WeightedContent content;
    private final Payoff payoff;

    private WeightedFile(WeightedContent content, Payoff.Kind kind) {
        this.content = content;
        this.payoff = Payoff.of(kind);
    }

    /** An energy game in EGSolver's format. MAX is Eve, and the vertices are the file's by ascending id. */
    public static WeightedFile readEgSolver(InputStream text, Budget budget) {
        return new WeightedFile(EgSolverReader.read(text, budget), Payoff.Kind.ENERGY);
    }

    /** A mean-payoff game in Game Graph Gym's dialect of DOT. Player 0 is Eve. */
    public static WeightedFile readGameGraphGym(InputStream text, Budget budget) {
        return new WeightedFile(GggReader.read(text, budget), Payoff.Kind.MEAN_PAYOFF);
    }

    /**
     * Writes the arena in EGSolver's format, with the weights that the payoff reads. A name may be empty; quotes and
     * line ends in it are replaced.
     *
     * @throws IllegalArgumentException if a weight is not an integer, before anything is written
     */
    public static void writeEgSolver(Arena arena, Payoff payoff, IntFunction<String> names, Writer out)
            throws IOException {
        String[] weights = new String[arena.labels().size()];
        for (int id = 0; id < weights.length; id++) {
            Rational weight = payoff.weight(arena.labels().get(id));
            if (!weight.isInteger()) {
                throw new IllegalArgumentException("the weight " + weight + " is not an integer");
            }
            weights[id] = ":" + weight;
        }
        out.write((arena.vertexCount() - 1) + ";\n");
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            out.write(vertex + (arena.owner(vertex) == Player.EVE ? " MAX" : " MIN"));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                out.write((edge == arena.firstEdge(vertex) ? " " : ",") + arena.target(edge));
                out.write(weights[arena.labelId(edge)]);
            }
            String name =
                    names.apply(vertex).replace('"', '\'').replace('\n', ' ').replace('\r', ' ');
            out.write(name.isEmpty() ? ";\n" : " \"" + name + "\";\n");
        }
    }

    public Arena arena() {
        return content.arena();
    }

    /** The payoff that the format stands for. */
    public Payoff payoff() {
        return payoff;
    }

    /** What the file's edges call the vertex. */
    public String id(int vertex) {
        return content.ids().apply(vertex);
    }

    /** Names need not be unique. */
    public Optional<String> name(int vertex) {
        return Optional.of(content.names().apply(vertex)).filter(name -> !name.isEmpty());
    }
}
