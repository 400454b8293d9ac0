package agon.analysis;

import agon.language.ast.Symbol;
import agon.language.ast.Vertex;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.Vocabulary;
import agon.language.syntax.Spans;
import agon.report.Names;
import agon.solver.core.Player;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The names of an arena that is written in Agon. */
public final class ModelNames implements Names {
    private final BuiltArena arena;
    private final Vocabulary vocabulary;
    private final Map<Vertex, Line> lineOf = new LinkedHashMap<>();
    private final List<Line> lines;

    public ModelNames(BuiltArena arena, Vocabulary vocabulary) {
        this.arena = arena;
        this.vocabulary = vocabulary;
        for (Vertex vertex : arena.rules().syntax().getVertices()) {
            List<String> parameters =
                    vertex.getParameters().stream().map(Symbol::getName).toList();
            boolean sink = vertex.getOwner().equals("sink");
            lineOf.put(
                    vertex,
                    new Line(
                            vertex.getName(),
                            Spans.ofName(vertex),
                            Spans.of(vertex),
                            sink,
                            parameters,
                            () -> arena.instances(vertex)));
        }
        lines = List.copyOf(lineOf.values());
    }

    @Override
    public String vertex(int vertex) {
        return arena.name(vertex);
    }

    @Override
    public OptionalInt find(String name) {
        return arena.find(name);
    }

    @Override
    public OptionalInt initial() {
        return arena.initial();
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public List<String> actions(int vertex) {
        return arena.actions(vertex);
    }

    @Override
    public List<String> actions(Player player, int vertex) {
        return arena.actions(player, vertex);
    }

    @Override
    public String signal(int signal) {
        return arena.signal(signal);
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public Optional<Line> lineOf(int vertex) {
        return Optional.ofNullable(lineOf.get(arena.declaration(vertex)));
    }
}
