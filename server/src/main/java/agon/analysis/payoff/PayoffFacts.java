package agon.analysis.payoff;

import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ObjectiveFacts;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What holds of a payoff on all finite arenas without chance (chapters 4 and 5).
 *
 * @param meetsChance whether a game of the file plays it on an arena with chance, of which this says nothing
 */
record PayoffFacts(Payoff payoff, Optional<Threshold> threshold, Vocabulary vocabulary, boolean meetsChance)
        implements ObjectiveFacts {
    @Override
    public List<String> summary() {
        String aim = threshold.isPresent()
                ? "A bound on " + noun()
                : "Eve " + (payoff.maximiser() == Player.EVE ? "maximises " : "minimises ") + noun();
        String scope = meetsChance ? " on arenas without chance" : "";
        return isPositional(payoff.minimiser())
                ? List.of(aim, "Positional for both players" + scope)
                : List.of(
                        aim,
                        "Positional for " + payoff.maximiser() + scope,
                        payoff.minimiser() + " may need a counter if weights are negative");
    }

    /** With an infinite bound, a shortest path only asks whether the target is reached, or asks nothing. */
    private boolean isPositional(Player player) {
        return payoff.kind() != Payoff.Kind.SHORTEST_PATH
                || player == payoff.maximiser()
                || threshold.filter(bounded -> !bounded.bound().isFinite()).isPresent();
    }

    @Override
    public Optional<Boolean> positional(Player player) {
        return Optional.of(isPositional(player));
    }

    @Override
    public Optional<Memory> memory(Player player) {
        return Optional.of(
                isPositional(player) ? Memory.exactly(BigInteger.ONE) : new Memory(BigInteger.TWO, Optional.empty()));
    }

    @Override
    public List<Block> explanation() {
        Player minimiser = payoff.minimiser();
        String meaning = "A play is worth " + definition() + "."
                + threshold
                        .map(bounded -> " Eve wins it if that is "
                                + bounded.comparison().symbol() + " " + bounded.bound() + ".")
                        .orElse(" " + payoff.maximiser() + " wants that large, and " + minimiser + " small.");
        String memory = isPositional(minimiser)
                ? "each player has one positional strategy that is optimal from every vertex."
                : payoff.maximiser() + " has a positional strategy that is optimal from every vertex. So has "
                        + minimiser + " if no weight is negative. Otherwise " + minimiser
                        + " may have to go round a negative cycle until the sum is low enough, and no number of memory"
                        + " states is enough for all arenas. Where the value is -infinity, no strategy attains it.";
        return List.of(
                new Block.Paragraph(meaning), new Block.Paragraph("On every finite arena without chance, " + memory));
    }

    @Override
    public Map<String, Object> details(boolean inFull) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("payoff", payoff.kind().keyword());
        details.put("maximiser", payoff.maximiser().keyword());
        return details;
    }

    private String noun() {
        return switch (payoff.kind()) {
            case HIGHEST -> "the highest weight";
            case LOWEST -> "the lowest weight";
            case LIMSUP -> "the highest recurring weight";
            case LIMINF -> "the lowest recurring weight";
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> "the mean payoff";
            case TOTAL_PAYOFF -> "the total payoff";
            case DISCOUNTED -> "the discounted payoff";
            case DISCOUNTED_SUM -> "the discounted sum";
            case ENERGY -> "the initial credit";
            case SHORTEST_PATH -> "the cost of reaching the target";
        };
    }

    private String definition() {
        String weights = payoff.number() == Label.BARE_NUMBER
                ? "its weights"
                : "its numbers " + Words.quote(vocabulary.number(payoff.number()));
        return switch (payoff.kind()) {
            case HIGHEST -> "the highest of " + weights;
            case LOWEST -> "the lowest of " + weights;
            case LIMSUP -> "the highest of " + weights + " that recurs for ever";
            case LIMINF -> "the lowest of " + weights + " that recurs for ever";
            case MEAN_PAYOFF -> "the lim inf of the averages of " + weights;
            case MEAN_PAYOFF_SUP -> "the lim sup of the averages of " + weights;
            case TOTAL_PAYOFF -> "the lim sup of the partial sums of " + weights;
            case DISCOUNTED -> "(1 − λ) Σ λ^i w_i over " + weights + ", with λ = " + payoff.discount();
            case DISCOUNTED_SUM -> "Σ λ^i w_i over " + weights + ", with λ = " + payoff.discount();
            case ENERGY ->
                "the least credit that keeps every partial sum of " + weights
                        + " at or above 0, or infinity if there is none";
            case SHORTEST_PATH ->
                "the sum of " + weights + " until it meets " + vocabulary.formula(payoff.target())
                        + ", or infinity if it never does";
        };
    }
}
