package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Splits off the best-informed process (chapter 10, the residue and the removal of alternation in one step). Given an
 * automaton for the strategies of a fused team, it builds one for the strategies of the less informed rest which that
 * process can complete to an accepted one. Exponential.
 *
 * <p>The rest cannot tell many nodes of the given automaton's trees apart, so one of its nodes carries many runs. A move
 * picks a move for the state of each run, which says what the process split off writes there. Picking by state alone loses
 * nothing, as the membership game is positional. {@link Traces} checks that all runs accept. Choices that send more runs
 * down every direction than another are left out, and so are those that bring together runs without {@link Compatibility}.
 */
final class Residue {
    private final TreeAutomaton upper;
    private final TreeAutomaton lower;
    private final Traces traces;
    private final Compatibility compatibility;
    private final int width;
    private final Budget budget;
    private boolean narrowed;
    /** What the rest writes in a label of the upper automaton. */
    private final int[] lowerLabel;
    /** What the rest reads is partly in the upper label and partly in the upper direction; the parts add up. */
    private final int[] readInLabel;

    private final int[] readInDirection;

    /** For an upper state and a role, the sets of directions and marks that its moves send, by lower label. */
    private final Map<Long, Map<Integer, List<long[]>>> options = new HashMap<>();

    /**
     * @param upper reduced
     * @param reads what the rest reads; each variable is in the labels or the directions of the upper automaton
     * @param writes what the rest writes
     * @param width how many moves a state keeps for each label
     */
    Residue(
            Architecture architecture,
            TreeAutomaton upper,
            Valuations reads,
            Valuations writes,
            int width,
            Budget budget) {
        this.upper = upper;
        this.width = width;
        this.budget = budget;
        lower = new TreeAutomaton(reads, writes);
        traces = upper.isBuchi() ? new Breakpoints(upper) : new SafraTraces(upper, budget);
        lowerLabel = projection(architecture, upper.labels(), writes);
        readInLabel = projection(architecture, upper.labels(), reads);
        readInDirection = projection(architecture, upper.directions(), reads);
        Map<Integer, List<Compatibility.Option>> targets = new HashMap<>();
        compatibility = new Compatibility(source -> targets.computeIfAbsent(source, this::targets), budget);
    }

    private int[] projection(Architecture architecture, Valuations from, Valuations onto) {
        int[] global = new int[architecture.variableCount()];
        int[] image = new int[from.count()];
        for (int valuation = 0; valuation < image.length; valuation++) {
            budget.tick();
            from.write(valuation, global);
            image[valuation] = onto.read(global);
        }
        return image;
    }

    /** Whether moves were left out for lack of width, so that the automaton may accept too little. */
    boolean isNarrowed() {
        return narrowed;
    }

    TreeAutomaton build() {
        budget.doing(() -> String.format(Locale.ROOT, "splitting off a process: %,d states", traces.stateCount()));
        for (int state = 0; state < traces.stateCount(); state++) {
            lower.addState();
            List<Map<Integer, List<long[]>>> runs = new ArrayList<>();
            for (int source : traces.support(state)) {
                int role = traces.role(state, source);
                runs.add(options.computeIfAbsent(LongInterner.pair(source, role), key -> options(source, role)));
            }
            Iterable<Integer> labels = runs.isEmpty()
                    ? IntStream.range(0, lower.labels().count()).boxed().toList()
                    : runs.get(0).keySet();
            for (int label : labels) {
                for (long[] sent : choices(runs, label)) {
                    addMove(state, label, sent);
                }
            }
        }
        return lower;
    }

    /** The least sets of directions and marks that the runs of the state can send together. */
    private List<long[]> choices(List<Map<Integer, List<long[]>>> runs, int label) {
        budget.tick(runs.size() + 1);
        List<List<long[]>> ofRuns = runs.stream()
                .map(run -> run.getOrDefault(label, List.of()))
                .sorted(Comparator.comparingInt(List::size))
                .toList();
        List<long[]> together = List.of(new long[0]);
        for (List<long[]> ofRun : ofRuns) {
            Antichain extended = new Antichain(budget);
            for (long[] before : together) {
                for (long[] option : ofRun) {
                    budget.tick();
                    if (fit(before, option)) {
                        extended.add(Antichain.union(before, option));
                    }
                }
            }
            together = extended.sets();
            if (together.size() > width) {
                narrowed = true;
                budget.tick(8 * together.size());
                together = together.stream()
                        .map(sent -> Map.entry(confusion(sent), sent))
                        .sorted(Map.Entry.comparingByKey())
                        .limit(width)
                        .map(Map.Entry::getValue)
                        .toList();
            }
        }
        return together;
    }

    /** The number of pairs of runs that the rest cannot tell apart: the fewer, the more it has been told. */
    private static long confusion(long[] sent) {
        long pairs = 0;
        for (int i = 0, start = 0; i < sent.length; i++) {
            start = sent[i] >> 32 == sent[start] >> 32 ? start : i;
            pairs += i - start;
        }
        return pairs;
    }

    private Map<Integer, List<long[]>> options(int source, int role) {
        Map<Integer, List<long[]>> options = least(source, (edge, marks) -> traces.marks(role, source, edge, marks));
        options.replaceAll(
                (label, sets) -> sets.stream().filter(sent -> fit(sent, sent)).toList());
        return options;
    }

    private List<Compatibility.Option> targets(int source) {
        List<Compatibility.Option> targets = new ArrayList<>();
        least(source, (edge, marks) -> marks.accept(upper.target(edge)))
                .forEach((label, sets) -> sets.forEach(sent -> targets.add(new Compatibility.Option(label, sent))));
        return targets;
    }

    /** By lower label, the least sets of directions and marks that the moves of the source send. */
    private Map<Integer, List<long[]>> least(int source, BiConsumer<Integer, IntConsumer> marksOfEdge) {
        Map<Integer, Antichain> byLabel = new HashMap<>();
        for (int move = upper.firstMove(source); move < upper.endMove(source); move++) {
            int label = upper.label(move);
            LongStream.Builder sent = LongStream.builder();
            budget.tick(4 * readInDirection.length);
            for (int direction = 0; direction < readInDirection.length; direction++) {
                int read = readInLabel[label] + readInDirection[direction];
                marksOfEdge.accept(upper.edge(move, direction), mark -> sent.add(LongInterner.pair(read, mark)));
            }
            byLabel.computeIfAbsent(lowerLabel[label], key -> new Antichain(budget))
                    .add(sent.build().sorted().distinct().toArray());
        }
        Map<Integer, List<long[]>> least = new TreeMap<>();
        byLabel.forEach((label, sets) -> least.put(label, sets.sets()));
        return least;
    }

    /** Whether the runs that the two send down one direction are compatible, two by two. */
    private boolean fit(long[] one, long[] other) {
        int start = 0;
        for (long sent : one) {
            while (start < other.length && other[start] >> 32 < sent >> 32) {
                start++;
            }
            for (int i = start; i < other.length && other[i] >> 32 == sent >> 32; i++) {
                if (!compatibility.allows(traces.target((int) sent), traces.target((int) other[i]))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addMove(int state, int label, long[] sent) {
        int[] move = new int[1 + 2 * lower.directions().count()];
        move[0] = label;
        for (int direction = 0, end = 0; direction < lower.directions().count(); direction++) {
            int start = end;
            while (end < sent.length && sent[end] >> 32 == direction) {
                end++;
            }
            int[] marks = new int[end - start];
            Arrays.setAll(marks, i -> (int) sent[start + i]);
            budget.tick(marks.length + 8);
            Traces.Step step = traces.step(state, marks);
            move[1 + 2 * direction] = step.state();
            move[2 + 2 * direction] = step.priority();
        }
        lower.addMove(move);
        Limits.check("a tree automaton", traces.stateCount(), lower.edgeCount(), budget);
    }
}
