package agon.cli;

import agon.analysis.task.Attempt;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Board;
import agon.report.Diagnostic;
import agon.report.GameReport;
import agon.report.Query;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The answers to the configurations that {@code --vertex} asks about. */
final class Queries {
    record Reply(Query query, Account.Verdict verdict) {}

    private final Map<String, List<Reply>> byGame = new HashMap<>();
    private final List<Diagnostic> faults = new ArrayList<>();

    Queries(Report report, Selection selection, Budget budget) {
        for (GameReport game : report.games()) {
            if (game.result().orElse(null) instanceof Account account) {
                selection.configurations(account.board()).forEach(query -> ask(game.name(), account, query, budget));
            }
        }
        List<Board> boards = report.games().stream()
                .flatMap(game -> game.result().stream())
                .map(Result::board)
                .toList();
        // A file can have several arenas, so a vertex is unknown only if no game has it.
        if (!boards.isEmpty() && boards.size() == report.games().size()) {
            selection
                    .vertices()
                    .forEach(text -> misfit(text, boards)
                            .ifPresent(reason -> faults.add(Diagnostic.general(Diagnostic.Kind.BAD_INPUT, reason))));
        }
    }

    private void ask(String game, Account account, Query query, Budget budget) {
        Attempt<Account.Verdict> attempt = Attempt.of(
                () -> account.at(account.board().names().find(query.vertex()).orElseThrow(), query.setting(), budget));
        attempt.value()
                .ifPresentOrElse(
                        verdict -> byGame.computeIfAbsent(game, key -> new ArrayList<>())
                                .add(new Reply(query, verdict)),
                        () -> faults.add(
                                attempt.isInternalError()
                                        ? Diagnostic.general(Diagnostic.Kind.INTERNAL_ERROR, attempt.apology())
                                        : Diagnostic.general(
                                                Diagnostic.Kind.NOT_SOLVED,
                                                "Not solved from " + query + " in " + game + ": " + attempt.reason()
                                                        + ".")));
    }

    private static Optional<String> misfit(String text, List<Board> boards) {
        if (boards.stream().anyMatch(board -> board.names().find(text).isPresent())) {
            return Optional.empty();
        }
        Optional<Query> query = Query.parse(text);
        if (query.isEmpty()) {
            return Optional.of(
                    Words.quote(text) + " is no configuration. Write one like 'l <x = 1/2, y = 0>' or 'p <a b>'.");
        }
        List<Optional<String>> reasons = boards.stream()
                .filter(board -> board.names().find(query.get().vertex()).isPresent())
                .map(board -> query.get().setting().flatMap(board::misfit))
                .toList();
        return reasons.isEmpty()
                ? Optional.of("No game has a vertex " + Words.quote(query.get().vertex()) + ".")
                : reasons.contains(Optional.<String>empty()) ? Optional.empty() : reasons.get(0);
    }

    List<Reply> of(GameReport game) {
        return byGame.getOrDefault(game.name(), List.of());
    }

    /** The report with what went wrong; after a bad query, with nothing else. */
    Report amend(Report report) {
        List<Diagnostic> all =
                Stream.concat(report.diagnostics().stream(), faults.stream()).toList();
        return faults.stream().anyMatch(fault -> fault.kind() == Diagnostic.Kind.BAD_INPUT)
                ? Report.of(all)
                : report.with(report.games(), all);
    }
}
