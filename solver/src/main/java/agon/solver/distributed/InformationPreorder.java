package agon.solver.distributed;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Who knows at least as much as whom. A <em>chain</em> is a sequence of variables that starts at an input, in which each
 * is read by the writer of the next. Process q knows at least as much as p if q reads a variable of every chain that ends
 * in a variable that p reads, both ends included. One search of the architecture per process decides this.
 */
public final class InformationPreorder {
    /**
     * Two processes of which neither knows as much as the other.
     *
     * @param chainToFirst a shortest chain to the first process of which the second reads nothing
     */
    public record IncomparablePair(int first, int second, List<Integer> chainToFirst, List<Integer> chainToSecond) {}

    private static final int MAX_PROCESSES = 10_000;
    private static final int UNREACHED = -2;
    private static final int START = -1;

    private final Architecture architecture;
    private final List<List<Integer>> readers = new ArrayList<>();
    /** For each process, those that know at most as much. */
    private final List<BitSet> below = new ArrayList<>();

    private final List<List<Integer>> classes;

    private InformationPreorder(Architecture architecture, Budget budget) {
        this.architecture = architecture;
        int processes = architecture.processCount();
        for (int variable = 0; variable < architecture.variableCount(); variable++) {
            readers.add(new ArrayList<>());
        }
        for (int process = 0; process < processes; process++) {
            for (int variable : architecture.reads(process)) {
                readers.get(variable).add(process);
            }
        }
        for (int process = 0; process < processes; process++) {
            Search search = new Search(process, budget);
            BitSet cut = new BitSet();
            for (int other = 0; other < processes; other++) {
                cut.set(other, search.reachedBy[other] == UNREACHED);
            }
            below.add(cut);
        }
        classes = groups(budget);
    }

    /**
     * Compares all processes.
     *
     * @throws NotSolvedException if there are over 10,000
     */
    public static InformationPreorder of(Architecture architecture, Budget budget) {
        if (architecture.processCount() > MAX_PROCESSES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the architecture exceeds the limit of 10,000 processes");
        }
        return new InformationPreorder(architecture, budget);
    }

    /** Whether the process knows at least as much as the other. */
    public boolean knowsAsMuch(int process, int other) {
        return below.get(process).get(other);
    }

    /** The sets of equally informed processes. None knows more than one that stands before it. */
    public List<List<Integer>> classes() {
        return classes;
    }

    /** Empty exactly if the preorder is total. */
    public Optional<IncomparablePair> incomparablePair() {
        for (int i = 1; i < classes.size(); i++) {
            int one = classes.get(i - 1).get(0);
            int other = classes.get(i).get(0);
            if (!knowsAsMuch(one, other)) {
                int first = Math.min(one, other);
                int second = Math.max(one, other);
                return Optional.of(new IncomparablePair(first, second, chain(first, second), chain(second, first)));
            }
        }
        return Optional.empty();
    }

    /** Whether the process reads the variable to no avail, because it knows as much as the variable's writer. */
    public boolean isFeedback(int variable, int process) {
        return Collections.binarySearch(architecture.reads(process), variable) >= 0
                && architecture.writer(variable).stream().anyMatch(writer -> knowsAsMuch(process, writer));
    }

    /**
     * The architecture with one process for each of the {@link #classes}, in their order, and without feedback. It admits
     * the same plays, and every member of a class reads all that its class reads there.
     */
    public Architecture quotient() {
        Architecture.Builder quotient = architecture.withoutProcesses();
        for (List<Integer> members : classes) {
            int member = members.get(0);
            quotient.process(
                    architecture.reads(member).stream()
                            .filter(variable -> !isFeedback(variable, member))
                            .toList(),
                    members.stream()
                            .flatMap(process -> architecture.writes(process).stream())
                            .toList());
        }
        return quotient.build();
    }

    private List<List<Integer>> groups(Budget budget) {
        List<List<Integer>> groups = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int process = 0; process < below.size(); process = placed.nextClearBit(process)) {
            budget.tick(below.size());
            int first = process;
            List<Integer> members = below.get(first).stream()
                    .filter(other -> knowsAsMuch(other, first))
                    .boxed()
                    .toList();
            members.forEach(placed::set);
            groups.add(members);
        }
        groups.sort(
                Comparator.comparingInt(members -> -below.get(members.get(0)).cardinality()));
        return List.copyOf(groups);
    }

    private List<Integer> chain(int to, int unseenBy) {
        Search search = new Search(unseenBy, Budget.standard());
        Deque<Integer> chain = new ArrayDeque<>();
        for (int variable = search.reachedBy[to]; variable != START; variable = search.previous[variable]) {
            chain.addFirst(variable);
        }
        return List.copyOf(chain);
    }

    /** The chains of which one process reads nothing, breadth first. */
    private final class Search {
        final int[] previous = new int[architecture.variableCount()];
        /** For each process, the end of the first such chain to it. */
        final int[] reachedBy = new int[architecture.processCount()];

        private final BitSet watched = new BitSet();
        private final Deque<Integer> queue = new ArrayDeque<>();

        Search(int watcher, Budget budget) {
            Arrays.fill(reachedBy, UNREACHED);
            architecture.reads(watcher).forEach(watched::set);
            budget.tick(previous.length + reachedBy.length);
            extend(START, architecture.inputs());
            while (!queue.isEmpty()) {
                int variable = queue.removeFirst();
                budget.tick(readers.get(variable).size());
                for (int reader : readers.get(variable)) {
                    if (reachedBy[reader] == UNREACHED) {
                        reachedBy[reader] = variable;
                        extend(variable, architecture.writes(reader));
                    }
                }
            }
        }

        private void extend(int from, List<Integer> variables) {
            for (int variable : variables) {
                if (!watched.get(variable)) {
                    previous[variable] = from;
                    queue.addLast(variable);
                }
            }
        }
    }
}
