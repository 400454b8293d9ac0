package agon.analysis.regular;

import agon.language.text.Words;
import agon.report.Block;
import agon.report.ObjectiveFacts.Memory;
import agon.solver.core.Player;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.memory.Witness;
import agon.solver.regular.ZielonkaTree;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reasons for what is said of an ω-regular objective, in words. */
record MemoryExplanation(RegularFacts facts) {
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        facts.simplification().ifPresent(simpler -> blocks.add(new Block.Paragraph(simpler.message())));
        facts.root().ifPresentOrElse(root -> addTree(root, blocks), () -> addResiduals(blocks));
        List<Player> remembering = Stream.of(Player.values())
                .filter(player -> !facts.positional(player).orElse(true))
                .toList();
        if (!remembering.isEmpty()) {
            blocks.add(new Block.Table(
                    List.of("Worst case", "Memory", "Chromatic memory"),
                    Stream.of(Player.values())
                            .map(player -> List.of(
                                    player.toString(),
                                    facts.memory(player).orElseThrow().text(),
                                    RegularFacts.readable(found().chromaticMemory(player))
                                            .text()))
                            .toList()));
            blocks.add(
                    new Block.Paragraph(
                            "Memory is made for one arena and reads its edges. Chromatic memory reads only colours, and serves on all arenas."));
        }
        if (facts.boundToPriorities() && !remembering.isEmpty()) {
            blocks.add(
                    new Block.Paragraph(
                            "The numbers are for the priorities of this objective's games, together with a few from 0 on. With more priorities, a player who is not positional may need more memory."));
        }
        found().limit()
                .ifPresent(
                        limit -> blocks.add(new Block.Paragraph("Not everything could be computed: " + limit + ".")));
        return blocks;
    }

    private void addTree(ZielonkaTree root, List<Block> blocks) {
        blocks.add(
                new Block.Paragraph(
                        "The objective is prefix-independent: only what recurs matters. Its Zielonka tree has "
                                + Words.count(root.leafCount(), "leaf", "leaves")
                                + ". Eve wins if a round set ○ is what recurs, and Adam if a square one □ is. Below a set stand its largest subsets with the other winner."));
        blocks.add(new Block.Verbatim(new TreeListing(facts.vocabulary()).text(root), false));
        blocks.add(new Block.Paragraph(
                "A leaf counts 1. A player adds up the children of their own nodes, and takes the largest child of the other's. "
                        + reading(root, Player.EVE) + " " + reading(root, Player.ADAM)));
    }

    private String reading(ZielonkaTree root, Player player) {
        if (root.isPositional(player)) {
            return "For " + player + " every node gets 1, so " + player + " never needs memory.";
        }
        boolean reached = found().memory(player).lower().equals(root.memory(player));
        return "For " + player + " the root gets " + Words.number(root.memory(player))
                + ": that many states are always enough"
                + (reached
                        ? ", and some arena needs them all."
                        : found().limit().isPresent()
                                ? "."
                                : ". Fewer may be, because every edge shows something that matters.");
    }

    private void addResiduals(List<Block> blocks) {
        List<String> sentences = new ArrayList<>();
        found().isPrefixIndependent()
                .ifPresent(independent -> sentences.add(
                        independent
                                ? "The objective is prefix-independent: no finite past changes which continuations win"
                                : "The objective is not prefix-independent: the past changes which continuations win. "
                                        + found().residualCount()
                                                .map(count -> "There are " + Words.number(count)
                                                        + " such sets of continuations, its residuals")
                                                .orElse("These sets of continuations are its residuals")));
        if (!found().isPrefixIndependent().orElse(true)) {
            found().residualsFormChain()
                    .ifPresent(chain -> sentences.add(
                            chain
                                    ? "They form a chain: of two pasts, one is always at least as good"
                                    : "They do not form a chain, so neither player is positional"));
        }
        if (!sentences.isEmpty()) {
            blocks.add(new Block.Paragraph(Words.sentences(sentences)));
        }
        for (Player player : Player.values()) {
            reason(player).ifPresent(text -> blocks.add(new Block.Paragraph(text)));
        }
    }

    private Optional<String> reason(Player player) {
        if (facts.positional(player).orElse(false)) {
            return Optional.of(
                    player + " never needs memory: one move per vertex wins wherever " + player + " can win.");
        }
        List<String> sentences = new ArrayList<>();
        found().witnesses(player).stream()
                .findFirst()
                .ifPresent(witness ->
                        sentences.add(player + " is not positional. On some arena, " + why(witness, player)));
        Memory memory = facts.memory(player).orElseThrow();
        if (found().isSafety(player).orElse(false)
                && found().limit().isEmpty()
                && !memory.lower().equals(BigInteger.ONE)) {
            sentences.add(
                    "For " + player + " this is a safety objective, so the width of the residuals is enough: at most "
                            + Words.number(found().memory(player).upper()) + " of them are pairwise incomparable");
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Words.sentences(sentences));
    }

    /** What the witness makes the player do, as a clause. */
    static String why(Witness witness, Player player) {
        return switch (witness.kind()) {
            case LOOPS -> player + " wins by taking turns among loops, and loses without any one of them";
            case LOOP_THEN_EXIT -> player + " must take a loop before the exit, but loses by taking it for ever";
            case PASTS -> "different pasts lead to one vertex, and " + player + " must answer each in its own way";
            case CHALLENGES ->
                player.opponent() + " answers each of " + player + "'s moves at one vertex, and wins if " + player
                        + " does without any one of them";
        };
    }

    private ObjectiveMemory found() {
        return facts.found();
    }
}
