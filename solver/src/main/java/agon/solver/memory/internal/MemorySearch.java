package agon.solver.memory.internal;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Effort;
import agon.solver.regular.Objective;
import agon.solver.regular.Recollection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Closes in on the least memory of a game from both sides, cheap methods first. The bounds are valid at every moment,
 * so the budget may end it anywhere.
 */
public final class MemorySearch {
    private final Arena arena;
    private final Objective objective;
    private final Player player;
    private int lower;
    private Strategy best;
    private List<Set<Recollection>> meanings = List.of();

    public MemorySearch(Arena arena, Objective objective, Player player, Strategy winning, int lower) {
        this.arena = arena;
        this.objective = objective;
        this.player = player;
        this.best = winning;
        this.lower = lower;
    }

    public int lower() {
        return lower;
    }

    public Strategy best() {
        return best;
    }

    /** The pasts with which each state of the best strategy occurs; empty if it is the first, or they tell nothing. */
    public List<Set<Recollection>> meanings() {
        return meanings;
    }

    /** Runs for a moment and a time linear in the arena, counted in work. Returns why it stopped early, if it did. */
    public Optional<String> runBriefly(Budget budget) {
        Effort effort = new Effort(budget);
        List<String> reasons = new ArrayList<>();
        effort.attempt(
                "the full search", Effort.BRIEF / 2 + arena.edgeCount() / 8, reasons::add, () -> run(effort.budget()));
        return reasons.stream().findFirst();
    }

    public void run(Budget budget) {
        if (isDone()) {
            return;
        }
        MemoryGame game = new MemoryGame(arena, objective, player, budget);
        Copies copies = Copies.of(game, best);
        accept(game, copies);
        if (!isDone() && lower == 1) {
            EdgeRemoval.positional(game, copies).ifPresent(found -> accept(game, found));
        }
        if (!isDone()) {
            countNecessaryEdges(game, copies);
        }
        while (!isDone()) {
            Optional<Copies> smaller = CopyMerger.withOneStateLess(game, copies);
            if (smaller.isEmpty()) {
                break;
            }
            copies = smaller.get();
            accept(game, copies);
        }
        // Most formulas are decided at once. Only for the others are the excursions worth their time.
        Effort effort = new Effort(budget);
        effort.attempt(Effort.BRIEF / 6, () -> searchUpwards(game, effort.budget()));
        for (int vertex = 0; vertex < arena.vertexCount() && !isDone(); vertex++) {
            if (copies.count(vertex) > lower) {
                int home = vertex;
                int enough = copies.count(vertex);
                effort.attempt(Effort.BRIEF, () -> countExcursions(game, home, enough, effort.budget()));
            }
        }
        searchUpwards(game, budget);
    }

    private void searchUpwards(MemoryGame game, Budget budget) {
        while (!isDone()) {
            StrategyFormula.solve(game, lower, budget).ifPresentOrElse(found -> accept(game, found), () -> lower++);
        }
    }

    private void countExcursions(MemoryGame game, int vertex, int enough, Budget budget) {
        Excursions.summary(game, vertex).ifPresent(summary -> {
            while (lower < enough
                    && StrategyFormula.solve(summary, lower, budget).isEmpty()) {
                lower++;
            }
        });
    }

    private boolean isDone() {
        return lower >= best.memorySize();
    }

    /** A vertex with k edges, none of which the player can do without, takes k states. */
    private void countNecessaryEdges(MemoryGame game, Copies copies) {
        BitSet used = copies.movesUsed();
        for (int vertex = 0; vertex < arena.vertexCount() && !isDone(); vertex++) {
            int first = arena.firstEdge(vertex);
            BitSet candidates = used.get(first, arena.endEdge(vertex));
            for (int i = candidates.nextSetBit(0); i >= 0 && candidates.cardinality() > lower; ) {
                BitSet removed = new BitSet();
                removed.set(first + i);
                candidates.set(i, !game.keepsRegionWithout(removed));
                i = candidates.nextSetBit(i + 1);
            }
            lower = Math.max(lower, candidates.cardinality());
        }
    }

    private void accept(MemoryGame game, Copies copies) {
        if (copies.size() < best.memorySize()) {
            Strategy strategy = copies.strategy();
            if (RegularCheck.losingPlay(arena, objective, player, game.region(), strategy, game.budget())
                    .isPresent()) {
                throw new VerificationException("the smaller strategy found for " + player + " loses a play");
            }
            meanings = meanings(new Outcomes(game, strategy, vertex -> 0), copies.size());
            best = strategy;
        }
    }

    private static List<Set<Recollection>> meanings(Outcomes plays, int states) {
        List<Set<Recollection>> pasts = Stream.<Set<Recollection>>generate(LinkedHashSet::new)
                .limit(states)
                .toList();
        for (int node = 0; node < plays.vertexCount() && states > 1; node++) {
            pasts.get(plays.state(node)).add(plays.game().past(plays.position(node)));
        }
        return pasts.stream().distinct().count() == 1 ? List.of() : pasts;
    }
}
