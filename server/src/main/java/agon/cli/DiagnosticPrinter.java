package agon.cli;

import agon.language.text.Severity;
import agon.language.text.Words;
import agon.report.Diagnostic;
import java.util.List;

/** Writes problems to standard error as {@code file:line:column: error: message}, with the source line marked. */
record DiagnosticPrinter(Terminal terminal) {
    private static final int MAX_PER_SEVERITY = 50;
    private static final int CONTEXT = 60;

    void print(String file, List<Diagnostic> diagnostics) {
        int[] seen = new int[Severity.values().length];
        int hidden = 0;
        for (Diagnostic diagnostic : diagnostics) {
            if (++seen[diagnostic.severity().ordinal()] > MAX_PER_SEVERITY) {
                hidden++;
            } else {
                print(Terminal.printable(file.equals("-") ? "<stdin>" : file), diagnostic);
            }
        }
        if (hidden > 0) {
            terminal.err().println("... and " + Words.count(hidden, "more problem"));
        }
        terminal.err().flush();
    }

    private void print(String file, Diagnostic diagnostic) {
        String where = diagnostic
                        .place()
                        .flatMap(Diagnostic.Place::file)
                        .map(Terminal::printable)
                        .orElse(file)
                + diagnostic
                        .place()
                        .map(place -> ":" + (place.start().line() + 1) + ":" + column(place))
                        .orElse("");
        String severity = diagnostic.severity() + ":";
        terminal.err()
                .println(terminal.bold(where + ":") + " "
                        + (diagnostic.severity() == Severity.ERROR ? terminal.red(severity) : terminal.yellow(severity))
                        + " " + Terminal.printable(diagnostic.message()));
        diagnostic.place().filter(place -> !place.line().isBlank()).ifPresent(this::printSource);
    }

    /** From 1, in characters as a person counts them. */
    static int column(Diagnostic.Place place) {
        int units = place.start().column();
        return 1 + (units <= place.line().length() ? place.line().codePointCount(0, units) : units);
    }

    private void printSource(Diagnostic.Place place) {
        String line = place.line();
        int start = Math.min(place.start().column(), line.length());
        int end = place.end().line() == place.start().line()
                ? Math.min(place.end().column(), line.length())
                : line.length();
        int from = Math.max(0, start - CONTEXT);
        int to = Math.min(line.length(), start + 2 * CONTEXT);
        String before = (from > 0 ? "..." : "") + line.substring(from, start);
        String marked = line.substring(start, Math.max(start, Math.min(end, to)));
        terminal.err()
                .println("  " + Terminal.printable(before + line.substring(start, to))
                        + (to < line.length() ? "..." : ""));
        terminal.err()
                .println("  " + before.replaceAll("[^\t]", " ")
                        + "^".repeat(Math.max(1, marked.codePointCount(0, marked.length()))));
    }
}
