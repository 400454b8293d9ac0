package agon.solver.bidding.internal;

import agon.solver.bidding.BiddingSolver;
import agon.solver.bidding.Payment;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The thresholds of a bound on the mean payoff (16-thm:complexity-MP). The threshold of a bottom component is the ratio at
 * which its value crosses the bound.
 */
public final class MeanPayoffBound {
    private static final Rational HALF = Rational.of(1, 2);
    private static final int SMALL = 16;
    private static final Settings ROUGH = Settings.DEFAULT.withPrecision(1e-8);
    /** How far to look for an exact crossing, if no enclosure will do. */
    private static final double FINEST = 1e-18;

    /** The games at two ratios with the crossing between them. Adam wins below the first, and Eve above the second. */
    private record Crossing(Rational lower, Rational upper, BottomGame below, BottomGame above) {}

    private final Arena arena;
    private final Threshold bound;
    private final Payment payment;
    private final BiddingSolver.Settings settings;
    private final Budget budget;
    private final Parts parts;
    private final Map<Integer, Crossing> crossings = new HashMap<>();

    public MeanPayoffBound(
            Arena arena, Threshold bound, Payment payment, BiddingSolver.Settings settings, Budget budget) {
        this.arena = arena;
        this.bound = bound;
        this.payment = payment;
        this.settings = settings;
        this.budget = budget;
        parts = new Parts(arena, budget);
    }

    public Thresholds solve() {
        return new Continuous(
                Unfolding.plain(arena), parts, this::threshold, this::potentials, payment, settings, budget);
    }

    private Enclosure threshold(int part) {
        Crossing crossing = crossing(part);
        crossings.put(part, crossing);
        return new Enclosure(Value.of(crossing.lower()), Value.of(crossing.upper()));
    }

    private Optional<Potentials> potentials(Player player, int vertex) {
        return Optional.ofNullable(crossings.get(parts.of(vertex)))
                .filter(crossing -> player == Player.EVE
                        ? !crossing.upper().equals(Rational.ONE)
                        : crossing.lower().signum() > 0)
                .map(crossing -> (player == Player.EVE ? crossing.above() : crossing.below()).of(player));
    }

    private Crossing crossing(int part) {
        BottomGame even = at(part, HALF);
        if (even.isFlat()) {
            return wonBy(bound.holds(Value.of(even.of(Player.EVE).value())) ? Player.EVE : Player.ADAM, even);
        } else if (payment.isRichman()) {
            return wonBy(margin(even) == 0 ? winnerAtTheBound() : margin(even) > 0 ? Player.EVE : Player.ADAM, even);
        } else if (margin(even) == 0) {
            return new Crossing(HALF, HALF, even, even);
        } else if (margin(even) > 0) {
            BottomGame poorest = at(part, Rational.ZERO);
            return margin(poorest) >= 0
                    ? wonBy(Player.EVE, poorest)
                    : narrow(part, new Crossing(Rational.ZERO, HALF, poorest, even));
        }
        BottomGame richest = at(part, Rational.ONE);
        return margin(richest) <= 0
                ? wonBy(Player.ADAM, richest)
                : narrow(part, new Crossing(HALF, Rational.ONE, even, richest));
    }

    private static Crossing wonBy(Player winner, BottomGame game) {
        Rational threshold = winner == Player.EVE ? Rational.ZERO : Rational.ONE;
        return new Crossing(threshold, threshold, game, game);
    }

    /** Only the player whom the limit favours attains the value itself (16-thm:MP-min). The other gets within any ε. */
    private Player winnerAtTheBound() {
        Payoff payoff = bound.payoff();
        Player favoured = payoff.kind() == Payoff.Kind.MEAN_PAYOFF ? payoff.minimiser() : payoff.maximiser();
        if (bound.holds(bound.bound()) == (favoured == Player.EVE)) {
            return favoured;
        }
        throw new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "a part of the arena has exactly the value " + bound.bound() + ", and " + favoured.opponent()
                        + " is only known to get as close to it as wished, not to attain it");
    }

    /** Tries the simplest ratio, which hits a rational crossing in the end, and a middling one in turn. */
    private Crossing narrow(int part, Crossing start) {
        Crossing crossing = start;
        double goal = settings.exact() ? FINEST : settings.precision() / 4;
        for (boolean simplest = true; ; simplest = !simplest) {
            Rational width = crossing.upper().subtract(crossing.lower());
            if (width.doubleValue() <= goal) {
                if (settings.exact()) {
                    throw Narrowing.irrational();
                }
                return crossing;
            }
            Rational rim = simplest ? Rational.ZERO : width.multiply(Rational.of(2, 5));
            Rational ratio =
                    Simplest.between(crossing.lower().add(rim), crossing.upper().subtract(rim));
            BottomGame game = at(part, ratio);
            if (margin(game) == 0) {
                return new Crossing(ratio, ratio, game, game);
            }
            crossing = margin(game) > 0
                    ? new Crossing(crossing.lower(), ratio, crossing.below(), game)
                    : new Crossing(ratio, crossing.upper(), game, crossing.above());
        }
    }

    /** Only the side of the bound matters, so a large component is solved exactly only where enclosures cannot tell. */
    private BottomGame at(int part, Rational ratio) {
        if (parts.members(part).length > SMALL) {
            BottomGame rough = at(part, ratio, turns -> StochasticSolver.enclose(turns, ROUGH, budget));
            if (margin(rough) != 0) {
                return rough;
            }
        }
        return at(part, ratio, turns -> StochasticSolver.solve(turns, Settings.DEFAULT.exactly(), budget));
    }

    private BottomGame at(int part, Rational ratio, Function<StochasticGame, StochasticSolution> solver) {
        return new BottomGame(arena, parts, part, bound.payoff(), payment, ratio, solver, budget);
    }

    /** Positive if Eve secures more than the bound asks of her, and negative if Adam does. */
    private int margin(BottomGame game) {
        return beats(game, Player.EVE) ? 1 : beats(game, Player.ADAM) ? -1 : 0;
    }

    private boolean beats(BottomGame game, Player player) {
        int order = Value.of(game.of(player).value()).compareTo(bound.bound());
        return bound.payoff().maximiser() == player ? order > 0 : order < 0;
    }
}
