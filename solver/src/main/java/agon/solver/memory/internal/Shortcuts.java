package agon.solver.memory.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What theorems say about an objective without building any automaton for it. */
final class Shortcuts {
    private Shortcuts() {}

    /** At least the states of a latest appearance record that runs beside the objective's automata and targets. */
    static BigInteger recordSize(Objective objective, Collection<Label> labels) {
        BigInteger pasts = BigInteger.ONE;
        for (Objective term : objective.terms().distinct().toList()) {
            if (term instanceof Objective.Reach) {
                pasts = pasts.shiftLeft(1);
            } else if (term instanceof Objective.Accepts accepts) {
                pasts = pasts.multiply(BigInteger.valueOf(accepts.automaton().stateCount()));
            }
        }
        int atoms = atomCount(objective, labels);
        // A power of two above the factorial serves as well, and takes no time.
        return atoms > 1_000
                ? pasts.shiftLeft(atoms * BigInteger.valueOf(atoms).bitLength())
                : pasts.multiply(factorial(atoms));
    }

    private static int atomCount(Objective objective, Collection<Label> labels) {
        int count = 0;
        for (Objective term : objective.terms().distinct().toList()) {
            if (term instanceof Objective.Inf) {
                count++;
            } else if (term instanceof Objective.Parity parity) {
                count += priorities(parity, labels).size();
            } else if (term instanceof Objective.Accepts accepts) {
                count += atomCount(
                        accepts.automaton().acceptance(), accepts.automaton().labels());
            }
        }
        return count;
    }

    private static List<Rational> priorities(Objective.Parity parity, Collection<Label> labels) {
        return labels.stream()
                .flatMap(label -> label.number(parity.number()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Labels with the least few of the priorities that each parity term reads. */
    static List<Label> fewPriorities(Objective objective, Collection<Label> labels, int most) {
        return parityTerms(objective)
                .flatMap(parity -> priorities(parity, labels).stream()
                        .limit(most)
                        .map(priority -> Label.EMPTY.withNumber(parity.number(), priority)))
                .distinct()
                .toList();
    }

    static Stream<Objective.Parity> parityTerms(Objective objective) {
        return objective
                .terms()
                .distinct()
                .filter(Objective.Parity.class::isInstance)
                .map(Objective.Parity.class::cast);
    }

    /**
     * A player who must see k targets, each of which an edge can show alone or not at all, needs a state for each set of
     * them but the full one. The opponent needs as many as there are sets of half of them.
     */
    static void generalisedReachability(Letters letters, Findings findings) {
        Bdd bdd = letters.bdd();
        int formula = letters.condition().formula();
        BitSet targets = bdd.support(formula);
        if (targets.isEmpty() || !Sets.isSubset(targets, letters.targets())) {
            return;
        }
        int all = targets.stream().map(bdd::variable).reduce(Bdd.TRUE, bdd::and);
        boolean independent = bdd.and(letters.all(), letters.showingNone(targets)) != Bdd.FALSE
                && targets.stream().allMatch(target -> {
                    BitSet others = (BitSet) targets.clone();
                    others.clear(target);
                    return bdd.and(letters.all(), bdd.and(letters.showing(target), letters.showingNone(others)))
                            != Bdd.FALSE;
                });
        if (!independent || formula != all && formula != bdd.not(all)) {
            return;
        }
        int k = targets.cardinality();
        Player seeker = formula == all ? Player.EVE : Player.ADAM;
        BigInteger sets = BigInteger.ONE.shiftLeft(k);
        findings.residuals(sets, k == 1);
        for (Player player : Player.values()) {
            BigInteger states = player == seeker ? toSeeAll(k) : toWithholdOne(k);
            findings.chromaticAtMost(player, sets.subtract(BigInteger.ONE));
            findings.atMost(player, states);
            findings.atLeast(player, states);
            findings.safety(player, player != seeker);
        }
    }

    static BigInteger toSeeAll(int targets) {
        return BigInteger.ONE.shiftLeft(targets).subtract(BigInteger.ONE);
    }

    static BigInteger toWithholdOne(int targets) {
        return factorial(targets).divide(factorial(targets / 2).multiply(factorial(targets - targets / 2)));
    }

    /**
     * Two objectives of which the player needs to win either, the first of them prefix-independent. A player who is
     * positional for both is positional for their union (chapter 4).
     */
    static Optional<List<Objective>> splitUnion(Objective objective, Player player) {
        List<Objective> options = new ArrayList<>();
        addOptions(objective, player == Player.EVE, options);
        Map<Boolean, List<Objective>> parts =
                options.stream().collect(Collectors.partitioningBy(Objective::isMullerCondition));
        List<Objective> both = Stream.of(true, false)
                .map(parts::get)
                .filter(part -> !part.isEmpty())
                .<Objective>map(Objective.Or::new)
                .map(part -> player == Player.EVE ? part : Objective.not(part))
                .toList();
        return both.size() == 2 ? Optional.of(both) : Optional.empty();
    }

    private static void addOptions(Objective objective, boolean wanted, List<Objective> options) {
        if (objective instanceof Objective.Not not) {
            addOptions(not.operand(), !wanted, options);
        } else if (wanted && objective instanceof Objective.Or or) {
            or.operands().forEach(operand -> addOptions(operand, true, options));
        } else if (!wanted && objective instanceof Objective.And and) {
            and.operands().forEach(operand -> addOptions(operand, false, options));
        } else {
            options.add(wanted ? objective : Objective.not(objective));
        }
    }

    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(2, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
