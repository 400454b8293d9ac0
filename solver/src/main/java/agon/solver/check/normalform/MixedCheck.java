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
    /** The most systems of equations that are solved for each player to list the extreme mixes: enough for 7 × 7. */
    private static final int MOST_SYSTEMS = 3500;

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
        if (!isSmall()) {
            return false;
        }
        Set<Mix> seconds = extremeMixes(1);
        for (Mix first : extremeMixes(0)) {
            for (Mix second : seconds) {
                budget.tick(8);
                require(
                        !(first.answers(second) && second.answers(first))
                                || listed.contains(List.of(first.probabilities(), second.probabilities())),
                        "an equilibrium is missing");
            }
        }
        return true;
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

    private boolean isSmall() {
        long systems = 1;
        for (int i = 1; i <= game.strategyCount(0) && systems <= MOST_SYSTEMS; i++) {
            systems = systems * (game.strategyCount(1) + i) / i;
        }
        return systems <= MOST_SYSTEMS && game.profileCount() <= 200;
    }

    /** Each of them ties some replies that are as many as its support has strategies. */
    private Set<Mix> extremeMixes(int player) {
        Set<Mix> mixes = new HashSet<>();
        for (int size = 1; size <= Math.min(game.strategyCount(0), game.strategyCount(1)); size++) {
            List<BitSet> replySets = subsets(game.strategyCount(1 - player), size);
            for (BitSet support : subsets(game.strategyCount(player), size)) {
                for (BitSet replies : replySets) {
                    Echelon ties = ties(player, support, replies);
                    if (ties.isDetermined()
                            && IntStream.range(0, size)
                                    .allMatch(i -> ties.solution(i).signum() > 0)) {
                        Rational[] probabilities = new Rational[game.strategyCount(player)];
                        Arrays.setAll(
                                probabilities,
                                s -> support.get(s)
                                        ? ties.solution(support.get(0, s).cardinality())
                                        : Rational.ZERO);
                        Mix mix = mix(player, List.of(probabilities));
                        if (replies.stream().allMatch(mix.bestReplies()::get)) {
                            mixes.add(mix);
                        }
                    }
                }
            }
        }
        return mixes;
    }

    private static List<BitSet> subsets(int count, int size) {
        List<BitSet> sets = List.of(new BitSet());
        for (int taken = 0; taken < size; taken++) {
            List<BitSet> larger = new ArrayList<>();
            for (BitSet set : sets) {
                for (int next = set.length(); next <= count - size + taken; next++) {
                    BitSet extended = (BitSet) set.clone();
                    extended.set(next);
                    larger.add(extended);
                }
            }
            sets = larger;
        }
        return sets;
    }
}
