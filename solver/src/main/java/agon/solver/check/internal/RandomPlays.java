package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * All plays with chance that follow a strategy from some vertices, as an MDP. A node is a vertex, a memory state, a history
 * and a phase. Two nodes stand for the plays that are decided, and the start nodes come next.
 */
final class RandomPlays {
    static final int WON = 0;
    static final int LOST = 1;

    /** Who draws the outcomes. */
    sealed interface Draw {
        record Chance() implements Draw {}

        record Opponent() implements Draw {}

        record Luck(Strategy strategy) implements Draw {}
    }

    /** The memory of the strategy and of luck, the history, and the phase of the certificate. */
    private record Layer(int state, int luck, int history, int phase) {}

    /** Whether there is anything to prove at a vertex in a phase. If not, the plays are not followed further. */
    interface Interest {
        boolean at(int vertex, int phase);
    }

    private final StochasticArena arena;
    private final Player player;
    private final Strategy strategy;
    private final Draw draw;
    private final Certificate.Phases phases;
    private final Budget budget;
    private final Histories histories;
    private final Mdp mdp;
    private final Interner<Layer> layers = new Interner<>();
    private final List<Goal> goals = new ArrayList<>();
    /** The nodes of layer 0 by vertex, or 0 where there is none. Most checks never leave that layer. */
    private final int[] firstLayer;

    private final LongInterner laterLayers = new LongInterner();
    private final IntList laterNodes = new IntList();
    private final IntList vertexOf = new IntList();
    private final IntList layerOf = new IntList();

    RandomPlays(
            StochasticArena arena,
            Objective objective,
            Player player,
            boolean holdsObjective,
            Strategy strategy,
            Draw draw,
            Certificate.Phases phases,
            Budget budget) {
        this.arena = arena;
        this.player = player;
        this.strategy = strategy;
        this.draw = draw;
        this.phases = phases;
        this.budget = budget;
        histories = new Histories(objective, holdsObjective ? Player.EVE : Player.ADAM, arena.labels());
        mdp = new Mdp(budget);
        firstLayer = new int[arena.vertexCount()];
        layers.intern(new Layer(0, 0, 0, 0));
    }

    Mdp explore(BitSet from, Interest interest) {
        budget.doing(() -> "checking " + player + "'s strategy");
        for (int decided : new int[] {WON, LOST}) {
            addNode(decided, 0);
            mdp.endNode();
        }
        from.stream().forEach(vertex -> nodeOf(vertex, 0));
        for (int node = LOST + 1; node < vertexOf.size(); node++) {
            budget.tick();
            if (interest.at(vertex(node), phase(node))) {
                expand(node);
            }
            mdp.endNode();
            // The two decided nodes are not the arena's, which may be as large as the limit.
            budget.checkSize("the graph of the strategy's plays", vertexOf.size() - 2L, mdp.edgeCount());
        }
        return mdp;
    }

    private void expand(int node) {
        int vertex = vertex(node);
        Layer layer = layers.get(layerOf.get(node));
        int move = Mdp.move(arena, player, strategy, vertex, layer.state());
        for (int choice = Mdp.firstLeft(arena, vertex, move); choice < Mdp.endLeft(arena, vertex, move); choice++) {
            int lucky = draw instanceof Draw.Luck luck ? luck.strategy().move(choice, layer.luck()) : Strategy.ANY_EDGE;
            if (lucky != Strategy.ANY_EDGE
                    && (lucky < arena.firstOutcome(choice) || lucky >= arena.endOutcome(choice))) {
                throw new VerificationException("luck draws an outcome that choice " + choice + " does not have");
            }
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                if (lucky == Strategy.ANY_EDGE || lucky == outcome) {
                    mdp.addOutcome(successor(node, layer, outcome), outcome);
                    if (!(draw instanceof Draw.Chance)) {
                        mdp.endChoice();
                    }
                }
            }
            if (draw instanceof Draw.Chance) {
                mdp.endChoice();
            }
        }
    }

    private int successor(int node, Layer layer, int outcome) {
        int history = histories.after(histories.step(layer.history(), arena.labelId(outcome)));
        Goal goal = goal(history);
        if (goal.isTrue() || goal.isFalse()) {
            return goal.isTrue() ? LOST : WON;
        }
        int state = strategy.nextState(layer.state(), outcome);
        if (state < 0 || state >= strategy.memorySize()) {
            throw new VerificationException(player + "'s strategy enters a memory state that it does not have");
        }
        int luck = draw instanceof Draw.Luck lucky ? lucky.strategy().nextState(layer.luck(), outcome) : 0;
        int phase = phases.next(layer.phase(), outcome);
        boolean same =
                state == layer.state() && luck == layer.luck() && history == layer.history() && phase == layer.phase();
        return nodeOf(
                arena.target(outcome),
                same ? layerOf.get(node) : layers.intern(new Layer(state, luck, history, phase)));
    }

    private Goal goal(int history) {
        while (goals.size() <= history) {
            goals.add(histories.settledGoal(goals.size()));
        }
        return goals.get(history);
    }

    /** The nodes of the end components in which the opponent wins. */
    BitSet losingComponents() {
        BitSet worthSearching = new BitSet();
        for (int layer = 0; layer < layers.size(); layer++) {
            worthSearching.set(
                    layer,
                    !GoalSearch.staying(goal(layers.get(layer).history())).isFalse());
        }
        GoalSearch<Mdp> search = new GoalSearch<>(histories, this::steps, this::keeping, budget);
        for (Mdp component : mdp.endComponents((node, choice) -> worthSearching.get(layerOf.get(node)))) {
            search.add(component, goal(history(component.root(0))));
        }
        BitSet losing = new BitSet();
        for (Optional<Mdp> found = search.next(); found.isPresent(); found = search.next()) {
            IntStream.range(0, found.get().vertexCount()).map(found.get()::root).forEach(losing::set);
        }
        return losing;
    }

    private int[] steps(Mdp component) {
        IntList steps = new IntList();
        for (int node = 0; node < component.vertexCount(); node++) {
            for (int outcome = component.firstEdge(node); outcome < component.endEdge(node); outcome++) {
                steps.add(step(component, node, outcome));
            }
        }
        return steps.toArray();
    }

    private List<Mdp> keeping(Mdp component, IntPredicate keepsStep) {
        return component.endComponents(
                (node, choice) -> component.allOutcomes(choice, o -> keepsStep.test(step(component, node, o))));
    }

    private int step(Mdp component, int node, int outcome) {
        return histories.step(history(component.root(node)), arena.labelId(component.origin(outcome)));
    }

    int start(int vertex) {
        return firstLayer[vertex];
    }

    int vertex(int node) {
        return vertexOf.get(node);
    }

    int phase(int node) {
        return layers.get(layerOf.get(node)).phase();
    }

    private int history(int node) {
        return layers.get(layerOf.get(node)).history();
    }

    private int nodeOf(int vertex, int layer) {
        if (layer == 0) {
            if (firstLayer[vertex] == 0) {
                firstLayer[vertex] = addNode(vertex, layer);
            }
            return firstLayer[vertex];
        }
        int id = laterLayers.intern(LongInterner.pair(layer, vertex));
        if (id == laterNodes.size()) {
            laterNodes.add(addNode(vertex, layer));
        }
        return laterNodes.get(id);
    }

    private int addNode(int vertex, int layer) {
        vertexOf.add(vertex);
        layerOf.add(layer);
        return vertexOf.size() - 1;
    }
}
