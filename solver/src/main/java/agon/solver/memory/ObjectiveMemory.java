package agon.solver.memory;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.memory.internal.Findings;
import agon.solver.memory.internal.ObjectiveAnalysis;
import agon.solver.regular.Objective;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * How simple the strategies for an ω-regular objective can be (chapter 4). Everything here ranges over all arenas, whose
 * edges carry any set of colours or none, and speaks of one strategy for the player's whole winning region.
 *
 * <p>An empty answer means that a limit was met, which {@link #limit} names. Immutable.
 */
public final class ObjectiveMemory {
    private final Findings findings;

    private ObjectiveMemory(Findings findings) {
        this.findings = findings;
    }

    /** Analyses an objective that does not use {@code parity} on the arena's numbers. */
    public static ObjectiveMemory of(Objective objective, Budget budget) {
        return of(objective, List.of(), budget);
    }

    /**
     * Analyses an objective on the arenas whose priorities occur in the given labels. Each step has a fixed allowance of
     * work, so the result does not depend on the machine unless the budget ends first.
     *
     * @throws IllegalArgumentException if the objective uses {@code parity} on a number that no label has
     * @throws NotSolvedException only if the budget was cancelled
     */
    public static ObjectiveMemory of(Objective objective, Collection<Label> labels, Budget budget) {
        return new ObjectiveMemory(ObjectiveAnalysis.of(objective, labels, budget));
    }

    /** The memory that the player needs on the worst arena, when it is updated on edges. */
    public Bounds memory(Player player) {
        return new Bounds(findings.lower(player), findings.upper(player));
    }

    /** The size of one memory that serves the player on all arenas, and is updated on colours alone. */
    public Bounds chromaticMemory(Player player) {
        return new Bounds(findings.lower(player), findings.chromaticUpper(player));
    }

    public Optional<Boolean> isPositional(Player player) {
        return findings.isPositional(player);
    }

    /** Arenas on which the player is not positional: the simplest, then one that takes more memory if there is one. */
    public List<Witness> witnesses(Player player) {
        return findings.witnesses(player);
    }

    /** The number of residuals, which are the sets of continuations that Eve wins after some past. */
    public Optional<BigInteger> residualCount() {
        return findings.residualCount();
    }

    /** Whether there is just one residual. */
    public Optional<Boolean> isPrefixIndependent() {
        return findings.isPrefixIndependent();
    }

    /** Whether of any two residuals one contains the other. If not, neither player is positional. */
    public Optional<Boolean> residualsFormChain() {
        return findings.residualsFormChain();
    }

    /** Whether every play that the player loses is lost after finitely many steps. */
    public Optional<Boolean> isSafety(Player player) {
        return findings.isSafety(player);
    }

    /** For an objective that is not written as one, a formula of {@code inf} and {@code fin} that was found to equal it. */
    public Optional<Objective> asMullerCondition() {
        return findings.mullerCondition();
    }

    /** The first limit that was met, if any. Bounds on memory may differ without one. */
    public Optional<String> limit() {
        return findings.limit();
    }
}
