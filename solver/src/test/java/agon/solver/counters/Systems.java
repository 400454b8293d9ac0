package agon.solver.counters;

import agon.solver.core.Label;
import agon.solver.core.Player;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Vector systems for tests: written down, or drawn at random. */
final class Systems {
    private Systems() {}

    /** Each location is its owner and its actions, as in {@code "E 0:-1,-1 1:-1,0"}: the target, and the update. */
    static CounterArena of(int counters, Semantics semantics, String... locations) {
        CounterArena.Builder arena = CounterArena.builder(counters, semantics);
        for (String location : locations) {
            String[] words = location.split(" ", -1);
            arena.vertex(words[0].equals("E") ? Player.EVE : Player.ADAM);
            for (int i = 1; i < words.length; i++) {
                String[] parts = words[i].split(":", -1);
                arena.edge(
                        Integer.parseInt(parts[0]),
                        CounterVector.of(Stream.of(parts[1].split(",", -1))
                                .map(BigInteger::new)
                                .toList()));
            }
        }
        return arena.build();
    }

    /** With every update multiplied, and no guards. */
    static CounterArena scaled(CounterArena arena, BigInteger factor) {
        CounterArena.Builder scaled = CounterArena.builder(arena.counterCount(), arena.semantics());
        for (int location = 0; location < arena.vertexCount(); location++) {
            scaled.vertex(arena.owner(location));
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                scaled.edge(arena.target(edge), scaled(arena.update(edge), factor));
            }
        }
        return scaled.build();
    }

    static CounterVector scaled(CounterVector vector, BigInteger factor) {
        return CounterVector.of(vector.size(), i -> vector.get(i).multiply(factor));
    }

    /** Which guards a random system may have. */
    enum Guards {
        NONE,
        MONOTONE,
        ANY
    }

    static CounterArena random(
            Random random, int locations, int counters, Semantics semantics, int low, int high, Guards guards) {
        int n = 1 + random.nextInt(locations);
        CounterArena.Builder arena = CounterArena.builder(counters, semantics);
        for (int location = 0; location < n; location++) {
            Player owner = random.nextInt(5) < 3 ? Player.EVE : Player.ADAM;
            arena.vertex(owner);
            for (int left = random.nextInt(15) == 0 ? 0 : 1 + random.nextInt(3); left > 0; left--) {
                boolean guarded = random.nextInt(6) == 0
                        && (guards == Guards.ANY || (guards == Guards.MONOTONE && owner == Player.EVE));
                arena.edge(
                        random.nextInt(n),
                        vector(random, counters, low, high),
                        Label.ofColours(random.nextInt(3)),
                        guarded ? box(random, counters, guards == Guards.ANY) : Box.everything(counters));
            }
        }
        return arena.build();
    }

    /** Non-termination, reachability, parity, or parity with targets. */
    static CounterGame randomGame(Random random, CounterArena arena, boolean exactTargets) {
        int kind = random.nextInt(4);
        List<Target> targets = new ArrayList<>();
        for (int left = kind % 2 == 1 ? 1 + random.nextInt(2) : 0; left > 0; left--) {
            targets.add(
                    new Target(random.nextInt(arena.vertexCount()), box(random, arena.counterCount(), exactTargets)));
        }
        return new CounterGame(arena, edge -> kind < 2 ? kind : random.nextInt(4), targets);
    }

    private static Box box(Random random, int counters, boolean mayBound) {
        CounterVector least = vector(random, counters, 0, 2);
        int bounded = random.nextInt(counters);
        return mayBound && random.nextBoolean()
                ? new Box(least, Map.of(bounded, least.get(bounded).add(BigInteger.valueOf(random.nextInt(2)))))
                : Box.atLeast(least);
    }

    private static CounterVector vector(Random random, int counters, int low, int high) {
        return CounterVector.of(IntStream.range(0, counters)
                .mapToLong(i -> random.nextInt(low, high + 1))
                .toArray());
    }
}
