package agon.language.lowering;

import agon.language.ast.Vertex;
import agon.language.expression.Family;
import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An arena of the solver, with the way back from its numbers to the model. Names are made on demand, on any thread. */
public final class BuiltArena {
    private static final Pattern INSTANCE = Pattern.compile("([^()]+)(?:\\((.*)\\))?");

    private final Explorer explorer;
    private final Graph graph;
    private final IntList vertexLabels;
    private final Map<String, Integer> ruleByName = new HashMap<>();
    private int @Nullable [][] instancesByRule;

    BuiltArena(Explorer explorer, Graph graph, IntList vertexLabels) {
        this.explorer = explorer;
        this.graph = graph;
        this.vertexLabels = vertexLabels;
        explorer.arena.rules().forEach(rule -> ruleByName.put(rule.syntax().getName(), ruleByName.size()));
    }

    public ArenaRules rules() {
        return explorer.arena;
    }

    /** An {@link Arena}, a {@link StochasticArena}, a {@link ConcurrentArena}, a {@link SignalArena} or a {@link ControlGraph}. */
    public Graph graph() {
        return graph;
    }

    /** The distinct labels of the edges, and the empty one. */
    public List<Label> labels() {
        return graph instanceof Arena arena
                ? arena.labels()
                : graph instanceof ControlGraph control
                        ? control.labels()
                        : outcomes().labels();
    }

    /** The index of the edge's label in {@link #labels()}. */
    public int labelId(int edge) {
        return graph instanceof Arena arena
                ? arena.labelId(edge)
                : graph instanceof ControlGraph control
                        ? control.labelId(edge)
                        : outcomes().labelId(edge);
    }

    private StochasticArena outcomes() {
        Graph open = graph instanceof SignalArena hidden ? hidden.moves() : graph;
        return open instanceof ConcurrentArena concurrent ? concurrent.cells() : (StochasticArena) open;
    }

    public OptionalInt initial() {
        return explorer.initial;
    }

    public Vertex declaration(int vertex) {
        return explorer.ruleOf(vertex).syntax();
    }

    /** The labels that are written on the vertex itself. They are on all its edges too. */
    public Label label(int vertex) {
        return vertex < vertexLabels.size() ? explorer.labels.get(vertexLabels.get(vertex)) : Label.EMPTY;
    }

    public synchronized String name(int vertex) {
        return explorer.vertices.name(vertex);
    }

    /** The action of each edge as written, in order; an empty string where there is none. */
    public synchronized List<String> actions(int vertex) {
        return List.copyOf(explorer.expand(vertex, true).actions);
    }

    /** In a concurrent arena: the player's actions, in the order of the rows or the columns. */
    public synchronized List<String> actions(Player player, int vertex) {
        return List.copyOf(
                Objects.requireNonNull(explorer.expand(vertex, true).table).actions(player));
    }

    /** In a hidden arena: what a player sees who gets the signal; empty if that is nothing. */
    public String signal(int signal) {
        return explorer.signals.get(signal);
    }

    /** The vertex with a name such as {@code idle} or {@code at(1, 2)}. */
    public synchronized OptionalInt find(String name) {
        Matcher parts = INSTANCE.matcher(name.replaceAll("\\s", ""));
        Integer rule = parts.matches() ? ruleByName.get(parts.group(1)) : null;
        if (rule == null) {
            return OptionalInt.empty();
        }
        Family family = explorer.vertices.family(rule);
        List<String> arguments =
                parts.group(2) == null ? List.of() : List.of(parts.group(2).split(",", -1));
        long key = family != null ? family.key(arguments) : arguments.isEmpty() ? 0 : -1;
        int vertex = key < 0 ? KeyIndex.ABSENT : explorer.vertices.find(rule, key);
        return vertex == KeyIndex.ABSENT ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** The vertices that one line declares, ordered by their arguments. */
    public IntStream instances(Vertex declaration) {
        return Arrays.stream(instancesByRule()[explorer.arena.indexOf(declaration)]);
    }

    private synchronized int[][] instancesByRule() {
        if (instancesByRule == null) {
            Vertices vertices = explorer.vertices;
            int[][] instances = new int[explorer.arena.rules().size()][];
            int[] counts = new int[instances.length];
            IntStream.range(0, vertices.count()).forEach(vertex -> counts[vertices.rule(vertex)]++);
            Arrays.setAll(instances, rule -> new int[counts[rule]]);
            for (int vertex = vertices.count() - 1; vertex >= 0; vertex--) {
                instances[vertices.rule(vertex)][--counts[vertices.rule(vertex)]] = vertex;
            }
            Arrays.setAll(instances, rule -> sorted(rule, instances[rule]));
            instancesByRule = instances;
        }
        return instancesByRule;
    }

    private int[] sorted(int rule, int[] instances) {
        Vertices vertices = explorer.vertices;
        Family family = vertices.family(rule);
        if (family == null || initial().isEmpty()) {
            return instances;
        } else if (family.size().isPresent()) {
            return Arrays.stream(instances)
                    .mapToLong(vertices::key)
                    .sorted()
                    .mapToInt(key -> vertices.find(rule, key))
                    .toArray();
        }
        return Arrays.stream(instances)
                .mapToObj(vertex -> Map.entry(family.arguments(vertices.key(vertex)), vertex))
                .sorted(Map.Entry.comparingByKey(Arrays::compare))
                .mapToInt(Map.Entry::getValue)
                .toArray();
    }
}
