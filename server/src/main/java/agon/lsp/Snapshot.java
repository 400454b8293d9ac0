package agon.lsp;

import agon.analysis.format.Formats;
import agon.analysis.task.Attempt;
import agon.analysis.task.Options;
import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.validation.Validation;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.Budget;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document's text, and all that is derived from it. Results hang on the text that they came from, so
 * they cannot outlive it: an edit makes a new snapshot, which has none.
 */
final class Snapshot {
    final SourceText source;
    final int version;
    /** Present if the text is of another tool's format. Its model is then empty. */
    final Optional<ForeignText> foreign;
    /** The games whose least memory the user has asked for. */
    final Set<String> leastMemoryWanted = ConcurrentHashMap.newKeySet();

    private final Settings settings;
    private final Supplier<LinkedModel> model;
    /** With only the small arenas built. */
    private final Supplier<Attempt<Validation>> validation;

    private volatile boolean superseded;
    /** The flag that cancels the solve in progress; null if there is none. */
    private volatile @Nullable AtomicBoolean solving;

    private volatile @Nullable Report report;

    Snapshot(String name, SourceText source, int version, Settings settings) {
        this.source = source;
        this.version = version;
        this.settings = settings;
        foreign = Optional.of(new ForeignText(name, source)).filter(text -> Formats.isForeign(name, source.text()));
        model = Suppliers.memoize(() -> LinkedModel.of(foreign.isPresent() ? new SourceText("") : source));
        validation = Suppliers.memoize(() -> Attempt.of(() -> {
            LinkedModel linked = model.get();
            return Validation.of(linked, Map.of(), settings.whileTyping().withCancellation(() -> superseded));
        }));
    }

    /** Parsed on first use. */
    LinkedModel model() {
        return model.get();
    }

    /** With all arenas built. */
    Validation fullValidation(Budget budget) {
        return validation
                .get()
                .value()
                .filter(quick -> quick.isComplete() && quick.fitsIn(budget))
                .orElseGet(() -> Validation.of(model(), Map.of(), budget));
    }

    Optional<Report> report() {
        return Optional.ofNullable(report);
    }

    /** Those of the report, or until there is one, those of the quick validation. */
    List<Diagnostic> diagnostics() {
        Report known = report;
        if (known != null) {
            return known.diagnostics();
        }
        if (foreign.isPresent()) {
            Budget budget = settings.whileTyping().withCancellation(() -> superseded);
            return foreign.get().analyse(Options.Purpose.CHECK, budget).diagnostics().stream()
                    .filter(diagnostic -> diagnostic.kind() != Diagnostic.Kind.NOT_SOLVED)
                    .toList();
        }
        Attempt<Validation> attempt = validation.get();
        return attempt.isInternalError()
                ? List.of(Diagnostic.general(Diagnostic.Kind.INTERNAL_ERROR, attempt.apology()))
                : attempt.value().map(Validation::problems).orElse(List.of()).stream()
                        .map(problem -> Diagnostic.of(problem, source))
                        .toList();
    }

    boolean isSolving() {
        return solving != null;
    }

    boolean isSuperseded() {
        return superseded;
    }

    /** Stops all work on this text, for good. */
    void supersede() {
        superseded = true;
    }

    /** Cancels an earlier solve, and returns the flag that cancels the new one. */
    synchronized AtomicBoolean startSolving() {
        if (solving != null) {
            solving.set(true);
        }
        AtomicBoolean flag = new AtomicBoolean();
        solving = flag;
        report = null;
        return flag;
    }

    /** Keeps the report, unless it is late. */
    synchronized boolean finishSolving(AtomicBoolean flag, Report found) {
        if (superseded || !flag.equals(solving)) {
            return false;
        }
        report = found;
        solving = null;
        return true;
    }
}
