package agon.report;

import agon.language.lowering.Condition;
import agon.language.lowering.Setting;
import agon.language.lowering.Topic;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A result that is more than a winner or a value for each vertex, and so is told in its family's own words. Sentences in
 * lists have no full stop, since each is also a lens.
 */
public interface Account extends Result {
    /**
     * The answer for one configuration.
     *
     * @param advice what to do there, such as "wait until x = 2, then take a"; may be empty
     */
    record Verdict(Answer answer, String advice) {}

    /**
     * Something said at a place in the text.
     *
     * @param hint shown after the place; may be empty
     * @param remark shown on hovering, and as a diagnostic; may be empty
     * @param isFaded whether the place is greyed out, as code that is not needed
     */
    record Mark(Span span, String hint, String remark, boolean isFaded) {}

    /** The main answer first, such as that for the initial configuration. At least one sentence. */
    List<String> summary();

    /** What follows the summary in the terminal and in the game's hover. It has a bounded length. */
    default List<Block> overview() {
        return VertexTable.of(this, board().vertices());
    }

    /** What {@code --strategy} prints. */
    default List<Block> strategies() {
        return List.of();
    }

    /** What {@code --strategy} puts under "strategies" in JSON. */
    default Map<String, Object> strategyFields() {
        return Map.of();
    }

    @Override
    default Answer answer(int vertex) {
        return new Answer.None();
    }

    /** The answer in a few words, for hints and tables; may be empty. */
    default String brief(int vertex) {
        return answer(vertex).brief();
    }

    /** The move in a few words; may be empty. */
    default String advice(int vertex) {
        return "";
    }

    /** The hover of a vertex, and what {@code --vertex} prints. */
    List<Block> explanation(int vertex);

    /** The hover of a family of vertices. */
    default List<Block> explanation(Supplier<IntStream> vertices) {
        return VertexTable.of(this, vertices.get());
    }

    /** The hint for a family of vertices, of which there is at least one; may be empty. */
    default String brief(Supplier<IntStream> vertices) {
        if (vertices.get().mapToObj(this::brief).distinct().limit(2).count() == 1) {
            String common = brief(vertices.get().findFirst().orElseThrow());
            return common.isEmpty() || vertices.get().count() == 1
                    ? common
                    : common + ", in all " + Words.number(vertices.get().count());
        }
        return vertices.get().allMatch(vertex -> answer(vertex).winner().isPresent())
                ? "Eve wins "
                        + Words.number(vertices.get()
                                .filter(vertex -> answer(vertex).winner().equals(Optional.of(Player.EVE)))
                                .count())
                        + " of " + Words.number(vertices.get().count())
                : "differs between " + Words.number(vertices.get().count()) + " instances";
    }

    /** The second line of the vertex in a picture. */
    default String caption(int vertex) {
        Answer answer = answer(vertex);
        return answer instanceof Answer.Region region
                ? region.region()
                : answer.winner().isPresent() ? "" : answer.brief();
    }

    /** The colour in which a picture shows the move in bold, if some strategy takes it. */
    default Optional<Player> bold(int vertex, Move move) {
        return Optional.empty();
    }

    default List<Mark> marks() {
        return List.of();
    }

    /**
     * Answers {@code expect} and {@code --vertex}. The setting fits the arena. Without one, the family says what the bare
     * vertex means.
     *
     * @throws agon.solver.core.NotSolvedException if there is no answer for this configuration
     */
    default Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        return new Verdict(answer(vertex), advice(vertex));
    }

    /** The start of a play against this player's strategy, if the game can be played in the graph view. */
    default Optional<Position> position(int vertex, Optional<Setting> setting, Player guided) {
        return Optional.empty();
    }

    /** The answer for the arena's initial configuration, where the game has such an answer. */
    default Optional<Answer> initialAnswer() {
        return board().names().initial().stream()
                .mapToObj(this::answer)
                .filter(answer -> !(answer instanceof Answer.None))
                .findFirst();
    }

    /** Whether Eve wins from exactly those configurations of the vertex that satisfy the condition. */
    default boolean hasRegion(int vertex, Condition region, Budget budget) {
        throw new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED, "the whole region of this game is not known");
    }

    /** Whether all that was asked is answered. If not, the summary says why. */
    default boolean isComplete() {
        return true;
    }

    /** What follows the colon of the {@code expect} lines that pin the answers about the whole game. */
    default List<String> claims() {
        return List.of();
    }

    /** What follows the colon of an {@code expect} line that pins the answer at the vertex, if one can. */
    default Optional<String> claim(int vertex) {
        return Optional.empty();
    }

    /** Whether the threshold at the vertex takes the marker too. */
    default boolean isMarked(int vertex) {
        return false;
    }

    /**
     * The answer on a topic; empty if this game does not ask about it.
     *
     * @throws agon.solver.core.NotSolvedException if it does, and the answer is not known
     */
    default Optional<Set<String>> says(Topic topic) {
        return Optional.empty();
    }

    @Override
    default Optional<Strategy> strategy(Player player) {
        return Optional.empty();
    }

    @Override
    default boolean hasWinners() {
        return board().vertexCount() > 0 && (answer(0) instanceof Answer.Winner || answer(0) instanceof Answer.Region);
    }
}
