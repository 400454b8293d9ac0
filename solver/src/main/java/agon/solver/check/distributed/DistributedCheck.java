package agon.solver.check.distributed;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.Lasso;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.WinningCondition;
import agon.solver.ltl.Formula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Checks answers about distributed games. With one side's strategies fixed, the plays are the paths of a finite graph.
 * Each method throws a {@link VerificationException} with the first fault found.
 */
public final class DistributedCheck {
    private static final int MAX_VERTICES = 2_000_000;
    private static final int MAX_EDGES = 20_000_000;

    private DistributedCheck() {}

    /** Confirms that each machine keeps to the variables of its process, and that together they win every play. */
    public static void verify(DistributedGame game, List<MooreMachine> machines, Budget budget) {
        requireFit(game.architecture(), machines);
        Budget limited = limited(budget);
        if (somePlay(PlayGraph.of(game, machines, limited), game.condition(), false, limited)) {
            throw new VerificationException("the machines lose a play");
        }
    }

    /** Confirms that the strategy sets inputs only, and that no play which follows it meets the condition. */
    public static void verify(DistributedGame game, CounterStrategy environment, Budget budget) {
        Architecture architecture = game.architecture();
        if (!architecture.inputs().containsAll(environment.sets().variables())
                || !architecture.written().containsAll(environment.sees().variables())) {
            throw new VerificationException("the environment's strategy does not keep to its variables");
        }
        Budget limited = limited(budget);
        if (somePlay(PlayGraph.of(game, environment, limited), game.condition(), true, limited)) {
            throw new VerificationException("the team wins a play against the environment's strategy");
        }
    }

    /** Confirms that the lasso is a play of the machines, and that it breaks the condition. */
    public static void verifyLoss(DistributedGame game, List<MooreMachine> machines, Lasso play, Budget budget) {
        Architecture architecture = game.architecture();
        requireFit(architecture, machines);
        List<Lasso.Round> rounds = new ArrayList<>(play.stem());
        rounds.addAll(play.loop());
        List<Integer> states = Collections.nCopies(machines.size(), 0);
        for (int index = 0; index < rounds.size(); index++) {
            budget.tick(architecture.variableCount());
            Lasso.Round round = rounds.get(index);
            int[] shown = round.values().stream().mapToInt(Integer::intValue).toArray();
            int[] global = new int[architecture.variableCount()];
            for (int input : architecture.inputs()) {
                global[input] = input < shown.length ? Math.floorMod(shown[input], architecture.size(input)) : 0;
            }
            PlayGraph.write(machines, states, global);
            if (!Arrays.equals(global, shown) || !round.states().equals(states)) {
                throw new VerificationException("round " + index + " of the lasso does not follow the machines");
            }
            states = PlayGraph.after(machines, states, global);
        }
        if (!states.equals(play.loop().get(0).states())) {
            throw new VerificationException("the loop of the lasso does not close");
        }
        Budget limited = limited(budget);
        if (!somePlay(PlayGraph.of(game, rounds, play.stem().size(), limited), game.condition(), false, limited)) {
            throw new VerificationException("the lasso meets the condition");
        }
    }

    private static Budget limited(Budget budget) {
        return budget.withSizeLimit(
                Math.min(budget.maxVertices(), MAX_VERTICES), Math.min(budget.maxEdges(), MAX_EDGES));
    }

    private static void requireFit(Architecture architecture, List<MooreMachine> machines) {
        if (machines.size() != architecture.processCount()) {
            throw new VerificationException("there is not one machine for each process");
        }
        for (int process = 0; process < machines.size(); process++) {
            MooreMachine machine = machines.get(process);
            if (!architecture.reads(process).containsAll(machine.reads().variables())
                    || !architecture.writes(process).equals(machine.writes().variables())) {
                throw new VerificationException(
                        "the machine of process " + process + " does not keep to its variables");
            }
        }
    }

    /** Whether some play meets the condition, or else whether some play breaks it. */
    private static boolean somePlay(Arena plays, WinningCondition condition, boolean meets, Budget budget) {
        if (condition instanceof WinningCondition.Temporal temporal) {
            Formula formula = temporal.formula();
            return new TableauSearch(plays, meets ? formula : Formula.not(formula), budget).findsPlay();
        }
        Objective objective = ((WinningCondition.Regular) condition).objective();
        List<Objective> needed = meets
                ? List.of(Objective.not(objective))
                : objective instanceof Objective.And and ? and.operands() : List.of(objective);
        int[] moves = new int[plays.vertexCount()];
        Arrays.fill(moves, Strategy.ANY_EDGE);
        BitSet start = new BitSet();
        start.set(0);
        return needed.stream()
                .anyMatch(part -> RegularCheck.losingPlay(
                                plays, part, Player.EVE, start, Strategy.positional(moves), budget)
                        .isPresent());
    }
}
