package agon.report;

import agon.language.text.Fix;
import agon.language.text.Position;
import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import java.util.List;
import java.util.Optional;

/** A message for the user, about a place in a file or about the file as a whole. */
public record Diagnostic(Kind kind, Severity severity, Optional<Place> place, String message, List<Fix> fixes) {
    /** What the message is about, which decides the exit status. */
    public enum Kind {
        BAD_INPUT,
        FAILED_EXPECTATION,
        /** Something was asked, other than a game's solution, and could not be answered. */
        NOT_SOLVED,
        INTERNAL_ERROR,
        /** A warning, or a result that is worth pointing out. */
        REMARK
    }

    /**
     * A stretch of a file.
     *
     * @param line the text of the line on which it starts, or empty if that was not kept
     * @param file its name, if it is another than the one that the report is about
     */
    public record Place(Position start, Position end, String line, Optional<String> file) {
        public Place(Position start, Position end, String line) {
            this(start, end, line, Optional.empty());
        }
    }

    public Diagnostic inFile(String name) {
        return new Diagnostic(
                kind,
                severity,
                place.map(at -> new Place(at.start(), at.end(), at.line(), Optional.of(name))),
                message,
                fixes);
    }

    /** An error in the model, or a remark on it. */
    public static Diagnostic of(Problem problem, SourceText source) {
        return of(problem.severity() == Severity.ERROR ? Kind.BAD_INPUT : Kind.REMARK, problem, source);
    }

    public static Diagnostic of(Kind kind, Problem problem, SourceText source) {
        Position start = source.position(problem.span().start());
        Place place = new Place(start, source.position(problem.span().end()), source.text(source.line(start.line())));
        return new Diagnostic(kind, problem.severity(), Optional.of(place), problem.message(), problem.fixes());
    }

    /** An error that has no place. */
    public static Diagnostic general(Kind kind, String message) {
        return new Diagnostic(kind, Severity.ERROR, Optional.empty(), message, List.of());
    }
}
