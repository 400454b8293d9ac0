package agon.report;

import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An arena of any kind, as fronts see it. */
public interface Board {
    Names names();

    /** The bare graph, whose edges are the outcomes of the moves. */
    Graph arena();

    int vertexCount();

    int edgeCount();

    /** Who moves at the vertex; empty if chance does, or both players do. */
    Optional<Player> owner(int vertex);

    default boolean isSimultaneous(int vertex) {
        return false;
    }

    /** What the players see of the outcome, such as "eve sees ping", where they do not see everything. */
    default List<String> signals(Move.Outcome outcome) {
        return List.of();
    }

    List<Move> moves(int vertex);

    /** All vertices, in the order in which to list them. */
    default IntStream vertices() {
        List<Names.Line> lines = names().lines();
        return lines.isEmpty()
                ? IntStream.range(0, vertexCount())
                : lines.stream().flatMapToInt(line -> line.instances().get());
    }

    static Board of(Arena arena, Names names) {
        return new TurnBased(arena, names);
    }

    static Board of(StochasticArena arena, Names names) {
        return new WithChance(arena, names);
    }

    private static String action(List<String> actions, int index) {
        return index < actions.size() ? actions.get(index) : "";
    }

    record TurnBased(Arena arena, Names names) implements Board {
        @Override
        public int vertexCount() {
            return arena.vertexCount();
        }

        @Override
        public int edgeCount() {
            return arena.edgeCount();
        }

        @Override
        public Optional<Player> owner(int vertex) {
            return Optional.of(arena.owner(vertex));
        }

        @Override
        public List<Move> moves(int vertex) {
            List<String> actions = names.actions(vertex);
            return IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                    .mapToObj(edge -> new Move(
                            edge,
                            action(actions, edge - arena.firstEdge(vertex)),
                            List.of(new Move.Outcome(edge, arena.target(edge), Rational.ONE, arena.label(edge)))))
                    .toList();
        }
    }

    record WithChance(StochasticArena arena, Names names) implements Board {
        @Override
        public int vertexCount() {
            return arena.vertexCount();
        }

        @Override
        public int edgeCount() {
            return arena.edgeCount();
        }

        @Override
        public Optional<Player> owner(int vertex) {
            return arena.owner(vertex);
        }

        @Override
        public List<Move> moves(int vertex) {
            List<String> actions = owner(vertex).isPresent() ? names.actions(vertex) : List.of();
            return IntStream.range(arena.firstChoice(vertex), arena.endChoice(vertex))
                    .mapToObj(choice ->
                            new Move(choice, action(actions, choice - arena.firstChoice(vertex)), outcomes(choice)))
                    .toList();
        }

        List<Move.Outcome> outcomes(int choice) {
            return IntStream.range(arena.firstOutcome(choice), arena.endOutcome(choice))
                    .mapToObj(id -> new Move.Outcome(id, arena.target(id), arena.probability(id), arena.label(id)))
                    .toList();
        }
    }
}
