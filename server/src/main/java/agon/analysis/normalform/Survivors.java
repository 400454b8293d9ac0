package agon.analysis.normalform;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Block;
import agon.solver.check.normalform.NormalFormCheck;
import agon.solver.core.Budget;
import agon.solver.normalform.Dominance;
import agon.solver.normalform.NormalFormSolver;
import agon.solver.normalform.Removal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One iterated elimination, checked, and what is said of it. */
final class Survivors {
    private static final int MAX_NAMED = 6;

    private final NamedTable table;
    private final List<Removal> removals;
    private final String kind;
    /** By player. */
    private final List<Map<Integer, Removal>> byStrategy;

    Survivors(NamedTable table, Dominance dominance, Budget budget) {
        this.table = table;
        kind = dominance.name().toLowerCase(Locale.ROOT);
        removals = NormalFormSolver.eliminate(table.game(), dominance, budget);
        NormalFormCheck.verifyElimination(table.game(), dominance, removals, budget);
        byStrategy = table.players().stream()
                .<Map<Integer, Removal>>map(player -> new HashMap<>())
                .toList();
        removals.forEach(removal -> byStrategy.get(removal.player()).put(removal.strategy(), removal));
    }

    boolean isGone(int player, int strategy) {
        return byStrategy.get(player).containsKey(strategy);
    }

    /** The earliest removal of one of the profile's strategies. */
    Optional<Removal> end(int profile) {
        Removal first = null;
        for (int player = 0; player < byStrategy.size(); player++) {
            Removal removal = byStrategy.get(player).get(table.game().strategy(profile, player));
            first = removal != null && (first == null || removal.round() < first.round()) ? removal : first;
        }
        return Optional.ofNullable(first);
    }

    IntStream profiles() {
        return IntStream.range(0, table.game().profileCount())
                .filter(profile -> end(profile).isEmpty());
    }

    int count(int player) {
        return table.game().strategyCount(player) - byStrategy.get(player).size();
    }

    private List<String> remaining(int player) {
        return IntStream.range(0, table.game().strategyCount(player))
                .filter(strategy -> !isGone(player, strategy))
                .mapToObj(strategy -> table.strategy(player, strategy))
                .toList();
    }

    boolean removesNothing() {
        return removals.isEmpty();
    }

    boolean removesAs(Survivors other) {
        return steps().equals(other.steps());
    }

    private List<List<Integer>> steps() {
        return removals.stream()
                .map(step -> List.of(step.round(), step.player(), step.strategy()))
                .toList();
    }

    private int rounds() {
        return removals.isEmpty() ? 0 : removals.get(removals.size() - 1).round();
    }

    String sentence() {
        if (removals.isEmpty()) {
            return "No strategy is " + kind + "ly dominated";
        }
        List<Integer> players = IntStream.range(0, byStrategy.size()).boxed().toList();
        String left;
        if (players.size() > MAX_NAMED || players.stream().anyMatch(player -> count(player) > MAX_NAMED)) {
            left = "removes " + Words.count(removals.size(), "strategy", "strategies");
        } else {
            left = "leaves "
                    + Topic.point(players.stream()
                            .map(player -> String.join(" or ", remaining(player)))
                            .toList());
        }
        return "Iterated " + kind + " dominance " + left + " in " + Words.count(rounds(), "round");
    }

    /** Such as "For ann, dove is weakly dominated by hawk". */
    String reason(Removal removal) {
        return "For " + table.players().get(removal.player()) + ", "
                + table.strategy(removal.player(), removal.strategy()) + " is " + kind + "ly dominated by "
                + table.strategy(removal.player(), removal.by())
                + (removal.round() == 1
                        ? ""
                        : " after " + Words.count(removal.round() - 1, "round") + " of elimination");
    }

    List<Block> listing(int mostRows) {
        return TableAccount.cut(
                List.of("Round", "Player", "Strategy", Words.capitalise(kind) + "ly dominated by"),
                removals.stream()
                        .map(removal -> List.of(
                                String.valueOf(removal.round()),
                                table.players().get(removal.player()),
                                table.strategy(removal.player(), removal.strategy()),
                                table.strategy(removal.player(), removal.by()))),
                removals.size(),
                mostRows);
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("remaining", IntStream.range(0, byStrategy.size()).mapToObj(this::remaining));
        fields.put("removed", removals.stream().map(removal -> {
            Map<String, Object> step = new LinkedHashMap<>();
            step.put("round", removal.round());
            step.put("player", table.players().get(removal.player()));
            step.put("strategy", table.strategy(removal.player(), removal.strategy()));
            step.put("by", table.strategy(removal.player(), removal.by()));
            return step;
        }));
        return fields;
    }
}
