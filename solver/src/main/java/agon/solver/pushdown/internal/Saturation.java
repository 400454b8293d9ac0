package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.regular.ColourFormula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reachability and safety by saturation (chapter 12, "Reachability pushdown games"). The <em>profile</em> of a head holds
 * the least sets of states such that the seeker can force the play to the target, or to pop into the set. Profiles only
 * grow, and are found for the empty stack too, which the book leaves out.
 *
 * <p>Each set keeps the {@link Proof} that gave it. A proof rests on older proofs, so following them ends.
 */
public final class Saturation {
    /** A profile can have exponentially many sets. The reduction only looks at those that some stack asks for. */
    private static final int MAX_SETS = 64;

    private static final class TooManySets extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Product product;
    private final Player seeker;
    private final Budget budget;
    private final BitSet hitting = new BitSet();
    private final List<List<Proof>> profiles;

    /** Pairs of a head and a head whose profile depends on it, linked into one list for each of the former. */
    private final LongInterner readers = new LongInterner();

    private final IntList earlierReader = new IntList();
    private final IntList latestReader = new IntList();
    private long proofSize;

    private Saturation(Elementary elementary, Player seeker, ColourFormula target, Budget budget) {
        PushdownArena arena = elementary.original();
        this.product = Product.plain(elementary, rule -> 0, budget);
        this.seeker = seeker;
        this.budget = budget;
        for (int rule = 0; rule < arena.edgeCount(); rule++) {
            budget.tick();
            if (target.holds(arena.rule(rule).label())) {
                hitting.set(rule);
            }
        }
        profiles = new ArrayList<>(Collections.nCopies(product.headCount(), List.of()));
        latestReader.growTo(product.headCount(), -1);
    }

    /** Empty if some profile grows too large. */
    public static Optional<PushdownSolution> solve(
            PushdownArena arena, Player seeker, ColourFormula target, Budget budget) {
        Elementary elementary = Elementary.of(arena, budget);

        Saturation saturation = new Saturation(elementary, seeker, target, budget);
        try {
            saturation.saturate();
        } catch (TooManySets e) {
            return Optional.empty();
        }
        StackSets sets =
                StackSets.of(arena, (top, below) -> saturation.eveWins(arena.vertexCount(), top, below), budget);
        PushdownStrategy seeking = elementary.lift(new SeekingStrategy(elementary.arena(), sets, saturation));
        PushdownStrategy avoiding = new AvoidingStrategy(arena, seeker.opponent(), saturation.hitting, sets);
        return Optional.of(new PushdownSolution(
                sets.region(arena.vertexCount(), budget),
                seeker == Player.EVE ? seeking : avoiding,
                seeker == Player.EVE ? avoiding : seeking,
                "saturation"));
    }

    private void saturate() {
        Deque<Integer> queue = new ArrayDeque<>();
        boolean[] queued = new boolean[product.headCount()];
        budget.doing(() -> String.format(Locale.ROOT, "saturating: %,d profiles to update", queue.size()));
        // Every head is looked at once before any is looked at again, which keeps the proofs short.
        for (int fresh = 0; fresh < product.headCount() || !queue.isEmpty(); ) {
            int head = fresh < product.headCount() ? fresh++ : queue.remove();
            queued[head] = false;
            if (update(head)) {
                for (int link = latestReader.get(head); link >= 0; link = earlierReader.get(link)) {
                    budget.tick();
                    if (!queued[readers.low(link)]) {
                        queued[readers.low(link)] = true;
                        queue.add(readers.low(link));
                    }
                }
            }
        }
    }

    private boolean update(int head) {
        List<Proof> known = profiles.get(head);
        if (!known.isEmpty() && known.get(0).needsNoReturn()) {
            return false;
        }
        List<Proof> profile = new ArrayList<>(known);
        boolean changed = false;
        for (Proof proof : product.owner(head) == seeker ? bySomeRule(head) : byEveryRule(head)) {
            if (insert(profile, proof)) {
                changed = true;
                proofSize += proof.size();
            }
        }
        if (changed) {
            profiles.set(head, List.copyOf(profile));
        }
        Limits.require("the saturation", proofSize + readers.size(), budget.maxEdges(), 160, "steps");
        return changed;
    }

    private List<Proof> bySomeRule(int head) {
        List<Proof> proofs = new ArrayList<>();
        for (int rule : product.rules(head)) {
            for (Proof sequel : after(head, rule)) {
                insert(proofs, Proof.EMPTY.with(rule, sequel));
            }
        }
        return proofs;
    }

    private List<Proof> byEveryRule(int head) {
        List<Proof> proofs = List.of(Proof.EMPTY);
        for (int rule : product.rules(head)) {
            if (!proofs.isEmpty()) {
                proofs = combined(proofs, rule, after(head, rule));
            }
        }
        return proofs;
    }

    /** The proofs for what follows a rule. */
    private List<Proof> after(int head, int rule) {
        Rule taken = product.arena().rule(rule);
        if (hitting.get(rule)) {
            return List.of(Proof.EMPTY);
        } else if (Action.of(taken) == Action.POP) {
            return List.of(Proof.returningTo(taken.target()));
        }
        List<Proof> next = read(product.headAfter(head, rule), head);
        if (Action.of(taken) != Action.PUSH) {
            return next;
        }
        List<Proof> calls = new ArrayList<>();
        for (Proof above : next) {
            List<Proof> proofs = List.of(Proof.calling(above));
            for (int i = 0; i < above.returnCount() && !proofs.isEmpty(); i++) {
                int state = above.returnState(i);
                proofs = combined(proofs, state, read(product.head(state, product.top(head)), head));
            }
            proofs.forEach(proof -> insert(calls, proof));
        }
        return calls;
    }

    private List<Proof> combined(List<Proof> proofs, int key, List<Proof> sequels) {
        List<Proof> combined = new ArrayList<>();
        for (Proof proof : proofs) {
            for (Proof sequel : sequels) {
                insert(combined, proof.with(key, sequel));
            }
        }
        return combined;
    }

    private List<Proof> read(int head, int reader) {
        if (readers.intern(LongInterner.pair(head, reader)) == earlierReader.size()) {
            earlierReader.add(latestReader.get(head));
            latestReader.set(head, earlierReader.size() - 1);
        }
        return profiles.get(head);
    }

    /** Keeps the least sets, and of two equal ones the shorter proof. Returns whether the set is new. */
    private boolean insert(List<Proof> antichain, Proof proof) {
        budget.tick((1 + antichain.size()) * (1 + proof.returnCount()));
        for (int i = 0; i < antichain.size(); i++) {
            Proof other = antichain.get(i);
            if (other.returnsWithin(proof)) {
                if (proof.isShorterThan(other) && proof.returnsWithin(other)) {
                    antichain.set(i, proof);
                }
                return false;
            }
        }
        antichain.removeIf(proof::returnsWithin);
        antichain.add(proof);
        if (antichain.size() > MAX_SETS) {
            throw new TooManySets();
        }
        return true;
    }

    private BitSet eveWins(int states, int top, BitSet below) {
        BitSet won = new BitSet();
        for (int state = 0; state < states; state++) {
            budget.tick(1 + profiles.get(product.head(state, top)).size());
            if ((proof(state, top, below) != null) == (seeker == Player.EVE)) {
                won.set(state);
            }
        }
        return won;
    }

    /** Why the seeker wins from a head, given the states from which Eve wins once its top is popped; null if not. */
    @Nullable
    Proof proof(int state, int top, BitSet eveWinsBelow) {
        for (Proof proof : profiles.get(product.head(state, top))) {
            int i = 0;
            while (i < proof.returnCount() && eveWinsBelow.get(proof.returnState(i)) == (seeker == Player.EVE)) {
                i++;
            }
            if (i == proof.returnCount()) {
                return proof;
            }
        }
        return null;
    }
}
