package agon.language.lowering;

import agon.language.ast.AstPackage;
import agon.language.ast.Symbol;
import agon.language.ast.Vertex;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks what can be told from one line of an arena: its owner, and whether it has edges. */
final class VertexLines {
    private VertexLines() {}

    static boolean allowsDeadEnds(ArenaKind kind) {
        return kind.isInfinite() || !kind.isArena();
    }

    static void check(Vertex vertex, ArenaKind kind, Problems problems) {
        checkOwner(vertex, kind, problems);
        checkEdges(vertex, kind, problems);
    }

    private static void checkOwner(Vertex vertex, ArenaKind kind, Problems problems) {
        String owner = vertex.getOwner();
        Span span = Spans.of(vertex, AstPackage.Literals.VERTEX__OWNER);
        if (kind == ArenaKind.BIDDING && !Set.of("vertex", "sink", "random").contains(owner)) {
            problems.error(
                    span,
                    "Where the players bid for each move, a vertex has no owner. Write 'vertex' everywhere, or nowhere.",
                    Fix.replace(span, "vertex"));
        } else if (kind == ArenaKind.MULTIPLAYER
                && Set.of("eve", "adam", "vertex").contains(owner)) {
            problems.error(
                    span, "This arena names its players, so a vertex starts with 'player NAME' or 'concurrent'.");
        } else if (kind == ArenaKind.ORDINARY) {
            vertex.getEdges().stream()
                    .filter(edge -> !edge.getFurtherReplies().isEmpty())
                    .forEach(edge -> problems.error(
                            Spans.of(edge.getFurtherReplies().get(0)),
                            "Eve and Adam have one action each. For more players, name them: 'players ann, bo, cy'."));
        }
    }

    private static void checkEdges(Vertex vertex, ArenaKind kind, Problems problems) {
        boolean sink = vertex.getOwner().equals("sink");
        if (sink && vertex.isArrow()) {
            problems.error(
                    Spans.of(vertex, AstPackage.Literals.VERTEX__ARROW).to(Spans.of(vertex)),
                    "A sink has only its self-loop. To give " + Words.quote(vertex.getName()) + " edges, write "
                            + (kind == ArenaKind.TIMED
                                    ? "'location'"
                                    : kind == ArenaKind.BIDDING
                                            ? "'vertex'"
                                            : kind == ArenaKind.MULTIPLAYER ? "'player NAME'" : "'eve' or 'adam'")
                            + " for 'sink'.");
        } else if (!sink && !allowsDeadEnds(kind) && vertex.getEdges().isEmpty() && vertex.getMatrix() == null) {
            Span end = vertex.isArrow()
                    ? Spans.of(vertex, AstPackage.Literals.VERTEX__ARROW)
                    : Span.at(Spans.of(vertex).end());
            problems.error(
                    Spans.ofName(vertex),
                    Words.quote(vertex.getName())
                            + " is a dead end: every vertex needs an edge. Add one, or make it a sink.",
                    new Fix(
                            "Make " + Words.quote(vertex.getName()) + " a sink",
                            List.of(
                                    new Edit(
                                            Spans.of(vertex, AstPackage.Literals.VERTEX__OWNER)
                                                    .to(
                                                            vertex.getHolder() == null
                                                                    ? Spans.of(
                                                                            vertex, AstPackage.Literals.VERTEX__OWNER)
                                                                    : Spans.of(vertex.getHolder())),
                                            "sink"),
                                    new Edit(end, ""))),
                    new Fix(
                            "Add a self-loop",
                            new Edit(
                                    end,
                                    (vertex.isArrow() ? "" : " ") + "-> "
                                            + (vertex.getOwner().equals("concurrent") ? "(_, _): " : "")
                                            + selfReference(vertex))));
        }
    }

    static String selfReference(Vertex vertex) {
        return vertex.getParameters().isEmpty()
                ? vertex.getName()
                : vertex.getParameters().stream()
                        .map(Symbol::getName)
                        .collect(Collectors.joining(", ", vertex.getName() + "(", ")"));
    }
}
