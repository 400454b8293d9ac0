package agon.solver.testing;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Arenas with chance for tests: written in a few characters, or random. */
public final class StochasticArenas {
    private StochasticArenas() {}

    /**
     * One string per vertex, such as {@code "E 1:a | 1/3>0:2 2/3>1"}: the owner (E, A, or R for chance), then the choices
     * between bars. An outcome is a probability, a target and a label as in {@link Arenas#parse}. Without probabilities
     * a choice is uniform.
     */
    public static StochasticArena parse(String... vertices) {
        StochasticArena.Builder builder = StochasticArena.builder();
        for (String vertex : vertices) {
            addVertex(builder, "EAR".indexOf(vertex.charAt(0)));
            for (String choice : vertex.substring(1).split("\\|", -1)) {
                builder.choice();
                String[] outcomes = choice.trim().split(" +", -1);
                for (String outcome : outcomes) {
                    int arrow = outcome.indexOf('>');
                    String[] edge = (outcome.substring(arrow + 1) + ":").split(":", -1);
                    Rational probability =
                            arrow < 0 ? Rational.of(1, outcomes.length) : Rational.parse(outcome.substring(0, arrow));
                    builder.outcome(Integer.parseInt(edge[0]), probability, Arenas.label(edge[1]));
                }
            }
        }
        return builder.build();
    }

    private static void addVertex(StochasticArena.Builder builder, int owner) {
        if (owner == 2) {
            builder.chanceVertex();
        } else {
            builder.vertex(Player.values()[owner]);
        }
    }

    /** The arena in the notation of {@link #parse}, for failure messages. */
    public static String show(StochasticArena arena) {
        List<String> vertices = new ArrayList<>();
        for (int v = 0; v < arena.vertexCount(); v++) {
            StringBuilder line = new StringBuilder(
                    arena.owner(v).map(p -> p.toString().substring(0, 1)).orElse("R"));
            for (int choice = arena.firstChoice(v); choice < arena.endChoice(v); choice++) {
                line.append(choice > arena.firstChoice(v) ? " |" : "");
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    line.append(' ')
                            .append(arena.probability(outcome))
                            .append('>')
                            .append(arena.target(outcome))
                            .append(':');
                    arena.label(outcome).colours().stream().forEach(colour -> line.append((char) ('a' + colour)));
                    arena.label(outcome).number(Label.BARE_NUMBER).ifPresent(line::append);
                }
            }
            vertices.add('"' + line.toString() + '"');
        }
        return String.join(", ", vertices);
    }

    /** A game, an MDP of either player, or a chain. Some vertices are sinks, so that values are often strictly between. */
    public static StochasticArena random(Random random, int maxVertices, Supplier<Label> labels) {
        int n = 1 + maxVertices / 2 + random.nextInt((maxVertices + 1) / 2);
        int[] owners = new int[][] {{0, 1}, {0, 1, 2}, {0, 1, 0, 1, 2}, {0, 2}, {1, 2}}[random.nextInt(5)];
        int sinks = random.nextInt(4);
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            int owner = owners[random.nextInt(owners.length)];
            addVertex(builder, owner);
            if (vertex >= n - sinks) {
                builder.choice().outcome(vertex, Rational.ONE, labels.get());
                continue;
            }
            for (int choices = owner == 2 ? 1 : 2 + random.nextInt(5) / 4; choices > 0; choices--) {
                builder.choice();
                int[] shares = random.ints(owner == 2 ? 2 + random.nextInt(2) : 1 + random.nextInt(2), 1, 4)
                        .toArray();
                for (int share : shares) {
                    builder.outcome(
                            random.nextInt(n),
                            Rational.of(share, Arrays.stream(shares).sum()),
                            labels.get());
                }
            }
        }
        return builder.build();
    }
}
