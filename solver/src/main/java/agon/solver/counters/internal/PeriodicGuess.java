package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.internal.SmallValues.Effect;
import agon.solver.counters.proof.Table;
import agon.solver.parity.ParityAlgorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Guesses ultimately periodic strategies for a one-counter game, which take only polynomial time to confirm. The guess
 * comes from a finite game in which a counter that gets too high drops by a multiple of the likely periods. That game
 * proves nothing, but it mostly behaves like the real one.
 */
final class PeriodicGuess {
    /** The drop and the height of each finite game, in blocks. */
    private static final int[][] FOLDS = {
        {1, 2}, {2, 4}, {2, 8}, {2, 16}, {6, 12}, {12, 24}, {12, 72}, {60, 120}, {60, 360}
    };

    private static final int MAX_CONFIGURATIONS = 2_000_000;
    private static final int TRIES_PER_FOLD = 3;

    private final CounterGame game;
    private final SmallValues rules;
    private final int base;
    private final int n;
    private final Budget budget;

    /** Thresholds and periods are multiples of the base. */
    PeriodicGuess(CounterGame game, SmallValues rules, int base, Budget budget) {
        this.game = game;
        this.rules = rules;
        this.base = base;
        this.budget = budget;
        n = game.arena().vertexCount();
    }

    /** What comes of the first guess that is confirmed. */
    <T> Optional<T> find(Function<Table, Optional<T>> confirm) {
        for (int[] fold : FOLDS) {
            if ((long) fold[1] * base * (n + game.arena().edgeCount() / 4)
                    > Math.min(MAX_CONFIGURATIONS, budget.maxVertices() / 2)) {
                break;
            }
            FiniteGame.Answers answers = solveFolded(fold[0] * base, fold[1] * base);
            for (int[] shape : shapes(answers, fold[0], fold[1])) {
                int entries = (shape[0] + shape[1]) * base * n;
                Optional<T> found = confirm.apply(new Table(
                        n,
                        new int[] {(shape[0] + shape[1]) * base},
                        shape[1] * base,
                        answers.eveWins().get(0, entries),
                        Arrays.copyOf(answers.moves(), entries)));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Thresholds and periods to try: those of the lower half, which suit descents, and the fold's own, which suit climbs. */
    private List<int[]> shapes(FiniteGame.Answers answers, int drop, int height) {
        List<int[]> shapes = new ArrayList<>();
        for (int power = 1; power < height / 2 && shapes.size() < TRIES_PER_FOLD; power *= 2) {
            int start = power;
            IntStream.rangeClosed(1, Math.min(drop, (height / 2 - start) / 2))
                    .filter(period -> drop % period == 0 && repeats(answers, start, period, height / 2))
                    .findFirst()
                    .ifPresent(period -> shapes.add(new int[] {start, period}));
        }
        shapes.add(new int[] {height - drop, drop});
        return shapes;
    }

    /** Whether the winners have the period between these heights, and the moves repeat at least once. */
    private boolean repeats(FiniteGame.Answers answers, int start, int period, int end) {
        int block = base * n;
        int from = start * block;
        int shift = period * block;
        budget.tick(shift);
        return answers.eveWins()
                        .get(from, end * block - shift)
                        .equals(answers.eveWins().get(from + shift, end * block))
                && Arrays.equals(answers.moves(), from, from + shift, answers.moves(), from + shift, from + 2 * shift);
    }

    private FiniteGame.Answers solveFolded(int drop, int height) {
        CounterArena arena = game.arena();
        FiniteGame finite = new FiniteGame(game, height * n);
        for (long[] value = {0}; value[0] < height; value[0]++) {
            for (int location = 0; location < n; location++) {
                finite.begin(location);
                boolean won = rules.isTarget(location, value);
                for (int edge = arena.firstEdge(location); !won && edge < arena.endEdge(location); edge++) {
                    budget.tick();
                    Effect effect = rules.effect(edge, value);
                    int next = (int) (value[0] + rules.update(edge, 0));
                    if (effect == Effect.MOVES) {
                        finite.move(edge, (next < height ? next : next - drop) * n + arena.target(edge));
                    } else if (effect == Effect.FALLS) {
                        finite.move(edge, finite.sink(Player.ADAM));
                    }
                }
                finite.end(won ? Player.EVE : Player.ADAM);
            }
        }
        // Zielonka's attractors treat all heights alike, so that the moves repeat.
        return finite.solve(ParityAlgorithm.ZIELONKA, budget);
    }
}
