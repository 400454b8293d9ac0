package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterGame;
import agon.solver.counters.proof.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Guesses ultimately periodic strategies for a one-counter game, which take only polynomial time to confirm. The guess
 * comes from a {@link FoldedGame} whose drop is a multiple of the likely periods.
 */
final class PeriodicGuess {
    /** The drop and the height of each finite game, in blocks. */
    private static final int[][] FOLDS = {
        {1, 2}, {2, 4}, {2, 8}, {2, 16}, {6, 12}, {12, 24}, {12, 72}, {60, 120}, {60, 360}
    };

    private static final int TRIES_PER_FOLD = 3;

    private final FoldedGame folded;
    private final int base;
    private final int n;
    private final Budget budget;

    /** Thresholds and periods are multiples of the base. */
    PeriodicGuess(CounterGame game, int base, Budget budget) {
        folded = new FoldedGame(game);
        this.base = base;
        this.budget = budget;
        n = game.arena().vertexCount();
    }

    /** What comes of the first guess that is confirmed. */
    <T> Optional<T> find(Function<Table, Optional<T>> confirm) {
        for (int[] fold : FOLDS) {
            if (!folded.fits((long) fold[1] * base, budget)) {
                break;
            }
            FiniteGame.Answers answers = folded.solve(fold[0] * base, fold[1] * base, budget);
            for (int[] shape : shapes(answers, fold[0], fold[1])) {
                Optional<T> found = confirm.apply(folded.table(answers, shape[0] * base, shape[1] * base));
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
}
