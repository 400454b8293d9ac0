package agon.solver.format.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Reads the mean-payoff games of Game Graph Gym: a DOT digraph of {@code v0 [player=0, weight=15];} and {@code v0 ->
 * v1;}. A vertex's weight goes on the edges that leave it. The vertices are numbered as they are first mentioned.
 */
public final class GggReader {
    private static final int MOST_DEAD_ENDS_NAMED = 50;

    private record Attribute(String value, long location) {}

    private static final class Vertex {
        private final String id;
        private final int number;
        private final long location;
        private final Map<String, Attribute> attributes = new HashMap<>();
        private final IntList targets = new IntList();

        Vertex(String id, int number, long location) {
            this.id = id;
            this.number = number;
            this.location = location;
        }
    }

    private final ByteScanner scanner;
    private final Budget budget;
    private final Map<String, Vertex> vertices = new LinkedHashMap<>();
    private long edgeCount;

    private GggReader(InputStream text, Budget budget) {
        this.scanner = new ByteScanner(text, budget);
        this.budget = budget;
    }

    public static WeightedContent read(InputStream text, Budget budget) {
        GggReader reader = new GggReader(text, budget);
        ByteScanner scanner = reader.scanner;
        reader.skipComments();
        if (!scanner.accept("digraph")) {
            throw scanner.expected("'digraph'");
        }
        if (reader.skipComments() != '{') {
            reader.identifier("the name of the graph or '{'");
        }
        scanner.expect('{');
        while (reader.skipComments() != '}') {
            reader.readStatement();
        }
        if (reader.vertices.isEmpty()) {
            throw scanner.error("the graph has no vertex");
        }
        scanner.next();
        if (reader.skipComments() != ByteScanner.END) {
            throw scanner.expected("the end of the file");
        }
        return reader.content();
    }

    private void readStatement() {
        Vertex vertex = vertex();
        boolean isEdge = false;
        while (skipComments() == '-' && scanner.accept("->")) {
            Vertex target = vertex();
            vertex.targets.add(target.number);
            vertex = target;
            isEdge = true;
            edgeCount++;
        }
        Map<String, Attribute> attributes = isEdge ? new HashMap<>() : vertex.attributes;
        if (scanner.accept('[')) {
            while (skipComments() != ']') {
                String key = identifier("an attribute or ']'");
                scanner.expect('=');
                skipComments();
                long location = scanner.location();
                attributes.put(key, new Attribute(identifier("a value"), location));
                if (!scanner.accept(',')) {
                    scanner.accept(';');
                }
            }
            scanner.next();
        }
        Attribute weight = attributes.get("weight");
        if (isEdge && weight != null) {
            throw ByteScanner.errorAt(
                    weight.location(), "in a mean-payoff game of Game Graph Gym, only vertices have weights");
        }
        scanner.accept(';');
        budget.checkSize("the game", vertices.size(), edgeCount);
    }

    private Vertex vertex() {
        skipComments();
        long location = scanner.location();
        return vertices.computeIfAbsent(identifier("a vertex"), id -> new Vertex(id, vertices.size(), location));
    }

    private String identifier(String what) {
        if (skipComments() == '"') {
            return scanner.quoted(true);
        }
        String word = scanner.run(() -> (ByteScanner.isWordPart(scanner.peek()) || scanner.peek() == '.')
                && !(scanner.peek() == '-' && scanner.peek(1) == '>'));
        if (word.isEmpty()) {
            throw scanner.expected(what);
        }
        return word;
    }

    private int skipComments() {
        while (true) {
            int next = scanner.skipSpace();
            long start = scanner.location();
            if (next == '#' || (next == '/' && scanner.peek(1) == '/')) {
                scanner.skipLine();
            } else if (next == '/' && scanner.accept("/*")) {
                while (!scanner.accept("*/")) {
                    if (scanner.next() == ByteScanner.END) {
                        throw ByteScanner.errorAt(start, "this comment is never closed");
                    }
                }
            } else {
                return next;
            }
        }
    }

    private WeightedContent content() {
        Arena.Builder arena = Arena.builder();
        List<String> ids = new ArrayList<>(vertices.keySet());
        List<String> names = new ArrayList<>();
        for (Vertex vertex : vertices.values()) {
            budget.tick();
            arena.vertex(owner(required(vertex, "player")));
            int label = arena.labelId(Label.EMPTY.withNumber(Label.BARE_NUMBER, weight(required(vertex, "weight"))));
            for (int i = 0; i < vertex.targets.size(); i++) {
                arena.edge(vertex.targets.get(i), label);
            }
            Attribute name = vertex.attributes.get("name");
            names.add(name == null || name.value().equals(vertex.id) ? "" : name.value());
        }
        rejectDeadEnds();
        return new WeightedContent(arena.build(), ids::get, names::get);
    }

    private static Attribute required(Vertex vertex, String key) {
        Attribute attribute = vertex.attributes.get(key);
        if (attribute == null) {
            throw ByteScanner.errorAt(
                    vertex.location,
                    "vertex " + vertex.id + " has no " + key
                            + ": of DOT files, only the mean-payoff games of Game Graph Gym are read");
        }
        return attribute;
    }

    private static Player owner(Attribute player) {
        return switch (player.value()) {
            case "0" -> Player.EVE;
            case "1" -> Player.ADAM;
            default -> throw ByteScanner.errorAt(player.location(), "a player is 0 or 1");
        };
    }

    private static Rational weight(Attribute weight) {
        if (!weight.value().matches("-?\\d+(\\.\\d+)?")) {
            throw ByteScanner.errorAt(weight.location(), "a weight is a number, such as -3 or 0.5");
        }
        return Rational.parse(ByteScanner.limitDigits(weight.value(), weight.location()));
    }

    private void rejectDeadEnds() {
        List<Vertex> deadEnds = vertices.values().stream()
                .filter(vertex -> vertex.targets.isEmpty())
                .toList();
        if (deadEnds.isEmpty()) {
            return;
        }
        String named = deadEnds.stream()
                .limit(MOST_DEAD_ENDS_NAMED)
                .map(vertex -> vertex.id)
                .collect(Collectors.joining(", ", "", deadEnds.size() > MOST_DEAD_ENDS_NAMED ? ", ..." : ""));
        throw ByteScanner.errorAt(
                deadEnds.get(0).location,
                deadEnds.size() == 1
                        ? "vertex " + named + " has no edge"
                        : deadEnds.size() + " vertices have no edge: " + named);
    }
}
