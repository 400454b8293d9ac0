package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import agon.solver.stochastic.Valuation;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Checks a positional strategy's bounds on an expected sum or average of weights. No choice that is left may be worse for
 * the player than the bound at its vertex. The rest is about end components, where that says too little.
 */
public final class SumCheck {
    private final Claim claim;
    private final Budget budget;
    private final int number;
    private final Mdp mdp;
    /** The vertices at which the sum has ended, and one more node for the edges that end it. */
    private final BitSet ended;

    private final Valuation bounds;

    public SumCheck(Claim claim, Target target, int number, Budget budget) {
        this.claim = claim;
        this.budget = budget;
        this.number = number;
        StochasticArena arena = claim.arena();
        if (claim.strategy().memorySize() != 1) {
            throw new VerificationException(claim.player() + "'s strategy is not positional");
        }
        budget.doing(() -> "checking " + claim.player() + "'s strategy");
        int n = arena.vertexCount();
        ended = target.vertices();
        ended.set(n);
        BitSet ending = new BitSet();
        IntStream.range(0, arena.labels().size())
                .filter(id -> target.edges().holds(arena.labels().get(id)))
                .forEach(ending::set);
        mdp = new Mdp(budget);
        for (int vertex = 0; vertex <= n; vertex++) {
            budget.tick();
            if (!ended.get(vertex)) {
                int move = Mdp.move(arena, claim.player(), claim.strategy(), vertex, 0);
                for (int choice = Mdp.firstLeft(arena, vertex, move);
                        choice < Mdp.endLeft(arena, vertex, move);
                        choice++) {
                    for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                        mdp.addOutcome(ending.get(arena.labelId(outcome)) ? n : arena.target(outcome), outcome);
                    }
                    mdp.endChoice();
                }
            }
            mdp.endNode();
        }
        bounds = Drift.select(claim.bounds(), n + 1, node -> node < n ? node : -1);
    }

    public void discounted(Rational discount, Rational factor) {
        requireFinite();
        requireNoDrift(weights(factor, discount));
    }

    public void cost() {
        Drift drift = weights(Rational.ONE, Rational.ONE);
        requireNoDrift(drift);
        if (claim.sign() < 0) {
            forbid(mdp.endComponents((node, choice) -> isFinite(node)), "the opponent can stay away from the target");
            return;
        }
        requireOutOfReach(ended);
        if (hasNegativeWeight()) {
            // Where staying is free on average but the sum wanders, the minimiser could wait for it to be very low.
            List<Mdp> free =
                    mdp.endComponents((node, choice) -> isFinite(node) && drift.sign(mdp, node, choice, bounds) == 0);
            forbid(
                    free.stream().filter(component -> wanders(component, drift)).toList(),
                    "the opponent can gamble there");
        }
    }

    private boolean wanders(Mdp component, Drift drift) {
        return IntStream.range(0, component.vertexCount())
                .anyMatch(node -> IntStream.range(component.firstEdge(node), component.endEdge(node))
                        .anyMatch(outcome -> !bounds.get(component.root(component.target(outcome)))
                                .add(drift.weight(component.origin(outcome)))
                                .equals(bounds.get(component.root(node)))));
    }

    public void total() {
        if (hasNegativeWeight()) {
            throw new VerificationException("a total sum has a negative weight");
        }
        Drift drift = weights(Rational.ONE, Rational.ONE);
        requireNoDrift(drift);
        if (claim.sign() < 0) {
            forbid(node -> Drift.compare(bounds, node, 0) < 0, "no sum is negative");
            return;
        }
        BitSet resting = (BitSet) ended.clone();
        for (Mdp free : mdp.endComponents((node, choice) ->
                mdp.allOutcomes(choice, o -> drift.weight(mdp.origin(o)).signum() == 0))) {
            IntStream.range(0, free.vertexCount()).map(free::root).forEach(resting::set);
        }
        forbid(node -> resting.get(node) && Drift.compare(bounds, node, 0) > 0, "the opponent can stay there for free");
        requireOutOfReach(resting);
    }

    /** A bound without drift is constant on each end component. The bias shows that the weights there average it. */
    public void meanPayoff() {
        Certificate certificate = claim.solution().certificate();
        Valuation bias = claim.sign() > 0 ? certificate.lowerBias() : certificate.upperBias();
        if (bias == null
                || IntStream.range(0, bias.size())
                        .anyMatch(vertex -> !bias.get(vertex).isFinite())) {
            throw new VerificationException("a mean payoff comes without a finite bias");
        }
        requireFinite();
        requireNoDrift(weights(Rational.ZERO, Rational.ONE));
        Drift drift = weights(Rational.ONE, Rational.ONE);
        for (Mdp component : mdp.endComponents((node, choice) -> true)) {
            for (int node = 0; node < component.vertexCount(); node++) {
                budget.tick(64);
                int vertex = component.root(node);
                Value due = bias.get(vertex).add(bounds.get(vertex).rational());
                for (int choice = component.firstChoice(node); choice < component.firstChoice(node + 1); choice++) {
                    if (claim.sign()
                                    * drift.worth(component, choice, to -> bias.get(component.root(to)))
                                            .compareTo(due)
                            < 0) {
                        throw claim.fault(vertex, "the bias does not make up for a choice there");
                    }
                }
            }
        }
    }

    private Drift weights(Rational factor, Rational discount) {
        return new Drift(
                claim.arena(),
                label -> label.number(number).orElse(Rational.ZERO).multiply(factor),
                discount);
    }

    private boolean hasNegativeWeight() {
        Drift drift = weights(Rational.ONE, Rational.ONE);
        return IntStream.range(0, mdp.edgeCount())
                .anyMatch(outcome -> drift.weight(mdp.origin(outcome)).signum() < 0);
    }

    private boolean isFinite(int node) {
        return bounds.holdsDoubles()
                ? Double.isFinite(bounds.approximate(node))
                : bounds.get(node).isFinite();
    }

    private void requireFinite() {
        forbid(node -> !isFinite(node), "it is infinite");
    }

    private void requireNoDrift(Drift drift) {
        forbid(node -> !isFinite(node) && Drift.compare(bounds, node, 0) < 0, "it is minus infinity");
        forbid(node -> ended.get(node) && claim.sign() * Drift.compare(bounds, node, 0) > 0, "the sum has ended there");
        for (int node = 0; node < mdp.vertexCount(); node++) {
            budget.tick();
            for (int choice = mdp.firstChoice(node); choice < mdp.firstChoice(node + 1) && isFinite(node); choice++) {
                if (claim.sign() * drift.sign(mdp, node, choice, bounds) < 0) {
                    throw claim.fault(node, "a choice there is worse for " + claim.player());
                }
            }
        }
    }

    /** Where the maximiser claims infinity, the opponent must be unable to get almost surely to where the sum rests. */
    private void requireOutOfReach(BitSet resting) {
        if (!IntStream.range(0, mdp.vertexCount()).allMatch(this::isFinite)) {
            BitSet finite = mdp.almostSurelyReaching(resting);
            forbid(node -> !isFinite(node) && finite.get(node), "the opponent can keep the sum finite");
        }
    }

    private void forbid(List<Mdp> components, String reason) {
        if (!components.isEmpty()) {
            throw claim.fault(components.get(0).root(0), reason);
        }
    }

    private void forbid(IntPredicate faulty, String reason) {
        for (int node = 0; node < mdp.vertexCount(); node++) {
            if (faulty.test(node)) {
                throw claim.fault(node, reason);
            }
        }
    }
}
