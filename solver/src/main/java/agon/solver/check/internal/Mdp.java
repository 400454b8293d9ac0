package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is left to the opponent and to chance when one player's strategy is fixed. A node without a choice ends the play.
 * The edges of the graph are the outcomes.
 */
public final class Mdp implements Graph {
    private final IntList firstChoice = new IntList();
    private final IntList firstOutcome = new IntList();
    private final IntList targets = new IntList();
    private final IntList origins = new IntList();
    /** In an end component: the number of each node in the whole MDP. */
    private final IntList roots = new IntList();

    private final Budget budget;
    private @Nullable Predecessors predecessors;
    private int[] choiceOf = new int[0];

    public Mdp(Budget budget) {
        this.budget = budget;
        firstChoice.add(0);
        firstOutcome.add(0);
    }

    /** Adds an outcome, which stands for one of the arena's, to the choice being built. */
    public void addOutcome(int target, int origin) {
        targets.add(target);
        origins.add(origin);
    }

    public void endChoice() {
        firstOutcome.add(targets.size());
    }

    public void endNode() {
        firstChoice.add(choiceCount());
    }

    @Override
    public int vertexCount() {
        return firstChoice.size() - 1;
    }

    public int choiceCount() {
        return firstOutcome.size() - 1;
    }

    /** The choices of a node end where those of the next begin. So do the outcomes of a choice. */
    public int firstChoice(int node) {
        return firstChoice.get(node);
    }

    public int firstOutcome(int choice) {
        return firstOutcome.get(choice);
    }

    @Override
    public int firstEdge(int node) {
        return firstOutcome(firstChoice(node));
    }

    @Override
    public int endEdge(int node) {
        return firstEdge(node + 1);
    }

    @Override
    public int target(int outcome) {
        return targets.get(outcome);
    }

    public int origin(int outcome) {
        return origins.get(outcome);
    }

    public int root(int node) {
        return roots.isEmpty() ? node : roots.get(node);
    }

    /** A question about a choice, or an outcome, of a node. */
    public interface Test {
        boolean holds(int node, int index);
    }

    public boolean allOutcomes(int choice, IntPredicate test) {
        for (int outcome = firstOutcome(choice); outcome < firstOutcome(choice + 1); outcome++) {
            if (!test.test(outcome)) {
                return false;
            }
        }
        return true;
    }

    private BitSet choices(Test keeps) {
        BitSet kept = new BitSet();
        for (int node = 0; node < vertexCount(); node++) {
            budget.tick();
            for (int choice = firstChoice(node); choice < firstChoice(node + 1); choice++) {
                if (keeps.holds(node, choice)) {
                    kept.set(choice);
                }
            }
        }
        return kept;
    }

    /** The maximal end components that the kept choices form. */
    public List<Mdp> endComponents(Test keeps) {
        BitSet loops = choices((node, choice) -> isLoop(node, choice) && keeps.holds(node, choice));
        BitSet kept = choices((node, choice) -> !isLoop(node, choice) && keeps.holds(node, choice));
        while (true) {
            if (!kept.isEmpty()) {
                prune(kept, new BitSet());
            }
            if (kept.isEmpty() && loops.isEmpty()) {
                return List.of();
            }
            Components components =
                    Components.of(this, outcome -> !kept.isEmpty() && kept.get(choiceOf[outcome]), budget);
            BitSet leaving = choices((node, choice) -> kept.get(choice)
                    && !allOutcomes(choice, o -> components.componentOf(target(o)) == components.componentOf(node)));
            if (leaving.isEmpty()) {
                kept.or(loops);
                return split(components, kept);
            }
            kept.andNot(leaving);
        }
    }

    /** A loop connects nothing. Left among the choices, it would only stop {@link #prune} early. */
    private boolean isLoop(int node, int choice) {
        return allOutcomes(choice, outcome -> target(outcome) == node);
    }

    private List<Mdp> split(Components components, BitSet kept) {
        List<Mdp> parts = new ArrayList<>();
        int[] position = new int[vertexCount()];
        for (int component = 0; component < components.count(); component++) {
            if (!hasChoice(components.member(component, 0), kept)) {
                continue;
            }
            int[] members = components.members(component);
            IntStream.range(0, members.length).forEach(i -> position[members[i]] = i);
            Mdp part = new Mdp(budget);
            for (int node : members) {
                part.roots.add(root(node));
                for (int choice = firstChoice(node); choice < firstChoice(node + 1); choice++) {
                    if (kept.get(choice)) {
                        for (int outcome = firstOutcome(choice); outcome < firstOutcome(choice + 1); outcome++) {
                            part.addOutcome(position[target(outcome)], origin(outcome));
                        }
                        part.endChoice();
                    }
                }
                part.endNode();
            }
            parts.add(part);
        }
        return parts;
    }

    /** The nodes from which the opponent can reach the goal with probability 1. */
    public BitSet almostSurelyReaching(BitSet goal) {
        BitSet kept = choices((node, choice) -> !goal.get(node) && !isLoop(node, choice));
        while (true) {
            prune(kept, goal);
            BitSet reaching = (BitSet) goal.clone();
            IntList queue = new IntList();
            goal.stream().forEach(queue::add);
            Predecessors entering = predecessors();
            while (!queue.isEmpty()) {
                budget.tick();
                int node = queue.removeLast();
                for (int i = entering.first(node); i < entering.end(node); i++) {
                    if (kept.get(choiceOf[entering.edge(i)]) && !reaching.get(entering.source(i))) {
                        reaching.set(entering.source(i));
                        queue.add(entering.source(i));
                    }
                }
            }
            BitSet hopeless = choices((node, choice) -> kept.get(choice) && !reaching.get(node));
            if (hopeless.isEmpty()) {
                return reaching;
            }
            kept.andNot(hopeless);
        }
    }

    /** Drops choices until none may enter a node that is left without one, unless that node is safe. */
    private void prune(BitSet kept, BitSet safe) {
        Predecessors entering = predecessors();
        IntList stranded = new IntList();
        for (int node = 0; node < vertexCount(); node++) {
            if (!safe.get(node) && !hasChoice(node, kept)) {
                stranded.add(node);
            }
        }
        while (!stranded.isEmpty()) {
            budget.tick();
            int node = stranded.removeLast();
            for (int i = entering.first(node); i < entering.end(node); i++) {
                int choice = choiceOf[entering.edge(i)];
                if (kept.get(choice)) {
                    kept.clear(choice);
                    if (!hasChoice(entering.source(i), kept)) {
                        stranded.add(entering.source(i));
                    }
                }
            }
        }
    }

    private boolean hasChoice(int node, BitSet kept) {
        for (int choice = firstChoice(node); choice < firstChoice(node + 1); choice++) {
            if (kept.get(choice)) {
                return true;
            }
        }
        return false;
    }

    private Predecessors predecessors() {
        if (predecessors == null) {
            predecessors = new Predecessors(this);
            choiceOf = new int[targets.size()];
            for (int choice = 0; choice < choiceCount(); choice++) {
                Arrays.fill(choiceOf, firstOutcome(choice), firstOutcome(choice + 1), choice);
            }
        }
        return predecessors;
    }

    /** The first and the end of the choices that a strategy leaves at a vertex. */
    static int firstLeft(StochasticArena arena, int vertex, int move) {
        return move == Strategy.ANY_EDGE ? arena.firstChoice(vertex) : move;
    }

    static int endLeft(StochasticArena arena, int vertex, int move) {
        return move == Strategy.ANY_EDGE ? arena.endChoice(vertex) : move + 1;
    }

    /** The player's move, or {@link Strategy#ANY_EDGE} where the player does not choose. */
    static int move(StochasticArena arena, Player player, Strategy strategy, int vertex, int state) {
        int move = arena.owns(player, vertex) ? strategy.move(vertex, state) : Strategy.ANY_EDGE;
        if (move != Strategy.ANY_EDGE && (move < arena.firstChoice(vertex) || move >= arena.endChoice(vertex))) {
            throw new VerificationException(player + "'s move at vertex " + vertex + " is no choice of that vertex");
        }
        return move;
    }
}
