package agon.report;

import agon.language.lowering.Setting;
import agon.language.text.Words;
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

    /** What stands in place of an owner, such as the name of a player; empty for Eve, Adam and chance. */
    default Optional<String> holder(int vertex) {
        return Optional.empty();
    }

    /** Whose move it is, where edges have owners and vertices have none. */
    default Optional<Player> owner(Move move) {
        return Optional.empty();
    }

    /** What the move asks and does, such as "when x <= 1" and "reset x". */
    default List<String> clauses(Move move) {
        return List.of();
    }

    /** Why no configuration of this arena holds the setting; empty if one does. */
    default Optional<String> misfit(Setting setting) {
        return Optional.of("Here a vertex has no clocks, stack, counters or budget.");
    }

    /** What the initial configuration holds, if that is given. */
    default Optional<Setting> initialSetting() {
        return Optional.empty();
    }

    /** What holds of the arena whatever the game, each a lens above it. */
    default List<String> facts() {
        return List.of();
    }

    /** The pictures that need no solution. */
    default List<Illustration.Offer> diagrams() {
        return List.of();
    }

    /** Such as "4 vertices, 7 edges". */
    default List<String> size() {
        return List.of(Words.vertices(vertexCount()), Words.count(edgeCount(), "edge"));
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
