package agon.lsp;

import agon.analysis.format.Conversion;
import agon.analysis.format.Formats;
import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.SourceText;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text of a document in another tool's format. It is checked and solved, but has none of the language's features. */
record ForeignText(String name, SourceText source) {
    Report analyse(Options.Purpose purpose, Budget budget) {
        try {
            return Formats.analyse(input(), Options.of(purpose), budget);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The text as a model.
     *
     * @throws IllegalArgumentException with a message for the user, if it cannot be converted
     */
    String asModel(Budget budget) {
        StringWriter model = new StringWriter();
        Conversion.Destination destination = text -> {
            try {
                text.writeTo(model);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            Report report =
                    Conversion.run(input(), Conversion.MODEL, destination, Options.of(Options.Purpose.SOLVE), budget);
            if (!report.diagnostics().isEmpty()) {
                Diagnostic fault = report.diagnostics().get(0);
                throw new IllegalArgumentException(fault.place()
                                .map(place -> "Line " + (place.start().line() + 1) + ": ")
                                .orElse("")
                        + fault.message());
            }
            return model.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Input input() {
        return new Input(name, () -> new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8)), false);
    }
}
