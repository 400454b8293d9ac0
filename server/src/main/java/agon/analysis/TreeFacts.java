package agon.analysis;

import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ObjectiveFacts;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ConditionClass;
import agon.solver.regular.Objective;
import agon.solver.regular.ZielonkaTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the Zielonka tree says of an objective that speaks only of what recurs.
 *
 * @param boundToPriorities whether the objective mixes parity with something else, so that its memory can grow with the
 *     number of priorities
 */
record TreeFacts(ZielonkaTree root, Vocabulary vocabulary, boolean boundToPriorities) implements ObjectiveFacts {
    /**
     * A parity objective takes any priorities. Its tree is over those of its games, and four more per parity term: two
     * losing sets with a winning union are decided by that many, so positionality is settled for all priorities.
     */
    static TreeFacts of(Objective objective, ObjectiveTask task) {
        List<Objective> terms = objective.terms().distinct().toList();
        List<Objective.Parity> parities = terms.stream()
                .filter(Objective.Parity.class::isInstance)
                .map(Objective.Parity.class::cast)
                .toList();
        List<Label> labels = new ArrayList<>(parities.isEmpty() ? List.of() : task.labelsInUse());
        for (Objective.Parity parity : parities) {
            long sharing = parities.stream()
                    .filter(other -> other.number() == parity.number())
                    .count();
            for (int priority = 0; priority < 4 * sharing; priority++) {
                labels.add(Label.EMPTY.withNumber(parity.number(), Rational.of(priority)));
            }
        }
        return new TreeFacts(
                ZielonkaTree.of(objective, labels, task.budget()),
                task.vocabulary(),
                !parities.isEmpty() && terms.size() > 1);
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>(List.of(Words.capitalise(className())));
        if (root.isPositional(Player.EVE) && root.isPositional(Player.ADAM)) {
            summary.add("Positional for both players");
        } else {
            Stream.of(Player.values())
                    .forEach(player ->
                            summary.add(root.isPositional(player) ? "Positional for " + player : bound(player)));
        }
        return summary;
    }

    private String className() {
        return root.conditionClass() == ConditionClass.TRIVIAL
                ? root.winner() + " wins every play"
                : root.conditionClass() + " condition";
    }

    private String bound(Player player) {
        return player + " needs at most " + Words.count(root.memory(player), "memory state") + " on any arena"
                + (boundToPriorities ? " with these priorities" : "");
    }

    @Override
    public Optional<Memory> memory(Player player) {
        return Optional.of(Memory.exactly(root.memory(player)));
    }

    @Override
    public Optional<Boolean> positional(Player player) {
        return Optional.of(root.isPositional(player));
    }

    @Override
    public Optional<Tree> tree() {
        return Optional.of(new Tree(root, vocabulary));
    }

    @Override
    public List<Block> explanation() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Paragraph(
                        "The Zielonka tree has " + Words.count(root.leafCount(), "leaf", "leaves")
                                + ". Eve wins if a round set ○ is what recurs, and Adam if a square one □ is. Below a set stand its largest subsets with the other winner."));
        blocks.add(new Block.Verbatim(new TreeListing(vocabulary).text(root), false));
        blocks.add(new Block.Paragraph(
                "A leaf counts 1. A player adds up the children of their own nodes, and takes the largest child of the other's. "
                        + reading(Player.EVE) + " " + reading(Player.ADAM)));
        if (boundToPriorities) {
            blocks.add(
                    new Block.Paragraph(
                            "The tree is over the priorities that it shows. With more priorities, a player who is not positional may need more memory."));
        }
        return blocks;
    }

    private String reading(Player player) {
        return root.isPositional(player)
                ? "For " + player + " every node gets 1, so " + player + " never needs memory."
                : "For " + player + " the root gets " + Words.number(root.memory(player))
                        + ": that many states are always enough, and some arena needs them all.";
    }

    @Override
    public Map<String, Object> details(boolean inFull) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("class", root.conditionClass().toString());
        details.put("prefixIndependent", true);
        if (boundToPriorities) {
            details.put("memoryDependsOnPriorities", true);
        }
        if (inFull) {
            details.put("leaves", root.leafCount());
            details.put("tree", new TreeListing(vocabulary).data(root));
        }
        return details;
    }
}
