package agon.solver.memory.internal;

import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.memory.Witness;
import agon.solver.regular.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What has been proved about an objective so far. Bounds only ever tighten. */
public final class Findings {
    private static final class Side {
        BigInteger lower = BigInteger.ONE;
        BigInteger upper;
        BigInteger chromaticUpper;

        @Nullable
        Boolean safety;

        final List<Witness> witnesses = new ArrayList<>();

        Side(BigInteger upper) {
            this.upper = upper;
            this.chromaticUpper = upper;
        }
    }

    private final Map<Player, Side> sides = new EnumMap<>(Player.class);
    private @Nullable BigInteger residualCount;
    private @Nullable Boolean prefixIndependent;
    private @Nullable Boolean chain;
    private @Nullable String limit;
    private @Nullable Objective mullerCondition;

    /** Starts from the size of some parity automaton for the objective. */
    Findings(BigInteger automatonStates) {
        for (Player player : Player.values()) {
            sides.put(player, new Side(automatonStates));
        }
    }

    public BigInteger lower(Player player) {
        return side(player).lower;
    }

    public BigInteger upper(Player player) {
        return side(player).upper;
    }

    public BigInteger chromaticUpper(Player player) {
        return upper(player).equals(BigInteger.ONE) ? BigInteger.ONE : side(player).chromaticUpper;
    }

    public Optional<Boolean> isPositional(Player player) {
        if (upper(player).equals(BigInteger.ONE)) {
            return Optional.of(true);
        }
        return lower(player).equals(BigInteger.ONE) ? Optional.empty() : Optional.of(false);
    }

    public List<Witness> witnesses(Player player) {
        return List.copyOf(side(player).witnesses);
    }

    public Optional<BigInteger> residualCount() {
        return Optional.ofNullable(residualCount);
    }

    public Optional<Boolean> isPrefixIndependent() {
        return Optional.ofNullable(prefixIndependent);
    }

    public Optional<Boolean> residualsFormChain() {
        boolean somebodyIsPositional = sides.values().stream().anyMatch(side -> side.upper.equals(BigInteger.ONE));
        return somebodyIsPositional ? Optional.of(true) : Optional.ofNullable(chain);
    }

    public Optional<Boolean> isSafety(Player player) {
        return Optional.ofNullable(side(player).safety);
    }

    public Optional<String> limit() {
        return Optional.ofNullable(limit);
    }

    public Optional<Objective> mullerCondition() {
        return Optional.ofNullable(mullerCondition);
    }

    /** The most memory that a witness shows. */
    int witnessed(Player player) {
        List<Witness> witnesses = side(player).witnesses;
        return witnesses.isEmpty() ? 1 : witnesses.get(witnesses.size() - 1).memory();
    }

    void atLeast(Player player, BigInteger states) {
        side(player).lower = lower(player).max(states);
        requireOrder(player);
    }

    void atMost(Player player, BigInteger states) {
        side(player).upper = upper(player).min(states.max(BigInteger.ONE));
        requireOrder(player);
    }

    void chromaticAtMost(Player player, BigInteger states) {
        side(player).chromaticUpper = side(player).chromaticUpper.min(states.max(BigInteger.ONE));
        atMost(player, states);
    }

    /** Keeps the first witness and the strongest. */
    void add(Player player, Witness witness) {
        List<Witness> witnesses = side(player).witnesses;
        if (witness.memory() > witnessed(player)) {
            witnesses.subList(Math.min(1, witnesses.size()), witnesses.size()).clear();
            witnesses.add(witness);
            atLeast(player, BigInteger.valueOf(witness.memory()));
        }
    }

    void residuals(BigInteger count, boolean formChain) {
        residualCount = count;
        prefixIndependent = count.equals(BigInteger.ONE);
        chain = formChain;
    }

    void safety(Player player, boolean isSafety) {
        side(player).safety = isSafety;
    }

    void stoppedBy(String reason) {
        limit = limit == null ? reason : limit;
    }

    void isEqualTo(Objective condition) {
        mullerCondition = condition;
    }

    /** Takes over all that holds of an objective which wins the same plays. */
    void adoptAll(Findings equivalent) {
        adoptRefutations(equivalent);
        for (Player player : Player.values()) {
            atMost(player, equivalent.upper(player));
            chromaticAtMost(player, equivalent.chromaticUpper(player));
        }
    }

    /** Takes over every "no" that holds on fewer letters, since those arenas are among ours. */
    void adoptRefutations(Findings restricted) {
        for (Player player : Player.values()) {
            restricted.witnesses(player).forEach(witness -> add(player, witness));
            atLeast(player, restricted.lower(player));
            if (!restricted.isSafety(player).orElse(true)) {
                safety(player, false);
            }
        }
        if (!restricted.isPrefixIndependent().orElse(true)) {
            prefixIndependent = false;
        }
        if (!restricted.residualsFormChain().orElse(true)) {
            chain = false;
        }
    }

    private Side side(Player player) {
        return Objects.requireNonNull(sides.get(player));
    }

    private void requireOrder(Player player) {
        if (lower(player).compareTo(upper(player)) > 0) {
            throw new VerificationException(
                    player + " was found to need " + lower(player) + " memory states, and at most " + upper(player));
        }
    }
}
