package agon.solver.distributed.internal;

import agon.solver.automata.BuchiAutomaton;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.Valuations;
import agon.solver.distributed.WinningCondition;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Formulas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A nondeterministic Büchi automaton for the plays that break the condition: the union of one for each conjunct. Edges
 * accept, and their guards are decision diagrams whose variables are the colours. A state is <em>doomed</em> if it is known
 * to accept every word. States that accept none have no edge that leads to them.
 */
final class Violations implements Graph {
    private static final int MAX_EDGES = 1_000_000;

    private record Edge(int guard, int target, boolean accepting) {}

    private final Bdd bdd;
    private final Budget budget;
    private final List<List<Edge>> rows = new ArrayList<>();
    private final IntList initial = new IntList();
    private final IntList firstEdge = new IntList();
    private final List<Edge> edges = new ArrayList<>();
    private final BitSet doomed = new BitSet();
    private final Components components;
    private long edgeCount;

    Violations(DistributedGame game, Budget budget) {
        this.budget = budget;
        bdd = new Bdd(budget);
        budget.doing(() -> "building the automaton of the condition");
        if (game.condition() instanceof WinningCondition.Temporal temporal) {
            for (Formula conjunct : Conditions.conjuncts(temporal.formula())) {
                add(LtlTranslator.toBuchi(Formula.not(conjunct), budget));
            }
        } else {
            for (Objective conjunct : Conditions.conjuncts(Conditions.objective(game.condition(), budget))) {
                add(game, conjunct);
            }
        }
        flatten();
        dropUseless(Components.of(this, budget));
        flatten();
        components = Components.of(this, budget);
    }

    private void add(BuchiAutomaton automaton) {
        int offset = rows.size();
        initial.add(offset);
        for (int state = 0; state < automaton.stateCount(); state++) {
            List<Edge> row = new ArrayList<>();
            for (BuchiAutomaton.Transition transition : automaton.transitions(state)) {
                int guard = Formulas.toBdd(transition.guard(), bdd, colour -> colour);
                row.add(new Edge(guard, offset + transition.target(), transition.accepting()));
            }
            add(row);
        }
    }

    private void add(List<Edge> row) {
        rows.add(row);
        edgeCount += row.size();
        Limits.require("the automaton of the condition", edgeCount, MAX_EDGES, "transitions");
    }

    private void add(DistributedGame game, Objective objective) {
        WinningCondition condition = new WinningCondition.Regular(objective);
        List<Label> letters = letters(game, condition);
        WordAutomaton word = new WordAutomaton(objective, letters, budget);
        int width = letters.size();
        Limits.check("the automaton of the condition", word.stateCount(), (long) word.stateCount() * width, budget);
        int[] targets = new int[word.stateCount() * width];
        Arrays.setAll(targets, edge -> word.target(edge / width, edge % width));
        Graph graph = Graph.of(
                IntStream.rangeClosed(0, word.stateCount())
                        .map(state -> state * width)
                        .toArray(),
                targets);
        Ranks ranks = new Ranks(graph, edge -> word.priority(edge / width, edge % width), budget);
        RejectingRuns runs = new RejectingRuns(graph, ranks::of, budget);
        BitSet colours = condition.colours();
        int[] guards =
                letters.stream().mapToInt(letter -> exactly(letter, colours)).toArray();
        int possible = IntStream.of(guards).reduce(Bdd.FALSE, bdd::or);
        int offset = rows.size();
        initial.add(offset);
        LongInterner states = new LongInterner();
        states.intern(0);
        for (int state = 0; state < states.size(); state++) {
            Map<Edge, Integer> merged = new LinkedHashMap<>();
            int source = states.low(state);
            for (int edge = graph.firstEdge(source); edge < graph.endEdge(source); edge++) {
                budget.tick();
                int target = targets[edge];
                int guard = guards[edge % width];
                runs.follow(states.high(state), source, edge, (layer, accepting) -> {
                    int to = offset + states.intern(LongInterner.pair(layer, target));
                    merged.merge(new Edge(Bdd.TRUE, to, accepting), guard, bdd::or);
                });
            }
            List<Edge> row = new ArrayList<>();
            merged.forEach((edge, guard) ->
                    row.add(guard == possible ? edge : new Edge(guard, edge.target(), edge.accepting())));
            add(row);
        }
    }

    /** The sets of the condition's colours that a round can have. */
    private List<Label> letters(DistributedGame game, WinningCondition condition) {
        Valuations rounds = Valuations.of(game.architecture(), Conditions.variables(game, condition));
        Conditions.Alphabet alphabet = new Conditions.Alphabet(game, condition);
        Interner<Label> letters = new Interner<>();
        int[] global = new int[game.architecture().variableCount()];
        for (int round = 0; round < rounds.count(); round++) {
            budget.tick(alphabet.colourCount() + 1);
            rounds.write(round, global);
            letters.intern(Label.ofColours(alphabet.colours(global)));
            Limits.require("the automaton of the condition", letters.size(), Conditions.MAX_LETTERS, "letters");
        }
        return letters.values();
    }

    private int exactly(Label letter, BitSet colours) {
        int guard = Bdd.TRUE;
        for (int colour = colours.length() - 1; colour >= 0; colour = colours.previousSetBit(colour - 1)) {
            int variable = bdd.variable(colour);
            guard = letter.has(colour) ? bdd.ite(variable, guard, Bdd.FALSE) : bdd.ite(variable, Bdd.FALSE, guard);
        }
        return guard;
    }

    private void flatten() {
        firstEdge.clear();
        edges.clear();
        for (List<Edge> row : rows) {
            firstEdge.add(edges.size());
            edges.addAll(row);
        }
        firstEdge.add(edges.size());
    }

    /** Components come bottom first, so the targets of edges that leave one have been judged. */
    private void dropUseless(Components all) {
        BitSet useful = new BitSet();
        for (int component = 0; component < all.count(); component++) {
            int[] members = all.members(component);
            for (int state : members) {
                for (Edge edge : rows.get(state)) {
                    budget.tick();
                    int reached = all.componentOf(edge.target());
                    if (reached == component ? edge.accepting() : useful.get(reached)) {
                        useful.set(component);
                    }
                    if (edge.guard() == Bdd.TRUE
                            && (doomed.get(edge.target()) || (edge.target() == state && edge.accepting()))) {
                        doomed.set(state);
                    }
                }
            }
            for (int state : members) {
                rows.get(state).removeIf(edge -> !useful.get(all.componentOf(edge.target())));
            }
        }
    }

    Bdd bdd() {
        return bdd;
    }

    int[] initial() {
        return initial.toArray();
    }

    boolean isDoomed(int state) {
        return doomed.get(state);
    }

    int largestComponent() {
        return IntStream.range(0, components.count())
                .map(components::size)
                .max()
                .orElse(1);
    }

    Components components() {
        return components;
    }

    int guard(int edge) {
        return edges.get(edge).guard();
    }

    boolean accepts(int edge) {
        return edges.get(edge).accepting();
    }

    @Override
    public int vertexCount() {
        return rows.size();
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
        return edges.get(edge).target();
    }
}
