package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import agon.solver.distributed.internal.ModelChecking.Counterexample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Searches for winning machines of bounded size, for any architecture. A SAT solver proposes machines that survive the
 * counterexamples so far ({@link Unrolling}), and the model checker accepts them or finds another. Each proposal rules out
 * itself at least, so this ends.
 *
 * <p>A lasso is ruled out by a <em>patience</em>: no run of the {@link Violations} may take more accepting edges than that
 * within one component. Too little patience misses machines, and enough can take long lassos. So a search of endless
 * patience states the whole problem at once instead ({@link ProductRanking}), which suits small products; and one
 * that waits {@link #UNTIL_REPEAT} forbids only loops that the machines close, which suits few machines.
 *
 * <p>It works on the architecture as given, not on its quotient: a process may save states by reading feedback.
 */
final class BoundedSynthesis {

    static final int ENDLESS = Integer.MAX_VALUE;
    /** The patience that ends only when every machine is back in its state. It misses no machines. */
    static final int UNTIL_REPEAT = ENDLESS - 1;

    /**
     * @param bounds one for each process
     * @param deaf whether the machines look at inputs only, which makes the formula far smaller
     */
    record Search(List<Integer> bounds, int patience, boolean deaf) {}

    /**
     * @param refuted if there are no machines: whether more patience would not find any either
     * @param forAllSizes and whether raising the largest bounds would not
     */
    record Outcome(Optional<List<MooreMachine>> machines, boolean refuted, boolean forAllSizes) {}

    private final ModelChecking checking;
    private final DistributedGame game;
    private final Budget budget;
    private final Valuations inputs;
    /** So that a search that was cut short can go on. */
    private final Map<Search, List<Counterexample>> counterexamples = new HashMap<>();

    private boolean isChecking;

    BoundedSynthesis(DistributedGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        inputs = Valuations.of(game.architecture(), game.architecture().inputs());
        checking = new ModelChecking(game, budget);
    }

    /** Whether the last search was cut short in the model checker, and not in the SAT solver. */
    boolean wasChecking() {
        return isChecking;
    }

    Outcome run(Search search) {
        isChecking = false;
        List<Counterexample> known = counterexamples.computeIfAbsent(search, key -> new ArrayList<>());
        int largest = search.bounds().stream().max(Integer::compare).orElse(1);
        budget.doing(() -> String.format(Locale.ROOT, "searching machines of up to %d states", largest));
        UnknownTeam team = new UnknownTeam(checking, inputs, search, budget);
        if (search.patience() == ENDLESS) {
            new ProductRanking(team, checking.violations(), search.bounds(), inputs.count(), budget).encode();
            return new Outcome(team.solve().map(this::tidied), true, false);
        }
        long enough = checking.violations().largestComponent();
        for (int bound : search.bounds()) {
            enough = Math.min(ENDLESS, enough * bound);
        }
        boolean complete = search.patience() == UNTIL_REPEAT;
        int patience = complete ? UNTIL_REPEAT : (int) Math.min(enough, search.patience());
        Unrolling plays = new Unrolling(team, checking.violations(), patience, budget);
        known.forEach(plays::add);
        for (Optional<List<MooreMachine>> proposed = team.solve(); proposed.isPresent(); proposed = team.solve()) {
            isChecking = true;
            Optional<Counterexample> found = checking.counterexample(proposed.get(), inputs);
            if (found.isEmpty()) {
                return new Outcome(Optional.of(tidied(proposed.get())), false, false);
            }
            isChecking = false;
            known.add(found.get());
            plays.add(found.get());
        }
        counterexamples.remove(search);
        boolean finite = known.stream().allMatch(play -> play.loop().isEmpty());
        // With a state for each node of the tree of inputs, a machine can do there all that any strategy can.
        return new Outcome(
                Optional.empty(), finite || complete || patience >= enough, finite && plays.nodeCount() <= largest);
    }

    boolean areWinning(List<MooreMachine> machines) {
        return checking.counterexample(machines, inputs).isEmpty();
    }

    /** Machines with the same plays, which are minimal, and simple where no play goes. */
    List<MooreMachine> tidied(List<MooreMachine> machines) {
        Architecture architecture = game.architecture();
        ClosedSystem system = new ClosedSystem(game, machines, inputs, budget);
        List<MooreMachine> tidied = new ArrayList<>();
        for (int process = 0; process < machines.size(); process++) {
            MooreMachine machine = machines.get(process);
            int[] output = new int[machine.stateCount()];
            int[][] next = new int[output.length][machine.reads().count()];
            for (int state = 0; state < output.length; state++) {
                output[state] = machine.output(state);
                budget.tick(next[state].length);
                for (int read = 0; read < next[state].length; read++) {
                    next[state][read] =
                            system.takes(process, state, read) ? machine.next(state, read) : Completion.UNKNOWN;
                }
            }
            Completion.fill(architecture, machine.reads(), next, budget);
            MooreMachine completed = Machines.minimal(
                    architecture,
                    new MooreMachine(machine.reads(), machine.writes(), output, next),
                    architecture.writes(process),
                    budget);
            MooreMachine plain = Machines.minimal(architecture, machine, architecture.writes(process), budget);
            tidied.add(completed.stateCount() <= plain.stateCount() ? completed : plain);
        }
        return tidied;
    }
}
