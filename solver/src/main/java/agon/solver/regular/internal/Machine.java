package agon.solver.regular.internal;

import agon.solver.core.Player;
import agon.solver.regular.internal.Plan.Rota;
import agon.solver.regular.internal.Plan.Turn;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A way to read a {@link Plan} as a strategy of one player, whose states may be too many to list. It starts in 0. */
interface Machine {
    int move(int vertex, long state);

    /** The state after an edge with these atoms has left the vertex. */
    long next(long state, int vertex, BitSet atoms);

    /** What the player is waiting for: one set of atoms per rota that is being followed, outermost first. */
    List<BitSet> awaited(int vertex, long state);

    /** Follows the plan to the letter, and so wins. */
    record Faithful(Plan plan, Player player) implements Machine {
        /** The current turn of one rota, and where its states start among those of all the rota's turns. */
        private record Level(Rota rota, int turn, long offset) {}

        @Override
        public int move(int vertex, long state) {
            List<Level> levels = levels(vertex, state);
            Plan inner = levels.isEmpty()
                    ? plan
                    : turn(levels.get(levels.size() - 1)).plan();
            return inner.move(inner.position(vertex));
        }

        @Override
        public long next(long state, int vertex, BitSet atoms) {
            long next = 0;
            for (Level level : levels(vertex, state)) {
                List<Turn> turns = level.rota().turns();
                int turn = level.turn();
                long offset = level.offset();
                // One edge may end several turns; if it ends them all, the rota is back where it was.
                for (int ended = 0;
                        ended < turns.size() && atoms.intersects(turns.get(turn).awaited());
                        ended++) {
                    offset = (offset + turns.get(turn).plan().memory(player))
                            % level.rota().size();
                    turn = (turn + 1) % turns.size();
                }
                next += offset;
                if (atoms.intersects(turn(level).awaited())) {
                    break;
                }
            }
            return next;
        }

        @Override
        public List<BitSet> awaited(int vertex, long state) {
            return levels(vertex, state).stream()
                    .map(level -> turn(level).awaited())
                    .toList();
        }

        private List<Level> levels(int vertex, long state) {
            List<Level> levels = new ArrayList<>();
            long inner = state;
            for (Rota rota = plan.rota(plan.position(vertex)); rota != null; ) {
                inner %= rota.size();
                int turn = 0;
                long offset = 0;
                while (inner - offset >= rota.turns().get(turn).plan().memory(player)) {
                    offset += rota.turns().get(turn++).plan().memory(player);
                }
                levels.add(new Level(rota, turn, offset));
                inner -= offset;
                Plan below = rota.turns().get(turn).plan();
                rota = below.rota(below.position(vertex));
            }
            return levels;
        }

        private static Turn turn(Level level) {
            return level.rota().turns().get(level.turn());
        }
    }

    /**
     * Keeps one pointer, into the outermost rota only, and serves the first turn from there on whose end can be forced.
     * This is how an arbiter of k clients gets by with k states and not k!, but it does not always win.
     */
    record RoundRobin(Plan plan, Player player) implements Machine {
        @Override
        public int move(int vertex, long state) {
            Rota rota = plan.rota(plan.position(vertex));
            return new Faithful(
                            rota == null
                                    ? plan
                                    : rota.turns()
                                            .get(served(rota, vertex, state))
                                            .plan(),
                            player)
                    .move(vertex, 0);
        }

        @Override
        public long next(long state, int vertex, BitSet atoms) {
            Rota rota = plan.rota(plan.position(vertex));
            int count = rota == null ? 0 : rota.turns().size();
            for (int i = 0; rota != null && i < count; i++) {
                if (atoms.intersects(
                        rota.turns().get((int) ((state + i) % count)).awaited())) {
                    return (state + i + 1) % count;
                }
            }
            return state;
        }

        @Override
        public List<BitSet> awaited(int vertex, long state) {
            Rota rota = plan.rota(plan.position(vertex));
            return rota == null
                    ? List.of()
                    : List.of(rota.turns()
                            .get((int) (state % rota.turns().size()))
                            .awaited());
        }

        private static int served(Rota rota, int vertex, long state) {
            int count = rota.turns().size();
            for (int i = 0; i < count; i++) {
                Turn turn = rota.turns().get((int) ((state + i) % count));
                if (turn.forcing().get(turn.plan().position(vertex))) {
                    return (int) ((state + i) % count);
                }
            }
            return (int) (state % count);
        }
    }
}
