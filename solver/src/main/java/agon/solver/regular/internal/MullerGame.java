package agon.solver.regular.internal;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.regular.Objective;
import java.util.BitSet;
import java.util.Optional;

/** Solves a game with any ω-regular objective as a Muller game on a {@link Product}, and carries the result back. */
public final class MullerGame {
    /** Up to this many states, a plan is written out as it is. */
    private static final long SMALL_MEMORY = 4;

    private final Objective objective;
    private final Budget budget;
    private final Condition condition;
    private final Product product;
    private final Plan plan;
    private final boolean isParityGame;

    public MullerGame(Arena arena, Objective objective, Budget budget) {
        this(arena, objective, ParityAlgorithm.PORTFOLIO, budget);
    }

    public MullerGame(Arena arena, Objective objective, ParityAlgorithm algorithm, Budget budget) {
        this.objective = objective;
        this.budget = budget;
        condition = new Condition(objective, arena.labels(), budget);
        product = new Product(arena, condition, budget);
        Optional<int[]> priorities = Chains.of(condition, product.atomsByLabel());
        isParityGame = priorities.isPresent();
        plan = priorities.isPresent()
                ? Chains.plan(product.arena(), Chains.solve(product.arena(), priorities.get(), algorithm, budget))
                : new TreeGuidedSolver(product, condition, budget).solve();
    }

    /** Whether the product was a parity game, and was solved as one. */
    public boolean isParityGame() {
        return isParityGame;
    }

    public Condition condition() {
        return condition;
    }

    public Product product() {
        return product;
    }

    /** Who wins from a vertex of the product. */
    public Player winner(int vertex) {
        return plan.winner(vertex);
    }

    public BitSet region(Player player) {
        BitSet region = new BitSet();
        for (int vertex = 0; vertex < product.base().vertexCount(); vertex++) {
            region.set(vertex, plan.winner(vertex) == player);
        }
        return region;
    }

    /** The smaller of {@link #strategy} and what {@link Generosity} finds. */
    public ExplainedStrategy smallStrategy(Player player) {
        BitSet region = region(player);
        Optional<ExplainedStrategy> generous = region.isEmpty() || plan.memory(player) == 1
                ? Optional.empty()
                : Generosity.strategy(product.base(), objective, player, region, budget);
        if (generous.isEmpty()) {
            return strategy(player);
        }
        try {
            ExplainedStrategy exact = strategy(player);
            return exact.strategy().memorySize() <= generous.get().strategy().memorySize() ? exact : generous.get();
        } catch (NotSolvedException stopped) {
            budget.check();
            return generous.get();
        }
    }

    public ExplainedStrategy strategy(Player player) {
        budget.doing(() -> "writing out " + player + "'s strategy");
        BitSet region = region(player);
        if (plan.memory(player) > SMALL_MEMORY) {
            // The regions are settled by now: the checker only decides whether a shortcut to a small strategy works.
            ExplainedStrategy guess = writeOut(region, player, new Machine.RoundRobin(plan, player));
            if (RegularCheck.losingPlay(product.base(), objective, player, region, guess.strategy(), budget)
                    .isEmpty()) {
                return guess;
            }
        }
        if (plan.memory(player) == Long.MAX_VALUE) {
            throw StrategyTable.tooManyStates(player);
        }
        return writeOut(region, player, new Machine.Faithful(plan, player));
    }

    private ExplainedStrategy writeOut(BitSet region, Player player, Machine machine) {
        return StateMerger.shrink(new StrategyTable(product, condition, region, player, machine, budget), budget);
    }
}
