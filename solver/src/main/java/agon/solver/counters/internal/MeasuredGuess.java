package agon.solver.counters.internal;

import agon.solver.check.counters.CounterCheck;
import agon.solver.core.Budget;
import agon.solver.core.VerificationException;
import agon.solver.counters.CounterGame;
import agon.solver.counters.TableSolution;
import agon.solver.counters.proof.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Guesses strategies for a one-counter game by measuring their period in ever higher {@link FoldedGame}s. The table is
 * checked without a pushdown game, which is much quicker than for a {@link PeriodicGuess}, but rejects some that win.
 */
public final class MeasuredGuess {
    private static final int LEAST_HEIGHT_TRIED = 400;

    private final CounterGame game;
    private final FoldedGame folded;
    private final int base;
    private final int n;
    private final Budget budget;

    private MeasuredGuess(CounterGame game, int base, Budget budget) {
        this.game = game;
        this.base = base;
        this.budget = budget;
        folded = new FoldedGame(game);
        n = game.arena().vertexCount();
    }

    /**
     * The first guess that is confirmed.
     *
     * @param base larger than each constant of the game, and no shorter than any action
     */
    public static Optional<TableSolution> find(CounterGame game, int base, Budget budget) {
        return new MeasuredGuess(game, base, budget).find();
    }

    private Optional<TableSolution> find() {
        int drop = base;
        // As in the coin problem, a pattern can take the square of the numbers to set in.
        long highest = Math.max(LEAST_HEIGHT_TRIED, 8L * base * base);
        for (long next = 4L * base; next <= highest && folded.fits(next, budget); next *= 2) {
            int height = (int) next;
            FiniteGame.Answers answers = folded.solve(drop, height, budget);
            // Far from the bottom and from the fold, both of which disturb the pattern.
            int from = height / 4;
            int to = from + height / 2;
            IntUnaryOperator winners = entry -> answers.eveWins().get(entry) ? 1 : 0;
            int ofWinners = leastPeriod(winners, from, to);
            int ofMoves = leastPeriod(entry -> 2 * answers.moves()[entry] + winners.applyAsInt(entry), from, to);
            List<Table> tables = new ArrayList<>();
            if (ofMoves > 0) {
                tables.add(folded.table(answers, from, multiple(ofMoves, base)));
            }
            if (ofWinners > 0) {
                tables.add(folded.table(answers, from, multiple(ofWinners, base)));
                tables.add(folded.table(answers, from, multiple(ofWinners, height / 4)));
            }
            tables.add(folded.table(answers, height - drop, drop));
            for (Table table : tables) {
                TableSolution guess =
                        new TableSolution(table, Optional.empty(), Optional.empty(), "periodic-strategies");
                if (isConfirmed(guess)) {
                    return Optional.of(guess);
                }
            }
            drop = multiple(Math.max(1, ofMoves > 0 ? ofMoves : ofWinners), base);
        }
        return Optional.empty();
    }

    private boolean isConfirmed(TableSolution guess) {
        try {
            CounterCheck.verify(game, guess, budget);
            return true;
        } catch (VerificationException wrongGuess) {
            return false;
        }
    }

    private static int multiple(int period, int atLeast) {
        return (atLeast + period - 1) / period * period;
    }

    /** The least period of the entries for these values, by Knuth, Morris and Pratt; 0 unless it shows twice. */
    private int leastPeriod(IntUnaryOperator entry, int from, int to) {
        int[] border = new int[to - from];
        for (int i = 1, length = 0; i < border.length; i++) {
            boolean same = isSame(entry, from + i, from + length);
            while (!same && length > 0) {
                length = border[length - 1];
                same = isSame(entry, from + i, from + length);
            }
            length += same ? 1 : 0;
            border[i] = length;
        }
        int period = border.length - border[border.length - 1];
        return 2 * period <= border.length ? period : 0;
    }

    private boolean isSame(IntUnaryOperator entry, int value, int other) {
        budget.tick(n);
        for (int location = 0; location < n; location++) {
            if (entry.applyAsInt(value * n + location) != entry.applyAsInt(other * n + location)) {
                return false;
            }
        }
        return true;
    }
}
