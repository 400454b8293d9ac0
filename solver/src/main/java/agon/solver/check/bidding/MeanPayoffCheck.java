package agon.solver.check.bidding;

import static agon.solver.check.bidding.BiddingCheck.require;

import agon.solver.bidding.MeanPayoffValues;
import agon.solver.bidding.Payment;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.util.BitSet;
import java.util.Optional;

/**
 * Checks claims about the mean payoff. In a bottom component, one inequality per edge shows what the potentials secure
 * (16-cor:magic). Elsewhere, the player must be able to afford the way to components that are good enough.
 */
final class MeanPayoffCheck {
    private final Arena arena;
    private final Payoff payoff;
    private final Payment payment;
    private final Bottoms bottoms;
    private final Budget budget;

    MeanPayoffCheck(Arena arena, Payoff payoff, Payment payment, Budget budget) {
        this.arena = arena;
        this.payoff = payoff;
        this.payment = payment;
        this.budget = budget;
        bottoms = new Bottoms(arena, budget);
    }

    void bound(Threshold bound, Thresholds solution, Player player) {
        SharesCheck shares = route(solution, player);
        boolean equalityWins = bound.holds(bound.bound()) == (player == Player.EVE);
        boolean attains = (player == payoff.minimiser()) == (payoff.kind() == Payoff.Kind.MEAN_PAYOFF);
        for (int[] members : bottoms.all()) {
            for (int vertex : members) {
                budget.tick(16);
                require(
                        solution.needs(player, vertex).equals(solution.needs(player, members[0])),
                        player,
                        vertex,
                        "the threshold varies within a bottom component");
            }
            if (shares.claims(members[0])) {
                Potentials plan = present(solution.potentials(player, members[0]), player, members[0]);
                boolean flat = securesItsValue(plan, player, members);
                require(
                        flat || payment.isRichman() || plan.share().compareTo(solution.needs(player, members[0])) <= 0,
                        player,
                        members[0],
                        "the potentials are for a larger share");
                int margin = side(player) * Value.of(plan.value()).compareTo(bound.bound());
                // Where moves matter, a larger share than the plan's gets strictly more, unless shares do not count.
                boolean tie = flat ? equalityWins : !payment.isRichman() || (attains && equalityWins);
                require(margin > 0 || (margin == 0 && tie), player, members[0], "the value misses the bound");
            }
        }
    }

    void values(MeanPayoffValues solution, Player player, Optional<Rational> share) {
        Rational[] worst = new Rational[bottoms.components.count()];
        BitSet independent = new BitSet();
        for (int[] members : bottoms.all()) {
            Potentials plan = present(solution.potentials(player, members[0]), player, members[0]);
            int component = bottoms.components.componentOf(members[0]);
            independent.set(component, securesItsValue(plan, player, members) || payment.isRichman());
            require(
                    independent.get(component) || share.equals(Optional.of(plan.share())),
                    player,
                    members[0],
                    "the potentials are for another share");
            worst[component] = plan.value();
        }
        fillWorst(worst, player);
        BitSet afforded = new BitSet();
        for (MeanPayoffValues.Route route : solution.routes(player)) {
            SharesCheck shares = route(route.thresholds(), player);
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                budget.tick(64);
                int component = bottoms.components.componentOf(vertex);
                require(
                        !bottoms.contain(vertex)
                                || !shares.claims(vertex)
                                || (independent.get(component) && asGood(player, worst[component], route.value())),
                        player,
                        vertex,
                        "a route ends in a component that is worth less");
                if (asGood(player, route.value(), solution.secures(player, vertex))
                        && route.thresholds().needs(player, vertex).compareTo(share.orElse(Rational.ZERO)) < 0) {
                    afforded.set(vertex);
                }
            }
        }
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick(16);
            Rational anyway = worst[bottoms.components.componentOf(vertex)];
            require(
                    afforded.get(vertex) || asGood(player, anyway, solution.secures(player, vertex)),
                    player,
                    vertex,
                    "nothing secures the value");
        }
    }

    /** Gives each component the worst value below it. A player can get to some bottom at as little cost as wished. */
    private void fillWorst(Rational[] worst, Player player) {
        for (int component = 0; component < worst.length; component++) {
            for (int vertex : bottoms.components.members(component)) {
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    budget.tick(16);
                    int below = bottoms.components.componentOf(arena.target(edge));
                    if (below != component
                            && (worst[component] == null || asGood(player, worst[component], worst[below]))) {
                        worst[component] = worst[below];
                    }
                }
            }
        }
    }

    private SharesCheck route(Thresholds thresholds, Player player) {
        require(thresholds.positions().vertexCount() == arena.vertexCount(), player, 0, "the arena is another");
        PositionsCheck.requireSamePlays(arena, thresholds.positions(), budget);
        SharesCheck shares = new SharesCheck(thresholds, player, payment, bottoms, budget);
        shares.reaches(bottoms::contain);
        return shares;
    }

    /** Returns whether no move matters, so that every play gets the value. */
    private boolean securesItsValue(Potentials plan, Player player, int[] members) {
        // The bias of 16-thm:MP-taxman, with the tax as the share of the bank.
        Rational kept = Rational.ONE.subtract(payment.tax());
        Rational own = kept.add(payment.tax().multiply(plan.share())).divide(Rational.ONE.add(kept));
        Rational other = Rational.ONE.subtract(own);
        boolean flat = true;
        for (int vertex : members) {
            int move = plan.move(vertex);
            require(move >= arena.firstEdge(vertex) && move < arena.endEdge(vertex), player, vertex, "no edge");
            Rational chosen = worth(plan, move);
            Rational worst = chosen;
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                budget.tick(256);
                Rational worth = worth(plan, edge);
                worst = asGood(player, worst, worth) ? worth : worst;
                require(asGood(player, chosen, worth), player, vertex, "the move is not the best");
            }
            flat &= worst.equals(chosen);
            Rational expected = own.multiply(chosen).add(other.multiply(worst));
            require(
                    asGood(player, expected, plan.value().add(plan.potential(vertex))),
                    player,
                    vertex,
                    "the potentials do not secure the value");
            require(
                    plan.strength(vertex).equals(chosen.subtract(worst).abs().multiply(own.multiply(other))),
                    player,
                    vertex,
                    "the strength is not that of the potentials");
        }
        return flat;
    }

    private Rational worth(Potentials plan, int edge) {
        return payoff.weight(arena.label(edge)).add(plan.potential(arena.target(edge)));
    }

    private static Potentials present(Optional<Potentials> plan, Player player, int vertex) {
        require(plan.isPresent(), player, vertex, "there are no potentials");
        return plan.orElseThrow();
    }

    private boolean asGood(Player player, Rational value, Rational other) {
        return side(player) * value.compareTo(other) >= 0;
    }

    private int side(Player player) {
        return player == payoff.maximiser() ? 1 : -1;
    }
}
