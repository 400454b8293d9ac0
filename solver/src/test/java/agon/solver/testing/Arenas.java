package agon.solver.testing;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Arenas for tests: written in a few characters, or random. */
public final class Arenas {
    private Arenas() {}

    /**
     * One string per vertex, such as {@code "E 1:ab 0:-3 2"}: the owner, then each edge as a target with its label.
     * The letters a, b, c... are the colours 0, 1, 2..., and a number that follows them is the bare number.
     */
    public static Arena parse(String... vertices) {
        Arena.Builder builder = Arena.builder();
        for (String vertex : vertices) {
            String[] words = vertex.split(" +", -1);
            builder.vertex(words[0].equals("E") ? Player.EVE : Player.ADAM);
            for (int i = 1; i < words.length; i++) {
                String[] edge = (words[i] + ":").split(":", -1);
                builder.edge(Integer.parseInt(edge[0]), label(edge[1]));
            }
        }
        return builder.build();
    }

    public static Label label(String text) {
        Label label = Label.ofColours(
                text.chars().filter(Character::isLetter).map(c -> c - 'a').toArray());
        String number = text.replaceAll("[a-z]", "");
        return number.isEmpty() ? label : label.withNumber(Label.BARE_NUMBER, Rational.parse(number));
    }

    /** The arena in the notation of {@link #parse}, for failure messages. */
    public static String show(Arena arena) {
        List<String> vertices = new ArrayList<>();
        for (int v = 0; v < arena.vertexCount(); v++) {
            StringBuilder line = new StringBuilder(arena.owner(v) == Player.EVE ? "\"E" : "\"A");
            for (int edge = arena.firstEdge(v); edge < arena.endEdge(v); edge++) {
                line.append(' ').append(arena.target(edge)).append(':');
                arena.label(edge).colours().stream().forEach(colour -> line.append((char) ('a' + colour)));
                arena.label(edge).number(Label.BARE_NUMBER).ifPresent(line::append);
            }
            vertices.add(line + "\"");
        }
        return String.join(", ", vertices);
    }

    public static Arena random(Random random, int maxVertices, int maxDegree, Supplier<Label> labels) {
        int n = 1 + random.nextInt(maxVertices);
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(random.nextBoolean() ? Player.EVE : Player.ADAM);
            for (int degree = 1 + random.nextInt(maxDegree); degree > 0; degree--) {
                builder.edge(random.nextInt(n), labels.get());
            }
        }
        return builder.build();
    }

    /** None, one or two of the colours. */
    public static Label randomColours(Random random, int colours) {
        return Label.ofColours(random.ints(random.nextInt(3), 0, colours).toArray());
    }

    public static BitSet set(int... members) {
        BitSet set = new BitSet();
        for (int member : members) {
            set.set(member);
        }
        return set;
    }
}
