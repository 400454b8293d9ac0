package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.core.internal.Sat;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.MullerGame;
import agon.solver.regular.internal.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lower bound from one vertex, with unlimited memory everywhere else. Search is slow to see that a bottleneck must be
 * passed in several ways; here all that happens between two visits shrinks to the atoms shown on the way.
 *
 * <p>In the <em>summary</em>, the player picks a set of outcomes that they can enforce, and the opponent one of these.
 * It serves objectives that speak only of what recurs, or only of what is seen. For the latter, never coming back is an
 * outcome too; for the former, the player must win such plays.
 */
final class Excursions {
    private static final int MAX_LAYERS = 64;
    private static final int MAX_GAMES = 1_500;

    /** The atoms shown since the vertex was left, by their number, and whether the play comes back with them. */
    private record Outcome(int layer, boolean returns) {}

    /** An edge of the arena in a layer. It has a target unless it returns, and may bear on an outcome. */
    private record Step(Label label, int target, int outcome) {}

    private final MemoryGame game;
    private final boolean recurs;
    private final Interner<BitSet> layers = new Interner<>();
    private final List<List<Label>> wordOfLayer = new ArrayList<>();
    private final Interner<Outcome> outcomes = new Interner<>();
    private final List<List<Label>> wordOfOutcome = new ArrayList<>();
    private final LongInterner nodes = new LongInterner();
    private final List<List<Step>> steps = new ArrayList<>();
    private int gamesSolved;

    private Excursions(MemoryGame game) {
        this.game = game;
        recurs = game.objective().isMullerCondition();
    }

    /** A game that takes no more memory than a winning strategy has copies of the vertex, if one can be made. */
    static Optional<MemoryGame> summary(MemoryGame game, int vertex) {
        Excursions excursions = new Excursions(game);
        boolean suits = excursions.recurs || game.objective().terms().allMatch(Objective.Reach.class::isInstance);
        // The choices of the summary are made on edges without a label, which must not show anything.
        return suits && game.atomsOf(Label.EMPTY).isEmpty() && game.region().get(vertex) && excursions.explore(vertex)
                ? excursions.enforceable().map(excursions::summary)
                : Optional.empty();
    }

    private boolean explore(int home) {
        Arena arena = game.arena();
        List<BitSet> atoms = arena.labels().stream().map(game::atomsOf).toList();
        layers.intern(new BitSet());
        wordOfLayer.add(List.of());
        nodes.intern(LongInterner.pair(0, home));
        for (int node = 0; node < nodes.size() && layers.size() <= MAX_LAYERS; node++) {
            int layer = nodes.high(node);
            List<Step> row = new ArrayList<>();
            for (int edge = arena.firstEdge(nodes.low(node)); edge < arena.endEdge(nodes.low(node)); edge++) {
                game.budget().tick();
                int target = arena.target(edge);
                if (recurs && !game.region().get(target)) {
                    continue;
                }
                List<Label> word = new ArrayList<>(wordOfLayer.get(layer));
                word.add(arena.label(edge));
                int after = layers.intern(Sets.union(layers.get(layer), atoms.get(arena.labelId(edge))));
                if (after == wordOfLayer.size()) {
                    wordOfLayer.add(word);
                }
                boolean returns = target == home;
                int outcome = returns || !recurs && after == layer ? outcomes.intern(new Outcome(after, returns)) : -1;
                if (outcome == wordOfOutcome.size()) {
                    wordOfOutcome.add(word);
                }
                row.add(new Step(
                        arena.label(edge), returns ? -1 : nodes.intern(LongInterner.pair(after, target)), outcome));
            }
            steps.add(row);
        }
        return layers.size() <= MAX_LAYERS;
    }

    /** All minimal sets of outcomes that the player can enforce; empty if they are too many, or none is needed. */
    private Optional<List<BitSet>> enforceable() {
        int n = outcomes.size();
        Sat unexplored = new Sat(n, game.budget());
        List<BitSet> minimal = new ArrayList<>();
        while (n > 0 && unexplored.solve()) {
            BitSet set = new BitSet();
            IntStream.range(0, n)
                    .filter(outcome -> unexplored.holds(outcome + 1))
                    .forEach(set::set);
            boolean enforced = canEnforce(set);
            // Shrinks a set that is enforced, or grows one that is not, for as long as that stays so.
            for (int outcome = 0; outcome < n; outcome++) {
                if (set.get(outcome) == enforced) {
                    set.flip(outcome);
                    set.set(outcome, !canEnforce(set));
                }
            }
            if (gamesSolved > MAX_GAMES || enforced && set.isEmpty()) {
                return Optional.empty();
            }
            unexplored.clause(IntStream.range(0, n)
                    .filter(outcome -> set.get(outcome) == enforced)
                    .map(outcome -> enforced ? -(outcome + 1) : outcome + 1)
                    .toArray());
            if (enforced) {
                minimal.add(set);
            }
        }
        return Optional.of(minimal).filter(sets -> !sets.isEmpty());
    }

    private boolean canEnforce(BitSet allowed) {
        gamesSolved++;
        int good = 1
                + IntStream.concat(
                                Letters.colours(game.objective()).stream().mapToInt(colour -> colour),
                                game.arena().labels().stream()
                                        .mapToInt(label -> label.colours().length()))
                        .max()
                        .orElse(0);
        Arena.Builder builder = Arena.builder();
        int goodLabel = builder.labelId(Label.ofColours(good));
        int badLabel = builder.labelId(Label.ofColours(good + 1));
        for (int node = 0; node < steps.size(); node++) {
            builder.vertex(game.owns(nodes.low(node)) ? Player.EVE : Player.ADAM);
            for (Step step : steps.get(node)) {
                boolean isAllowed = step.outcome() >= 0 && allowed.get(step.outcome());
                if (step.target() < 0) {
                    builder.edge(steps.size() + (isAllowed ? 0 : 1));
                } else {
                    builder.edge(
                            step.target(), recurs ? builder.labelId(step.label()) : isAllowed ? goodLabel : badLabel);
                }
            }
        }
        builder.vertex(Player.EVE)
                .edge(steps.size(), goodLabel)
                .vertex(Player.EVE)
                .edge(steps.size() + 1, badLabel);
        Objective goal = Objective.inf(ColourFormula.colour(good));
        if (recurs) {
            Objective own = game.player() == Player.EVE ? game.objective() : Objective.not(game.objective());
            goal = Objective.or(goal, Objective.and(Objective.fin(ColourFormula.colour(good + 1)), own));
        }
        return new MullerGame(builder.build(), goal, game.budget()).winner(0) == Player.EVE;
    }

    /** Vertex 0, then a vertex for each choice, a sink, and the paths that spell the outcomes, apart for each choice. */
    private MemoryGame summary(List<BitSet> choices) {
        Arena.Builder builder = Arena.builder().vertex(game.player());
        IntStream.rangeClosed(1, choices.size()).forEach(builder::edge);
        int sink = choices.size() + 1;
        int nextPath = sink + 1;
        for (BitSet choice : choices) {
            builder.vertex(game.player().opponent());
            for (int outcome : choice.stream().toArray()) {
                builder.edge(nextPath);
                nextPath += wordOfOutcome.get(outcome).size();
            }
        }
        builder.vertex(game.player()).edge(sink);
        for (int outcome : choices.stream().flatMapToInt(BitSet::stream).toArray()) {
            List<Label> word = wordOfOutcome.get(outcome);
            int end = outcomes.get(outcome).returns() ? 0 : sink;
            for (int i = 0; i < word.size(); i++) {
                builder.vertex(game.player());
                builder.edge(i == word.size() - 1 ? end : builder.vertexCount(), word.get(i));
            }
        }
        return new MemoryGame(builder.build(), game.objective(), game.player(), game.budget()).fromFirstVertex();
    }
}
