package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.TableSolution;
import agon.solver.counters.internal.SmallValues.Effect;
import agon.solver.counters.proof.Table;
import agon.solver.parity.ParityAlgorithm;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One counter that never rises (theorems 13-thm:countdown-given and 13-thm:countdown-exist). The winners at one value, a
 * <em>column</em>, follow from the columns below; actions that leave the counter alone make a finite game of it. Above
 * all constants a column depends only on the window of columns that one action can span, so the table is periodic from
 * the first window that repeats. Brent's method finds it.
 */
public final class Countdown {
    private static final long HASH_BASE = 0x9E37_79B9_7F4A_7C15L;
    private static final int WORDS_REMEMBERED = 1 << 20;

    private final CounterGame game;
    private final CounterArena arena;
    private final SmallValues rules;
    private final Budget budget;
    private final int n;
    private final boolean hasLevelActions;
    private final BitSet eveWins = new BitSet();
    private final IntList moves = new IntList();
    /** The finite games of the columns, by how the actions that leave the column end. */
    private final Map<BitSet, FiniteGame.Answers> solved = new HashMap<>();

    private final long[] value = new long[1];

    private Countdown(CounterGame game, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        rules = new SmallValues(game);
        n = arena.vertexCount();
        hasLevelActions = IntStream.range(0, arena.edgeCount()).anyMatch(edge -> rules.update(edge, 0) == 0);
    }

    public static boolean fits(CounterGame game) {
        CounterArena arena = game.arena();
        return arena.counterCount() == 1
                && IntStream.range(0, arena.edgeCount())
                        .allMatch(edge -> arena.update(edge).signum(0) <= 0);
    }

    public static TableSolution solve(CounterGame game, Budget budget) {
        return new Countdown(game, budget).solve();
    }

    private TableSolution solve() {
        long window = Math.max(1, SmallValues.cut(Caps.largestUpdates(arena).get(0)));
        long uniform =
                Math.max(window, SmallValues.cut(Caps.largestConstants(game).get(0)) + 1);
        int limit = Math.min(budget.maxVertices() / n, budget.maxEdges() / Math.max(1, arena.edgeCount()));
        budget.doing(() -> String.format(Locale.ROOT, "filling the table: the counter is at %,d", value[0]));
        long hash = 0;
        long oldestFactor = 1;
        long marked = uniform;
        long markedHash = 0;
        for (int columns = 1; columns <= limit; columns++) {
            addColumn(columns - 1);
            hash = hash * HASH_BASE + hashOf(columns - 1);
            if (columns <= window) {
                oldestFactor *= HASH_BASE;
            } else {
                hash -= oldestFactor * hashOf((int) (columns - 1 - window));
            }
            if (columns > marked && hash == markedHash && same((int) marked, columns, (int) window)) {
                int period = columns - (int) marked;
                int start = (int) marked;
                while (start > uniform && same((int) (start - window), (int) (start - window) + period, 1)) {
                    start--;
                }
                return table(start + period, period, Optional.empty());
            }
            if (columns == marked || columns == 2 * marked) {
                marked = columns;
                markedHash = hash;
            }
        }
        String gap = String.format(
                Locale.ROOT,
                "the table reached its size limit after %,d values of the counter, before the winners repeated",
                limit);
        return table(limit, 0, Optional.of(gap));
    }

    private TableSolution table(int columns, int period, Optional<String> gap) {
        Table table =
                new Table(n, new int[] {columns}, period, eveWins.get(0, columns * n), moves.toArray(columns * n));
        return new TableSolution(table, Optional.empty(), gap, "countdown");
    }

    private long hashOf(int column) {
        long hash = 1;
        for (int i = column * n; i < (column + 1) * n; i++) {
            hash = eveWins.get(i) ? (hash ^ hash >>> 31) * HASH_BASE : hash + 1;
        }
        return hash;
    }

    /** Whether so many columns before the two ends are equal. */
    private boolean same(int end, int otherEnd, int columns) {
        budget.tick(1 + columns * n / 64);
        return eveWins.get((end - columns) * n, end * n).equals(eveWins.get((otherEnd - columns) * n, otherEnd * n));
    }

    private void addColumn(int column) {
        value[0] = column;
        budget.tick(n + arena.edgeCount());
        if (hasLevelActions) {
            FiniteGame.Answers answers = levelGame();
            for (int location = 0; location < n; location++) {
                eveWins.set(moves.size(), answers.eveWins().get(location));
                moves.add(answers.moves()[location]);
            }
            return;
        }
        for (int location = 0; location < n; location++) {
            boolean evesTurn = arena.owner(location) == Player.EVE;
            boolean won = rules.isTarget(location, value);
            int move = -1;
            boolean stuck = true;
            for (int edge = arena.firstEdge(location); !won && move < 0 && edge < arena.endEdge(location); edge++) {
                Effect effect = rules.effect(edge, value);
                if (effect != Effect.DISABLED) {
                    stuck = false;
                    move = evesTurn == (effect == Effect.MOVES && winsAfter(edge)) ? edge : -1;
                }
            }
            eveWins.set(moves.size(), won || (!stuck && evesTurn == (move >= 0)));
            moves.add(move);
        }
    }

    private boolean winsAfter(int edge) {
        return eveWins.get((int) (value[0] + rules.update(edge, 0)) * n + arena.target(edge));
    }

    private FiniteGame.Answers levelGame() {
        int m = arena.edgeCount();
        // For each action, whether it is enabled and whether it wins by leaving; then for each location, whether it is
        // a target.
        BitSet key = new BitSet(2 * m + n);
        for (int edge = 0; edge < m; edge++) {
            Effect effect = rules.effect(edge, value);
            key.set(edge, effect != Effect.DISABLED);
            key.set(m + edge, effect == Effect.MOVES && rules.update(edge, 0) < 0 && winsAfter(edge));
        }
        for (int location = 0; location < n; location++) {
            key.set(2 * m + location, rules.isTarget(location, value));
        }
        if ((long) solved.size() * (n + m / 16 + 32) > WORDS_REMEMBERED) {
            solved.clear();
        }
        return solved.computeIfAbsent(key, unused -> {
            FiniteGame finite = new FiniteGame(game, n);
            for (int location = 0; location < n; location++) {
                finite.begin(location);
                boolean won = key.get(2 * m + location);
                for (int edge = arena.firstEdge(location); !won && edge < arena.endEdge(location); edge++) {
                    if (key.get(edge)) {
                        int sink = finite.sink(key.get(m + edge) ? Player.EVE : Player.ADAM);
                        finite.move(edge, rules.update(edge, 0) == 0 ? arena.target(edge) : sink);
                    }
                }
                finite.end(won ? Player.EVE : Player.ADAM);
            }
            return finite.solve(ParityAlgorithm.PORTFOLIO, budget);
        });
    }
}
