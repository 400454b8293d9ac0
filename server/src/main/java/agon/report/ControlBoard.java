package agon.report;

import agon.language.lowering.ControlGraph;
import agon.language.lowering.Setting;
import agon.language.scoping.ArenaKind;
import agon.language.text.Words;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An arena with clocks, a stack, counters, bids or named players, as it is written. Each move is one edge. */
public record ControlBoard(ControlGraph arena, Names names) implements Board {
    @Override
    public int vertexCount() {
        return arena.vertexCount();
    }

    @Override
    public int edgeCount() {
        return arena.edgeCount();
    }

    @Override
    public Optional<Player> owner(int vertex) {
        return switch (arena.site(vertex).holder()) {
            case EVE -> Optional.of(Player.EVE);
            case ADAM -> Optional.of(Player.ADAM);
            default -> Optional.empty();
        };
    }

    @Override
    public boolean isSimultaneous(int vertex) {
        return arena.site(vertex).holder() == ControlGraph.Holder.CONCURRENT;
    }

    @Override
    public Optional<String> holder(int vertex) {
        ControlGraph.Site site = arena.site(vertex);
        return switch (site.holder()) {
            case PLAYER -> Optional.of(arena.parts().get(site.player()));
            case NOBODY, SINK, CONCURRENT -> Optional.of("");
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<Player> owner(Move move) {
        return arena.effect(move.id()).owner();
    }

    @Override
    public List<String> clauses(Move move) {
        return arena.effect(move.id()).clauses(arena.parts());
    }

    @Override
    public Optional<String> misfit(Setting setting) {
        return setting.misfit(arena.rules());
    }

    @Override
    public Optional<Setting> initialSetting() {
        return arena.rules().initialSetting();
    }

    @Override
    public List<String> size() {
        List<String> size = new ArrayList<>();
        if (arena.kind().isArena()) {
            size.addAll(Board.super.size());
        } else if (vertexCount() > 0) {
            size.add(Words.number(vertexCount()) + (vertexCount() == 1 ? " process" : " processes"));
        }
        if (!arena.kind().part().isEmpty()) {
            size.add(Words.count(arena.parts().size(), arena.kind().part()));
        }
        return size;
    }

    @Override
    public List<String> facts() {
        return arena.kind() == ArenaKind.ARCHITECTURE ? new InformationTexts(this).lenses() : List.of();
    }

    @Override
    public List<Illustration.Offer> diagrams() {
        return arena.kind() == ArenaKind.ARCHITECTURE ? new ArchitectureDiagrams(this).offers() : List.of();
    }

    @Override
    public List<Move> moves(int vertex) {
        return IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                .mapToObj(this::move)
                .toList();
    }

    public Move move(int edge) {
        List<String> actions = arena.effect(edge).actions();
        String action = actions.size() > 1 ? "(" + String.join(", ", actions) + ")" : String.join("", actions);
        return new Move(
                edge, action, List.of(new Move.Outcome(edge, arena.target(edge), Rational.ONE, arena.label(edge))));
    }

    /** The edge as a model writes it, without its owner. */
    public String text(int edge) {
        Move move = move(edge);
        return Stream.of(
                        Stream.of(move.action().isEmpty() ? "" : move.action() + ":", names.vertex(arena.target(edge))),
                        clauses(move).stream(),
                        Stream.of(names.vocabulary().label(arena.label(edge))))
                .flatMap(words -> words)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
