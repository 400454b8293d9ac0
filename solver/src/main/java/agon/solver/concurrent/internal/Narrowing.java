package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.ConcurrentSolution.Guarantee;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Narrows the enclosures of a game without a horizon. In each round, value iteration proposes a stationary strategy for
 * each player, and only what that is found to guarantee counts. It stops when the bounds meet, or no longer close in.
 */
public final class Narrowing {
    /** Up to this many outcomes, an acyclic game is solved exactly even if that is not asked for. */
    private static final int SMALL = 20_000;

    private static final int AFFORDABLE_BITS = 2_000;
    private static final int FIRST_SWEEPS = 400;
    private static final int MOST_SWEEPS = 1_000_000;
    private static final long OUTCOMES_PER_ROUND = 100_000_000;

    /** Bounds on an average that are still apart after this much seldom meet at all. */
    private static final long OUTCOMES_PER_AVERAGE = 10_000_000;

    private static final int MOST_ROUNDS = 12;
    private static final int MOST_IDLE_ROUNDS = 2;

    /** Rounding to coarse fractions can hit a limit that the iteration only creeps towards. */
    private static final double COARSE = 1e-3;

    private static final double RAREST = 1e-16;

    /** A value below this share of the largest needs no more absolute precision than that share does. */
    private static final double NEGLIGIBLE = 1e-3;

    private final ConcurrentGame game;
    private final Settings settings;
    private final Budget budget;
    private final Stakes stakes;
    private final Iteration iteration;
    private final Replies replies;
    private final double fine;
    private final Map<Player, Guarantee> best = new EnumMap<>(Player.class);

    public Narrowing(ConcurrentGame game, Settings settings, Budget budget) {
        this.game = game;
        this.settings = settings;
        this.budget = budget;
        stakes = new Stakes(game, budget);
        iteration = new Iteration(stakes, budget);
        replies = new Replies(game, stakes, settings.withPrecision(settings.precision() / 4), budget);
        fine = Math.max(1e-14, Math.min(1e-10, settings.precision() / 100));
    }

    public ConcurrentSolution solve() {
        Optional<ExactMixes> exact = settings.exact() || stakes.cells.edgeCount() <= SMALL
                ? ExactMixes.of(
                        stakes, iteration.components, settings.exact() ? Integer.MAX_VALUE : AFFORDABLE_BITS, budget)
                : Optional.empty();
        if (exact.isPresent()) {
            Player follower = stakes.leader.opponent();
            best.put(stakes.leader, replies.to(stakes.leader, exact.get().leader(), true));
            best.put(follower, replies.to(follower, exact.get().follower(), true));
        } else {
            iterate();
        }
        return new ConcurrentSolution.Stationary(
                best(game.maximiser()),
                best(game.maximiser().opponent()),
                Map.copyOf(stakes.regions),
                gap() <= settings.precision(),
                exact.isPresent() ? "backward-induction" : "value-iteration");
    }

    private void iterate() {
        if (stakes.isCost() && !iteration.isAcyclic()) {
            // From above, so that a cycle without cost never looks like a way to the target.
            iteration.adopt(proposeFor(stakes.leader, fine), true);
        }
        long work = stakes.isAverage() ? OUTCOMES_PER_AVERAGE : OUTCOMES_PER_ROUND;
        long most = Math.max(FIRST_SWEEPS, Math.min(MOST_SWEEPS, work / stakes.cells.edgeCount()));
        long sweeps = FIRST_SWEEPS;
        double earlier = Double.POSITIVE_INFINITY;
        for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < MOST_IDLE_ROUNDS; round++) {
            budget.doing(() -> "improving the strategies");
            boolean atRest = iteration.run(sweeps);
            Valuation guaranteed = proposeFor(stakes.leader, fine);
            proposeFor(stakes.leader.opponent(), fine);
            if (gap() > settings.precision()) {
                Stream.of(Player.values()).forEach(player -> proposeFor(player, COARSE));
            }
            if (gap() > settings.precision() && !stakes.isAverage()) {
                // The rarest action may be the one that keeps the leader from waiting for ever.
                guaranteed = propose(stakes.leader, iteration.mixes(stakes.leader, fine, RAREST));
            }
            double gap = gap();
            if (atRest || gap == 0 || (gap <= settings.precision() && round > 0)) {
                return;
            }
            idle = gap < earlier / 2 ? 0 : idle + 1;
            earlier = gap;
            sweeps = Math.min(most, 8 * sweeps);
            if (!stakes.isAverage()) {
                iteration.adopt(guaranteed, !stakes.discount.equals(Rational.ONE));
            }
        }
    }

    private Valuation proposeFor(Player player, double tolerance) {
        return propose(player, iteration.mixes(player, tolerance, tolerance));
    }

    /** Keeps the mixes if they guarantee more in total than the best so far. Returns what they guarantee. */
    private Valuation propose(Player player, List<List<Rational>> mixes) {
        Guarantee kept = best.get(player);
        if (kept != null && kept.mixes().equals(mixes)) {
            return bounds(player, kept);
        }
        Guarantee proposed = replies.to(player, mixes, false);
        Valuation bounds = bounds(player, proposed);
        if (kept == null || excess(bounds, bounds(player, kept)) * (player == game.maximiser() ? 1 : -1) >= 0) {
            best.put(player, proposed);
        }
        return bounds;
    }

    private double excess(Valuation these, Valuation those) {
        return IntStream.range(0, stakes.arena.vertexCount())
                .mapToDouble(v -> Math.min(these.approximate(v), Float.MAX_VALUE)
                        - Math.min(those.approximate(v), Float.MAX_VALUE))
                .sum();
    }

    private Guarantee best(Player player) {
        return Objects.requireNonNull(best.get(player));
    }

    private Valuation bounds(Player player, Guarantee guarantee) {
        Certificate certificate = guarantee.reply().certificate();
        return player == game.maximiser() ? certificate.lower() : certificate.upper();
    }

    /** The widest enclosure, relative to its value. */
    private double gap() {
        Player minimiser = game.maximiser().opponent();
        Valuation lower = bounds(game.maximiser(), best(game.maximiser()));
        Valuation upper = bounds(minimiser, best(minimiser));
        int n = stakes.arena.vertexCount();
        double[] sizes = IntStream.range(0, n)
                .mapToDouble(v -> Math.max(Math.abs(lower.approximate(v)), Math.abs(upper.approximate(v))))
                .toArray();
        double floor =
                NEGLIGIBLE * Arrays.stream(sizes).filter(Double::isFinite).max().orElse(0);
        double widest = 0;
        for (int vertex = 0; vertex < n; vertex++) {
            double width = upper.approximate(vertex) - lower.approximate(vertex);
            if (width > 0) {
                widest = Math.max(widest, Double.isFinite(width) ? width / Math.max(floor, sizes[vertex]) : width);
            }
        }
        return widest;
    }
}
