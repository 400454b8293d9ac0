package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.normalform.NormalFormGame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A {@code table} as a game in normal form. A player's strategies are the actions named for that player, in their order. */
public final class PayoffTable {
    private final ArenaRules rules;
    private final Budget budget;
    private final List<Map<String, Integer>> numbers = new ArrayList<>();
    private final List<List<String>> strategies = new ArrayList<>();
    /** By profile. */
    private final TableEntry[] entries;

    /**
     * Gives each profile the entry with the fewest wildcards that covers it.
     *
     * @throws ModelException if a profile has none, or two, or an entry is left without a profile
     */
    public static PayoffTable of(ArenaRules rules, Budget budget) {
        return new PayoffTable(rules, budget);
    }

    private PayoffTable(ArenaRules rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        long profiles = 1;
        for (int player = 0; player < rules.parts().size(); player++) {
            Map<String, Integer> named = new LinkedHashMap<>();
            for (TableEntry entry : rules.entries()) {
                budget.tick();
                if (!entry.actions().get(player).equals(ActionTable.ANY)) {
                    named.putIfAbsent(entry.actions().get(player), named.size());
                }
            }
            numbers.add(named);
            strategies.add(named.isEmpty() ? List.of(ActionTable.ANY) : List.copyOf(named.keySet()));
            profiles *= strategies.get(player).size();
            budget.checkSize("the table of payoffs", profiles * rules.parts().size(), 0);
        }
        entries = new TableEntry[(int) profiles];
        rules.entries().stream()
                .sorted(Comparator.comparingInt(PayoffTable::wildcards))
                .forEach(this::enter);
        requireTotal();
    }

    public List<List<String>> strategies() {
        return List.copyOf(strategies);
    }

    public NormalFormGame game() {
        List<Rational> payoffs = new ArrayList<>();
        for (TableEntry entry : entries) {
            budget.tick();
            payoffs.addAll(entry.payoffs());
        }
        return new NormalFormGame(strategies.stream().map(List::size).toList(), payoffs);
    }

    /** The {@code play} that gives the profile its payoffs. */
    public Span span(int profile) {
        return entries[profile].span();
    }

    private static int wildcards(TableEntry entry) {
        return Collections.frequency(entry.actions(), ActionTable.ANY);
    }

    private void enter(TableEntry entry) {
        int[] profiles = {0};
        for (int player = 0, stride = 1;
                player < strategies.size();
                stride *= strategies.get(player++).size()) {
            Integer named = numbers.get(player).get(entry.actions().get(player));
            int[] earlier = profiles;
            profiles = new int
                    [earlier.length * (named == null ? strategies.get(player).size() : 1)];
            for (int i = 0; i < profiles.length; i++) {
                profiles[i] =
                        earlier[i % earlier.length] + stride * Objects.requireNonNullElse(named, i / earlier.length);
            }
            budget.tick(profiles.length);
        }
        for (int profile : profiles) {
            TableEntry rival = entries[profile];
            if (rival == null) {
                entries[profile] = entry;
            } else if (wildcards(rival) == wildcards(entry)) {
                throw new ModelException(Problem.error(
                        entry.span(),
                        rival.actions().equals(entry.actions())
                                ? "The profile " + Topic.point(entry.actions()) + " is given twice."
                                : "Both " + Topic.point(rival.actions()) + " and " + Topic.point(entry.actions())
                                        + " cover the profile " + name(profile) + ". Give it a 'play' of its own."));
            }
        }
    }

    private void requireTotal() {
        Set<Span> used = new HashSet<>();
        for (int profile = 0; profile < entries.length; profile++) {
            budget.tick();
            if (entries[profile] == null) {
                throw new ModelException(Problem.error(
                        Spans.ofName(rules.syntax()),
                        "The table " + Words.quote(rules.name()) + " has no payoffs for " + name(profile)
                                + ". Add a 'play' for it, or one for "
                                + Topic.point(Collections.nCopies(strategies.size(), ActionTable.ANY))
                                + " to cover all that are missing."));
            }
            used.add(entries[profile].span());
        }
        for (TableEntry entry : rules.entries()) {
            budget.tick();
            if (!used.contains(entry.span())) {
                throw new ModelException(Problem.error(
                        entry.span(),
                        "No profile is left for " + Topic.point(entry.actions())
                                + ". '_' stands only for the actions that are named in this table."));
            }
        }
    }

    private String name(int profile) {
        List<String> actions = new ArrayList<>();
        int rest = profile;
        for (List<String> own : strategies) {
            actions.add(own.get(rest % own.size()));
            rest /= own.size();
        }
        return Topic.point(actions);
    }
}
