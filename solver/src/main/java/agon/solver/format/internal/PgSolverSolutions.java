package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.parity.ParityGame;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.BitSet;

/** The {@code paritysol} format: a line {@code id winner [successor];} for each vertex. */
public final class PgSolverSolutions {
    private PgSolverSolutions() {}

    public static void write(PgSolverContent file, Solution solution, Writer out) throws IOException {
        ParityGame game = file.game();
        out.write("paritysol " + file.id(game.vertexCount() - 1) + ";\n");
        StringBuilder line = new StringBuilder();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            Player winner = solution.winner(vertex);
            line.setLength(0);
            line.append(file.id(vertex)).append(' ').append(winner.ordinal());
            if (game.owner(vertex) == winner) {
                int move = solution.strategy(winner).move(vertex, 0);
                line.append(' ')
                        .append(file.id(game.target(move == Strategy.ANY_EDGE ? game.firstEdge(vertex) : move)));
            }
            out.append(line).append(";\n");
        }
    }

    /** A fault of syntax anywhere in the file is reported before any fault of the solution. */
    public static Solution read(PgSolverContent file, InputStream text, Budget budget) {
        ParityGame game = file.game();
        int n = game.vertexCount();
        ByteScanner scanner = new ByteScanner(text, budget);
        if (scanner.accept("paritysol")) {
            scanner.natural("the highest vertex id", Long.MAX_VALUE);
            scanner.expect(';');
        } else if (!ByteScanner.isDigit(scanner.skipSpace())) {
            throw scanner.expected("'paritysol'");
        }
        BitSet listed = new BitSet(n);
        BitSet eveWins = new BitSet(n);
        int[] moves = new int[n];
        while (!scanner.atEnd()) {
            long location = scanner.location();
            int vertex = readVertex(file, scanner, "a vertex id");
            if (listed.get(vertex)) {
                throw ByteScanner.errorAt(location, "vertex " + file.id(vertex) + " is listed twice");
            }
            listed.set(vertex);
            eveWins.set(vertex, scanner.natural("a winner (0 or 1)", 1) == 0);
            moves[vertex] = scanner.skipSpace() == ';' ? -1 : readVertex(file, scanner, "a successor or ';'");
            scanner.expect(';');
        }
        if (listed.cardinality() < n) {
            throw new VerificationException("vertex " + file.id(listed.nextClearBit(0)) + " is given to no player");
        }
        for (int vertex = 0; vertex < n; vertex++) {
            boolean winnerMoves = eveWins.get(vertex) == (game.owner(vertex) == Player.EVE);
            moves[vertex] = winnerMoves ? edgeTo(file, vertex, moves[vertex]) : Strategy.ANY_EDGE;
        }
        return new Solution(n, eveWins, Strategy.positional(moves), Strategy.positional(moves));
    }

    private static int readVertex(PgSolverContent file, ByteScanner scanner, String what) {
        scanner.skipSpace();
        long location = scanner.location();
        int id = scanner.natural(what);
        int vertex = file.vertexWithId(id);
        if (vertex < 0) {
            throw ByteScanner.errorAt(location, "the game has no vertex " + id);
        }
        return vertex;
    }

    private static int edgeTo(PgSolverContent file, int vertex, int successor) {
        ParityGame game = file.game();
        if (successor < 0 && game.endEdge(vertex) - game.firstEdge(vertex) == 1) {
            return game.firstEdge(vertex);
        }
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            if (game.target(edge) == successor) {
                return edge;
            }
        }
        throw new VerificationException(
                successor < 0
                        ? "vertex " + file.id(vertex) + " is given to its owner, " + game.owner(vertex)
                                + ", but has no move"
                        : "the move from vertex " + file.id(vertex) + " to vertex " + file.id(successor)
                                + " is no edge of the game");
    }
}
