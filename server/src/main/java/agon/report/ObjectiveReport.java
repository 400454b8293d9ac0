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
 * @param otherSetting what one of its games has that the facts do not cover, such as "simultaneous moves or signals"
 */
public record ObjectiveReport(
        String name,
        String formula,
        Optional<String> game,
        Span span,
        ObjectiveFacts facts,
        Optional<String> otherSetting) {
    /** Short statements, each a lens of its own. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(facts.summary());
        otherSetting
                .filter(setting -> game.isEmpty())
                .ifPresent(setting -> summary.add("This is about turn-based arenas, not about " + setting));
        return summary;
    }
}
