package agon.solver.bidding.internal;

import agon.solver.bidding.BiddingSolver;
import agon.solver.bidding.MeanPayoffGame;
import agon.solver.bidding.MeanPayoffValues;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Mean-payoff values on any arena. Where the values of the bottom components do not depend on the budgets, each gap
 * between two of them is a game of reachability, and the ratio says which of those games each player wins.
 */
public final class MeanPayoffLevels implements MeanPayoffValues {
    private final MeanPayoffGame game;
    private final Parts parts;
    private final Map<Integer, BottomGame> bottoms = new HashMap<>();
    private final List<Route> eveRoutes = new ArrayList<>();
    private final List<Route> adamRoutes = new ArrayList<>();
    private final Rational[][] secured = new Rational[2][];

    public MeanPayoffLevels(MeanPayoffGame game, BiddingSolver.Settings settings, Budget budget) {
        this.game = game;
        parts = new Parts(game.arena(), budget);
        int[] ends = IntStream.range(0, parts.count()).filter(parts::isBottom).toArray();
        Settings precise = Settings.DEFAULT.withPrecision(settings.precision());
        // The components can be ranked only if their values are exact.
        Settings chosen = settings.exact() || ends.length > 1 ? precise.exactly() : precise;
        Rational ratio = game.ratio().orElse(Rational.of(1, 2));
        for (int part : ends) {
            bottoms.put(
                    part,
                    new BottomGame(
                            game.arena(),
                            parts,
                            part,
                            game.payoff(),
                            game.payment(),
                            ratio,
                            turns -> StochasticSolver.solve(turns, chosen, budget),
                            budget));
        }
        if (game.ratio().isPresent()
                && (game.payment().isRichman() || bottoms.values().stream().allMatch(BottomGame::isFlat))) {
            // A route is only compared with the ratio, and its thresholds may be irrational.
            addRoutes(new BiddingSolver.Settings(settings.precision(), false, settings.iterate()), budget);
        }
        for (Player player : Player.values()) {
            secured[player.ordinal()] = secure(player, budget);
        }
    }

    /** From the player's best to the worst. */
    private Comparator<Rational> preference(Player player) {
        return player == game.payoff().maximiser() ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }

    private Rational value(Player player, int part) {
        return Objects.requireNonNull(bottoms.get(part)).of(player).value();
    }

    private void addRoutes(BiddingSolver.Settings settings, Budget budget) {
        List<Rational> levels = bottoms.keySet().stream()
                .map(part -> value(Player.EVE, part))
                .distinct()
                .sorted(preference(Player.EVE))
                .toList();
        budget.checkSize(
                "the arena with a copy for each value",
                (levels.size() - 1L) * game.arena().vertexCount(),
                0);
        for (int i = 0; i + 1 < levels.size(); i++) {
            Rational level = levels.get(i);
            IntFunction<Enclosure> ends = part -> Enclosure.exactly(Value.of(
                    preference(Player.EVE).compare(value(Player.EVE, part), level) <= 0 ? 0 : 1));
            Thresholds thresholds = new Continuous(
                    Unfolding.plain(game.arena()), parts, ends, this::potentials, game.payment(), settings, budget);
            eveRoutes.add(new Route(level, thresholds));
            adamRoutes.add(0, new Route(levels.get(i + 1), thresholds));
        }
    }

    private Rational[] secure(Player player, Budget budget) {
        Rational[] values = new Rational[game.arena().vertexCount()];
        for (int part = 0; part < parts.count(); part++) {
            budget.tick(16);
            int[] members = parts.members(part);
            Rational worst = parts.isBottom(part)
                    ? value(player, part)
                    : Arrays.stream(parts.exits(members))
                            .mapToObj(exit -> values[exit])
                            .max(preference(player))
                            .orElseThrow();
            Arrays.stream(members).forEach(vertex -> values[vertex] = worst);
        }
        for (Route route : routes(player)) {
            Rational share = game.share(player).orElseThrow();
            for (int vertex = 0; vertex < values.length; vertex++) {
                budget.tick(64);
                if (preference(player).compare(route.value(), values[vertex]) < 0
                        && route.thresholds().needs(player, vertex).compareTo(share) < 0) {
                    values[vertex] = route.value();
                }
            }
        }
        return values;
    }

    @Override
    public Rational secures(Player player, int vertex) {
        return secured[player.ordinal()][vertex];
    }

    @Override
    public Optional<Potentials> potentials(Player player, int vertex) {
        return Optional.ofNullable(bottoms.get(parts.of(vertex))).map(bottom -> bottom.of(player));
    }

    @Override
    public List<Route> routes(Player player) {
        return List.copyOf(player == Player.EVE ? eveRoutes : adamRoutes);
    }
}
