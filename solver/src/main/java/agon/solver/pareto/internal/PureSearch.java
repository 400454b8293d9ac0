package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.pareto.internal.Rest.Settlement;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a pure strategy that meets some bounds, or for a proof that there is none. The question is NP-hard even
 * without cycles, so the search is cut off after a fixed amount of work.
 *
 * <p>It fixes the move after one history at a time, the likeliest first. A branch is dropped once even randomisation
 * could not save it, and has succeeded once a known policy can finish it.
 */
final class PureSearch {
    /** A history whose move is still open: its last node, its probability, and its line of the script. */
    private record Open(int node, Rational mass, int line) {}

    /** What is earned for sure, and the histories at which the dimensions still compete. */
    private record State(
            List<Rational> earned,
            List<Open> open,
            @Nullable State before) {}

    /** Some certain steps that earn nothing, and then a choice that is not one of those. */
    private record Option(List<Integer> choices, @Nullable Settlement settlement) {}

    private record Guide(List<Rational> weights, Oracle.Best best, IntFunction<List<Rational>> values) {}

    private static final int MAX_EDGES = 20_000;
    private static final int MAX_WORK = 200_000;
    private static final int MAX_DEPTH = 256;
    private static final int MAX_FACES = 4;

    private final Master master;
    private final Bounds bounds;
    private final Region region;
    private final StochasticArena arena;
    private final Engine engine;
    /** The first has even weights, unless a sum grows. One for each bounded dimension follows, and then some faces. */
    private final List<Guide> guides = new ArrayList<>();

    private final Map<Integer, Plan.Line> script = new HashMap<>();
    private final Map<Integer, Boolean> contested = new HashMap<>();
    private int lines;
    private int work;
    private boolean exhaustive;
    /** Whether a sum can grow without bound. A script does not count infinite sums, so a failure then proves nothing. */
    private boolean grows;

    PureSearch(Master master, Engine engine) {
        this.master = master;
        this.engine = engine;
        bounds = master.bounds;
        region = master.oracle().region;
        arena = region.arena;
    }

    /** After {@link #find} has failed: whether there is no pure strategy. */
    boolean wasExhaustive() {
        return exhaustive && !grows;
    }

    Optional<Mix> find() {
        Optional<Mix> known = master.columns().stream()
                .filter(column -> column.plan instanceof Plan.Policy && bounds.areMetBy(column.values))
                .findFirst()
                .map(Mix::of);
        if (known.isPresent() || !engine.isExact() || arena.edgeCount() > MAX_EDGES) {
            return known;
        }
        prepare();
        engine.budget.doing(() -> "looking for a pure strategy");
        for (int depth = 4; depth <= MAX_DEPTH && !exhaustive && work < MAX_WORK; depth *= 2) {
            exhaustive = true;
            lines = 1;
            List<Open> open = new ArrayList<>();
            List<Rational> earned =
                    enter(new Open(0, Rational.ONE, 0), Vectors.zero(region.product.dimensions()), open);
            Optional<Mix> found = search(new State(earned, open, null), depth);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Weights under which a sum grows without bound give no guide. */
    private void prepare() {
        int dimensions = region.product.dimensions();
        Set<List<Rational>> faces = new LinkedHashSet<>(master.asked.keySet());
        faces.removeIf(weights -> !bounds.weighOnlyThese(weights));
        List<List<Rational>> all = new ArrayList<>(List.of(bounds.evenWeights(dimensions)));
        bounds.least().keySet().forEach(i -> all.add(Vectors.unit(dimensions, i)));
        faces.stream()
                .skip(Math.max(0, faces.size() - MAX_FACES))
                .filter(face -> !all.contains(face))
                .forEach(all::add);
        Oracle oracle = new Oracle(region, engine.exactly());
        int[] nodes = region.nodes.stream().toArray();
        all.forEach(weights -> addGuide(oracle, weights, nodes));
        if (grows) {
            List<Rational> even = bounds.evenWeights(dimensions);
            addGuide(
                    oracle,
                    Vectors.of(dimensions, i -> region.product.growing.get(i) ? Rational.ZERO : even.get(i)),
                    nodes);
        }
    }

    private void addGuide(Oracle oracle, List<Rational> weights, int[] nodes) {
        if (oracle.best(weights) instanceof Oracle.Best best) {
            IntFunction<List<Rational>> values = oracle.values(best.policy(), nodes);
            guides.add(new Guide(weights, best, node -> values.apply(Arrays.binarySearch(nodes, node))));
        } else {
            grows = true;
        }
    }

    /** Adds a history to those that are open, unless the first guide is best there in every dimension. */
    private List<Rational> enter(Open history, List<Rational> earned, List<Open> open) {
        List<Rational> values = guides.get(0).values().apply(history.node());
        if (grows
                || contested.computeIfAbsent(
                        history.node(),
                        node -> guides.stream()
                                .anyMatch(guide -> !Vectors.dot(guide.weights(), values)
                                        .equals(guide.best().bound().apply(node))))) {
            open.add(history);
            return earned;
        }
        return Vectors.plus(earned, history.mass(), values);
    }

    private Optional<Mix> search(State state, int depth) {
        for (Guide guide : guides) {
            List<Rational> values = state.earned();
            for (Open history : state.open()) {
                charge(history.mass());
                values = Vectors.plus(values, history.mass(), guide.values().apply(history.node()));
            }
            if (bounds.areRefutedBy(guide.weights(), Vectors.dot(guide.weights(), values))) {
                return Optional.empty();
            } else if (bounds.areMetBy(values)) {
                return Optional.of(finish(values, state.open(), guide));
            }
        }
        if (state.open().isEmpty()) {
            return Optional.empty();
        }
        Optional<Mix> looped = loop(state);
        if (looped.isPresent() || depth == 0 || work >= MAX_WORK) {
            exhaustive = false;
            return looped;
        }
        Open likeliest =
                state.open().stream().max(Comparator.comparing(Open::mass)).orElseThrow();
        for (Option option : options(likeliest.node())) {
            int first = lines;
            Optional<Mix> found = search(follow(state, likeliest, option), depth - 1);
            if (found.isPresent()) {
                return found;
            }
            script.remove(likeliest.line());
            IntStream.range(first, lines).forEach(script::remove);
            lines = first;
            if (work >= MAX_WORK) {
                exhaustive = false;
                break;
            }
        }
        return Optional.empty();
    }

    private void charge(Rational mass) {
        int words = 1 + mass.denominator().bitLength() / Long.SIZE;
        work += words;
        engine.budget.tick(64 * words);
    }

    private Mix finish(List<Rational> values, List<Open> open, Guide guide) {
        Map<Integer, Plan.Policy> finishers = new HashMap<>();
        open.forEach(history -> finishers.put(history.line(), guide.best().policy()));
        return Mix.of(Column.point(
                values,
                new Plan.Script(
                        Map.copyOf(script), finishers, guides.get(0).best().policy())));
    }

    /** If one history is open, at the node where just one was open before, it may play again as that one did. */
    private Optional<Mix> loop(State state) {
        for (State past = state.before(); past != null && state.open().size() == 1; past = past.before()) {
            Open now = state.open().get(0);
            Open then = past.open().get(0);
            if (past.open().size() > 1
                    || then.node() != now.node()
                    || then.mass().equals(now.mass())) {
                continue;
            }
            charge(now.mass());
            List<Rational> round = Vectors.plus(state.earned(), Rational.ONE.negate(), past.earned());
            List<Rational> values =
                    Vectors.plus(past.earned(), then.mass().divide(then.mass().subtract(now.mass())), round);
            Plan.Line again = script.get(then.line());
            if (again != null && bounds.areMetBy(values)) {
                script.put(now.line(), again);
                return Optional.of(finish(values, List.of(), guides.get(0)));
            }
        }
        return Optional.empty();
    }

    private State follow(State state, Open history, Option option) {
        List<Open> open = new ArrayList<>(state.open());
        open.remove(history);
        int line = history.line();
        int last = option.choices().get(option.choices().size() - 1);
        for (int choice : option.choices()) {
            int[] next = IntStream.range(arena.firstOutcome(choice), arena.endOutcome(choice))
                    .map(outcome -> lines++)
                    .toArray();
            script.put(line, new Plan.Line(choice, next, choice == last ? option.settlement() : null));
            line = next[0];
        }
        if (option.settlement() != null) {
            return new State(
                    Vectors.plus(
                            state.earned(), history.mass(), option.settlement().values()),
                    open,
                    state);
        }
        List<Rational> earned =
                Vectors.plus(state.earned(), history.mass(), region.product.rewards(region.origin(last)));
        for (int outcome = arena.firstOutcome(last); outcome < arena.endOutcome(last); outcome++) {
            charge(history.mass());
            Rational mass = history.mass().multiply(arena.probability(outcome));
            earned = enter(new Open(arena.target(outcome), mass, line++), earned, open);
        }
        return new State(earned, open, state);
    }

    /** A pure strategy gains nothing by going round a certain cycle that earns nothing, unless it does so for ever. */
    private List<Option> options(int start) {
        List<Option> options = new ArrayList<>();
        List<Integer> nodes = new ArrayList<>(List.of(start));
        List<List<Integer>> paths = new ArrayList<>(List.of(List.of()));
        BitSet seen = new BitSet();
        seen.set(start);
        BitSet stopped = new BitSet();
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            for (int choice = arena.firstChoice(node); choice < arena.endChoice(node); choice++) {
                List<Integer> path = new ArrayList<>(paths.get(i));
                path.add(choice);
                work += 1 + path.size() / 16;
                engine.budget.tick(path.size());
                int target = arena.target(arena.firstOutcome(choice));
                if (region.origin(choice) == Region.STOP) {
                    if (!stopped.get(region.restOf(node))) {
                        stopped.set(region.restOf(node));
                        settlements(region.restOf(node)).forEach(way -> options.add(new Option(path, way)));
                    }
                } else if (!isIdle(choice)) {
                    options.add(new Option(path, null));
                } else if (!seen.get(target)) {
                    seen.set(target);
                    nodes.add(target);
                    paths.add(path);
                }
            }
        }
        return options;
    }

    private boolean isIdle(int choice) {
        return arena.endOutcome(choice) == arena.firstOutcome(choice) + 1
                && region.product.rewards(region.origin(choice)).stream().allMatch(reward -> reward.signum() == 0);
    }

    private List<Settlement> settlements(int rest) {
        return region.rests.get(rest).all().orElseGet(() -> {
            List<Settlement> known = guides.stream()
                    .map(guide -> guide.best().policy().settlements().get(rest))
                    .toList();
            boolean ideal = IntStream.range(0, guides.size())
                    .allMatch(i -> Vectors.dot(
                                    guides.get(i).weights(), known.get(i).values())
                            .equals(Vectors.dot(
                                    guides.get(i).weights(), known.get(0).values())));
            exhaustive &= ideal;
            return ideal ? known.subList(0, 1) : known;
        });
    }
}
