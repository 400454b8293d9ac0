package agon.solver.distributed.internal;

import static agon.solver.distributed.internal.Clauses.FALSE;
import static agon.solver.distributed.internal.Clauses.TRUE;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.distributed.internal.ModelChecking.Counterexample;
import agon.solver.distributed.internal.UnknownTeam.Round;
import agon.solver.distributed.internal.UnknownTeam.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The clauses that say that a team survives some sequences of inputs. The sequences form a tree, whose nodes hold the state
 * of each machine and the states that the automaton of the {@link Violations} can be in. So the formula grows with the sum
 * of the machines' sizes, and not with their product.
 */
final class Unrolling {
    /** For each state of the automaton, a literal that holds if it can be there; and the rounds from here, by input. */
    private static final class Node {
        final Start start;
        final int[] reached;
        final Map<Integer, Step> steps = new HashMap<>();

        Node(Start start, int states) {
            this.start = start;
            reached = new int[states];
            Arrays.fill(reached, FALSE);
        }
    }

    private record Step(Round round, Node to) {}

    private final UnknownTeam team;
    private final Clauses clauses;
    private final Violations violations;
    private final int patience;
    private final Budget budget;
    private final Node root;
    private int nodeCount = 1;

    Unrolling(UnknownTeam team, Violations violations, int patience, Budget budget) {
        this.team = team;
        this.violations = violations;
        this.patience = patience;
        this.budget = budget;
        clauses = team.clauses();
        root = new Node(team.start(new int[team.machines().size()]), violations.vertexCount());
        for (int state : violations.initial()) {
            root.reached[state] = TRUE;
            clauses.add(violations.isDoomed(state) ? FALSE : TRUE);
        }
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Rules out the machines that it was found for, and all that fail on its inputs in the same way. */
    void add(Counterexample counterexample) {
        Node node = root;
        for (int input : counterexample.stem()) {
            node = step(node, input).to();
        }
        if (counterexample.loop().isEmpty()) {
            return;
        }
        if (patience == BoundedSynthesis.UNTIL_REPEAT) {
            forbidRepeating(node, counterexample);
        } else {
            forbidWaiting(node, counterexample);
        }
    }

    /** If the run goes round the loop and the machines are back in their states, it can do so for ever. */
    private void forbidRepeating(Node start, Counterexample counterexample) {
        IntList clause = new IntList();
        clause.add(-start.reached[counterexample.anchor()]);
        Node node = start;
        for (int index = 0; index < counterexample.loop().size(); index++) {
            Step step = step(node, counterexample.loop().get(index));
            clause.add(-team.guard(
                    step.round(), violations.guard(counterexample.run().get(index))));
            node = step.to();
        }
        for (int process = 0; process < team.machines().size(); process++) {
            int[] before = start.start.states[process];
            int differs = clauses.variable();
            for (int state = 0; state < before.length; state++) {
                clauses.add(-differs, -before[state], -node.start.states[process][state]);
            }
            clause.add(differs);
        }
        clauses.add(clause.toArray());
    }

    /** The run must not go on round the loop until it has accepted too often; nor must a run that stays in one state. */
    private void forbidWaiting(Node start, Counterexample counterexample) {
        List<Round> wait = new ArrayList<>();
        IntList clause = new IntList();
        clause.add(-start.reached[counterexample.anchor()]);
        Node node = start;
        for (int accepted = 0; accepted <= patience; ) {
            int index = wait.size() % counterexample.loop().size();
            Step step = step(node, counterexample.loop().get(index));
            int edge = counterexample.run().get(index);
            wait.add(step.round());
            clause.add(-team.guard(step.round(), violations.guard(edge)));
            accepted += violations.accepts(edge) ? 1 : 0;
            node = step.to();
        }
        clauses.add(clause.toArray());
        for (int state = 0; state < start.reached.length; state++) {
            for (int edge = violations.firstEdge(state); edge < violations.endEdge(state); edge++) {
                budget.tick();
                if (start.reached[state] != FALSE && violations.target(edge) == state && violations.accepts(edge)) {
                    clause.clear();
                    clause.add(-start.reached[state]);
                    for (Round round : wait.subList(0, patience + 1)) {
                        clause.add(-team.guard(round, violations.guard(edge)));
                    }
                    clauses.add(clause.toArray());
                }
            }
        }
    }

    private Step step(Node from, int input) {
        Step known = from.steps.get(input);
        if (known != null) {
            return known;
        }
        Round round = team.round(from.start, input);
        for (int process = 0; process < round.next.length; process++) {
            team.machines().get(process).numberInOrderOfAppearance(round.next[process]);
        }
        Step step = new Step(round, new Node(team.start(round.next), from.reached.length));
        from.steps.put(input, step);
        nodeCount++;
        budget.tick(from.reached.length);
        for (int state = 0; state < from.reached.length; state++) {
            if (from.reached[state] != FALSE) {
                follow(step, state, from.reached[state]);
            }
        }
        return step;
    }

    private void follow(Step step, int state, int there) {
        int[] reached = step.to().reached;
        for (int edge = violations.firstEdge(state); edge < violations.endEdge(state); edge++) {
            budget.tick();
            int guard = team.guard(step.round(), violations.guard(edge));
            int target = violations.target(edge);
            if (guard != FALSE && reached[target] == FALSE && !violations.isDoomed(target)) {
                reached[target] = guard == TRUE && there == TRUE ? TRUE : clauses.variable();
            }
            clauses.add(-there, -guard, reached[target]);
        }
    }
}
