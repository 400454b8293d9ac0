package agon.lsp.features;

import agon.language.text.Severity;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Diagnostics in the protocol's terms. One about the whole file stands at its start. */
public final class Diagnostics {
    private static final int MAX_SHOWN = 1_000;

    private Diagnostics() {}

    /** If there are too many, the most severe. */
    public static List<Diagnostic> of(List<agon.report.Diagnostic> diagnostics) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(agon.report.Diagnostic::severity))
                .limit(MAX_SHOWN)
                .map(Diagnostics::of)
                .toList();
    }

    static Diagnostic of(agon.report.Diagnostic diagnostic) {
        Range range = diagnostic
                .place()
                .filter(place -> place.file().isEmpty())
                .map(place -> new Range(Ranges.position(place.start()), Ranges.position(place.end())))
                .orElse(new Range(new Position(0, 0), new Position(0, 0)));
        DiagnosticSeverity severity = switch (diagnostic.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFORMATION -> DiagnosticSeverity.Information;
            case HINT, FADED -> DiagnosticSeverity.Hint;
        };
        String elsewhere = diagnostic
                .place()
                .flatMap(place -> place.file()
                        .map(file -> file.replaceFirst("(?s).*[/\\\\]", "") + ", line "
                                + (place.start().line() + 1) + ": "))
                .orElse("");
        Diagnostic shown = new Diagnostic(range, elsewhere + diagnostic.message(), severity, "agon");
        if (diagnostic.severity() == Severity.FADED) {
            shown.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return shown;
    }
}
