package agon.report;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.signals.SignalArena;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An arena with simultaneous moves. A move is a cell, and a vertex has an owner unless both players, or chance, decide. */
public record ConcurrentBoard(ConcurrentArena arena, Optional<SignalArena> hidden, Names names) implements Board {
    /** Empty for any other kind of arena. */
    public static Optional<ConcurrentBoard> of(Graph graph, Names names) {
        if (graph instanceof SignalArena hidden) {
            return Optional.of(new ConcurrentBoard(hidden.moves(), Optional.of(hidden), names));
        }
        return graph instanceof ConcurrentArena open
                ? Optional.of(new ConcurrentBoard(open, Optional.empty(), names))
                : Optional.empty();
    }

    @Override
    public int vertexCount() {
        return arena.vertexCount();
    }

    @Override
    public int edgeCount() {
        return arena.edgeCount();
    }

    public boolean chooses(Player player, int vertex) {
        return arena.actionCount(player, vertex) > 1;
    }

    /** The row or column of a move. */
    public int position(Player player, int vertex, Move move) {
        int cell = move.id() - arena.cells().firstChoice(vertex);
        int columns = arena.actionCount(Player.ADAM, vertex);
        return player == Player.EVE ? cell / columns : cell % columns;
    }

    @Override
    public boolean isSimultaneous(int vertex) {
        return chooses(Player.EVE, vertex) && chooses(Player.ADAM, vertex);
    }

    @Override
    public Optional<Player> owner(int vertex) {
        if (chooses(Player.ADAM, vertex)) {
            return isSimultaneous(vertex) ? Optional.empty() : Optional.of(Player.ADAM);
        }
        return chooses(Player.EVE, vertex) || arena.endEdge(vertex) == arena.firstEdge(vertex) + 1
                ? Optional.of(Player.EVE)
                : Optional.empty();
    }

    @Override
    public List<Move> moves(int vertex) {
        List<String> rows = names.actions(Player.EVE, vertex);
        List<String> columns = names.actions(Player.ADAM, vertex);
        List<Move> moves = new ArrayList<>();
        for (String row : rows) {
            for (String column : columns) {
                int cell = arena.cells().firstChoice(vertex) + moves.size();
                List<Move.Outcome> outcomes = new WithChance(arena.cells(), names).outcomes(cell);
                String action = isSimultaneous(vertex)
                        ? "(" + row + ", " + column + ")"
                        : columns.size() > 1 || row.equals("_") ? column : row;
                boolean tells = !action.equals("_")
                        && !action.equals(names.vertex(outcomes.get(0).target()));
                moves.add(new Move(cell, tells ? action : "", outcomes));
            }
        }
        return moves;
    }

    @Override
    public List<String> signals(Move.Outcome outcome) {
        String eve = seen(Player.EVE, outcome);
        String adam = seen(Player.ADAM, outcome);
        if (eve.equals(adam)) {
            return eve.isEmpty() ? List.of() : List.of("both see " + eve);
        }
        return Stream.of(Player.values())
                .filter(player -> !seen(player, outcome).isEmpty())
                .map(player -> player.keyword() + " sees " + seen(player, outcome))
                .toList();
    }

    private String seen(Player player, Move.Outcome outcome) {
        return hidden.map(signals -> names.signal(signals.signal(player, outcome.id())))
                .orElse("");
    }
}
