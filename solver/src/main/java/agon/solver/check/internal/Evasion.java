package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.signals.Knowledge;
import agon.solver.signals.Knowledge.Option;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the opponent can keep a believer from the target for ever, whichever of some actions the believer plays. */
final class Evasion {
    /** A pair is a vertex with the believer's belief, known by its number. */
    private record Step(int signal, int pair) {}

    private final SignalArena arena;
    private final Player believer;
    private final BitSet marked;
    private final List<Knowledge> beliefs;
    private final Predicate<Option> used;
    private final Budget budget;
    private final LongInterner pairs = new LongInterner();

    /** By pair and by the position of the opponent's action: what may follow; empty if that may be the target. */
    private final List<List<Optional<List<Step>>>> steps = new ArrayList<>();

    Evasion(
            SignalArena arena,
            Player believer,
            BitSet marked,
            List<Knowledge> beliefs,
            Predicate<Option> used,
            Budget budget) {
        this.arena = arena;
        this.believer = believer;
        this.marked = marked;
        this.beliefs = beliefs;
        this.used = used;
        this.budget = budget;
    }

    /** Those of the beliefs with a vertex from which the opponent can. */
    Set<Integer> heldOff(List<Integer> from) {
        from.forEach(belief ->
                beliefs.get(belief).vertices().forEach(vertex -> pairs.intern(LongInterner.pair(vertex, belief))));
        int starts = pairs.size();
        while (steps.size() < pairs.size()) {
            int pair = steps.size();
            steps.add(IntStream.range(0, arena.moves().actionCount(believer.opponent(), pairs.high(pair)))
                    .mapToObj(reply -> follow(pair, reply))
                    .toList());
        }
        List<List<Optional<List<Integer>>>> seen = steps.stream()
                .map(replies -> replies.stream()
                        .map(reply -> reply.map(
                                later -> later.stream().map(Step::pair).toList()))
                        .toList())
                .toList();
        // Knowing more never harms the opponent, and a pair with no way to the target need not be kept in mind.
        BitSet doomed = lost(seen, true);
        BitSet risky = lost(seen, false);
        Interner<List<Integer>> sets = new Interner<>();
        int[] setOf = IntStream.range(0, starts)
                .map(pair -> sets.intern(risky.get(pair) && !doomed.get(pair) ? List.of(pair) : List.of()))
                .toArray();
        List<List<Optional<List<Integer>>>> hidden = new ArrayList<>();
        while (hidden.size() < sets.size()) {
            List<Integer> set = sets.get(hidden.size());
            hidden.add(arena
                    .actions(believer.opponent(), set.stream().map(pairs::high).toList())
                    .stream()
                    .map(reply -> split(set, reply, doomed, risky)
                            .map(parts -> parts.stream().map(sets::intern).toList()))
                    .toList());
        }
        BitSet unsafe = lost(hidden, true);
        return IntStream.range(0, starts)
                .filter(pair -> !doomed.get(pair) && !unsafe.get(setOf[pair]))
                .mapToObj(pairs::low)
                .collect(Collectors.toSet());
    }

    private Optional<List<Step>> follow(int pair, int reply) {
        StochasticArena cells = arena.moves().cells();
        int vertex = pairs.high(pair);
        List<Step> later = new ArrayList<>();
        for (Option option :
                beliefs.get(pairs.low(pair)).options().stream().filter(used).toList()) {
            int cell = arena.moves().cell(vertex, believer, arena.position(believer, vertex, option.action()), reply);
            for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                budget.tick();
                if (marked.get(outcome)) {
                    return Optional.empty();
                }
                int belief = Objects.requireNonNull(option.next().get(arena.signal(believer, outcome)));
                later.add(new Step(
                        arena.signal(believer.opponent(), outcome),
                        pairs.intern(LongInterner.pair(cells.target(outcome), belief))));
            }
        }
        return Optional.of(later);
    }

    /** What the opponent may know after the reply; empty if the reply risks the target or a doomed pair. */
    private Optional<List<List<Integer>>> split(List<Integer> set, int reply, BitSet doomed, BitSet risky) {
        Map<Integer, Set<Integer>> bySignal = new HashMap<>();
        for (int pair : set) {
            budget.tick();
            Optional<List<Step>> later =
                    steps.get(pair).get(arena.position(believer.opponent(), pairs.high(pair), reply));
            if (later.isEmpty() || later.get().stream().anyMatch(step -> doomed.get(step.pair))) {
                return Optional.empty();
            }
            later.get().stream()
                    .filter(step -> risky.get(step.pair))
                    .forEach(step -> bySignal.computeIfAbsent(step.signal, signal -> new TreeSet<>())
                            .add(step.pair));
        }
        return Optional.of(bySignal.values().stream().map(List::copyOf).toList());
    }

    /** The nodes at which every reply, or else some reply, may lead to the target or to a node that is lost. */
    private BitSet lost(List<List<Optional<List<Integer>>>> game, boolean every) {
        List<List<Integer>> before = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(game.size())
                .toList();
        for (int node = 0; node < game.size(); node++) {
            int source = node;
            game.get(node).stream()
                    .flatMap(Optional::stream)
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(next -> before.get(next).add(source));
        }
        BitSet lost = new BitSet();
        Predicate<Optional<List<Integer>>> fails =
                reply -> reply.isEmpty() || reply.get().stream().anyMatch(lost::get);
        Deque<Integer> queue =
                IntStream.range(0, game.size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!queue.isEmpty()) {
            budget.tick();
            int node = queue.remove();
            if (!lost.get(node)
                    && (every
                            ? game.get(node).stream().allMatch(fails)
                            : game.get(node).stream().anyMatch(fails))) {
                lost.set(node);
                queue.addAll(before.get(node));
            }
        }
        return lost;
    }
}
