package agon.analysis;

import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.GameReport;
import agon.report.Names;
import agon.report.ObjectiveReport;
import agon.report.Result;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The results that an editor points out even where it shows no lenses. */
final class Remarks {
    private Remarks() {}

    static List<Problem> on(Collection<GameReport> games, List<ObjectiveReport> objectives) {
        List<Problem> remarks = new ArrayList<>();
        for (GameReport game : games) {
            if (game.result().isEmpty()) {
                remarks.add(Problem.warning(game.span(), "Not solved: " + game.reason() + "."));
                continue;
            }
            Result result = game.result().get();
            Names names = result.board().names();
            if (result instanceof Account account) {
                account.initialAnswer()
                        .filter(answer -> answer instanceof Answer.Region
                                && answer.winner().equals(Optional.of(Player.ADAM)))
                        .ifPresent(answer -> remarks.add(
                                Problem.information(game.span(), answer.text() + " from the initial configuration.")));
                account.marks().stream()
                        .filter(mark -> !mark.remark().isEmpty())
                        .forEach(mark -> remarks.add(new Problem(
                                mark.isFaded() ? Severity.FADED : Severity.INFORMATION,
                                mark.span(),
                                mark.remark(),
                                List.of())));
            }
            names.initial().stream()
                    .filter(initial -> result.answer(initial).equals(new Answer.Winner(Player.ADAM)))
                    .forEach(initial -> remarks.add(Problem.information(
                            game.span(),
                            "Eve loses from the initial vertex " + Words.quote(names.vertex(initial)) + ".")));
        }
        for (ObjectiveReport objective : objectives) {
            objective
                    .facts()
                    .simplification()
                    .ifPresent(simpler -> remarks.add(
                            new Problem(Severity.HINT, objective.span(), simpler.message(), simpler.fixes())));
            if (objective.facts().positional(Player.EVE).equals(Optional.of(false))) {
                remarks.add(Problem.information(
                        objective.span(),
                        "This objective is not positional for Eve: on some arenas she needs memory."));
            }
        }
        return remarks;
    }
}
