package agon.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that was found out about one file.
 *
 * @param expectationsMet how many {@code expect} lines were tested and hold; the others have diagnostics
 * @param arenas those that were built, by name, whether or not a game on them is solved
 */
public record Report(
        List<ObjectiveReport> objectives,
        List<GameReport> games,
        List<Diagnostic> diagnostics,
        int expectationsMet,
        Map<String, Board> arenas) {
    public Report(
            List<ObjectiveReport> objectives,
            List<GameReport> games,
            List<Diagnostic> diagnostics,
            int expectationsMet) {
        this(objectives, games, diagnostics, expectationsMet, Map.of());
    }

    /** A report with no verdict. */
    public static Report of(List<Diagnostic> diagnostics) {
        return new Report(List.of(), List.of(), diagnostics, 0);
    }

    public Report with(List<GameReport> otherGames, List<Diagnostic> otherDiagnostics) {
        return new Report(objectives, otherGames, otherDiagnostics, expectationsMet, arenas);
    }

    public Optional<GameReport> game(String name) {
        return games.stream().filter(game -> game.name().equals(name)).findFirst();
    }

    public long count(Diagnostic.Kind kind) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.kind() == kind)
                .count();
    }
}
