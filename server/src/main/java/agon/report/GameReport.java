package agon.report;

import agon.language.text.Span;
import java.util.Optional;

/**
 * One game: its result, or the reason why there is none.
 *
 * @param arena the name of its arena; games that share one share its lines, and so compete for the hints
 * @param definition such as "Server with Fair"
 * @param span its name in the text
 * @param reason why it is not solved; empty if it is
 * @param seconds the time taken by solving and checking
 */
public record GameReport(
        String name,
        String arena,
        String definition,
        Span span,
        Optional<Result> result,
        String reason,
        double seconds) {
    public GameReport with(Result better) {
        return new GameReport(name, arena, definition, span, Optional.of(better), reason, seconds);
    }
}
