package agon.analysis.regular;

import agon.analysis.regular.Offers.Offer;
import agon.language.text.Words;
import agon.solver.core.Arena;
import agon.solver.core.Player;
import agon.solver.memory.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A witness as an arena, a game and the {@code expect} lines that keep its claim under test. */
record WitnessSource(SourceWriter writer, Witness witness, Player player) {
    Offer offer() {
        String states = (witness.isLeast() ? "" : "at least ") + Words.count(witness.memory(), "memory state");
        String game = writer.newName(player + "Needs" + witness.memory());
        String arena = writer.newName(player + "Needs" + witness.memory() + "Arena");
        List<String> names = vertexNames();
        List<String> lines = new ArrayList<>();
        lines.add("// For " + writer.subject() + ", " + player + " needs " + states + " here.");
        lines.add("// " + Words.capitalise(MemoryExplanation.why(witness, player)) + ".");
        lines.add("arena " + arena + " {");
        lines.add("initial " + names.get(0));
        IntStream.range(0, names.size()).forEach(vertex -> lines.add(line(vertex, names)));
        lines.add("}");
        lines.add("game " + game + " = " + arena + " with " + writer.reference());
        lines.add("expect " + game + ": " + player.keyword() + " wins " + names.get(0));
        if (witness.isLeast()) {
            lines.add("expect " + game + ": least memory " + player.keyword() + " = " + witness.memory());
        }
        String claim = witness.memory() == 2 ? player + " is not positional" : player + " needs " + states;
        return new Offer(
                "Witness that " + claim,
                "Insert a witness that " + claim,
                Map.of("player", player.keyword(), "memory", witness.memory(), "game", game),
                SourceWriter.formatted(lines));
    }

    private List<String> vertexNames() {
        List<String> names = new ArrayList<>();
        int sinks = 0;
        int others = 0;
        for (int vertex = 0; vertex < witness.arena().vertexCount(); vertex++) {
            if (vertex == witness.hub() || vertex == 0) {
                names.add(vertex == witness.hub() ? "hub" : "start");
            } else if (isSink(vertex)) {
                names.add(++sinks == 1 ? "end" : "end" + sinks);
            } else {
                names.add("v" + ++others);
            }
        }
        return names;
    }

    private boolean isSink(int vertex) {
        Arena arena = witness.arena();
        return arena.endEdge(vertex) == arena.firstEdge(vertex) + 1 && arena.target(arena.firstEdge(vertex)) == vertex;
    }

    private String line(int vertex, List<String> names) {
        Arena arena = witness.arena();
        if (isSink(vertex)) {
            return "sink " + names.get(vertex) + " " + writer.vocabulary().label(arena.label(arena.firstEdge(vertex)));
        }
        return SourceWriter.list(
                arena.owner(vertex).keyword() + " " + names.get(vertex) + " -> ",
                IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                        .mapToObj(edge -> (names.get(arena.target(edge)) + " "
                                        + writer.vocabulary().label(arena.label(edge)))
                                .strip())
                        .toList());
    }
}
