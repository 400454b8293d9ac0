package agon.solver.distributed.internal;

import agon.solver.core.internal.Effort;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.MooreMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Makes winning machines smaller, with a brief effort. The best so far always win, so any step may be cut short. */
final class Shrinking {
    private static final int POLLS_PER_STEP = 400;

    private final DistributedGame game;
    private final Searches searches;
    private final Effort effort;
    private List<MooreMachine> best;

    Shrinking(DistributedGame game, List<MooreMachine> machines, Searches searches, Effort effort) {
        this.game = game;
        this.searches = searches;
        this.effort = effort;
        best = machines;
    }

    /** For machines of exact synthesis, which can be far larger than they need be. */
    Shrinking coarsely() {
        effort.attempt(4 * POLLS_PER_STEP, () -> {
            best = searches.synthesis().tidied(best);
            for (int process = best.size() - 1; process >= 0; process--) {
                for (int state = best.get(process).stateCount() - 1; state > 0; state--) {
                    state = Math.min(state, best.get(process).stateCount() - 1);
                    drop(process, state);
                }
            }
        });
        if (sizes().stream().anyMatch(size -> size > 4)) {
            Searches below = new Searches(game, sizes(), effort);
            below.takeTurn(POLLS_PER_STEP);
            below.found().ifPresent(machines -> best = machines);
        }
        return this;
    }

    /** Leads the transitions into the state to an earlier one , if the machines still win. */
    private void drop(int process, int state) {
        MooreMachine machine = best.get(process);
        int[] output = new int[machine.stateCount()];
        Arrays.setAll(output, machine::output);
        for (int heir = 0; heir < state; heir++) {
            int[][] next = new int[output.length][machine.reads().count()];
            for (int from = 0; from < next.length; from++) {
                effort.budget().tick(next[from].length);
                for (int read = 0; read < next[from].length; read++) {
                    next[from][read] = machine.next(from, read) == state ? heir : machine.next(from, read);
                }
            }
            List<MooreMachine> tried = new ArrayList<>(best);
            tried.set(process, new MooreMachine(machine.reads(), machine.writes(), output, next));
            if (searches.synthesis().areWinning(tried)) {
                best = searches.synthesis().tidied(tried);
                return;
            }
        }
    }

    /** Searches for one state fewer, process by process. */
    List<MooreMachine> finely() {
        for (int process = 0; process < best.size(); process++) {
            int shrinking = process;
            effort.attempt(POLLS_PER_STEP / best.size(), () -> {
                for (boolean smaller = true; smaller && best.get(shrinking).stateCount() > 1; ) {
                    List<Integer> bounds = new ArrayList<>(sizes());
                    bounds.set(shrinking, bounds.get(shrinking) - 1);
                    Optional<List<MooreMachine>> found = searches.patiently(bounds);
                    best = found.orElse(best);
                    smaller = found.isPresent();
                }
            });
        }
        return best;
    }

    private List<Integer> sizes() {
        return best.stream().map(MooreMachine::stateCount).toList();
    }
}
