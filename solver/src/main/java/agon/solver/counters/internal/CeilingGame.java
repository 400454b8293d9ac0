package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.counters.Box;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Semantics;
import agon.solver.counters.Target;
import agon.solver.counters.proof.Ranking;
import agon.solver.counters.proof.Trap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bounds Eve's region from above. What she is not known to win lies under finitely many ceilings. These are the locations
 * of a new game, in which an action leads to a ceiling above its result, and she may choose her credit. What Adam wins
 * there, he wins under the whole ceiling.
 *
 * <p>If she wins nothing beyond what is known, he wins everywhere. For the counters that a ceiling bounds, rounding up
 * gives away slack, and a winning strategy of hers can do so only finitely often; from then on it wins the real game.
 *
 * <p>From the configurations that are asked about, ceilings are also followed exactly, and a counter above a cap loses its
 * bound for good. That can settle them long before the whole region is known.
 */
final class CeilingGame {
    private static final int MAX_NODES = 1_000_000;
    private static final int LOST = 0;
    private static final int WON = 1;
    private static final BigInteger UNBOUNDED = BigInteger.ONE.negate();

    /** What Adam wins, and whether that is all that Eve is not known to win. */
    record Outcome(Trap trap, boolean isComplete) {}

    private record Node(int location, CounterVector ceiling, boolean exact) {}

    private final CounterArena arena;
    private final BitSet hopeful;
    private final BigInteger cap;
    private final List<Ideals> ideals = new ArrayList<>();
    private final Interner<Node> nodes = new Interner<>();
    private final IntList actions = new IntList();
    private final int roundedNodes;
    private final CounterGame ceilings;

    /**
     * Builds the game.
     *
     * @param hopeful the locations at which some credit is enough
     * @param limits the credits that are known to win
     */
    CeilingGame(
            CounterGame game,
            BitSet hopeful,
            List<List<CounterVector>> limits,
            List<Configuration> asked,
            BigInteger cap,
            Budget budget) {

        this.arena = game.arena();
        this.hopeful = hopeful;
        this.cap = cap;
        int k = arena.counterCount();
        nodes.intern(new Node(-1, CounterVector.zero(k), false));
        nodes.intern(new Node(-2, CounterVector.zero(k), false));
        for (int location = 0; location < arena.vertexCount(); location++) {
            ideals.add(new Ideals(limits.get(location), k, budget));
            for (CounterVector ceiling :
                    hopeful.get(location) ? ideals.get(location).ceilings() : List.<CounterVector>of()) {
                nodes.intern(new Node(location, ceiling, false));
            }
            Limits.require(nodes.size(), MAX_NODES, "ceilings", budget);
        }
        roundedNodes = nodes.size();
        asked.forEach(start -> nodes.intern(new Node(start.location(), start.counters(), true)));
        CounterArena.Builder builder =
                CounterArena.builder(k, Semantics.ENERGY).vertex(Player.EVE).vertex(Player.EVE);
        for (int index = 2; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            builder.vertex(arena.owner(node.location()));
            for (int edge = arena.firstEdge(node.location()); edge < arena.endEdge(node.location()); edge++) {
                budget.tick(32);
                builder.edge(after(node, edge, budget), arena.update(edge));
                actions.add(edge);
            }
            Limits.require(Math.max(nodes.size(), actions.size() / 4), MAX_NODES, "ceilings", budget);
        }
        ceilings = new CounterGame(
                builder.build(), edge -> game.priority(actions.get(edge)), List.of(new Target(WON, Box.everything(k))));
    }

    private int after(Node node, int edge, Budget budget) {
        CounterVector before = node.ceiling();
        CounterVector sum = before.plus(arena.update(edge));
        int to = arena.target(edge);
        for (int i = 0; i < sum.size(); i++) {
            if (before.signum(i) >= 0
                    && (sum.signum(i) < 0
                            || before.get(i).compareTo(arena.guard(edge).least().get(i)) < 0)) {
                return LOST;
            }
        }
        if (!hopeful.get(to)) {
            return LOST;
        }
        CounterVector ceiling = CounterVector.of(
                sum.size(),
                i -> before.signum(i) < 0 || (node.exact() && sum.get(i).compareTo(cap.max(before.get(i))) > 0)
                        ? UNBOUNDED
                        : sum.get(i));
        Optional<CounterVector> rounded = ideals.get(to).above(ceiling, budget);
        return rounded.isEmpty()
                ? WON
                : nodes.intern(new Node(to, node.exact() ? ceiling : rounded.get(), node.exact()));
    }

    Outcome solve(long effort, Budget budget) {
        AdamRegion adam = Existential.adamWins(ceilings, effort, budget);
        int[] kept = IntStream.range(2, nodes.size()).filter(adam::contains).toArray();
        CounterArena graph = ceilings.arena();
        List<Trap.State> states = new ArrayList<>();
        for (int index : kept) {
            budget.tick();
            int move = adam.move(index);
            IntStream edges = graph.owner(index) == Player.EVE
                    ? IntStream.range(graph.firstEdge(index), graph.endEdge(index))
                    : IntStream.of(move).filter(edge -> edge >= 0);
            List<Integer> next = edges.map(graph::target)
                    .mapToObj(to -> to == LOST ? Trap.FALLS : Arrays.binarySearch(kept, to))
                    .toList();
            Node node = nodes.get(index);
            states.add(new Trap.State(node.location(), node.ceiling(), move < 0 ? -1 : actions.get(move), next));
        }
        List<Map<Integer, Ranking.Measure>> rounds = new ArrayList<>();
        for (Map<Integer, Ranking.Measure> round : adam.ranking().rounds()) {
            Map<Integer, Ranking.Measure> renumbered = new HashMap<>();
            round.forEach((index, measure) -> renumbered.put(Arrays.binarySearch(kept, index), measure));
            rounds.add(renumbered);
        }
        return new Outcome(
                new Trap(states, new Ranking(rounds)),
                IntStream.range(2, roundedNodes).allMatch(adam::contains));
    }
}
