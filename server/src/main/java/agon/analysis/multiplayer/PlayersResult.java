package agon.analysis.multiplayer;

import agon.report.Account;
import agon.report.Board;
import agon.solver.core.NotSolvedException;
import agon.solver.multiplayer.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the results of all questions about named players share. Each is made only after its check has passed. */
abstract class PlayersResult implements Account {
    final Stage stage;
    final Question question;

    PlayersResult(Stage stage, Question question) {
        this.stage = stage;
        this.question = question;
    }

    @Override
    public final Board board() {
        return stage.board;
    }

    @Override
    public final String algorithm() {
        return question.algorithm();
    }

    @Override
    public final boolean verified() {
        return true;
    }

    @Override
    public final Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("players", stage.players());
        fields.put("start", stage.vertex(stage.start));
        fields.putAll(question.fields());
        addFields(fields);
        return fields;
    }

    abstract void addFields(Map<String, Object> fields);

    /** What an {@code expect} line about the payoffs is held against. */
    final Optional<Set<String>> payoffs(List<Outcome> outcomes, boolean isComplete) {
        if (!isComplete) {
            throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, question.cutShort());
        }
        return Optional.of(outcomes.stream()
                .map(outcome -> stage.payoffs(outcome.winners()))
                .collect(Collectors.toSet()));
    }

    /** " from v0". */
    final String fromStart() {
        return " from " + stage.vertex(stage.start);
    }
}
