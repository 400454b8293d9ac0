package agon.solver.regular;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.TreeShapes;
import agon.solver.regular.internal.TreeShapes.Shape;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * A Zielonka tree, or one of its subtrees (chapter 3). The root holds all atoms, and the children of a node are its
 * maximal subsets that the other player wins. An edge may have no colour, so the empty set can be a leaf.
 *
 * <p>The tree may have more leaves than could ever be listed. Its numbers are computed on subtrees shared by shape, and
 * its nodes are made when they are asked for. It may be read from several threads.
 */
public final class ZielonkaTree {
    private final Condition condition;
    private final TreeShapes shapes;
    private final BitSet set;
    private final Shape shape;

    private ZielonkaTree(Condition condition, TreeShapes shapes, BitSet set, Shape shape) {
        this.condition = condition;
        this.shapes = shapes;
        this.set = set;
        this.shape = shape;
    }

    /** The tree of an objective that is built from {@code inf} and {@code fin}. */
    public static ZielonkaTree of(Objective objective, Budget budget) {
        return of(objective, List.of(), budget);
    }

    /**
     * The tree of an objective that may also use parity, over the priorities that occur in the given labels.
     *
     * @throws IllegalArgumentException if the objective is no {@linkplain Objective#isMullerCondition Muller condition}
     */
    public static ZielonkaTree of(Objective objective, Collection<Label> labels, Budget budget) {
        if (!objective.isMullerCondition()) {
            throw new IllegalArgumentException("only an objective that speaks of what recurs has a Zielonka tree");
        }
        Condition condition = new Condition(objective, labels, budget);
        TreeShapes shapes = new TreeShapes(condition);
        BitSet root = condition.root();
        Shape shape = shapes.of(root);
        // Listing children later repeats work that has just fitted in the budget.
        condition.bdd().chargeTo(Budget.standard());
        return new ZielonkaTree(condition, shapes, root, shape);
    }

    public List<Atom> atoms() {
        return condition.atoms(set);
    }

    /** Who wins when exactly these atoms recur. Eve's nodes are drawn round and Adam's square. */
    public Player winner() {
        return shape.winner();
    }

    public List<ZielonkaTree> children() {
        synchronized (condition) {
            return condition.children(set).stream()
                    .map(child -> new ZielonkaTree(condition, shapes, child, shapes.below(shape, child)))
                    .toList();
        }
    }

    /**
     * The most memory states that the player needs on any arena: 1 at a leaf, the sum over the children at the player's
     * own node, and the maximum at the opponent's.
     */
    public BigInteger memory(Player player) {
        return shape.memory(player);
    }

    public boolean isPositional(Player player) {
        return memory(player).equals(BigInteger.ONE);
    }

    public BigInteger leafCount() {
        return shape.leaves();
    }

    /** The number of nodes on a longest branch. */
    public int height() {
        return shape.height();
    }

    public ConditionClass conditionClass() {
        boolean round = winner() == Player.EVE;
        boolean chain = leafCount().equals(BigInteger.ONE);
        if (height() == 1) {
            return ConditionClass.TRIVIAL;
        } else if (height() == 2 && chain) {
            return round ? ConditionClass.BUCHI : ConditionClass.CO_BUCHI;
        } else if (height() == 2) {
            return round ? ConditionClass.GENERALISED_BUCHI : ConditionClass.GENERALISED_CO_BUCHI;
        } else if (chain) {
            return ConditionClass.PARITY;
        } else if (isPositional(Player.EVE)) {
            return ConditionClass.RABIN;
        }
        return isPositional(Player.ADAM) ? ConditionClass.STREETT : ConditionClass.MULLER;
    }
}
