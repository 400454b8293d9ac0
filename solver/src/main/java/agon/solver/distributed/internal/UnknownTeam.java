package agon.solver.distributed.internal;

import static agon.solver.distributed.internal.Clauses.FALSE;
import static agon.solver.distributed.internal.Clauses.TRUE;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Proposition;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@link UnknownMachine}s of all processes, and rounds that they play, as variables of one formula. */
final class UnknownTeam {
    /** The start of a round: literals for each process and state, and for each written variable and value. */
    static final class Start {
        final int[][] states;
        private final int[][] values;

        private Start(int[][] states, int[][] values) {
            this.states = states;
            this.values = values;
        }
    }

    /** A round with known inputs. */
    static final class Round {
        /** Literals for each process and the state that it moves to. */
        final int[][] next;

        private final Start from;
        private final int input;
        private final Map<Integer, Integer> colours = new HashMap<>();
        private final Map<Integer, Integer> guards = new HashMap<>(Map.of(Bdd.TRUE, TRUE, Bdd.FALSE, FALSE));

        private Round(Start from, int input, int[][] next) {
            this.from = from;
            this.input = input;
            this.next = next;
        }
    }

    private final DistributedGame game;
    private final Architecture architecture;
    private final Violations violations;
    private final Valuations inputs;
    private final Budget budget;
    private final Clauses clauses;
    private final List<UnknownMachine> machines = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();
    private final int[] global;

    UnknownTeam(ModelChecking checking, Valuations inputs, BoundedSynthesis.Search search, Budget budget) {
        game = checking.game();
        architecture = game.architecture();
        violations = checking.violations();
        this.inputs = inputs;
        this.budget = budget;
        clauses = new Clauses(budget);
        global = new int[architecture.variableCount()];
        for (int process = 0; process < architecture.processCount(); process++) {
            List<Integer> reads = architecture.reads(process).stream()
                    .filter(variable ->
                            !search.deaf() || architecture.writer(variable).isEmpty())
                    .toList();
            machines.add(new UnknownMachine(
                    architecture, process, reads, search.bounds().get(process), clauses));
        }
    }

    Clauses clauses() {
        return clauses;
    }

    List<UnknownMachine> machines() {
        return machines;
    }

    /** The start of a round in which each machine is in a known state. */
    Start start(int[] states) {
        int[][] literals = new int[states.length][];
        Arrays.setAll(literals, process -> machines.get(process).known(states[process]));
        return start(literals);
    }

    Start start(int[][] states) {
        int[][] values = new int[global.length][];
        for (int process = 0; process < machines.size(); process++) {
            machines.get(process).write(states[process], values);
        }
        return new Start(states, values);
    }

    Round round(Start from, int input) {
        Limits.require(
                "the formula of bounded synthesis",
                (long) rounds.size() * (violations.vertexCount() + global.length),
                Limits.MAX_ENTRIES,
                "states");
        inputs.write(input, global);
        int[][] next = new int[machines.size()][];
        Arrays.setAll(next, process -> machines.get(process).step(from.states[process], global, from.values));
        rounds.add(new Round(from, input, next));
        return rounds.get(rounds.size() - 1);
    }

    /** Machines that satisfy the clauses so far. */
    Optional<List<MooreMachine>> solve() {
        if (!clauses.solve()) {
            return Optional.empty();
        }
        List<UnknownMachine.Draft> drafts =
                machines.stream().map(UnknownMachine::draft).toList();
        for (Round round : rounds) {
            budget.tick(drafts.size());
            inputs.write(round.input, global);
            for (int process = 0; process < drafts.size(); process++) {
                drafts.get(process).write(clauses.chosen(round.from.states[process]), global);
            }
            for (int process = 0; process < drafts.size(); process++) {
                drafts.get(process)
                        .transition(
                                clauses.chosen(round.from.states[process]),
                                global,
                                clauses.chosen(round.next[process]));
            }
        }
        return Optional.of(drafts.stream().map(draft -> draft.complete(budget)).toList());
    }

    /** A literal that holds if the round satisfies the guard. */
    int guard(Round round, int guard) {
        Bdd bdd = violations.bdd();
        if (!round.guards.containsKey(guard)) {
            for (int node : bdd.nodesAbove(guard, Integer.MAX_VALUE)) {
                if (!round.guards.containsKey(node)) {
                    int colour = round.colours.computeIfAbsent(bdd.top(node), key -> colour(round, key));
                    int then = round.guards.getOrDefault(bdd.high(node), TRUE);
                    int otherwise = round.guards.getOrDefault(bdd.low(node), TRUE);
                    round.guards.put(node, choice(colour, then, otherwise));
                }
            }
        }
        return round.guards.getOrDefault(guard, TRUE);
    }

    private int choice(int test, int then, int otherwise) {
        if (test == TRUE || test == FALSE || then == otherwise) {
            return test == TRUE ? then : otherwise;
        }
        if (Math.abs(then) == TRUE && Math.abs(otherwise) == TRUE) {
            return then == TRUE ? test : -test;
        }
        int holds = clauses.variable();
        clauses.add(-test, -then, holds);
        clauses.add(test, -otherwise, holds);
        return holds;
    }

    /** A literal that holds exactly if the round has the colour. */
    private int colour(Round round, int colour) {
        Proposition proposition = game.propositions().get(colour);
        Valuations unknown = Valuations.of(
                architecture,
                proposition.variables().stream()
                        .filter(variable -> architecture.writer(variable).isPresent())
                        .toList());
        inputs.write(round.input, global);
        List<int[]> cases = new ArrayList<>();
        int holding = 0;
        for (int valuation = 0; valuation < unknown.count(); valuation++) {
            budget.tick();
            unknown.write(valuation, global);
            int[] clause = new int[unknown.variables().size() + 1];
            for (int i = 1; i < clause.length; i++) {
                int variable = unknown.variables().get(i - 1);
                clause[i] = -round.from.values[variable][global[variable]];
            }
            clause[0] = proposition.test().test(global) ? 1 : -1;
            holding += clause[0] > 0 ? 1 : 0;
            cases.add(clause);
        }
        if (holding == 0 || holding == cases.size()) {
            return holding == 0 ? FALSE : TRUE;
        }
        if (holding == 1 && unknown.variables().size() == 1) {
            return -cases.stream().filter(clause -> clause[0] > 0).findFirst().orElseThrow()[1];
        }
        int holds = clauses.variable();
        for (int[] clause : cases) {
            clause[0] *= holds;
            clauses.add(clause);
        }
        return holds;
    }
}
