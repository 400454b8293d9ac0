package agon.solver.counters.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.counters.Box;
import agon.solver.counters.BoxSet;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterProduct;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Target;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.ParityProduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Builds a {@link CounterProduct}. Where the objective's next state depends on a test, the action leads to a location of
 * Eve's, which she leaves by guards. If larger counters only help her, the guards are lower bounds, so that the game stays
 * monotone: she may claim less than holds.
 */
public final class Unfolding {
    private record Step(int to, int priority) {}

    /** The second half of an action: with some values Eve has won, and each step is open to others. */
    private record Fork(BoxSet won, Map<Step, BoxSet> steps) {}

    private final CounterArena arena;
    private final int k;
    private final Letters letters;
    private final Budget budget;
    private final CounterArena.Builder builder;
    private final List<Integer> locations = new ArrayList<>();
    private final List<Integer> actions = new ArrayList<>();
    private final IntList priorities = new IntList();
    private final List<Target> targets = new ArrayList<>();
    private final List<Fork> forks = new ArrayList<>();
    private int firstFork;

    private Unfolding(CounterArena arena, Objective objective, Map<Integer, BoxSet> tests, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        k = arena.counterCount();
        letters = new Letters(k, objective, tests, budget);
        builder = CounterArena.builder(k, arena.semantics());
    }

    public static CounterProduct of(
            CounterArena arena, Objective objective, Map<Integer, BoxSet> tests, Budget budget) {
        Unfolding unfolding = new Unfolding(arena, objective, tests, budget);
        if (objective instanceof Objective.Reach reach) {
            unfolding.addReach(reach.target());
        } else {
            unfolding.addProduct(FinitePlays.judging(objective));
        }
        return unfolding.finish();
    }

    /** Needs no list of the combinations of tests, of which a target for many counters has too many. */
    private void addReach(ColourFormula formula) {
        firstFork = arena.vertexCount();
        Map<Label, BoxSet> known = new HashMap<>();
        Function<Label, BoxSet> where =
                label -> known.computeIfAbsent(Label.ofColours(label.colours()), key -> letters.where(formula, key));
        for (int location = 0; location < arena.vertexCount(); location++) {
            BoxSet own = where.apply(arena.locationLabel(location));
            BoxSet won = own;
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                BoxSet seen = where.apply(arena.label(edge));
                won = seen.boxes().equals(own.boxes()) ? won : won.and(seen, budget);
            }
            addLocation(location, arena.owner(location), won);
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                BoxSet seen = where.apply(arena.label(edge));
                addAction(
                        edge,
                        seen.boxes().equals(won.boxes()) ? BoxSet.constant(k, false) : seen,
                        Map.of(new Step(arena.target(edge), 1), BoxSet.constant(k, true)));
            }
        }
    }

    private void addProduct(Objective objective) {
        List<Letters.Letter> all = letters.all();
        boolean monotone = letters.areMonotone();
        ParityProduct product = ParityProduct.of(spelledOut(all), objective, budget);
        Arena finite = product.arena();
        int[] priority = product.priorities();
        firstFork = finite.vertexCount();
        for (int vertex = 0; vertex < finite.vertexCount(); vertex++) {
            int location = product.baseVertex().applyAsInt(vertex);
            if (location < 0 || location == arena.vertexCount()) {
                addLocation(-1, Player.EVE, BoxSet.constant(k, isWon(product, priority, vertex)));
                continue;
            }
            int first = finite.firstEdge(vertex);
            int count = arena.endEdge(location) - arena.firstEdge(location);
            BoxSet won = BoxSet.constant(k, false);
            List<Integer> open = new ArrayList<>();
            for (int index = 0; index < all.size(); index++) {
                int letter = index;
                if (IntStream.rangeClosed(0, count)
                        .allMatch(i -> isWon(product, priority, finite.target(first + i * all.size() + letter)))) {
                    won = won.or(all.get(letter).values(), budget);
                } else {
                    open.add(letter);
                }
            }
            addLocation(location, arena.owner(location), won);
            for (int i = 0; i < count; i++) {
                Map<Step, BoxSet> steps = new LinkedHashMap<>();
                for (int letter : open.isEmpty() ? List.of(0) : open) {
                    int edge = first + i * all.size() + letter;
                    BoxSet values = monotone
                            ? all.get(letter).values().upwards(budget)
                            : all.get(letter).values();
                    steps.merge(
                            new Step(finite.target(edge), priority[finite.labelId(edge)]),
                            values,
                            (a, b) -> a.or(b, budget));
                }
                addAction(arena.firstEdge(location) + i, BoxSet.constant(k, false), steps);
            }
        }
    }

    /** Whether the play is settled for Eve. Such a sink leads on through copies of itself, round a cycle. */
    private static boolean isWon(ParityProduct product, int[] priority, int vertex) {
        if (product.baseVertex().applyAsInt(vertex) >= 0) {
            return false;
        }
        Arena finite = product.arena();
        List<Integer> walk = new ArrayList<>();
        int at = vertex;
        for (; !walk.contains(at); at = finite.target(finite.firstEdge(at))) {
            walk.add(at);
        }
        return walk.stream()
                                .skip(walk.indexOf(at))
                                .mapToInt(sink -> priority[finite.labelId(finite.firstEdge(sink))])
                                .max()
                                .orElseThrow()
                        % 2
                == 0;
    }

    /**
     * The locations as a finite arena, with an edge for each action and letter. Edges to one more vertex follow, which show
     * what the location's own label does to the objective.
     */
    private Arena spelledOut(List<Letters.Letter> all) {
        int n = arena.vertexCount();
        budget.checkSize("the product of the arena and the objective", n, ((long) n + arena.edgeCount()) * all.size());
        Arena.Builder finite = Arena.builder();
        for (int location = 0; location < n; location++) {
            finite.vertex(arena.owner(location));
            for (int edge = arena.firstEdge(location); edge <= arena.endEdge(location); edge++) {
                boolean own = edge == arena.endEdge(location);
                for (Letters.Letter letter : all) {
                    budget.tick(8);
                    finite.edge(
                            own ? n : arena.target(edge),
                            letter.on(own ? arena.locationLabel(location) : arena.label(edge)));
                }
            }
        }
        return finite.vertex(Player.EVE).edge(n).build();
    }

    private void addLocation(int location, Player owner, BoxSet won) {
        budget.tick();
        won.simplified(budget).boxes().forEach(box -> targets.add(new Target(locations.size(), box)));
        locations.add(location);
        builder.vertex(owner);
    }

    private void addAction(int action, BoxSet won, Map<Step, BoxSet> steps) {
        budget.tick();
        CounterVector update = arena.update(action);
        Step step = steps.keySet().iterator().next();
        if (!won.isEmpty() || steps.size() > 1) {
            Map<Step, BoxSet> later = new LinkedHashMap<>();
            steps.forEach((next, values) -> later.put(next, values.after(update, budget)));
            step = new Step(
                    firstFork + forks.size(),
                    steps.keySet().stream().mapToInt(Step::priority).min().orElseThrow());
            forks.add(new Fork(won.after(update, budget), later));
        }
        addEdge(action, step, update, arena.guard(action));
    }

    private void addEdge(int action, Step step, CounterVector update, Box guard) {
        builder.edge(step.to(), update, Label.EMPTY, guard);
        actions.add(action);
        priorities.add(step.priority());
        budget.checkSize("the product of the arena and the objective", locations.size(), 8L * actions.size());
    }

    private CounterProduct finish() {
        for (Fork fork : forks) {
            addLocation(-1, Player.EVE, fork.won());
            fork.steps()
                    .forEach((step, values) ->
                            values.boxes().forEach(box -> addEdge(-1, step, CounterVector.zero(k), box)));
        }
        CounterArena product = builder.build();
        // A priority on no cycle decides nothing, and would only hide that the game is one of reachability or safety.
        Components components = Components.of(product, budget);
        boolean[] recurs = new boolean[product.edgeCount()];
        for (int edge = 0; edge < recurs.length; edge++) {
            recurs[edge] = components.componentOf(product.source(edge)) == components.componentOf(product.target(edge));
        }
        int lowest = IntStream.range(0, recurs.length)
                .filter(edge -> recurs[edge])
                .map(priorities::get)
                .min()
                .orElse(1);
        CounterGame game = new CounterGame(product, edge -> recurs[edge] ? priorities.get(edge) : lowest, targets);
        return new CounterProduct(game, List.copyOf(locations), List.copyOf(actions));
    }
}
