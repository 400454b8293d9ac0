package agon.analysis.regular;

import agon.analysis.task.ObjectiveTask;
import agon.language.text.Fix;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ObjectiveFacts.Simplification;
import agon.solver.core.Player;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.memory.Witness;
import agon.solver.regular.ZielonkaTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The Agon source that an objective's analysis can add to its model: witnesses, and other ways to write it. */
record Offers(
        List<Offer> witnesses, List<Offer> reductions, Optional<Simplification> simplification, List<Fix> insertions) {
    static final Offers NONE = new Offers(List.of(), List.of(), Optional.empty(), List.of());

    /** A terminal is not flooded with more lines of one piece than this. */
    private static final int LINES_PRINTED = 120;

    /**
     * One piece of source, whose first line is a comment that says what it is.
     *
     * @param fields what JSON says of it besides its source
     */
    record Offer(String heading, String action, Map<String, Object> fields, String source) {
        /** Empty if the text has it already. */
        Optional<Fix> insertion(SourceText text) {
            return text.text().contains(source.lines().findFirst().orElseThrow())
                    ? Optional.empty()
                    : Optional.of(new Fix(action, text.append(source)));
        }
    }

    static Offers of(ObjectiveAutomata shown, ObjectiveMemory found, Optional<ZielonkaTree> root, ObjectiveTask task) {
        SourceWriter writer = new SourceWriter(task);
        SourceText text = task.model().model().source();
        List<Offer> reductions = new ArrayList<>();
        new TemporalExplanation(shown).offer(writer, task.budget()).ifPresent(reductions::add);
        if (task.objective().goal().mode().optimises()) {
            // Such an objective fits only an arena with chance, so no witness can be played with it.
            return new Offers(
                    List.of(),
                    reductions,
                    Optional.empty(),
                    reductions.stream()
                            .flatMap(offer -> offer.insertion(text).stream())
                            .toList());
        }
        List<Offer> witnesses = new ArrayList<>();
        List<Offer> strongestFirst = new ArrayList<>();
        for (Player player : Player.values()) {
            int first = strongestFirst.size();
            for (Witness witness : found.witnesses(player)) {
                Offer offer = new WitnessSource(writer, witness, player).offer();
                witnesses.add(offer);
                strongestFirst.add(first, offer);
            }
        }
        Optional<ReductionSource> reduced =
                root.flatMap(tree -> ReductionSource.of(shown.objective(), tree, writer, task));
        reduced.map(ReductionSource::offers).ifPresent(reductions::addAll);
        return new Offers(
                witnesses,
                reductions,
                reduced.flatMap(source -> source.simplification(text)),
                Stream.concat(strongestFirst.stream(), reductions.stream())
                        .flatMap(offer -> offer.insertion(text).stream())
                        .toList());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Offer offer :
                Stream.concat(witnesses.stream(), reductions.stream()).toList()) {
            long lines = offer.source().lines().count();
            blocks.add(new Block.Heading(offer.heading()));
            blocks.add(
                    lines <= LINES_PRINTED || witnesses.contains(offer)
                            ? new Block.Verbatim(offer.source(), true)
                            : new Block.Paragraph("It takes " + Words.count(lines, "line") + "; --json has it."));
        }
        return blocks;
    }

    Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        if (!witnesses.isEmpty()) {
            data.put("witnesses", witnesses.stream().map(Offers::data).toList());
        }
        if (!reductions.isEmpty()) {
            data.put("reductions", reductions.stream().map(Offers::data).toList());
        }
        return data;
    }

    private static Map<String, Object> data(Offer offer) {
        Map<String, Object> data = new LinkedHashMap<>(new TreeMap<>(offer.fields()));
        data.put("source", offer.source());
        return data;
    }
}
