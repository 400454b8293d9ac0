package agon.report;

import agon.language.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One objective, and what holds of it over all arenas.
 *
 * @param name its name, or its formula if it is written in a game
 * @param game the game in which it is written, if it has no name of its own
 * @param span its name in the text, or its formula
 * @param playedConcurrently whether one of its games has simultaneous moves or signals
 */
public record ObjectiveReport(
        String name,
        String formula,
        Optional<String> game,
        Span span,
        ObjectiveFacts facts,
        boolean playedConcurrently) {
    /** Short statements, each a lens of its own. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(facts.summary());
        if (playedConcurrently && game.isEmpty()) {
            summary.add("This is about turn-based arenas, not about simultaneous moves or signals");
        }
        return summary;
    }
}
