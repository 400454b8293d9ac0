package agon.solver.bidding.internal;

import agon.solver.bidding.Payment;
import agon.solver.bidding.Potentials;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.payoff.Payoff;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The mean payoff of a bottom component at one ratio of the budgets: that of the random-turn game whose coin has the
 * {@link Payment#bias} of the ratio (16-thm:MP-taxman).
 */
final class BottomGame {
    private static final Rational TWO = Rational.of(2);

    private final Arena arena;
    private final Parts parts;
    private final Payoff payoff;
    private final int[] members;
    private final Plan eve;
    private final Plan adam;

    /** The ratio is Eve's share, and may be 0 or 1. */
    BottomGame(
            Arena arena,
            Parts parts,
            int part,
            Payoff payoff,
            Payment payment,
            Rational ratio,
            Function<StochasticGame, StochasticSolution> solver,
            Budget budget) {
        this.arena = arena;
        this.parts = parts;
        this.payoff = payoff;
        members = parts.members(part);
        Rational[][] potentials = {{Rational.ZERO}, {Rational.ZERO}};
        if (members.length > 1) {
            StochasticGame game = new StochasticGame(
                    randomTurns(payment.bias(ratio), budget),
                    new Measure.MeanPayoff(Label.BARE_NUMBER),
                    payoff.maximiser());
            Certificate certificate = solver.apply(game).certificate();
            potentials[payoff.maximiser().ordinal()] = halves(Objects.requireNonNull(certificate.lowerBias()), budget);
            potentials[payoff.minimiser().ordinal()] = halves(Objects.requireNonNull(certificate.upperBias()), budget);
            for (Player idle : Player.values()) {
                // A player who never moves leaves the other a whole graph to roam, so that bias holds everywhere.
                if (chance(idle, payment.bias(ratio)).signum() == 0) {
                    potentials[idle.opponent().ordinal()] = potentials[idle.ordinal()];
                }
            }
        }
        eve = new Plan(Player.EVE, ratio, payment, potentials[0], budget);
        adam = new Plan(Player.ADAM, Rational.ONE.subtract(ratio), payment, potentials[1], budget);
    }

    Potentials of(Player player) {
        return player == Player.EVE ? eve : adam;
    }

    /** Whether all plays have the same mean payoff. Otherwise the value grows strictly with the maximiser's bias. */
    boolean isFlat() {
        return eve.indifferent && adam.indifferent && eve.value.equals(adam.value);
    }

    /** The toss and the move are a step each, so the weights are doubled. */
    private StochasticArena randomTurns(Rational bias, Budget budget) {
        int n = members.length;
        List<Player> movers = Arrays.stream(Player.values())
                .filter(player -> chance(player, bias).signum() > 0)
                .toList();
        StochasticArena.Builder game = StochasticArena.builder();
        for (int i = 0; i < n; i++) {
            budget.tick();
            game.chanceVertex().choice();
            for (int turn = 0; turn < movers.size(); turn++) {
                game.outcome((turn + 1) * n + i, chance(movers.get(turn), bias));
            }
        }
        for (Player player : movers) {
            for (int vertex : members) {
                game.vertex(player);
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    budget.tick(16);
                    Rational weight = payoff.weight(arena.label(edge)).multiply(TWO);
                    game.choice()
                            .outcome(
                                    parts.index(arena.target(edge)),
                                    Rational.ONE,
                                    Label.EMPTY.withNumber(Label.BARE_NUMBER, weight));
                }
                budget.checkSize("the random-turn game", game.vertexCount(), game.edgeCount());
            }
        }
        return game.build();
    }

    private static Rational chance(Player player, Rational bias) {
        return player == Player.EVE ? bias : Rational.ONE.subtract(bias);
    }

    /** Potentials are defined up to a constant: the first member has 0. */
    private Rational[] halves(Valuation bias, Budget budget) {
        Rational[] potentials = new Rational[members.length];
        for (int i = 0; i < potentials.length; i++) {
            budget.tick(256);
            potentials[i] =
                    bias.get(i).rational().subtract(bias.get(0).rational()).divide(TWO);
        }
        return potentials;
    }

    private final class Plan implements Potentials {
        private final Rational share;
        private final Rational[] potentials;
        private final Rational[] strengths = new Rational[members.length];
        private final int[] moves = new int[members.length];
        private final Rational value;
        private boolean indifferent = true;

        Plan(Player player, Rational share, Payment payment, Rational[] potentials, Budget budget) {
            this.share = share;
            this.potentials = potentials;
            int side = player == payoff.maximiser() ? 1 : -1;
            Rational bias = payment.bias(share);
            Rational variance = bias.multiply(Rational.ONE.subtract(bias));
            Rational secured = null;
            for (int i = 0; i < members.length; i++) {
                moves[i] = arena.firstEdge(members[i]);
                Rational best = worth(moves[i]);
                Rational worst = best;
                for (int edge = moves[i] + 1; edge < arena.endEdge(members[i]); edge++) {
                    budget.tick(256);
                    Rational worth = worth(edge);
                    if (side * worth.compareTo(best) > 0) {
                        best = worth;
                        moves[i] = edge;
                    } else if (side * worth.compareTo(worst) < 0) {
                        worst = worth;
                    }
                }
                budget.tick(256);
                Rational gap = best.subtract(worst);
                indifferent &= gap.signum() == 0;
                strengths[i] = gap.abs().multiply(variance);
                Rational gain = worst.add(bias.multiply(gap)).subtract(potentials[i]);
                secured = secured == null || side * gain.compareTo(secured) < 0 ? gain : secured;
            }
            value = Objects.requireNonNull(secured);
        }

        private Rational worth(int edge) {
            return payoff.weight(arena.label(edge)).add(potential(arena.target(edge)));
        }

        @Override
        public Rational share() {
            return share;
        }

        @Override
        public Rational value() {
            return value;
        }

        @Override
        public Rational potential(int vertex) {
            return potentials[parts.index(vertex)];
        }

        @Override
        public Rational strength(int vertex) {
            return strengths[parts.index(vertex)];
        }

        @Override
        public int move(int vertex) {
            return moves[parts.index(vertex)];
        }
    }
}
