package agon.solver.memory.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.memory.internal.Tracker.Transition;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Sets;
import agon.solver.regular.internal.TreeShapes;
import agon.solver.regular.internal.TreeShapes.Shape;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Muller condition that decides the plays which keep to some transitions of the {@link Tracker}, and its tree. */
final class LocalCondition {
    /** A leaf, with the children that its branch passes by at the player's nodes. */
    record Leaf(BitSet atoms, List<BitSet> passedBy) {}

    /** A node on the way down to the leaves. */
    private record Visit(
            BitSet atoms, Shape shape, @Nullable Visit parent) {}

    private final Letters letters;
    private final Bdd bdd;
    private final int realisable;
    private final Condition condition;
    private final TreeShapes shapes;
    private @Nullable Shape shape;

    LocalCondition(Letters letters, int formula, int realisable) {
        this.letters = letters;
        this.bdd = letters.bdd();
        this.realisable = realisable;
        condition = letters.condition().with(formula, realisable);
        shapes = new TreeShapes(condition);
    }

    /** The sets of atoms that some of the transitions show together. Atoms that the formula ignores are left free. */
    static int realisable(Letters letters, int formula, List<Transition> transitions) {
        Bdd bdd = letters.bdd();
        BitSet relevant = bdd.support(formula);
        int realisable = Bdd.TRUE;
        for (BitSet priorities : letters.prioritiesByNumber()) {
            relevant.andNot(priorities);
            realisable = bdd.and(realisable, bdd.anyOf(priorities));
        }
        BitSet tested = Sets.intersection(relevant, letters.recurring());
        int inside = Bdd.TRUE;
        for (int v = tested.length() - 1; v >= 0; v = tested.previousSetBit(v - 1)) {
            inside = bdd.and(bdd.implies(letters.showing(v), bdd.variable(v)), inside);
        }
        Map<BitSet, Integer> guards = new LinkedHashMap<>();
        transitions.forEach(t -> guards.merge(Sets.intersection(t.atoms(), relevant), t.guard(), bdd::or));
        BitSet priorities = Sets.minus(bdd.support(letters.all()), letters.colourVariables());
        int some = Bdd.FALSE;
        int[] shown = new int[relevant.length()];
        for (Map.Entry<BitSet, Integer> group : guards.entrySet()) {
            int fitting = bdd.and(bdd.exists(group.getValue(), priorities), inside);
            int fixed = group.getKey().stream().map(bdd::variable).reduce(Bdd.TRUE, bdd::and);
            int taken = bdd.and(fixed, bdd.exists(fitting, letters.colourVariables()));
            some = bdd.or(some, taken);
            group.getKey().stream().forEach(v -> shown[v] = bdd.or(shown[v], taken));
            tested.stream().forEach(v -> {
                int showing = bdd.exists(bdd.and(fitting, letters.showing(v)), letters.colourVariables());
                shown[v] = bdd.or(shown[v], bdd.and(fixed, showing));
            });
        }
        for (int v = relevant.length() - 1; v >= 0; v = relevant.previousSetBit(v - 1)) {
            some = bdd.and(bdd.implies(bdd.variable(v), shown[v]), some);
        }
        return bdd.and(realisable, some);
    }

    Condition condition() {
        return condition;
    }

    boolean canWin(Player player) {
        return condition.setsWonBy(player) != Bdd.FALSE;
    }

    BigInteger memory(Player player) {
        return realisable == Bdd.FALSE ? BigInteger.ONE : shape().memory(player);
    }

    BigInteger leafCount() {
        return realisable == Bdd.FALSE ? BigInteger.ONE : shape().leaves();
    }

    /** Whether a letter of these loops never changes the winner. Only then is the tree's number sure to be reached. */
    boolean hasNeutralLetter(List<Transition> loops) {
        int formula = bdd.and(realisable, condition.formula());
        return loops.stream().anyMatch(loop -> {
            BitSet atoms = Sets.union(loop.atoms(), letters.atomsOf(letters.quietest(loop.guard())));
            return bdd.and(realisable, bdd.restrict(condition.formula(), atoms, true)) == formula;
        });
    }

    /** The first leaves of a subtree that keeps, below each node of the opponent, one child that takes the most memory. */
    List<Leaf> leaves(Player player, int most) {
        List<Visit> found = new ArrayList<>();
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(condition.root(), shape(), null)));
        while (!open.isEmpty() && found.size() < most) {
            Visit node = open.pop();
            if (node.shape().memory(player).equals(BigInteger.ONE)) {
                found.add(node);
                continue;
            }
            List<Visit> children = condition.children(node.atoms()).stream()
                    .map(set -> new Visit(set, shapes.below(node.shape(), set), node))
                    .toList();
            if (node.shape().winner() == player) {
                IntStream.range(0, children.size()).forEach(i -> open.push(children.get(children.size() - 1 - i)));
            } else {
                open.push(Collections.max(
                        children, Comparator.comparing(child -> child.shape().memory(player))));
            }
        }
        return found.stream()
                .map(leaf -> new Leaf(leaf.atoms(), passedBy(leaf, found)))
                .toList();
    }

    /** The siblings of the leaf's ancestors that have one of the other leaves below them. */
    private static List<BitSet> passedBy(Visit leaf, List<Visit> all) {
        List<BitSet> own = branch(leaf);
        List<BitSet> passed = new ArrayList<>();
        for (Visit other : all) {
            List<BitSet> theirs = branch(other);
            IntStream.range(0, Math.min(own.size(), theirs.size()))
                    .filter(depth -> !own.get(depth).equals(theirs.get(depth)))
                    .limit(1)
                    .forEach(depth -> passed.add(theirs.get(depth)));
        }
        return passed.stream().distinct().toList();
    }

    private static List<BitSet> branch(Visit leaf) {
        List<BitSet> branch = new ArrayList<>();
        for (Visit node = leaf; node != null; node = node.parent()) {
            branch.add(node.atoms());
        }
        Collections.reverse(branch);
        return branch;
    }

    /** The guard of the letters of the loop that show nothing outside the node. */
    int within(BitSet node, Transition loop) {
        BitSet relevant = bdd.support(condition.formula());
        BitSet outside = Sets.minus(relevant, node);
        return outside.intersects(loop.atoms()) ? Bdd.FALSE : bdd.and(loop.guard(), letters.showingNone(outside));
    }

    /** A short word of the loops that acts like the node, whatever else recurs with it. */
    List<BitSet> spell(BitSet node, List<Transition> loops) {
        List<BitSet> word = new ArrayList<>();
        BitSet shown = new BitSet();
        BitSet missing = Sets.intersection(node, bdd.support(condition.formula()));
        for (int i = 0; word.isEmpty() || !missing.isEmpty(); i = (i + 1) % loops.size()) {
            int guard = within(node, loops.get(i));
            if (guard == Bdd.FALSE) {
                continue;
            }
            for (int atom : missing.stream().toArray()) {
                int showing = bdd.and(guard, letters.showing(atom));
                guard = showing == Bdd.FALSE ? guard : showing;
            }
            BitSet letter = letters.quietest(guard);
            BitSet atoms = Sets.union(loops.get(i).atoms(), letters.atomsOf(letter));
            if (missing.isEmpty() || atoms.intersects(missing)) {
                word.add(letter);
                shown.or(atoms);
                missing = Sets.intersection(node, bdd.support(bdd.restrict(condition.formula(), shown, true)));
            }
        }
        return word;
    }

    private Shape shape() {
        if (shape == null) {
            shape = shapes.of(condition.root());
        }
        return shape;
    }
}
