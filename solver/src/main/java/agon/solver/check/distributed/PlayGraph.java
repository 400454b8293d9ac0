package agon.solver.check.distributed;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.Lasso;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sets of plays as arenas in which Adam makes every choice. Plays start in vertex 0, and an edge is a round. */
final class PlayGraph {
    private final DistributedGame game;
    private final Budget budget;
    private final Arena.Builder arena = Arena.builder();
    private final Set<Long> edgesOfVertex = new HashSet<>();
    private final int[] global;

    private PlayGraph(DistributedGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        global = new int[game.architecture().variableCount()];
    }

    /** The plays of the machines, against all inputs. */
    static Arena of(DistributedGame game, List<MooreMachine> machines, Budget budget) {
        Valuations inputs = noticed(
                game,
                game.architecture().inputs(),
                machines.stream().map(MooreMachine::reads).toList());
        PlayGraph plays = new PlayGraph(game, budget);
        Interner<List<Integer>> profiles = new Interner<>();
        profiles.intern(Collections.nCopies(machines.size(), 0));
        for (int vertex = 0; vertex < profiles.size(); vertex++) {
            plays.vertex(profiles.size());
            List<Integer> states = profiles.get(vertex);
            write(machines, states, plays.global);
            for (int input = 0; input < inputs.count(); input++) {
                inputs.write(input, plays.global);
                plays.round(profiles.intern(after(machines, states, plays.global)));
            }
        }
        return plays.arena.build();
    }

    /** The plays of the environment's strategy, against everything that the team can write. */
    static Arena of(DistributedGame game, CounterStrategy strategy, Budget budget) {
        Valuations written = noticed(game, game.architecture().written(), List.of(strategy.sees()));
        PlayGraph plays = new PlayGraph(game, budget);
        for (int state = 0; state < strategy.stateCount(); state++) {
            plays.vertex(strategy.stateCount());
            for (int output = 0; output < written.count(); output++) {
                written.write(output, plays.global);
                int seen = strategy.sees().read(plays.global);
                strategy.sets().write(strategy.answer(state, seen), plays.global);
                plays.round(strategy.next(state, seen));
            }
        }
        return plays.arena.build();
    }

    static Arena of(DistributedGame game, List<Lasso.Round> rounds, int loopStart, Budget budget) {
        PlayGraph plays = new PlayGraph(game, budget);
        for (int index = 0; index < rounds.size(); index++) {
            plays.vertex(rounds.size());
            for (int variable = 0; variable < plays.global.length; variable++) {
                plays.global[variable] = rounds.get(index).values().get(variable);
            }
            plays.round(index + 1 < rounds.size() ? index + 1 : loopStart);
        }
        return plays.arena.build();
    }

    /** Those of the free variables that a proposition or a strategy looks at. */
    private static Valuations noticed(DistributedGame game, List<Integer> free, List<Valuations> watched) {
        Set<Integer> noticed = new HashSet<>();
        game.propositions().forEach(proposition -> noticed.addAll(proposition.variables()));
        watched.forEach(variables -> noticed.addAll(variables.variables()));
        return Valuations.of(
                game.architecture(), free.stream().filter(noticed::contains).toList());
    }

    static void write(List<MooreMachine> machines, List<Integer> states, int[] global) {
        for (int process = 0; process < machines.size(); process++) {
            MooreMachine machine = machines.get(process);
            machine.writes().write(machine.output(states.get(process)), global);
        }
    }

    static List<Integer> after(List<MooreMachine> machines, List<Integer> states, int[] global) {
        List<Integer> after = new ArrayList<>(machines.size());
        for (int process = 0; process < machines.size(); process++) {
            MooreMachine machine = machines.get(process);
            after.add(machine.next(states.get(process), machine.reads().read(global)));
        }
        return after;
    }

    private void vertex(int verticesKnown) {
        budget.checkSize("the graph of all plays", verticesKnown, arena.edgeCount());
        arena.vertex(Player.ADAM);
        edgesOfVertex.clear();
    }

    private void round(int to) {
        budget.tick(global.length + game.propositions().size() + 1);
        int label = arena.labelId(game.label(global));
        if (edgesOfVertex.add(LongInterner.pair(to, label))) {
            arena.edge(to, label);
        }
    }
}
