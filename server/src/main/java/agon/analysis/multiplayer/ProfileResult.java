package agon.analysis.multiplayer;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.Move;
import agon.solver.core.Player;
import agon.solver.multiplayer.Deviation;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a given profile is an equilibrium, and if not, a deviation that shows it. */
final class ProfileResult extends PlayersResult {
    /** The first step at which the deviation leaves the profile's play, with the move of each. */
    private record Fork(Deviation deviation, int step, int agreed, int taken) {}

    private final Outcome outcome;
    private final Optional<Fork> fork;
    private final Map<Integer, List<Integer>> played;
    private final Map<Integer, List<Integer>> deviated;
    private final BitSet playedEdges;
    private final BitSet deviatedEdges;

    ProfileResult(Stage stage, Question question, Outcome outcome, Optional<Deviation> deviation) {
        super(stage, question);
        this.outcome = outcome;
        fork = deviation.map(found -> fork(outcome.play(), found));
        Supplier<IntStream> deviatingMoves = () -> deviation.stream()
                .flatMapToInt(found -> Stage.moves(found.outcome().play()));
        played = byVertex(Stage.moves(outcome.play()));
        deviated = byVertex(deviatingMoves.get());
        playedEdges = stage.edges(Stage.moves(outcome.play()));
        deviatedEdges = stage.edges(deviatingMoves.get());
    }

    /** The plays have different payoffs, so they part somewhere. */
    private static Fork fork(Play agreed, Deviation deviation) {
        Play taken = deviation.outcome().play();
        int step = 0;
        int i = 0;
        int j = 0;
        for (; agreed.edge(i) == taken.edge(j); step++) {
            i = agreed.next(i);
            j = taken.next(j);
        }
        return new Fork(deviation, step, agreed.edge(i), taken.edge(j));
    }

    private Map<Integer, List<Integer>> byVertex(IntStream moves) {
        return moves.distinct().boxed().collect(Collectors.groupingBy(stage.arena::source));
    }

    @Override
    public List<String> summary() {
        return List.of(
                fork.map(at -> "The profile is not " + question.quality() + ": " + effect(at.deviation()))
                        .orElse("The profile is " + question.quality()),
                "It pays " + stage.payoffs(outcome.winners()) + fromStart());
    }

    private String effect(Deviation deviation) {
        PlayerSet coalition = deviation.coalition();
        String player = stage.player(deviation.player());
        if (!deviation.isProfitable()) {
            return player + " loses if " + stage.who(coalition, "deviate");
        }
        return player + " wins by deviating"
                + (coalition.size() == 1 ? "" : " together with " + stage.who(coalition.without(deviation.player())));
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>(List.of(row("Profile", outcome)));
        fork.ifPresent(at -> rows.add(row("Deviation", at.deviation().outcome())));
        blocks.add(new Block.Table(
                Stream.of(List.of(""), stage.players(), List.of("Play"))
                        .flatMap(List::stream)
                        .toList(),
                rows));
        fork.ifPresent(at -> blocks.add(new Block.Paragraph(beginning(at))));
        return blocks;
    }

    private List<String> row(String title, Outcome shown) {
        return Stream.of(List.of(title), stage.vector(shown.winners()), List.of(stage.text(shown.play())))
                .flatMap(List::stream)
                .map(String::valueOf)
                .toList();
    }

    private String beginning(Fork at) {
        int vertex = stage.arena.source(at.taken());
        PlayerSet deviators = stage.arena.deviators(vertex, at.agreed(), at.taken());
        return "The deviation begins with move " + (at.step() + 1) + ", at " + stage.vertex(vertex) + ": "
                + stage.doings(at.taken(), deviators) + ", where in the profile " + stage.doings(at.agreed(), deviators)
                + ".";
    }

    @Override
    public String brief(int vertex) {
        return played.containsKey(vertex) ? "on the play" : deviated.containsKey(vertex) ? "after the deviation" : "";
    }

    @Override
    public String brief(Supplier<IntStream> vertices) {
        return "the play visits " + vertices.get().filter(played::containsKey).count() + " of "
                + Words.number(vertices.get().count());
    }

    @Override
    public String advice(int vertex) {
        List<Integer> moves = played.getOrDefault(vertex, deviated.getOrDefault(vertex, List.of()));
        return stage.arena.choosers(vertex).isEmpty()
                ? ""
                : moves.stream()
                                .limit(2)
                                .map(move -> stage.brief(move, PlayerSet.NONE))
                                .collect(Collectors.joining(" or "))
                        + (moves.size() > 2 ? " or ..." : "");
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(visit("The profile's play", played, vertex));
        fork.ifPresent(at -> blocks.add(visit("The deviation", deviated, vertex)));
        return blocks;
    }

    private Block visit(String play, Map<Integer, List<Integer>> moves, int vertex) {
        String doings = moves.getOrDefault(vertex, List.of()).stream()
                .limit(Stage.MAX_ROWS)
                .map(move -> stage.doings(move, stage.everybody()))
                .collect(Collectors.joining(", and at another visit "));
        return new Block.Paragraph(play + (moves.containsKey(vertex) ? " comes to " : " never comes to ")
                + stage.vertex(vertex) + (doings.isEmpty() ? "" : ", where " + doings) + ".");
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return playedEdges.get(move.id())
                ? Optional.of(Player.EVE)
                : Optional.of(Player.ADAM).filter(adam -> deviatedEdges.get(move.id()));
    }

    @Override
    public List<Mark> marks() {
        return fork.stream()
                .map(at -> new Mark(
                        stage.span(at.taken()),
                        stage.who(at.deviation().coalition(), "deviate"),
                        summary().get(0) + ". " + beginning(at),
                        false))
                .toList();
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return switch (topic) {
            case VERDICT -> Optional.of(Topic.truth(fork.isEmpty()));
            case PAYOFFS -> Optional.of(Set.of(stage.payoffs(outcome.winners())));
            default -> Optional.empty();
        };
    }

    @Override
    void addFields(Map<String, Object> fields) {
        fields.put("outcome", stage.fields(outcome));
        fork.ifPresent(at -> {
            Map<String, Object> entry = stage.fields(at.deviation().outcome());
            entry.put("coalition", stage.names(at.deviation().coalition()));
            entry.put(
                    at.deviation().isProfitable() ? "gains" : "suffers",
                    stage.player(at.deviation().player()));
            entry.put("step", at.step() + 1);
            fields.put("deviation", entry);
        });
    }
}
