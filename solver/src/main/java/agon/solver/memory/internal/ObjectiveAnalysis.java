package agon.solver.memory.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Effort;
import agon.solver.regular.Objective;
import agon.solver.regular.ZielonkaTree;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds out what it can about an objective. The direct way goes through its {@link Tracker}. For an objective that is
 * too large for that, theorems give upper bounds, and its restrictions to a few colours give lower bounds.
 */
public final class ObjectiveAnalysis {
    private static final int FEW = 4;

    private ObjectiveAnalysis() {}

    public static Findings of(Objective objective, Collection<Label> labels, Budget budget) {
        if (Shortcuts.parityTerms(objective)
                .anyMatch(parity -> labels.stream()
                        .allMatch(label -> label.number(parity.number()).isEmpty()))) {
            throw new IllegalArgumentException("no label has a priority for the objective's parity condition");
        }
        Findings findings = new Findings(Shortcuts.recordSize(objective, labels));
        try {
            Effort effort = new Effort(budget);
            analyse(objective, labels, effort, findings);
            // After the analysis, which looks for no witness once a bound is beyond what one can show.
            effort.attempt(Effort.BRIEF, () -> Responses.bound(objective, findings, effort.budget()));
            if (!objective.isMullerCondition() && findings.isPrefixIndependent().orElse(false)) {
                effort.attempt(
                        Effort.BRIEF,
                        () -> Recurrence.asMullerCondition(objective, effort.budget())
                                .ifPresent(findings::isEqualTo));
            }
            findings.mullerCondition().ifPresent(plain -> findings.adoptAll(of(plain, labels, budget)));
        } catch (NotSolvedException stopped) {
            if (stopped.kind() == NotSolvedException.Kind.CANCELLED) {
                throw stopped;
            }
            findings.stoppedBy(stopped.reason());
        }
        return findings;
    }

    private static void analyse(Objective objective, Collection<Label> labels, Effort effort, Findings findings) {
        effort.budget().doing(() -> "analysing the memory of the objective");
        if (objective.isMullerCondition()) {
            findings.residuals(BigInteger.ONE, true);
        }
        for (Player player : Player.values()) {
            Shortcuts.splitUnion(objective, player)
                    .filter(parts -> parts.stream().allMatch(part -> isPositional(part, labels, player, effort)))
                    .ifPresent(parts -> findings.atMost(player, BigInteger.ONE));
        }
        if (directly(objective, labels, Map.of(), effort, findings)) {
            return;
        }
        Set<Integer> colours = new LinkedHashSet<>(Letters.colours(objective));
        // A few colours stay free among those that recur, and a few among those that change the past.
        objective
                .terms()
                .collect(Collectors.partitioningBy(Objective::isMullerCondition))
                .values()
                .forEach(terms -> Letters.colours(new Objective.And(terms)).stream()
                        .limit(FEW)
                        .forEach(colours::remove));
        List<Label> fewLabels = Shortcuts.fewPriorities(objective, labels, FEW);
        for (boolean present : new boolean[] {false, true}) {
            Map<Integer, Boolean> fixed = new HashMap<>();
            colours.forEach(colour -> fixed.put(colour, present));
            if (!fixed.isEmpty() || !present && fewLabels.size() < labels.size()) {
                Findings restricted = new Findings(Shortcuts.recordSize(objective, fewLabels));
                directly(objective, fewLabels, fixed, effort, restricted);
                findings.adoptRefutations(restricted);
            }
        }
    }

    private static boolean isPositional(Objective part, Collection<Label> labels, Player player, Effort effort) {
        Findings findings = new Findings(Shortcuts.recordSize(part, labels));
        if (part.isMullerCondition()) {
            Runnable measure = () -> findings.atMost(
                    player, ZielonkaTree.of(part, labels, effort.budget()).memory(player));
            effort.attempt(Effort.THOROUGH, measure);
        } else {
            analyse(part, labels, effort, findings);
        }
        return findings.isPositional(player).orElse(false);
    }

    /** Says whether the analysis came to its end. */
    private static boolean directly(
            Objective objective,
            Collection<Label> labels,
            Map<Integer, Boolean> fixed,
            Effort effort,
            Findings findings) {
        return effort.attempt("analysing the objective", 2 * Effort.THOROUGH, findings::stoppedBy, () -> {
            Letters letters = new Letters(objective, labels, fixed, effort.budget());
            Shortcuts.generalisedReachability(letters, findings);
            new TrackerAnalysis(objective, new Tracker(letters), effort, findings).run();
        });
    }
}
