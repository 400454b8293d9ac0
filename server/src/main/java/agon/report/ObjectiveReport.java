package agon.report;

import agon.language.text.Span;
import java.util.Optional;

/**
 * One objective, and what holds of it over all arenas.
 *
 * @param name its name, or its formula if it is written in a game
 * @param game the game in which it is written, if it has no name of its own
 * @param span its name in the text, or its formula
 */
public record ObjectiveReport(String name, String formula, Optional<String> game, Span span, ObjectiveFacts facts) {}
