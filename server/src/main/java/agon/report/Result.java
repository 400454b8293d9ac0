package agon.report;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solved game, in terms that fit every family. It never changes, may be read from any thread, and makes its texts on
 * demand, since there can be millions of vertices. A family overrides what it has to say.
 */
public interface Result {
    /**
     * The one answer to a question that is about the start alone.
     *
     * @param vertex the name of the start
     * @param listed the vertices whose answers were asked for too
     */
    record Headline(String vertex, Answer answer, String sentence, BitSet listed) {}

    Board board();

    String algorithm();

    /** Whether a checker that shares no code with the solver has confirmed the answers. */
    boolean verified();

    /** Either all vertices have winners, or none has. */
    Answer answer(int vertex);

    /** It moves by the ids of {@link Move}s, and its memory reads the ids of their outcomes. */
    Optional<Strategy> strategy(Player player);

    /** If there is one, fronts show it in place of the regions or the range of the values. */
    default Optional<Headline> headline() {
        return Optional.empty();
    }

    /** The strategy of a player who must keep count of a sum. That player has no {@link #strategy}. */
    default Optional<Counter> counter(Player player) {
        return Optional.empty();
    }

    /** The strategies of a game with simultaneous moves. Its players have no {@link #strategy}. */
    default Optional<Mixing> mixing() {
        return Optional.empty();
    }

    /** More fields for the vertex's JSON. */
    default Map<String, Object> details(int vertex) {
        return Map.of();
    }

    /** Where winning means meeting a bound: the value that is compared with it. */
    default Optional<Answer> valueBehind(int vertex) {
        return Optional.empty();
    }

    /** The fewest memory states with which the player wins their whole region; empty if nothing is known of them. */
    default Optional<ObjectiveFacts.Memory> leastMemory(Player player) {
        return strategy(player)
                .filter(strategy -> hasWinners() && strategy.memorySize() == 1)
                .map(positional -> ObjectiveFacts.Memory.exactly(BigInteger.ONE));
    }

    /** Whether the player's strategy achieves anything from this vertex, and so is worth showing there. */
    default boolean advises(Player player, int vertex) {
        return !(answer(vertex) instanceof Answer.Winner winner) || winner.player() == player;
    }

    /**
     * Whether the player loses a play that starts at this vertex, but has a move here for plays that started elsewhere:
     * with some objectives, the past changes who wins.
     */
    default boolean advisesInPassing(Player player, int vertex) {
        return false;
    }

    /** What a memory state stands for, such as "waiting for ans1"; empty if there is nothing to tell. */
    default String meaning(Player player, int state) {
        return "";
    }

    /** Further sentences about a vertex, such as "Eve forces the target within 3 moves." */
    default List<String> remarks(int vertex) {
        return List.of();
    }

    /** What the game from this vertex is worth if it starts with this move. */
    default Optional<Answer> worth(int vertex, Move move) {
        return Optional.empty();
    }

    /** Short statements about the whole game, each a lens of its own, such as "Eve's strategy is positional". */
    default List<String> notes() {
        return List.of();
    }

    /** Where a play stands after these outcomes, such as "sum 12"; empty if the colours seen tell it all. */
    default Optional<String> tally(int start, List<Move.Outcome> played) {
        return Optional.empty();
    }

    /** The winner of every play that begins with these outcomes, where that is plain to see. */
    default Optional<Player> decided(List<Move.Outcome> played) {
        return Optional.empty();
    }

    /** The winner or the worth of the one play that takes the stem and then goes round the loop for ever. */
    default Optional<Answer> judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        return Optional.empty();
    }

    /** More fields for the game's JSON: strings, numbers, truth values, and lists and maps of them. */
    default Map<String, Object> details() {
        return Map.of();
    }

    /** The pictures beside that of the arena. */
    default List<Illustration.Offer> illustrations() {
        return List.of();
    }

    /** What the number of a vertex is called. */
    default String measure() {
        return "value";
    }

    /** Whether the vertices have values, as answers or behind their winners. */
    default boolean hasValues() {
        return !hasWinners() || valueBehind(0).isPresent();
    }

    default boolean hasWinners() {
        return answer(0) instanceof Answer.Winner;
    }
}
