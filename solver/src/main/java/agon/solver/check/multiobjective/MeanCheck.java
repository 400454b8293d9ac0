package agon.solver.check.multiobjective;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MultiGame;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the solution of a conjunction of mean payoffs. That plans for all weightings make a winning strategy is Blackwell's
 * theorem on approachability.
 */
public final class MeanCheck {
    private final MultiGame game;
    private final Arena arena;
    private final Budget budget;

    private MeanCheck(MultiGame game, Budget budget) {
        this.game = game;
        arena = game.arena();
        this.budget = budget;
    }

    /**
     * Confirms Adam's strategy in his region, and Eve's plans in hers.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(MultiGame game, MeanSolution solution, Budget budget) {
        MeanCheck check = new MeanCheck(game, budget);
        BitSet lost = new BitSet();
        solution.layers().forEach(layer -> check.layer(layer, lost, solution.adam()));
        require(
                !lost.intersects(solution.eveWins())
                        && lost.cardinality() + solution.eveWins().cardinality()
                                == game.arena().vertexCount(),
                "the regions do not share out the vertices");
        if (!solution.eveWins().isEmpty()) {
            check.plans(solution);
        }
    }

    private void layer(MeanSolution.Layer layer, BitSet lost, Strategy adam) {
        require(!lost.intersects(layer.vertices()), "two of Adam's layers overlap");
        lost.or(layer.vertices());
        List<BigInteger> factors = layer.weighting();
        List<Integer> weighed = IntStream.range(0, factors.size())
                .filter(d -> factors.get(d).signum() != 0)
                .boxed()
                .toList();
        require(
                factors.stream().allMatch(factor -> factor.signum() >= 0)
                        && game.groups().stream().anyMatch(group -> group.containsAll(weighed)),
                "Adam's weighting proves nothing");
        requireClosed(layer.vertices(), lost, Player.ADAM, adam);
        BigInteger[] weights = game.weigh(factors, game.exactFineness());
        // Scaled so that a simple cycle of weight 0 counts against him too.
        BigInteger n = BigInteger.valueOf(arena.vertexCount());
        Arrays.setAll(weights, label -> weights[label].negate().multiply(n).subtract(BigInteger.ONE));
        require(
                hasPotential(layer.vertices(), Player.ADAM, adam, weights),
                "Adam's strategy allows a cycle that meets the weighted bound");
    }

    private void plans(MeanSolution solution) {
        require(
                solution.fineness().signum() > 0
                        && solution.covers().size() == game.groups().size(),
                "Eve's plans leave out a bound");
        Map<Integer, Set<List<BigInteger>>> checked = new HashMap<>();
        for (int group = 0; group < game.groups().size(); group++) {
            for (MeanSolution.Cone cone : solution.cones(game, group)) {
                budget.tick(64);
                Strategy plan = solution.plans().get(cone.plan());
                if (!checked.containsKey(cone.plan())) {
                    requireClosed(solution.eveWins(), solution.eveWins(), Player.EVE, plan);
                }
                Set<List<BigInteger>> done = checked.computeIfAbsent(cone.plan(), key -> new HashSet<>());
                for (List<BigInteger> corner : cone.corners()) {
                    require(
                            !done.add(corner)
                                    || hasPotential(
                                            solution.eveWins(),
                                            Player.EVE,
                                            plan,
                                            game.weigh(corner, solution.fineness())),
                            "a plan of Eve's allows a cycle that misses its weighted bound");
                }
            }
        }
    }

    private void requireClosed(BitSet from, BitSet into, Player player, Strategy strategy) {
        from.stream().forEach(vertex -> {
            budget.tick();
            int move = arena.owner(vertex) == player ? strategy.move(vertex, 0) : arena.firstEdge(vertex);
            require(
                    move >= arena.firstEdge(vertex)
                            && move < arena.endEdge(vertex)
                            && edges(vertex, player, strategy).allMatch(edge -> into.get(arena.target(edge))),
                    "a play can leave the region of " + player);
        });
    }

    private IntStream edges(int vertex, Player player, Strategy strategy) {
        return arena.owner(vertex) == player
                ? IntStream.of(strategy.move(vertex, 0))
                : IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex));
    }

    /** Whether no cycle is negative. Without one, the least weights of paths settle within as many rounds as there are vertices. */
    private boolean hasPotential(BitSet vertices, Player player, Strategy strategy, BigInteger[] weightOfLabel) {
        BigInteger[] least = new BigInteger[arena.vertexCount()];
        Arrays.fill(least, BigInteger.ZERO);
        BitSet changed = (BitSet) vertices.clone();
        for (int rounds = vertices.cardinality(); rounds >= 0 && !changed.isEmpty(); rounds--) {
            for (int vertex = changed.nextSetBit(0); vertex >= 0; vertex = changed.nextSetBit(vertex + 1)) {
                changed.clear(vertex);
                BigInteger here = least[vertex];
                edges(vertex, player, strategy)
                        .filter(edge -> vertices.get(arena.target(edge)))
                        .forEach(edge -> {
                            budget.tick(4);
                            BigInteger there = here.add(weightOfLabel[arena.labelId(edge)]);
                            if (there.compareTo(least[arena.target(edge)]) < 0) {
                                least[arena.target(edge)] = there;
                                changed.set(arena.target(edge));
                            }
                        });
            }
        }
        return changed.isEmpty();
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }
}
