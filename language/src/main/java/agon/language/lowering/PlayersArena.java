package agon.language.lowering;

import agon.language.ast.Vertex;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PlayerSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An arena with named players and without chance, in the solver's terms. A <em>move</em> is an edge of the solver's
 * arena, which has one for each tuple of actions; an <em>edge</em> is one as it is written, perhaps with wildcards.
 */
public final class PlayersArena {
    private final BuiltArena built;
    private final ControlGraph graph;
    private final @Nullable JointTable[] tables;
    private final MultiplayerArena moves;

    /** Throws a {@link ModelException} if a tuple of actions has no edge, or two. */
    PlayersArena(BuiltArena built, Budget budget) {
        this.built = built;
        graph = (ControlGraph) built.graph();
        int players = graph.parts().size();
        if (players > PlayerSet.MAX_PLAYERS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "the arena exceeds the limit of " + PlayerSet.MAX_PLAYERS + " players");
        } else if (players == 0) {
            throw new ModelException(Problem.error(
                    Spans.ofName(graph.rules().syntax()),
                    "This arena has no player: the ranges of 'players' are empty."));
        }
        tables = new JointTable[graph.vertexCount()];
        Map<List<List<String>>, JointTable> known = new HashMap<>();
        Arena.Builder builder = Arena.builder();
        int[] labels = graph.labels().stream().mapToInt(builder::labelId).toArray();
        for (int vertex = 0; vertex < tables.length; vertex++) {
            if (graph.site(vertex).holder() == ControlGraph.Holder.CONCURRENT) {
                tables[vertex] = table(vertex, known, budget);
            }
            JointTable table = tables[vertex];
            int count = table == null ? graph.endEdge(vertex) - graph.firstEdge(vertex) : table.edges.length;
            budget.checkSize("the table of moves", 0, (long) builder.edgeCount() + count);
            builder.vertex(Player.EVE);
            for (int i = 0; i < count; i++) {
                budget.tick();
                int edge = graph.firstEdge(vertex) + (table == null ? i : table.edges[i]);
                builder.edge(graph.target(edge), labels[graph.labelId(edge)]);
            }
        }
        moves = new MultiplayerArena(builder.build(), players, this::actionCounts);
    }

    public MultiplayerArena moves() {
        return moves;
    }

    public List<String> players() {
        return graph.parts();
    }

    /** Where plays begin: the initial vertex, or else the first. */
    public int start() {
        return built.initial().orElse(0);
    }

    /** The written edge that a move takes. */
    public int edge(int move) {
        int vertex = moves.source(move);
        JointTable table = tables[vertex];
        int offset = move - moves.firstEdge(vertex);
        return graph.firstEdge(vertex) + (table == null ? offset : table.edges[offset]);
    }

    /** The name of the player's action in a move; empty if it has none. */
    public Optional<String> action(int move, int player) {
        int vertex = moves.source(move);
        JointTable table = tables[vertex];
        if (table != null) {
            return Optional.of(table.actions.get(player).get(moves.action(vertex, move, player)))
                    .filter(name -> !name.equals(ActionTable.ANY));
        }
        return graph.site(vertex).player() == player
                ? graph.effect(edge(move)).actions().stream().findFirst()
                : Optional.empty();
    }

    public boolean isConcurrent(int vertex) {
        return tables[vertex] != null;
    }

    BuiltArena built() {
        return built;
    }

    private int[] actionCounts(int vertex) {
        JointTable table = tables[vertex];
        if (table != null) {
            return table.actions.stream().mapToInt(List::size).toArray();
        }
        int[] counts = new int[graph.parts().size()];
        Arrays.fill(counts, 1);
        counts[Math.max(0, graph.site(vertex).player())] = graph.endEdge(vertex) - graph.firstEdge(vertex);
        return counts;
    }

    private JointTable table(int vertex, Map<List<List<String>>, JointTable> known, Budget budget) {
        int first = graph.firstEdge(vertex);
        List<List<String>> written = IntStream.range(first, graph.endEdge(vertex))
                .mapToObj(edge -> graph.effect(edge).actions())
                .toList();
        Vertex syntax = built.declaration(vertex);
        JointTable table;
        try {
            table = known.computeIfAbsent(
                    written,
                    key -> new JointTable(
                            written, graph.parts().size(), i -> graph.span(first + i), Spans.ofName(syntax), budget));
        } catch (ModelException e) {
            String where = syntax.getParameters().isEmpty() ? "" : " This happens at " + built.name(vertex) + ".";
            throw new ModelException(
                    Problem.error(e.problem().span(), e.problem().message() + where));
        }
        // In a family, a wildcard may well be needed by other instances only.
        int idle = syntax.getParameters().isEmpty() ? table.firstIdle() : written.size();
        if (idle < written.size()
                && syntax.getEdges().stream()
                        .anyMatch(edge ->
                                edge.getRepetition() == null && Spans.of(edge).equals(graph.span(first + idle)))) {
            throw new ModelException(Problem.error(
                    graph.span(first + idle),
                    "No move is left for " + JointTable.text(written.get(idle))
                            + ". '_' stands only for the actions that are named at this vertex."));
        }
        return table;
    }
}
