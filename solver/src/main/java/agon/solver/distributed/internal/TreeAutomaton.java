package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.Valuations;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A nondeterministic parity automaton (max even) whose trees are the strategies of one, perhaps fused, process: a node is
 * what it has read so far, and the label is what it writes next. A <em>move</em> of a state allows one label, and has an
 * edge with a priority for each direction, which is what is read in the same round. State 0 is initial.
 */
final class TreeAutomaton implements Graph {
    private final Valuations directions;
    private final Valuations labels;
    private final IntList firstMove = new IntList();
    private final IntList label = new IntList();
    private final IntList target = new IntList();
    private final IntList priority = new IntList();
    private boolean buchi;

    /** Takes each state followed by its moves. */
    TreeAutomaton(Valuations directions, Valuations labels) {
        this.directions = directions;
        this.labels = labels;
    }

    void addState() {
        firstMove.add(label.size());
    }

    /** Takes the label, and then the target and the priority of each direction. */
    void addMove(int[] description) {
        label.add(description[0]);
        for (int i = 1; i < description.length; i += 2) {
            target.add(description[i]);
            priority.add(description[i + 1]);
        }
    }

    Valuations directions() {
        return directions;
    }

    Valuations labels() {
        return labels;
    }

    int firstMove(int state) {
        return firstMove.get(state);
    }

    int endMove(int state) {
        return state + 1 < firstMove.size() ? firstMove.get(state + 1) : label.size();
    }

    int label(int move) {
        return label.get(move);
    }

    int edge(int move, int direction) {
        return move * directions.count() + direction;
    }

    int priority(int edge) {
        return priority.get(edge);
    }

    @Override
    public int edgeCount() {
        return target.size();
    }

    @Override
    public int vertexCount() {
        return firstMove.size();
    }

    @Override
    public int firstEdge(int state) {
        return edge(firstMove(state), 0);
    }

    @Override
    public int endEdge(int state) {
        return edge(endMove(state), 0);
    }

    @Override
    public int target(int edge) {
        return target.get(edge);
    }

    /** The same language with the states that accept some tree, of which those that behave alike are merged. */
    TreeAutomaton reduced(IntPredicate acceptsSome, Budget budget) {
        return trimmed(acceptsSome, budget).ranked(budget).merged(budget).ranked(budget);
    }

    /** Whether it is reduced, and a run accepts exactly if some even priority recurs. */
    boolean isBuchi() {
        return buchi;
    }

    /** Whether every run accepts. */
    boolean isSafety() {
        return IntStream.range(0, edgeCount()).allMatch(edge -> priority(edge) % 2 == 0);
    }

    /** The reduced automaton in which every run of this one accepts. */
    TreeAutomaton withoutLiveness(Budget budget) {
        TreeAutomaton safety = trimmed(state -> true, budget);
        IntStream.range(0, safety.edgeCount()).forEach(edge -> safety.priority.set(edge, 0));
        return safety.merged(budget).ranked(budget);
    }

    private TreeAutomaton ranked(Budget budget) {
        Ranks ranks = new Ranks(this, this::priority, budget);
        for (int edge = 0; edge < priority.size(); edge++) {
            priority.set(edge, ranks.of(edge));
        }
        buchi = ranks.isBuchi();
        return this;
    }

    private TreeAutomaton trimmed(IntPredicate kept, Budget budget) {
        TreeAutomaton trimmed = new TreeAutomaton(directions, labels);
        LongInterner states = new LongInterner();
        states.intern(0);
        for (int state = 0; state < states.size(); state++) {
            trimmed.addState();
            for (int move = firstMove(states.low(state)); move < endMove(states.low(state)); move++) {
                budget.tick(directions.count());
                boolean safe = true;
                for (int direction = 0; safe && direction < directions.count(); direction++) {
                    safe = kept.test(target(edge(move, direction)));
                }
                if (safe) {
                    trimmed.addMove(describe(move, states::intern));
                }
            }
        }
        return trimmed;
    }

    private TreeAutomaton merged(Budget budget) {
        Refinement blocks = new Refinement(
                vertexCount(),
                (state, blockOf) -> {
                    budget.tick(endEdge(state) - firstEdge(state));
                    return distinctMoves(state, blockOf).stream()
                            .flatMapToInt(Arrays::stream)
                            .toArray();
                },
                budget);
        TreeAutomaton merged = new TreeAutomaton(directions, labels);
        for (int block = 0; block < blocks.count(); block++) {
            int state = blocks.member(block);
            budget.tick(endEdge(state) - firstEdge(state));
            merged.addState();
            distinctMoves(state, blocks::blockOf).forEach(merged::addMove);
        }
        return merged;
    }

    private SortedSet<int[]> distinctMoves(int state, IntUnaryOperator renamed) {
        SortedSet<int[]> moves = new TreeSet<>(Arrays::compare);
        for (int move = firstMove(state); move < endMove(state); move++) {
            moves.add(describe(move, renamed));
        }
        return moves;
    }

    /** The label, and then the target and the priority of each direction. */
    private int[] describe(int move, IntUnaryOperator renamed) {
        int[] description = new int[1 + 2 * directions.count()];
        description[0] = label(move);
        for (int direction = 0; direction < directions.count(); direction++) {
            description[1 + 2 * direction] = renamed.applyAsInt(target(edge(move, direction)));
            description[2 + 2 * direction] = priority(edge(move, direction));
        }
        return description;
    }
}
