package agon.solver.memory.internal;

import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Sets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A deterministic parity automaton for an objective: the {@link Tracker}, with a leaf of the Zielonka tree of the
 * component that it is in. The <em>least</em> priority that recurs decides, and is even for the winner. Two extra
 * states, which no word leads to, are won by Eve and by Adam whatever follows.
 */
final class Dpa implements Graph {
    private static final int MAX_STATES = 1_000;

    private final Tracker tracker;
    private final Letters letters;
    private final Bdd bdd;
    private final LongInterner states = new LongInterner();
    private final Map<LocalCondition, LeafAutomaton> leaves = new HashMap<>();
    private final IntList firstEdge = new IntList();
    private final IntList guards = new IntList();
    private final IntList targets = new IntList();
    private final IntList priorities = new IntList();

    Dpa(Tracker tracker) {
        this.tracker = tracker;
        letters = tracker.letters();
        bdd = letters.bdd();
        // Every leaf stands for the same residual, so the tracker's states keep their numbers.
        IntStream.range(0, tracker.stateCount()).forEach(state -> states.intern(LongInterner.pair(state, 0)));
        for (int state = 0; state < states.size(); state++) {
            if (states.size() > MAX_STATES) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT, "the objective's parity automaton has over 1,000 states");
            }
            firstEdge.add(targets.size());
            explore(states.high(state), states.low(state)).forEach((step, guard) -> add(guard, step));
        }
        for (Player winner : Player.values()) {
            firstEdge.add(targets.size());
            add(letters.all(), new LeafAutomaton.Step(wonBy(winner), winner == Player.EVE ? 0 : 1));
        }
        firstEdge.add(targets.size());
    }

    private Map<LeafAutomaton.Step, Integer> explore(int from, int leaf) {
        Map<LeafAutomaton.Step, Integer> row = new LinkedHashMap<>();
        for (Tracker.Transition transition : tracker.transitions(from)) {
            if (!tracker.inOneComponent(from, transition.target())) {
                row.merge(new LeafAutomaton.Step(transition.target(), 0), transition.guard(), bdd::or);
                continue;
            }
            LeafAutomaton automaton =
                    leaves.computeIfAbsent(tracker.staying(from), c -> new LeafAutomaton(c.condition()));
            int even = automaton.largestPriority() + automaton.largestPriority() % 2;
            List<BitSet> branch = automaton.branch(leaf);
            int left = transition.guard();
            for (int i = 0; i < branch.size() && left != Bdd.FALSE; i++) {
                BitSet node = branch.get(i);
                int guard = Sets.isSubset(transition.atoms(), node) ? bdd.and(left, letters.within(node)) : Bdd.FALSE;
                if (guard != Bdd.FALSE) {
                    LeafAutomaton.Step step = automaton.step(leaf, node);
                    int target = states.intern(LongInterner.pair(transition.target(), step.state()));
                    row.merge(new LeafAutomaton.Step(target, even - step.priority()), guard, bdd::or);
                    left = bdd.ite(guard, Bdd.FALSE, left);
                }
            }
        }
        return row;
    }

    private void add(int guard, LeafAutomaton.Step step) {
        guards.add(guard);
        targets.add(step.state());
        priorities.add(step.priority());
    }

    Letters letters() {
        return letters;
    }

    /** The number of states without the two extra ones. */
    int stateCount() {
        return states.size();
    }

    int wonBy(Player player) {
        return stateCount() + (player == Player.EVE ? 0 : 1);
    }

    int trackerState(int state) {
        return states.high(state);
    }

    int guard(int edge) {
        return guards.get(edge);
    }

    int priority(Player player, int edge) {
        return priorities.get(edge) + (player == Player.EVE ? 0 : 1);
    }

    int edge(int state, BitSet letter) {
        int edge = firstEdge(state);
        while (!bdd.holds(guard(edge), letter)) {
            edge++;
        }
        return edge;
    }

    @Override
    public int vertexCount() {
        return stateCount() + 2;
    }

    @Override
    public int firstEdge(int state) {
        return firstEdge.get(state);
    }

    @Override
    public int endEdge(int state) {
        return firstEdge.get(state + 1);
    }

    @Override
    public int target(int edge) {
        return targets.get(edge);
    }
}
