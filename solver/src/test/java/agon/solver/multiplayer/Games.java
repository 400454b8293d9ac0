package agon.solver.multiplayer;

import static agon.solver.testing.Objectives.randomCombination;
import static agon.solver.testing.Objectives.randomFormula;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.testing.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Games of several players for tests. Vertex 0 is the start. */
final class Games {
    private static final int COLOURS = 4;

    private Games() {}

    /**
     * Each vertex is written as the players' numbers of actions, its label, and the targets of its moves in their order:
     * {@code "221 ab: 1 2 2 1"}. The letters a, b, c... are the colours 0, 1, 2...
     */
    static MultiplayerArena parse(String... vertices) {
        Arena.Builder moves = Arena.builder();
        List<int[]> counts = new ArrayList<>();
        for (String vertex : vertices) {
            String head = vertex.substring(0, vertex.indexOf(':'));
            counts.add(head.chars().filter(Character::isDigit).map(c -> c - '0').toArray());
            Label label = Label.ofColours(
                    head.chars().filter(Character::isLetter).map(c -> c - 'a').toArray());
            moves.vertex(Player.EVE);
            Arrays.stream(vertex.substring(head.length() + 1).trim().split(" ", -1))
                    .forEach(target -> moves.edge(Integer.parseInt(target), label));
        }
        return new MultiplayerArena(moves.build(), counts.get(0).length, counts::get);
    }

    /** Player i has the objective made from colour i. */
    static MultiplayerGame game(MultiplayerArena arena, Function<ColourFormula, Objective> objective) {
        return new MultiplayerGame(
                arena,
                IntStream.range(0, arena.playerCount())
                        .mapToObj(player -> objective.apply(ColourFormula.colour(player)))
                        .toList());
    }

    /** Payoff vectors, such as {@code "110"}. */
    static List<String> payoffs(MultiplayerGame game, Stream<Outcome> outcomes) {
        return outcomes.map(outcome -> game.players().stream()
                        .mapToObj(player -> outcome.winners().contains(player) ? "1" : "0")
                        .collect(Collectors.joining()))
                .toList();
    }

    /** Every play ends in a sink after a few choices, which makes it possible to list all strategies. */
    static MultiplayerGame acyclic(Random random, int players, int mostChoosers) {
        int inner = 2 + random.nextInt(3);
        int sinks = 3 + random.nextInt(3);
        Arena.Builder moves = Arena.builder();
        List<int[]> counts = new ArrayList<>();
        for (int vertex = 0; vertex < inner + sinks; vertex++) {
            int[] actions = vertex < inner
                    ? actions(random, players, vertex == 0 ? mostChoosers : 1 + mostChoosers / 2)
                    : actions(random, players, 0);
            counts.add(actions);
            moves.vertex(Player.EVE);
            for (int i = size(actions); i > 0; i--) {
                int span = vertex == 0 && random.nextInt(4) > 0 ? inner - 1 : inner + sinks - vertex - 1;
                moves.edge(
                        vertex < inner ? vertex + 1 + random.nextInt(span) : vertex,
                        vertex < inner && random.nextInt(5) > 0 ? Label.EMPTY : label(random, players, 2));
            }
        }
        return withObjectives(new MultiplayerArena(moves.build(), players, counts::get), random);
    }

    /** Three players and vertices as for {@link #parse}, in which each "?" is a new sink with random winners. */
    static MultiplayerGame withLeaves(Random random, String... inner) {
        List<String> vertices = new ArrayList<>(List.of(inner));
        for (int vertex = 0; vertex < inner.length; vertex++) {
            while (vertices.get(vertex).contains("?")) {
                String winners = Stream.of("a", "b", "c")
                        .filter(colour -> random.nextBoolean())
                        .collect(Collectors.joining());
                vertices.set(vertex, vertices.get(vertex).replaceFirst("\\?", String.valueOf(vertices.size())));
                vertices.add("111 " + winners + ": " + vertices.size());
            }
        }
        return game(parse(vertices.toArray(String[]::new)), Objective::inf);
    }

    static MultiplayerGame cyclic(Random random, int players, int mostVertices, int mostChoosers) {
        int n = 2 + random.nextInt(mostVertices - 1);
        Arena.Builder moves = Arena.builder();
        List<int[]> counts = new ArrayList<>();
        for (int vertex = 0; vertex < n; vertex++) {
            boolean isSink = vertex > 0 && random.nextInt(5) == 0;
            counts.add(actions(random, players, isSink ? 0 : mostChoosers));
            moves.vertex(Player.EVE);
            Label own = label(random, players, 4);
            for (int i = size(counts.get(vertex)); i > 0; i--) {
                moves.edge(
                        isSink ? vertex : random.nextInt(n), random.nextInt(4) > 0 ? own : label(random, players, 4));
            }
        }
        return withObjectives(new MultiplayerArena(moves.build(), players, counts::get), random);
    }

    static Stability stability(Random random) {
        return random.nextInt(3) == 0
                ? new Stability(1, 0, random.nextBoolean())
                : new Stability(random.nextInt(4), random.nextInt(3), random.nextBoolean());
    }

    /** Its memory reads the edges' targets only, so it also serves when actions are hidden. */
    static Strategy profile(Random random, MultiplayerArena arena, int states) {
        int[][] moves = new int[states][arena.vertexCount()];
        int[][] next = new int[states][arena.edgeCount()];
        for (int state = 0; state < states; state++) {
            int[] byTarget = random.ints(arena.vertexCount(), 0, states).toArray();
            Arrays.setAll(next[state], edge -> byTarget[arena.target(edge)]);
            Arrays.setAll(
                    moves[state], v -> arena.firstEdge(v) + random.nextInt(arena.endEdge(v) - arena.firstEdge(v)));
        }
        return Strategy.ofTables(moves, next);
    }

    /** The arena as one of two players. */
    static Arena zeroSum(MultiplayerArena arena, IntFunction<Player> owner) {
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            builder.vertex(owner.apply(vertex));
            IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                    .forEach(edge -> builder.edge(arena.target(edge), arena.label(edge)));
        }
        return builder.build();
    }

    private static MultiplayerGame withObjectives(MultiplayerArena arena, Random random) {
        int kind = random.nextInt(7);
        List<Objective> objectives = new ArrayList<>();
        for (int player = 0; player < arena.playerCount(); player++) {
            int own = player;
            objectives.add(
                    kind < 5
                            ? term(random, kind, player)
                            : randomCombination(random, kind - 5, () -> term(random, random.nextInt(5), own)));
        }
        return new MultiplayerGame(arena, objectives);
    }

    private static Objective term(Random random, int kind, int player) {
        ColourFormula colour = random.nextBoolean() ? ColourFormula.colour(player) : randomFormula(random, COLOURS);
        return switch (kind) {
            case 0 -> Objective.reach(colour);
            case 1 -> Objective.avoid(colour);
            case 2 -> randomCombination(random, 1, () -> Objective.inf(randomFormula(random, COLOURS)));
            case 3 -> new Objective.Parity(ParityConvention.values()[random.nextInt(4)], player);
            default -> new Objective.Accepts(Objectives.randomAutomaton(random, 2, COLOURS));
        };
    }

    private static int[] actions(Random random, int players, int mostChoosers) {
        int[] actions = new int[players];
        Arrays.fill(actions, 1);
        for (int i = 0; i < mostChoosers; i++) {
            actions[random.nextInt(players)] = mostChoosers == 1 && random.nextInt(4) == 0 ? 3 : 2;
        }
        return actions;
    }

    private static int size(int[] actions) {
        return IntStream.of(actions).reduce(1, (a, b) -> a * b);
    }

    private static Label label(Random random, int players, int rarity) {
        BitSet colours = new BitSet();
        IntStream.range(0, COLOURS).forEach(colour -> colours.set(colour, random.nextInt(rarity) == 0));
        Label label = Label.ofColours(colours);
        for (int player = 0; player < players; player++) {
            label = label.withNumber(player, Rational.of(random.nextInt(3)));
        }
        return label;
    }
}
