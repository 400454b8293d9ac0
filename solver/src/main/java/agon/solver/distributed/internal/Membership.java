package agon.solver.distributed.internal;

import agon.solver.check.ParityCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import java.util.ArrayList;
import java.util.List;

/**
 * The parity game that asks if a tree automaton accepts some strategy in which a given machine writes its part of the
 * labels. With a machine that writes nothing, this is the emptiness game. Eve picks a move, and Adam a direction.
 *
 * <p>A <em>position</em> is a state of the automaton and one of the machine; position 0 is initial. The game has a vertex
 * for each position, then one for each move that fits a position, then one for each position and priority with which it is
 * entered, and last a sink for the positions without moves.
 */
final class Membership {
    private final TreeAutomaton automaton;
    private final Budget budget;
    private final LongInterner positions = new LongInterner();
    private final LongInterner arrivals = new LongInterner();
    private final IntList firstChoice = new IntList();
    private final IntList moveOfChoice = new IntList();
    /** For each choice and direction. */
    private final IntList arrivalOf = new IntList();

    private final ParityGame game;
    private final Solution solution;

    Membership(Architecture architecture, TreeAutomaton automaton, MooreMachine given, Budget budget) {
        this.automaton = automaton;
        this.budget = budget;
        positions.intern(0);
        int[] global = new int[architecture.variableCount()];
        for (int position = 0; position < positions.size(); position++) {
            firstChoice.add(moveOfChoice.size());
            explore(positions.high(position), given, positions.low(position), global);
            Limits.check("the game of a tree automaton", positions.size(), arrivalOf.size(), budget);
        }
        firstChoice.add(moveOfChoice.size());
        game = build();
        solution = ParitySolver.solve(game, budget);
        ParityCheck.verify(game, solution, budget);
    }

    static Membership emptiness(Architecture architecture, TreeAutomaton automaton, Budget budget) {
        Valuations none = Valuations.of(architecture, List.of());
        return new Membership(architecture, automaton, new MooreMachine(none, none, new int[1], new int[1][1]), budget);
    }

    private void explore(int state, MooreMachine given, int memory, int[] global) {
        Valuations directions = automaton.directions();
        for (int move = automaton.firstMove(state); move < automaton.endMove(state); move++) {
            budget.tick();
            automaton.labels().write(automaton.label(move), global);
            if (given.writes().read(global) == given.output(memory)) {
                moveOfChoice.add(move);
                budget.tick(directions.count());
                for (int direction = 0; direction < directions.count(); direction++) {
                    int next = 0;
                    if (given.stateCount() > 1) {
                        directions.write(direction, global);
                        next = given.next(memory, given.reads().read(global));
                    }
                    int edge = automaton.edge(move, direction);
                    int position = positions.intern(LongInterner.pair(automaton.target(edge), next));
                    arrivalOf.add(arrivals.intern(LongInterner.pair(position, automaton.priority(edge))));
                }
            }
        }
    }

    private ParityGame build() {
        int firstArrival = positions.size() + moveOfChoice.size();
        int sink = firstArrival + arrivals.size();
        ParityGame.Builder builder = ParityGame.builder();
        for (int position = 0; position < positions.size(); position++) {
            builder.vertex(Player.EVE, 0);
            for (int choice = firstChoice.get(position); choice < firstChoice.get(position + 1); choice++) {
                budget.tick();
                builder.edge(positions.size() + choice);
            }
            if (firstChoice.get(position) == firstChoice.get(position + 1)) {
                builder.edge(sink);
            }
        }
        for (int step = 0; step < arrivalOf.size(); step++) {
            budget.tick();
            if (step % automaton.directions().count() == 0) {
                builder.vertex(Player.ADAM, 0);
            }
            builder.edge(firstArrival + arrivalOf.get(step));
        }
        for (int arrival = 0; arrival < arrivals.size(); arrival++) {
            budget.tick();
            builder.vertex(Player.EVE, arrivals.low(arrival)).edge(arrivals.high(arrival));
        }
        return builder.vertex(Player.EVE, 1).edge(sink).build();
    }

    boolean isWon() {
        return solution.winner(0) == Player.EVE;
    }

    /** In the emptiness game: whether the automaton reaches the state, and accepts some tree from there. */
    boolean acceptsSome(int state) {
        int position = positions.find(LongInterner.pair(state, 0));
        return position >= 0 && solution.winner(position) == Player.EVE;
    }

    /** Eve's strategy, as a machine that reads the directions and writes the labels, the given machine's part included. */
    MooreMachine machine() {
        LongInterner states = new LongInterner();
        states.intern(0);
        IntList outputs = new IntList();
        List<int[]> rows = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            int choice = firstChoice.get(states.low(state)) + chosen(Player.EVE, states.low(state));
            outputs.add(automaton.label(moveOfChoice.get(choice)));
            int[] row = new int[automaton.directions().count()];
            budget.tick(row.length);
            for (int direction = 0; direction < row.length; direction++) {
                row[direction] = states.intern(after(choice, direction));
            }
            rows.add(row);
        }
        return new MooreMachine(
                automaton.directions(), automaton.labels(), outputs.toArray(), rows.toArray(int[][]::new));
    }

    /** Adam's strategy in the emptiness game of an automaton whose states have one move for each label, in order. */
    CounterStrategy counterStrategy() {
        LongInterner states = new LongInterner();
        states.intern(0);
        List<int[]> answers = new ArrayList<>();
        List<int[]> rows = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            int[] answer = new int[automaton.labels().count()];
            int[] row = new int[answer.length];
            budget.tick(row.length);
            for (int label = 0; label < row.length; label++) {
                int choice = firstChoice.get(states.low(state)) + label;
                answer[label] = chosen(Player.ADAM, positions.size() + choice);
                row[label] = states.intern(after(choice, answer[label]));
            }
            answers.add(answer);
            rows.add(row);
        }
        return Machines.minimal(
                new CounterStrategy(
                        automaton.labels(),
                        automaton.directions(),
                        answers.toArray(int[][]::new),
                        rows.toArray(int[][]::new)),
                budget);
    }

    /** Which of the vertex's edges the player takes. */
    private int chosen(Player player, int vertex) {
        int edge = solution.strategy(player).move(vertex, 0);
        return edge == Strategy.ANY_EDGE ? 0 : edge - game.firstEdge(vertex);
    }

    private int after(int choice, int direction) {
        return arrivals.high(arrivalOf.get(choice * automaton.directions().count() + direction));
    }
}
