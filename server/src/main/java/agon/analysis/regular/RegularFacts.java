package agon.analysis.regular;

import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options.Purpose;
import agon.language.lowering.Vocabulary;
import agon.language.text.Fix;
import agon.language.text.Words;
import agon.report.Automata;
import agon.report.Block;
import agon.report.ObjectiveFacts;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.memory.Bounds;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.regular.ConditionClass;
import agon.solver.regular.Objective;
import agon.solver.regular.ZielonkaTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What holds of an ω-regular objective over all arenas.
 *
 * @param root its Zielonka tree, if it speaks only of what recurs
 * @param boundToPriorities whether it mixes parity with something else, so that its memory can grow with the number of
 *     priorities
 */
record RegularFacts(
        ObjectiveMemory found,
        Optional<ZielonkaTree> root,
        Vocabulary vocabulary,
        boolean boundToPriorities,
        Offers offers,
        ObjectiveAutomata shown)
        implements ObjectiveFacts {
    /** An upper bound beyond this tells a reader nothing, unless it is exact. */
    private static final BigInteger ASTRONOMICAL = BigInteger.TEN.pow(18);

    /**
     * A parity objective takes any priorities. It is analysed over those of its games, and four more per parity term:
     * two plays that show it not to be positional are decided by that many, so positionality is settled for all.
     */
    static RegularFacts of(Objective objective, ObjectiveTask task) {
        List<Objective> terms = objective.terms().distinct().toList();
        List<Objective.Parity> parities = terms.stream()
                .filter(Objective.Parity.class::isInstance)
                .map(Objective.Parity.class::cast)
                .toList();
        boolean mixed = !parities.isEmpty() && terms.size() > 1;
        List<Label> few = new ArrayList<>();
        for (Objective.Parity parity : parities) {
            long sharing = parities.stream()
                    .filter(other -> other.number() == parity.number())
                    .count();
            for (int priority = 0; priority < 4 * sharing; priority++) {
                few.add(Label.EMPTY.withNumber(parity.number(), Rational.of(priority)));
            }
        }
        List<Label> labels = parities.isEmpty()
                ? few
                : Stream.concat(task.labelsInUse().stream(), few.stream()).toList();
        ObjectiveMemory found = ObjectiveMemory.of(objective, mixed ? labels : few, task.budget());
        Optional<ZielonkaTree> root = tree(found.asMullerCondition().orElse(objective), labels, task);
        Purpose purpose = task.options().purpose();
        ObjectiveAutomata shown = new ObjectiveAutomata(
                task.objective().declaration().getName(),
                objective,
                task.objective().goal().formula(),
                task.vocabulary());
        Offers offers = purpose == Purpose.EXPLAIN || purpose == Purpose.EDITOR
                ? Offers.of(shown, found, root, task)
                : Offers.NONE;
        return new RegularFacts(found, root, task.vocabulary(), mixed, offers, shown);
    }

    private static Optional<ZielonkaTree> tree(Objective objective, List<Label> labels, ObjectiveTask task) {
        try {
            return Optional.of(objective)
                    .filter(Objective::isMullerCondition)
                    .map(o -> ZielonkaTree.of(o, labels, task.budget()));
        } catch (NotSolvedException tooLarge) {
            return Optional.empty();
        }
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>();
        summary.add(root.filter(tree -> tree.conditionClass() == ConditionClass.TRIVIAL)
                .map(tree -> tree.winner() + " wins every play")
                .orElseGet(() -> kind().startsWith("ω")
                        ? kind() + " objective"
                        : Words.capitalise(kind()) + (root.isPresent() ? " condition" : " objective")));
        if (Stream.of(Player.values()).allMatch(player -> positional(player).orElse(false))) {
            summary.add("Positional for both players");
        } else {
            Stream.of(Player.values()).forEach(player -> summary.add(need(player)));
        }
        new TemporalExplanation(shown).summary().ifPresent(summary::add);
        return summary;
    }

    /** The class of the tree, or failing that, what the residuals show. */
    private String kind() {
        boolean safety = found.isSafety(Player.EVE).orElse(false);
        boolean reachability = found.isSafety(Player.ADAM).orElse(false);
        if (root.isPresent()) {
            return root.get().conditionClass().toString();
        } else if (found.isPrefixIndependent().orElse(false) && (safety || reachability)) {
            return ConditionClass.TRIVIAL.toString();
        }
        return safety ? "safety" : reachability ? "reachability" : "ω-regular";
    }

    private String need(Player player) {
        Optional<Boolean> positional = positional(player);
        if (positional.isEmpty()) {
            return "Not determined whether " + player + " is positional: " + gap().orElseThrow();
        } else if (positional.get()) {
            return "Positional for " + player;
        }
        Memory memory = memory(player).orElseThrow();
        String anyArena = " on any arena" + (boundToPriorities ? " with these priorities" : "");
        return player + " needs "
                + memory.upper()
                        .map(upper -> "at most " + Words.count(upper, "memory state") + anyArena
                                + (memory.exact().isPresent()
                                        ? ""
                                        : ", and at least " + Words.number(memory.lower()) + " on some"))
                        .orElse("at least " + Words.count(memory.lower(), "memory state") + " on some arenas");
    }

    @Override
    public Optional<Memory> memory(Player player) {
        return Optional.of(readable(found.memory(player)));
    }

    static Memory readable(Bounds bounds) {
        return new Memory(
                bounds.lower(),
                Optional.of(bounds.upper())
                        .filter(upper ->
                                upper.compareTo(ASTRONOMICAL.max(bounds.lower().shiftLeft(1))) <= 0));
    }

    @Override
    public Optional<Boolean> positional(Player player) {
        return found.isPositional(player);
    }

    @Override
    public Optional<String> gap() {
        return Stream.of(Player.values()).allMatch(player -> positional(player).isPresent())
                ? Optional.empty()
                : found.limit().or(() -> Optional.of("the objective is too large"));
    }

    @Override
    public Optional<Tree> tree() {
        return root.map(tree -> new Tree(tree, vocabulary));
    }

    @Override
    public Optional<Automata> automata(Budget budget) {
        return shown.automata(budget);
    }

    @Override
    public List<Block> explanation() {
        return Stream.of(new TemporalExplanation(shown).blocks(), new MemoryExplanation(this).blocks())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Block> appendix() {
        return offers.blocks();
    }

    @Override
    public List<Fix> insertions() {
        return offers.insertions();
    }

    @Override
    public Optional<Simplification> simplification() {
        return offers.simplification();
    }

    @Override
    public Map<String, Object> details(boolean inFull) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("class", kind());
        found.isPrefixIndependent().ifPresent(holds -> details.put("prefixIndependent", holds));
        if (boundToPriorities) {
            details.put("memoryDependsOnPriorities", true);
        }
        details.putAll(new TemporalExplanation(shown).details());
        if (inFull) {
            found.residualCount().ifPresent(count -> details.put("residuals", count));
            found.residualsFormChain().ifPresent(holds -> details.put("residualsFormChain", holds));
            details.put(
                    "chromaticMemoryBounds",
                    byPlayer(player -> readable(found.chromaticMemory(player)).bounds()));
            found.limit().ifPresent(limit -> details.put("limit", limit));
            root.ifPresent(tree -> {
                details.put("leaves", tree.leafCount());
                details.put("tree", new TreeListing(vocabulary).data(tree));
            });
            details.putAll(offers.data());
        }
        return details;
    }

    private static Map<String, Object> byPlayer(Function<Player, Object> value) {
        Map<String, Object> byPlayer = new LinkedHashMap<>();
        Stream.of(Player.values()).forEach(player -> byPlayer.put(player.keyword(), value.apply(player)));
        return byPlayer;
    }
}
