package agon.solver.format;

import agon.solver.check.ParityCheck;
import agon.solver.core.Budget;
import agon.solver.core.Solution;
import agon.solver.format.internal.PgSolverContent;
import agon.solver.format.internal.PgSolverReader;
import agon.solver.format.internal.PgSolverSolutions;
import agon.solver.parity.ParityGame;
import agon.solver.parity.internal.EdgePriorities;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.internal.ParityProduct;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * A parity game in PGSolver's format, and its solutions. Player 0 is Eve. The game's vertices are the file's by ascending
 * id, so where the ids are 0, 1, 2..., a vertex is its id.
 */
public final class PgSolverFile {
    private final PgSolverContent content;

    private PgSolverFile(PgSolverContent content) {
        this.content = content;
    }

    /**
     * Reads text as {@link TextFiles} delivers it.
     *
     * @throws agon.solver.core.InputException if it is no game
     */
    public static PgSolverFile read(InputStream text, Budget budget) {
        return new PgSolverFile(PgSolverReader.read(text, budget));
    }

    /** Writes a game whose ids are its vertices. A name may be empty; quotes and line ends in it are replaced. */
    public static void write(ParityGame game, OptionalInt start, IntFunction<String> names, Writer out)
            throws IOException {
        write(game, start, vertex -> vertex, game::priority, names, out);
    }

    /**
     * Writes any ω-regular game as a parity game in which its vertices keep their numbers and their winners. More vertices
     * follow them if the objective needs memory, or if priorities are on edges.
     */
    public static void write(NamedGame game, Writer out, Budget budget) throws IOException {
        ParityProduct product = ParityProduct.of(game.arena(), game.objective(), budget);
        write(
                EdgePriorities.game(product.arena(), product.priorities(), budget),
                game.initial(),
                vertex -> vertex < product.arena().vertexCount() ? product.name(vertex, game.vertexNames()) : "",
                out);
    }

    /** The game by the format's convention: Eve wins if the largest priority that recurs is even. */
    public ParityGame game() {
        return content.game();
    }

    /** The same file with priorities that mean, by the format's convention, what its own mean by the given one. */
    public PgSolverFile readAs(ParityConvention convention) {
        if (convention == ParityConvention.MAX_EVEN) {
            return this;
        }
        ParityGame game = game();
        int highest = 0;
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            highest = Math.max(highest, game.priority(vertex));
        }
        int mirror = highest + ((highest + (convention == ParityConvention.MIN_ODD ? 1 : 0)) & 1);
        ParityGame changed = game.withPriorities(
                vertex -> convention.largestDecides() ? game.priority(vertex) + 1 : mirror - game.priority(vertex));
        return new PgSolverFile(content.withGame(changed));
    }

    public int id(int vertex) {
        return content.id(vertex);
    }

    /** The priority as written. The game has smaller ones if some exceed {@link ParityGame#MAX_PRIORITY}. */
    public long priority(int vertex) {
        return content.priority(vertex);
    }

    /** Names need not be unique. */
    public Optional<String> name(int vertex) {
        return Optional.of(content.name(vertex)).filter(name -> !name.isEmpty());
    }

    /** The vertex of the {@code start} line. */
    public OptionalInt start() {
        return content.start() < 0 ? OptionalInt.empty() : OptionalInt.of(content.start());
    }

    public void write(Writer out) throws IOException {
        write(game(), start(), content::id, content::priority, content::name, out);
    }

    /** Writes the regions and the winners' moves as a {@code paritysol} file. */
    public void writeSolution(Solution solution, Writer out) throws IOException {
        PgSolverSolutions.write(content, solution, out);
    }

    /**
     * Reads a {@code paritysol} file and confirms it.
     *
     * @throws agon.solver.core.InputException if the text is no such file, or speaks of other vertices
     * @throws agon.solver.core.VerificationException if the solution is wrong or incomplete
     */
    public Solution verifySolution(InputStream text, Budget budget) {
        Solution solution = PgSolverSolutions.read(content, text, budget);
        ParityCheck.verify(game(), solution, vertex -> String.valueOf(id(vertex)), budget);
        return solution;
    }

    private static void write(
            ParityGame game,
            OptionalInt start,
            IntUnaryOperator ids,
            IntToLongFunction priorities,
            IntFunction<String> names,
            Writer out)
            throws IOException {
        out.write("parity " + ids.applyAsInt(game.vertexCount() - 1) + ";\n");
        if (start.isPresent()) {
            out.write("start " + ids.applyAsInt(start.getAsInt()) + ";\n");
        }
        StringBuilder line = new StringBuilder();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            line.setLength(0);
            line.append(ids.applyAsInt(vertex)).append(' ').append(priorities.applyAsLong(vertex));
            line.append(' ').append(game.owner(vertex).ordinal());
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                line.append(edge == game.firstEdge(vertex) ? ' ' : ',').append(ids.applyAsInt(game.target(edge)));
            }
            String name = names.apply(vertex);
            if (!name.isEmpty()) {
                line.append(" \"");
                line.append(name.replace('"', '\'').replace('\n', ' ').replace('\r', ' '));
                line.append('"');
            }
            out.append(line).append(";\n");
        }
    }
}
