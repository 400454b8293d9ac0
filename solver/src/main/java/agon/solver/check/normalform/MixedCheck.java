package agon.solver.check.normalform;

import static agon.solver.check.normalform.NormalFormCheck.require;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.normalform.Equilibrium;
import agon.solver.normalform.NormalFormGame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks extreme equilibria. A mix is extreme if it is the only one on its support that ties the best replies to it. */
final class MixedCheck {
    private record Mix(List<Rational> probabilities, BitSet support, BitSet bestReplies, Rational bestPayoff) {
        boolean answers(Mix other) {
            return support.stream().allMatch(other.bestReplies::get);
        }
    }

    private final NormalFormGame game;
    private final Budget budget;

    MixedCheck(NormalFormGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
    }

    boolean verify(List<Equilibrium> equilibria) {
        budget.doing(() -> "checking the equilibria");
        Set<List<List<Rational>>> listed = new HashSet<>();
        boolean regular = true;
        int indices = 0;
        for (Equilibrium equilibrium : equilibria) {
            require(equilibrium.mixes().size() == 2 && listed.add(equilibrium.mixes()), "an equilibrium is repeated");
            Mix first = mix(0, equilibrium.mixes().get(0));
            Mix second = mix(1, equilibrium.mixes().get(1));
            require(first.answers(second) && second.answers(first), "a player gains by deviating");
            require(
                    equilibrium.payoffs().equals(List.of(second.bestPayoff(), first.bestPayoff())),
                    "the payoffs are others");
            Echelon firstTies = ties(0, first.support(), first.bestReplies());
            Echelon secondTies = ties(1, second.support(), second.bestReplies());
            require(firstTies.isDetermined() && secondTies.isDetermined(), "an equilibrium is not extreme");
            regular &= first.support().equals(second.bestReplies())
                    && second.support().equals(first.bestReplies());
            // Shapley's index. Each determinant has the sign of that of the payoffs, once they are made positive.
            indices += firstTies.determinantSign()
                    * secondTies.determinantSign()
                    * (first.support().cardinality() % 2 == 1 ? 1 : -1);
        }
        require(!regular || indices == 1, "the indices show that an equilibrium is missing");
        verifyComponents(equilibria);
        return new CompletenessCheck(game, budget).confirms(equilibria.size());
    }

    /** Equilibria are in one component exactly if a chain of shared mixes joins them. */
    private void verifyComponents(List<Equilibrium> equilibria) {
        Map<List<?>, List<Equilibrium>> sharing = new HashMap<>();
        for (Equilibrium equilibrium : equilibria) {
            for (int player = 0; player < 2; player++) {
                budget.tick(game.strategyCount(player));
                sharing.computeIfAbsent(List.of(player, equilibrium.mixes().get(player)), key -> new ArrayList<>())
                        .add(equilibrium);
            }
        }
        Set<Integer> numbers = new HashSet<>();
        for (Equilibrium start : equilibria) {
            if (sharing.containsKey(List.of(0, start.mixes().get(0)))) {
                require(numbers.add(start.component()), "a component is not connected");
                for (Deque<Equilibrium> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                    Equilibrium next = open.pop();
                    require(next.component() == start.component(), "two components are joined");
                    for (int player = 0; player < 2; player++) {
                        budget.tick(game.strategyCount(player));
                        open.addAll(Objects.requireNonNullElse(
                                sharing.remove(List.of(player, next.mixes().get(player))), List.of()));
                    }
                }
            }
        }
    }

    private Mix mix(int player, List<Rational> probabilities) {
        require(
                probabilities.size() == game.strategyCount(player)
                        && probabilities.stream().allMatch(probability -> probability.signum() >= 0)
                        && probabilities.stream()
                                .reduce(Rational.ZERO, Rational::add)
                                .equals(Rational.ONE),
                "a mix is no distribution");
        BitSet support = new BitSet();
        IntStream.range(0, probabilities.size())
                .filter(strategy -> probabilities.get(strategy).signum() > 0)
                .forEach(support::set);
        List<Rational> payoffs = new ArrayList<>();
        for (int reply = 0; reply < game.strategyCount(1 - player); reply++) {
            Rational sum = Rational.ZERO;
            for (int strategy = support.nextSetBit(0); strategy >= 0; strategy = support.nextSetBit(strategy + 1)) {
                budget.tick(16 + sum.denominator().bitLength());
                sum = sum.add(probabilities.get(strategy).multiply(replyPayoff(player, strategy, reply)));
            }
            payoffs.add(sum);
        }
        Rational best = Collections.max(payoffs);
        BitSet replies = new BitSet();
        IntStream.range(0, payoffs.size())
                .filter(reply -> payoffs.get(reply).equals(best))
                .forEach(replies::set);
        return new Mix(probabilities, support, replies, best);
    }

    private Rational replyPayoff(int player, int strategy, int reply) {
        return game.payoff(game.deviation(game.deviation(0, player, strategy), 1 - player, reply), 1 - player);
    }

    /** The equations for a mix on the support that pays all of the replies alike. The last unknown is that payoff. */
    private Echelon ties(int player, BitSet support, BitSet replies) {
        int[] strategies = support.stream().toArray();
        int[] tied = replies.stream().toArray();
        Rational[][] rows = new Rational[tied.length + 1][strategies.length + 2];
        for (int i = 0; i < tied.length; i++) {
            for (int j = 0; j < strategies.length; j++) {
                rows[i][j] = replyPayoff(player, strategies[j], tied[i]);
            }
            rows[i][strategies.length] = Rational.ONE.negate();
            rows[i][strategies.length + 1] = Rational.ZERO;
        }
        Arrays.fill(rows[tied.length], Rational.ONE);
        rows[tied.length][strategies.length] = Rational.ZERO;
        return new Echelon(rows, budget);
    }
}
