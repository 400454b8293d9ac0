package agon.analysis.format;

import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.language.scoping.LinkedModel;
import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.regular.ParityConvention;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of {@code --objective}, which takes the place of a foreign file's own objective. */
record WrittenObjective(String text) {
    private static final Pattern PLAIN_PARITY =
            Pattern.compile("\\s*parity\\s*(?:\\(\\s*(min|max)\\s+(even|odd)\\s*\\)\\s*)?");

    static Optional<WrittenObjective> of(Options options) {
        return options.objective().map(WrittenObjective::new);
    }

    /** The convention, if the text is only a parity objective. That usual case needs no parser, which is slow to load. */
    Optional<ParityConvention> convention() {
        Matcher parts = PLAIN_PARITY.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.group(1) == null
                        ? ParityConvention.MAX_EVEN
                        : ParityConvention.valueOf((parts.group(1) + "_" + parts.group(2)).toUpperCase(Locale.ROOT)));
    }

    /** The objective over the given colours and the bare number. */
    Goal goal(List<String> colours, Budget budget) {
        String declared = colours.isEmpty() ? "" : "colours " + String.join(", ", colours) + "\n";
        Validation model =
                Validation.of(LinkedModel.of(new SourceText(declared + "objective _ = " + text)), Map.of(), budget);
        for (Problem problem : model.problems()) {
            if (problem.severity() == Severity.ERROR) {
                throw new ForeignFile.BadRequest("In --objective " + Words.quote(text) + ": " + problem.message());
            }
        }
        return model.specification().objectives().get(0).goal();
    }
}
