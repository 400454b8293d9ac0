package agon.lsp.features;

import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.report.GameReport;
import agon.report.ObjectiveReport;
import agon.report.Report;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * One version of a document, as features see it.
 *
 * @param report the results for exactly this text, if it has been solved
 * @param shownGames by arena, the game that the user has chosen for the hints
 */
public record View(
        String uri, LinkedModel model, Optional<Report> report, boolean isSolving, Map<String, String> shownGames) {
    public SourceText source() {
        return model.source();
    }

    public int offset(Position position) {
        return Ranges.offset(source(), position);
    }

    public Span span(Range range) {
        return Ranges.span(source(), range);
    }

    public Range range(Span span) {
        return Ranges.range(source(), span);
    }

    List<GameReport> games() {
        return report.map(Report::games).orElse(List.of());
    }

    List<ObjectiveReport> objectives() {
        return report.map(Report::objectives).orElse(List.of());
    }

    /** The solved games on an arena, the one that the hints show first. */
    List<GameReport> solvedOn(String arena) {
        return games().stream()
                .filter(game -> game.arena().equals(arena) && game.result().isPresent())
                .sorted(Comparator.comparing(game -> !game.name().equals(shownGames.get(arena))))
                .toList();
    }

    boolean sharesItsArena(GameReport game) {
        return games().stream()
                        .filter(other -> other.arena().equals(game.arena()))
                        .count()
                > 1;
    }
}
