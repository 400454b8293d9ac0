package agon.analysis.format;

import agon.analysis.stochastic.StochasticFamily;
import agon.analysis.task.Attempt;
import agon.analysis.task.Options;
import agon.language.text.Position;
import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.GameReport;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.NotSolvedException;
import agon.solver.format.prism.PrismException;
import agon.solver.format.prism.PrismModel;
import agon.solver.format.prism.PrismProperty;
import agon.solver.format.prism.PrismSystem;
import agon.solver.stochastic.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the properties of one PRISM model. The states are built once, and only if some property needs them. */
final class PrismAnalysis {
    /** A comment that gives values to constants, as the command line does. An editor has no other way. */
    private static final Pattern CONSTANTS = Pattern.compile("(?m)^\\h*//\\h*--const\\h+(.*)$");

    private record Asked(PrismFormat.Text text, PrismProperty property) {}

    private final ForeignFile file;
    private final Options options;
    /** The text that the report is about. Places in the others name their file. */
    private final PrismFormat.Text opened;

    private final PrismFormat.Text model;
    private final List<PrismFormat.Text> propertyTexts;
    private final List<GameReport> games = new ArrayList<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private @Nullable PrismSystem system;
    private @Nullable RuntimeException buildFailure;
    private int met;

    PrismAnalysis(
            ForeignFile file, PrismFormat.Text opened, PrismFormat.Text model, List<PrismFormat.Text> properties) {
        this.file = file;
        this.options = file.options();
        this.opened = opened;
        this.model = model;
        this.propertyTexts = properties;
    }

    Report run() {
        try {
            List<Asked> all = propertyTexts.stream()
                    .flatMap(text -> PrismProperty.parse(
                                    text.name(), text.source().text())
                            .stream()
                            .map(property -> new Asked(text, property)))
                    .toList();
            List<Asked> asked = file.selected(all, each -> each.property().name());
            parseModel(asked).ifPresent(parsed -> check(parsed, asked));
        } catch (PrismException e) {
            diagnostics.add(located(e));
        }
        return new Report(List.of(), games, List.copyOf(diagnostics), met);
    }

    private Optional<PrismModel> parseModel(List<Asked> asked) {
        try {
            return Optional.of(PrismModel.parse(model.name(), model.source().text()));
        } catch (NotSolvedException e) {
            if (asked.isEmpty() || !file.wantsSolutions()) {
                throw e;
            }
            asked.forEach(each -> games.add(report(each, new Attempt<>(Optional.empty(), e.reason(), false, 0))));
            return Optional.empty();
        }
    }

    private void check(PrismModel parsed, List<Asked> asked) {
        readConstants(parsed, asked);
        if (asked.isEmpty() && options.purpose() == Options.Purpose.SOLVE) {
            throw new ForeignFile.BadRequest(
                    "A PRISM model needs properties: give --property 'Pmax=? [ F \"goal\" ]', or a .props file.");
        } else if (asked.isEmpty() && options.purpose() == Options.Purpose.EDITOR) {
            diagnostics.add(new Diagnostic(
                    Diagnostic.Kind.REMARK,
                    Severity.INFORMATION,
                    Optional.empty(),
                    "To solve this model, put its properties beside it, in " + file.name() + ".props.",
                    List.of()));
        }
        for (Asked each : asked) {
            try {
                parsed.validate(each.property());
            } catch (PrismException e) {
                diagnostics.add(located(e));
            } catch (NotSolvedException unsupported) {
                // Checking the property meets this again, and reports it as that property's reason.
            }
        }
        if (diagnostics.stream().noneMatch(diagnostic -> diagnostic.kind() == Diagnostic.Kind.BAD_INPUT)) {
            asked.forEach(each -> check(parsed, each));
        }
    }

    private void readConstants(PrismModel parsed, List<Asked> asked) {
        Stream.concat(Stream.of(model), propertyTexts.stream())
                .flatMap(text -> CONSTANTS.matcher(text.source().text()).results())
                .flatMap(comment -> Stream.of(comment.group(1).split(",", -1)))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> constants.put(pair[0].strip(), pair.length > 1 ? pair[1].strip() : ""));
        constants.putAll(options.constants());
        Set<String> known = new LinkedHashSet<>(parsed.constants().keySet());
        asked.forEach(each -> known.addAll(each.property().constants().keySet()));
        for (String name : constants.keySet()) {
            if (!known.contains(name)) {
                throw new ForeignFile.BadRequest("There is no constant " + Words.quote(name) + ". The model has "
                        + (known.isEmpty()
                                ? "none"
                                : Words.sample(known.stream().limit(10).toList(), known.size())) + ".");
            }
        }
    }

    private void check(PrismModel parsed, Asked asked) {
        Optional<PrismExpectation> expected =
                options.purpose() == Options.Purpose.SOLVE || options.purpose() == Options.Purpose.EXPLAIN
                        ? Optional.empty()
                        : PrismExpectation.before(
                                asked.text().source(), asked.property().line() - 1);
        if (!file.wantsSolutions() && expected.isEmpty()) {
            return;
        }
        Attempt<Result> attempt = Attempt.of(() -> {
            try {
                return solve(parsed, asked);
            } catch (PrismException e) {
                diagnostics.add(located(e));
                throw new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, String.valueOf(e.getMessage()));
            }
        });
        games.add(report(asked, attempt));
        if (attempt.isInternalError()) {
            diagnostics.add(Diagnostic.general(Diagnostic.Kind.INTERNAL_ERROR, attempt.apology()));
        }
        expected.ifPresent(expectation -> {
            Optional<Diagnostic> fault = expectation.test(attempt, asked.text().source());
            fault.ifPresent(diagnostic -> diagnostics.add(in(asked.text(), diagnostic)));
            met += fault.isEmpty() ? 1 : 0;
        });
    }

    private Result solve(PrismModel parsed, Asked asked) {
        StochasticFamily family = new StochasticFamily();
        options.algorithm().filter(name -> !family.algorithms().contains(name)).ifPresent(name -> {
            throw family.wrongAlgorithm(name);
        });
        parsed.validate(asked.property());
        if (options.purpose() == Options.Purpose.EDITOR) {
            requireValues(parsed.constants());
        }
        Settings settings = new Settings(
                StochasticFamily.settings(options).algorithm(),
                options.accuracy().precision(),
                options.accuracy().exact());
        PrismSystem built = system(parsed);
        String prefix =
                options.purpose() == Options.Purpose.EDITOR && !asked.text().equals(opened)
                        ? asked.property().name() + ": "
                        : "";
        return PrismResult.of(built, built.check(asked.property(), settings, file.budget()), settings, prefix);
    }

    /** An open constant is no fault of the model's, so the editor does not mark it as one. */
    private void requireValues(Map<String, Boolean> openness) {
        List<String> open = openness.entrySet().stream()
                .filter(entry -> entry.getValue() && !constants.containsKey(entry.getKey()))
                .map(entry -> entry.getKey() + "=1")
                .toList();
        if (!open.isEmpty()) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "constants need values: add a comment such as // --const " + String.join(",", open));
        }
    }

    private PrismSystem system(PrismModel parsed) {
        if (buildFailure != null) {
            throw buildFailure;
        } else if (system == null) {
            try {
                system = parsed.build(constants, file.budget());
            } catch (PrismException | NotSolvedException e) {
                buildFailure = e;
                throw e;
            }
        }
        return system;
    }

    private GameReport report(Asked asked, Attempt<Result> attempt) {
        PrismProperty property = asked.property();
        Span span = Span.at(
                asked.text().equals(opened)
                        ? opened.source().offset(new Position(property.line() - 1, property.column() - 1))
                        : 0);
        String definition = property.name().equals(property.text()) ? "" : property.text();
        return new GameReport(
                property.name(),
                property.name(),
                definition,
                span,
                attempt.value(),
                attempt.reason(),
                attempt.seconds());
    }

    private Diagnostic located(PrismException fault) {
        PrismFormat.Text text = propertyTexts.stream()
                .filter(each -> each.name().equals(fault.source()))
                .findFirst()
                .orElse(model);
        int start = text.source().offset(new Position(fault.line() - 1, fault.column() - 1));
        String sentence = Words.capitalise(String.valueOf(fault.getMessage()));
        return in(
                text,
                Diagnostic.of(Problem.error(new Span(start, start + fault.length()), sentence + "."), text.source()));
    }

    private Diagnostic in(PrismFormat.Text text, Diagnostic diagnostic) {
        return text.equals(opened) ? diagnostic : diagnostic.inFile(text.name());
    }
}
