package agon.analysis.format;

import agon.report.Answer;
import agon.report.Board;
import agon.report.Move;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.format.PgSolverFile;
import agon.solver.parity.ParityGame;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A solved and verified game of a PGSolver file. It is its own board, so that the game is never copied. */
record ParityResult(PgSolverFile file, Names names, Solution solution, String algorithm) implements Result, Board {
    private static final Answer EVE = new Answer.Winner(Player.EVE);
    private static final Answer ADAM = new Answer.Winner(Player.ADAM);

    @Override
    public Board board() {
        return this;
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return solution.winner(vertex) == Player.EVE ? EVE : ADAM;
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.of(solution.strategy(player));
    }

    @Override
    public List<String> remarks(int vertex) {
        return file.name(vertex).map(name -> "The file calls it \"" + name + "\".").stream()
                .toList();
    }

    @Override
    public Optional<Answer> worth(int vertex, Move move) {
        return Optional.of(answer(move.outcomes().get(0).target()));
    }

    @Override
    public Graph arena() {
        return file.game();
    }

    @Override
    public int vertexCount() {
        return file.game().vertexCount();
    }

    @Override
    public int edgeCount() {
        return file.game().edgeCount();
    }

    @Override
    public Optional<Player> owner(int vertex) {
        return Optional.of(file.game().owner(vertex));
    }

    @Override
    public List<Move> moves(int vertex) {
        ParityGame game = file.game();
        Label label = Label.ofNumber(file.priority(vertex));
        return IntStream.range(game.firstEdge(vertex), game.endEdge(vertex))
                .mapToObj(edge ->
                        new Move(edge, "", List.of(new Move.Outcome(edge, game.target(edge), Rational.ONE, label))))
                .toList();
    }
}
