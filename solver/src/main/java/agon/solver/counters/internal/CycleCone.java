package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.counters.CounterVector;
import agon.solver.counters.MultiCycle;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import agon.solver.linear.LinearSolver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The linear programs for non-negative multi-cycles (lemma 13-lem:zmulticycle, whose rows "non-empty" and "every subset
 * is used" must read ≥ 1), solved in the dual by cutting planes. The dual has one variable per counter, its weight, and
 * one constraint per cycle; Bellman-Ford finds the few that matter. If they are infeasible, their Farkas multipliers are
 * the multi-cycle.
 */
public final class CycleCone {
    /** A multi-cycle, if {@code uses} is not empty. Otherwise weights, with potentials by vertex of the subgraph. */
    record Answer(SortedMap<Integer, BigInteger> uses, CounterVector weights, List<BigInteger> potentials) {}

    private record Flow(int[] edges, long[] counts, CounterVector effect) {}

    private final Subgraph graph;
    private final Predecessors predecessors;
    private final int counters;
    private final Budget budget;
    private final List<Flow> flows = new ArrayList<>();

    public CycleCone(Subgraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        predecessors = new Predecessors(graph);
        counters = graph.arena().counterCount();
    }

    public MultiCycle multiCycle() {
        Answer answer = any();
        if (!answer.uses().isEmpty()) {
            return new MultiCycle.Found(answer.uses());
        }
        BigInteger[] potentials = new BigInteger[graph.arena().vertexCount()];
        Arrays.fill(potentials, BigInteger.ZERO);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            potentials[graph.location(vertex)] = answer.potentials().get(vertex);
        }
        return new MultiCycle.None(answer.weights(), List.of(potentials));
    }

    /** Any non-negative multi-cycle, or a measure that every edge lowers. */
    Answer any() {
        return solve(true);
    }

    /**
     * In a strongly connected graph: a non-negative multi-cycle that takes every edge, or a measure that no edge raises and
     * some edge lowers.
     */
    Answer throughEveryEdge() {
        flows.add(0, tour());
        return solve(false);
    }

    private Answer solve(boolean everyCycleLoses) {
        // Scaled by this, a losing cycle still loses when each of its edges is given 1 more.
        BigInteger scale = BigInteger.valueOf(everyCycleLoses ? graph.vertexCount() : 1);
        BigInteger bonus = everyCycleLoses ? BigInteger.ONE : BigInteger.ZERO;
        while (true) {
            LinearSolution solution = LinearSolver.solve(program(everyCycleLoses), budget);
            if (solution instanceof LinearSolution.Infeasible infeasible) {
                return new Answer(combine(infeasible.multipliers()), CounterVector.zero(counters), List.of());
            }
            List<BigInteger> point = integers(((LinearSolution.Optimal) solution).point());
            CounterVector weights = CounterVector.of(counters, i -> point.get(i).multiply(scale));
            BigInteger[] weight = new BigInteger[graph.edgeCount()];
            for (int edge = 0; edge < weight.length; edge++) {
                budget.tick(counters);
                weight[edge] = weights.dot(graph.update(edge)).add(bonus);
            }
            LongestPaths paths = new LongestPaths(graph, predecessors, weight, budget);
            if (paths.cycle().length == 0) {
                return new Answer(new TreeMap<>(), weights, paths.potentials());
            }
            long[] once = new long[paths.cycle().length];
            Arrays.fill(once, 1);
            flows.add(flow(paths.cycle(), once));
        }
    }

    private LinearProgram program(boolean everyCycleLoses) {
        LinearProgram.Builder program = LinearProgram.builder();
        Map<Integer, Rational> small = new HashMap<>();
        for (int i = 0; i < counters; i++) {
            small.put(program.variable(), Rational.of(-1));
        }
        for (int row = 0; row < flows.size(); row++) {
            budget.tick(16 * counters);
            Map<Integer, Rational> terms = new HashMap<>();
            for (int i = 0; i < counters; i++) {
                terms.put(i, Rational.of(flows.get(row).effect().get(i)));
            }
            program.constraint(terms, Relation.AT_MOST, Rational.of(everyCycleLoses || row == 0 ? -1 : 0));
        }
        return program.maximise(small);
    }

    private SortedMap<Integer, BigInteger> combine(List<Rational> multipliers) {
        List<BigInteger> times = integers(multipliers);
        SortedMap<Integer, BigInteger> uses = new TreeMap<>();
        for (int row = 0; row < flows.size(); row++) {
            Flow flow = flows.get(row);
            for (int i = 0; times.get(row).signum() > 0 && i < flow.edges().length; i++) {
                budget.tick();
                BigInteger count = times.get(row).multiply(BigInteger.valueOf(flow.counts()[i]));
                uses.merge(graph.action(flow.edges()[i]), count, BigInteger::add);
            }
        }
        return uses;
    }

    /** The least integers in the same proportion. */
    private static List<BigInteger> integers(List<Rational> numbers) {
        BigInteger common = numbers.stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        List<BigInteger> scaled = numbers.stream()
                .map(number -> common.divide(number.denominator()).multiply(number.numerator()))
                .toList();
        BigInteger divisor =
                scaled.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        return scaled.stream().map(number -> number.divide(divisor)).toList();
    }

    /** Every edge once, balanced by paths to and from vertex 0. */
    private Flow tour() {
        int n = graph.vertexCount();
        long[] counts = new long[graph.edgeCount()];
        long[] surplus = new long[n];
        for (int edge = 0; edge < counts.length; edge++) {
            counts[edge] = 1;
            surplus[graph.target(edge)]++;
            surplus[graph.source(edge)]--;
        }
        addPaths(counts, Arrays.stream(surplus).map(s -> Math.max(0, -s)).toArray(), true);
        addPaths(counts, Arrays.stream(surplus).map(s -> Math.max(0, s)).toArray(), false);
        return flow(IntStream.range(0, counts.length).toArray(), counts);
    }

    /** Adds so many paths from vertex 0 to each vertex, or back, along a breadth-first tree. */
    private void addPaths(long[] counts, long[] paths, boolean outwards) {
        int[] treeEdge = new int[paths.length];
        Arrays.fill(treeEdge, -1);
        IntList order = new IntList();
        order.add(0);
        for (int i = 0; i < order.size(); i++) {
            budget.tick();
            int vertex = order.get(i);
            int end = outwards ? graph.endEdge(vertex) : predecessors.end(vertex);
            for (int at = outwards ? graph.firstEdge(vertex) : predecessors.first(vertex); at < end; at++) {
                int edge = outwards ? at : predecessors.edge(at);
                int other = outwards ? graph.target(edge) : graph.source(edge);
                if (other != 0 && treeEdge[other] < 0) {
                    treeEdge[other] = edge;
                    order.add(other);
                }
            }
        }
        for (int i = order.size() - 1; i > 0; i--) {
            int edge = treeEdge[order.get(i)];
            counts[edge] += paths[order.get(i)];
            paths[outwards ? graph.source(edge) : graph.target(edge)] += paths[order.get(i)];
        }
    }

    private Flow flow(int[] edges, long[] counts) {
        return new Flow(edges, counts, CounterVector.of(counters, counter -> {
            budget.tick(edges.length);
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < edges.length; i++) {
                sum = sum.add(graph.update(edges[i]).get(counter).multiply(BigInteger.valueOf(counts[i])));
            }
            return sum;
        }));
    }
}
