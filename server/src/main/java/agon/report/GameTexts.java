package agon.report;

import agon.language.text.Words;
import agon.solver.core.Player;
import agon.solver.core.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is said of a solved game as a whole, or of many vertices at once. */
public record GameTexts(Result result) {
    /** "Eve wins from idle" or "Value 5/3 from v0", if there is an initial vertex. */
    public Optional<String> fromInitial() {
        if (result instanceof Account account) {
            return account.summary().stream().findFirst();
        } else if (result.headline().isPresent()) {
            return result.headline().map(Result.Headline::sentence);
        }
        Names names = result.board().names();
        return names.initial().stream()
                .boxed()
                .findFirst()
                .map(initial -> (result.hasWinners() ? "" : "Value ")
                        + result.answer(initial).brief() + " from " + names.vertex(initial));
    }

    /** The regions, or the range of the values, with at most this many names per region. */
    public List<String> overview(int sampled) {
        if (result instanceof Account account) {
            return account.summary().stream().skip(1).toList();
        } else if (result.headline().isPresent()) {
            return List.of();
        } else if (!result.hasWinners()) {
            return List.of(Words.capitalise(summary(this::everyVertex)));
        }
        return regions(sampled);
    }

    /** Where each player wins, with at most this many names per region. */
    public List<String> regions(int sampled) {
        return Stream.of(Player.values())
                .filter(player -> regionSize(player) > 0)
                .map(player -> player + " wins " + region(player, sampled))
                .toList();
    }

    /** "everywhere", "nowhere", "at a, b", or a count and a sample. */
    public String region(Player player, int sampled) {
        Board board = result.board();
        long size = regionSize(player);
        if (size == 0 || size == board.vertexCount()) {
            return size == 0 ? "nowhere" : "everywhere";
        }
        // Sorting millions of instances is not worth it for a sample.
        List<String> names = (board.vertexCount() > 100_000 ? everyVertex() : board.vertices())
                .filter(vertex -> wins(player, vertex))
                .limit(sampled)
                .mapToObj(board.names()::vertex)
                .toList();
        return size <= sampled
                ? "at " + String.join(", ", names)
                : "at " + Words.number(size) + " of " + Words.vertices(board.vertexCount()) + ": "
                        + String.join(", ", names) + ", ...";
    }

    public long regionSize(Player player) {
        return everyVertex().filter(vertex -> wins(player, vertex)).count();
    }

    /** Of some vertices, of which there must be one: "Eve wins 16 of 22", "values from 0 to 5/3". */
    public String summary(Supplier<IntStream> vertices) {
        if (result.hasWinners()) {
            long all = vertices.get().count();
            long eve = vertices.get().filter(vertex -> wins(Player.EVE, vertex)).count();
            return eve == 0 || eve == all
                    ? (eve == 0 ? Player.ADAM : Player.EVE) + " wins "
                            + (all == 1 ? "the only one" : "all " + Words.number(all))
                    : "Eve wins " + Words.number(eve) + " of " + Words.number(all);
        }
        Comparator<Answer> byValue = Comparator.comparing(GameTexts::lowerBound);
        Answer least = vertices.get().mapToObj(result::answer).min(byValue).orElseThrow();
        Answer most = vertices.get().mapToObj(result::answer).max(byValue).orElseThrow();
        return least.equals(most)
                ? "value " + least.brief() + " everywhere"
                : "values from " + least.brief() + " to " + most.brief();
    }

    private static Value lowerBound(Answer answer) {
        return answer instanceof Answer.Enclosure enclosure ? enclosure.lower() : ((Answer.Exact) answer).value();
    }

    private IntStream everyVertex() {
        return IntStream.range(0, result.board().vertexCount());
    }

    private boolean wins(Player player, int vertex) {
        return result.answer(vertex).winner().filter(winner -> winner == player).isPresent();
    }
}
