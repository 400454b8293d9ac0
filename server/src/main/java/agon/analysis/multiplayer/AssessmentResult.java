package agon.analysis.multiplayer;

import agon.language.lowering.DeclaredStrategy;
import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Block;
import agon.solver.multiplayer.Prospect;
import agon.solver.multiplayer.StrategyAssessment.Flaw;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Whether each of some given strategies is admissible. */
final class AssessmentResult extends PlayersResult {
    record Entry(DeclaredStrategy strategy, int player, Optional<Flaw> flaw) {}

    private final List<Entry> entries;

    AssessmentResult(Stage stage, Question question, List<Entry> entries) {
        super(stage, question);
        this.entries = List.copyOf(entries);
    }

    @Override
    public List<String> summary() {
        List<Entry> told = flawed().findAny().isPresent() ? flawed().toList() : entries;
        List<String> names = told.stream().map(this::name).toList();
        return List.of(Words.list(names, "and")
                + (names.size() == 1 ? " is " : " are ")
                + (flawed().findAny().isPresent() ? "dominated" : "admissible")
                + fromStart());
    }

    @Override
    public List<Block> overview() {
        return flawed().<Block>map(entry -> new Block.Paragraph(reason(entry))).toList();
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> here = flawed().filter(entry -> end(entry.flaw().orElseThrow()) == vertex)
                .<Block>map(entry -> new Block.Paragraph(reason(entry)))
                .toList();
        return here.isEmpty() ? List.of(new Block.Paragraph(summary().get(0) + ".")) : here;
    }

    @Override
    public String brief(int vertex) {
        return flawed().filter(entry -> end(entry.flaw().orElseThrow()) == vertex)
                .map(entry -> name(entry) + " falls short")
                .findFirst()
                .orElse("");
    }

    @Override
    public List<Mark> marks() {
        return flawed().map(entry -> new Mark(entry.strategy().span(), "", reason(entry), false))
                .toList();
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return Optional.of(Topic.truth(flawed().findAny().isEmpty())).filter(verdict -> topic == Topic.VERDICT);
    }

    @Override
    void addFields(Map<String, Object> fields) {
        fields.put("checked", entries.stream().map(this::fields).toList());
    }

    private Map<String, Object> fields(Entry entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("strategy", entry.strategy().name());
        fields.put("player", stage.player(entry.player()));
        fields.put("admissible", entry.flaw().isEmpty());
        entry.flaw().ifPresent(flaw -> {
            fields.put("history", flaw.history().stream().map(stage::fields).toList());
            fields.put("possible", AdmissibilityResult.fields(flaw.possible()));
            fields.put("actual", AdmissibilityResult.fields(flaw.actual()));
        });
        return fields;
    }

    private Stream<Entry> flawed() {
        return entries.stream().filter(entry -> entry.flaw().isPresent());
    }

    private String name(Entry entry) {
        return entry.strategy().name()
                + (entry.strategy().plans().size() > 1 ? " of " + stage.player(entry.player()) : "");
    }

    private int end(Flaw flaw) {
        return flaw.history().isEmpty()
                ? stage.start
                : stage.arena.target(flaw.history().get(flaw.history().size() - 1));
    }

    private String reason(Entry entry) {
        Flaw flaw = entry.flaw().orElseThrow();
        return (flaw.history().isEmpty() ? "From " : "After ") + stage.path(stage.start, flaw.history()) + ", "
                + stage.player(entry.player())
                + (flaw.possible() == Prospect.WINS ? " can win alone" : " can win with help") + ", but "
                + entry.strategy().name()
                + (flaw.actual() == Prospect.LOSES ? " loses whatever the others do." : " wins only with help.");
    }
}
