package agon.analysis.timed;

import agon.analysis.timed.Instructions.Case;
import agon.language.text.Words;
import agon.report.Block;
import agon.solver.core.Player;
import agon.solver.timed.Federation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** Eve's strategy as hints, tables and JSON. A location with too many cases is named as such, and never listed in part. */
final class StrategyListing {
    private static final int MAX_CASES_SHOWN = 24;
    private static final String TOO_INTRICATE = "too much work to list; ask about one configuration";

    private final Instructions instructions;
    private final TimedModel model;
    private final ZoneTexts texts;
    private final Effort effort;
    private final Map<Integer, Optional<List<Case>>> remembered = new ConcurrentHashMap<>();

    StrategyListing(Instructions instructions, Effort effort) {
        this.instructions = instructions;
        this.effort = effort;
        model = instructions.model();
        texts = instructions.texts();
    }

    private Optional<List<Case>> cases(int location) {
        return remembered.computeIfAbsent(location, key -> cases(location, effort));
    }

    private Optional<List<Case>> cases(int location, Effort allowed) {
        return model.hasMoves(location)
                ? allowed.attempt(budget -> instructions.cases(location, budget))
                : Optional.of(List.of());
    }

    /** In one line; empty if that would be long. */
    String summary(int location) {
        return cases(location)
                .flatMap(all -> effort.attempt(budget -> instructions.summary(all, budget)))
                .orElse("");
    }

    boolean takes(int location, int edge) {
        return cases(location).stream()
                .flatMap(List::stream)
                .anyMatch(one -> one.edge().equals(OptionalInt.of(edge)));
    }

    /** The first cases of one location. */
    List<Block> table(int location) {
        Optional<List<Case>> all = cases(location);
        if (all.isEmpty()) {
            return List.of(new Block.Paragraph("Eve's strategy here is " + TOO_INTRICATE + "."));
        }
        List<List<String>> rows = all.get().stream()
                .limit(MAX_CASES_SHOWN)
                .map(one -> List.of(condition(one), one.text()))
                .toList();
        Block table = new Block.Table(List.of("If", "Eve's move"), rows);
        int hidden = all.get().size() - rows.size();
        return rows.isEmpty()
                ? List.of()
                : hidden == 0
                        ? List.of(table)
                        : List.of(
                                table,
                                new Block.Paragraph("... and " + Words.number(hidden) + " more; see --strategy."));
    }

    private String condition(Case one) {
        return one.from().equals(Federation.ALL) ? "always" : texts.region(one.from());
    }

    /** All cases of all locations. */
    List<Block> table() {
        List<List<String>> rows = new ArrayList<>();
        model.board()
                .vertices()
                .forEach(location -> cases(location, effort.upTo(Effort.THOROUGH))
                        .ifPresentOrElse(
                                all -> all.forEach(
                                        one -> rows.add(List.of(model.name(location), condition(one), one.text()))),
                                () -> rows.add(List.of(model.name(location), "", TOO_INTRICATE))));
        return rows.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Paragraph("Eve's strategy, unless Adam moves first:"),
                        new Block.Table(List.of("At", "If", "Move"), rows));
    }

    Map<String, Object> fields() {
        List<Map<String, Object>> moves = new ArrayList<>();
        List<String> unlisted = new ArrayList<>();
        model.board()
                .vertices()
                .forEach(location -> cases(location, effort.upTo(Effort.THOROUGH))
                        .ifPresentOrElse(
                                all -> all.forEach(one -> moves.add(fields(location, one))),
                                () -> unlisted.add(model.name(location))));
        Map<String, Object> eve = new LinkedHashMap<>();
        eve.put("moves", moves);
        if (!unlisted.isEmpty()) {
            eve.put("unlisted", unlisted);
        }
        return Map.of(Player.EVE.keyword(), eve);
    }

    private Map<String, Object> fields(int location, Case one) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertex", model.name(location));
        fields.put("region", texts.region(one.from()));
        one.until().ifPresent(until -> fields.put("until", texts.region(Federation.of(until))));
        one.edge().ifPresent(edge -> {
            fields.put("edge", edge - model.board().arena().firstEdge(location));
            String action = model.board().move(edge).action();
            if (!action.isEmpty()) {
                fields.put("action", action);
            }
            fields.put("target", model.name(model.board().arena().target(edge)));
        });
        fields.put("advice", one.text());
        return fields;
    }
}
