package agon.analysis.normalform;

import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Account.Mark;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.Removal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** What the editor shows at each {@code play} of a table. A line is greyed out if none of its profiles survives. */
final class LineMarks {
    private static final int MAX_NAMED = 2;

    private LineMarks() {}

    /** Without pure equilibria, the hints are about the elimination. */
    static List<Mark> of(
            NamedTable table,
            IntFunction<Span> spans,
            Optional<List<Integer>> pure,
            Survivors survivors,
            Budget budget) {
        BitSet stable = new BitSet();
        pure.ifPresent(profiles -> profiles.forEach(stable::set));
        Map<Span, List<Integer>> lines = new LinkedHashMap<>();
        for (int profile = 0; profile < table.game().profileCount(); profile++) {
            budget.tick(8);
            lines.computeIfAbsent(spans.apply(profile), span -> new ArrayList<>())
                    .add(profile);
        }
        List<Mark> marks = new ArrayList<>();
        lines.forEach((span, profiles) -> {
            budget.tick(8 * profiles.size());
            List<Integer> left = profiles.stream()
                    .filter(profile -> survivors.end(profile).isEmpty())
                    .toList();
            Optional<Removal> end = survivors.end(profiles.get(0));
            String hint;
            if (pure.isPresent()) {
                hint = profiles.size() == 1
                        ? stability(table, profiles.get(0), budget)
                        : sample(
                                table,
                                profiles.stream().filter(stable::get).toList(),
                                "pure equilibrium",
                                "pure equilibria");
            } else if (profiles.size() == 1) {
                hint = end.map(removal -> "goes in round " + removal.round()).orElse("survives");
            } else {
                hint = sample(table, left, "survivor", "survivors");
            }
            String remark = left.isEmpty() ? survivors.reason(end.orElseThrow()) + "." : "";
            marks.add(new Mark(span, hint, remark, left.isEmpty()));
        });
        return List.copyOf(marks);
    }

    private static String sample(NamedTable table, List<Integer> profiles, String singular, String plural) {
        if (profiles.isEmpty()) {
            return "no " + singular;
        }
        return profiles.size() > MAX_NAMED
                ? Words.count(profiles.size(), singular, plural)
                : (profiles.size() == 1 ? singular : plural) + " "
                        + String.join(
                                ", ", profiles.stream().map(table::profile).toList());
    }

    /** The deviation that gains the most, if there is one. */
    private static String stability(NamedTable table, int profile, Budget budget) {
        NormalFormGame game = table.game();
        String hint = "equilibrium";
        Rational most = Rational.ZERO;
        for (int player = 0; player < game.playerCount(); player++) {
            for (int strategy = 0; strategy < game.strategyCount(player); strategy++) {
                budget.tick(8);
                Rational gain = game.payoff(game.deviation(profile, player, strategy), player)
                        .subtract(game.payoff(profile, player));
                if (gain.compareTo(most) > 0) {
                    most = gain;
                    hint = table.players().get(player) + " gains " + gain + " by " + table.strategy(player, strategy);
                }
            }
        }
        return hint;
    }
}
