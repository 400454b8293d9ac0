package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedArena;
import agon.solver.timed.TimedGame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A game with its guards as matrices, and its clocks numbered as in a matrix. Immutable. */
final class ScaledGame {
    final TimedGame game;
    final TimedArena arena;
    final Scale scale;
    private final List<List<Dbm>> guards = new ArrayList<>();
    private final int[][] resets;

    ScaledGame(TimedGame game, Budget budget) {
        this.game = game;
        arena = game.arena();
        // The arena shares equal guards.
        Set<Federation> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            budget.tick();
            distinct.add(arena.guard(edge));
        }
        scale = Scale.of(distinct, arena.clockCount(), budget);
        Federations sets = new Federations(scale.clocks(), budget);
        sets.checkRoom(
                distinct.stream().mapToLong(guard -> guard.zones().size()).sum());
        IdentityHashMap<Federation, List<Dbm>> matrices = new IdentityHashMap<>();
        Map<List<Integer>, int[]> clocks = new HashMap<>();
        resets = new int[arena.edgeCount()][];
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            budget.tick();
            guards.add(matrices.computeIfAbsent(arena.guard(edge), guard -> scale.matrices(guard, budget)));
            resets[edge] = clocks.computeIfAbsent(
                    arena.resets(edge),
                    list -> list.stream().mapToInt(clock -> clock + 1).toArray());
        }
    }

    boolean isEves(int edge) {
        return arena.owner(edge) == Player.EVE;
    }

    List<Dbm> guard(int edge) {
        return guards.get(edge);
    }

    int[] resets(int edge) {
        return resets[edge];
    }
}
