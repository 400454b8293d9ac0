package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.check.internal.pareto.Semantics.Level;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.pareto.Proof;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weighted worth of the plays that stay in an end component. What recurs on almost every such play is a smaller
 * end component, and no weighted sum of its averages beats the best gain there.
 */
final class Staying {
    /** An end component to search, and the marks that are supposed to recur in it. */
    private record Branch(Mdp component, BitSet supposed) {}

    /** An end component in which a formula holds if some bounds on mean payoffs do. */
    private record Site(Mdp component, List<Threshold> means) {}

    private final Unfolding plays;
    private final Mdp whole;
    private final List<Object> history;
    private final List<Semantics.Dimension> dimensions;
    private final Confirmed confirmed;
    private final Budget budget;
    private final Map<List<Formula>, List<Site>> sites = new HashMap<>();
    private final Map<List<Object>, Optional<Rational>> limits = new HashMap<>();
    private @Nullable Rational best;

    Staying(Unfolding plays, Mdp component, Confirmed confirmed) {
        this.plays = plays;
        this.confirmed = confirmed;
        whole = component;
        budget = confirmed.budget();
        dimensions = plays.semantics.dimensions;
        history = plays.semantics.entries(plays.history(component.root(0)));
    }

    Rational bound(List<Rational> weights, boolean exactly) {
        List<Rational> ofAverages = IntStream.range(0, weights.size())
                .mapToObj(i -> dimensions.get(i).average() == null ? Rational.ZERO : weights.get(i))
                .toList();
        List<List<Level>> levels = new ArrayList<>();
        Rational hope = Rational.ZERO;
        for (int i = 0; i < weights.size(); i++) {
            Rational weight = weights.get(i);
            if (weight.signum() > 0 && dimensions.get(i).levels().size() > 1) {
                levels.add(dimensions.get(i).levels().stream()
                        .filter(level -> !sites(List.of(level.formula())).isEmpty())
                        .map(level -> new Level(level.value().multiply(weight), level.formula()))
                        .toList());
                hope = hope.add(levels.get(levels.size() - 1).get(0).value());
            } else {
                hope = hope.add(
                        weight.multiply(dimensions.get(i).levels().get(0).value()));
            }
        }
        best = null;
        search(levels, List.of(), hope, ofAverages, exactly);
        if (best == null) {
            throw new VerificationException("no play can stay in an end component");
        }
        return best;
    }

    /** The hope counts the best level of each dimension that is still to be chosen. */
    private void search(
            List<List<Level>> levels, List<Formula> chosen, Rational hope, List<Rational> weights, boolean exactly) {
        budget.tick(64);
        Optional<Rational> most = sites(chosen).stream()
                .flatMap(
                        site -> limits
                                .computeIfAbsent(List.of(site, weights, exactly), key -> limit(site, weights, exactly))
                                .stream())
                .reduce(Rational::max);
        if (most.isEmpty()) {
            return;
        } else if (chosen.size() == levels.size()) {
            best = best == null ? hope.add(most.get()) : best.max(hope.add(most.get()));
            return;
        }
        List<Level> next = levels.get(chosen.size());
        for (Level level : next) {
            Rational less = hope.subtract(next.get(0).value()).add(level.value());
            if (best == null || less.add(most.get()).compareTo(best) > 0) {
                search(levels, plus(chosen, level.formula()), less, weights, exactly);
            }
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private List<Site> sites(List<Formula> conjuncts) {
        return sites.computeIfAbsent(conjuncts, key -> {
            Formula formula = new Formula.Join(true, conjuncts);
            List<Threshold> means = formula.leaves()
                    .flatMap(leaf -> leaf instanceof Formula.Mean mean ? Stream.of(mean.threshold()) : Stream.empty())
                    .distinct()
                    .toList();
            List<Site> found = new ArrayList<>();
            for (Deque<List<Boolean>> open = new ArrayDeque<>(List.of(List.of())); !open.isEmpty(); ) {
                budget.tick(64);
                List<Boolean> met = open.pop();
                ToIntFunction<Threshold> known = threshold -> means.indexOf(threshold) < met.size()
                        ? Formula.truth(met.get(means.indexOf(threshold)))
                        : Formula.MAYBE;
                int truth = formula.in(new LongRun(history, mark -> Formula.MAYBE, known));
                if (truth == Formula.MAYBE && met.size() < means.size()) {
                    open.push(plus(met, false));
                    open.push(plus(met, true));
                } else if (truth != Formula.NO) {
                    List<Threshold> needed = IntStream.range(0, met.size())
                            .filter(met::get)
                            .mapToObj(means::get)
                            .toList();
                    satisfying(formula, known).forEach(component -> found.add(new Site(component, needed)));
                }
            }
            return found;
        });
    }

    /** End components whose marks satisfy the formula. Every other such one lies inside one of these. */
    private List<Mdp> satisfying(Formula formula, ToIntFunction<Threshold> means) {
        BitSet relevant = new BitSet();
        formula.leaves().forEach(leaf -> {
            if (leaf instanceof Formula.First first) {
                first.marks().forEach(relevant::set);
            }
        });
        List<Mdp> found = new ArrayList<>();
        for (Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(whole, new BitSet()))); !open.isEmpty(); ) {
            Branch branch = open.pop();
            Mdp component = branch.component();
            budget.tick(component.edgeCount() + 16 * relevant.cardinality());
            BitSet present = plays.marks(component);
            present.and(relevant);
            IntUnaryOperator known =
                    mark -> !present.get(mark) ? Formula.NO : branch.supposed().get(mark) ? Formula.YES : Formula.MAYBE;
            if (formula.in(new LongRun(history, mark -> Formula.truth(present.get(mark)), means)) == Formula.YES) {
                found.add(component);
            } else if (formula.in(new LongRun(history, known, means)) != Formula.NO) {
                BitSet unknown = (BitSet) present.clone();
                unknown.andNot(branch.supposed());
                BitSet removed = new BitSet();
                unknown.stream()
                        .filter(fatal -> formula.in(new LongRun(
                                        history, mark -> mark == fatal ? Formula.YES : known.applyAsInt(mark), means))
                                == Formula.NO)
                        .forEach(removed::set);
                if (removed.isEmpty()) {
                    removed.set(unknown.nextSetBit(0));
                    BitSet supposed = (BitSet) branch.supposed().clone();
                    supposed.or(removed);
                    open.push(new Branch(component, supposed));
                }
                component
                        .endComponents((node, choice) -> component.allOutcomes(
                                choice,
                                o -> !plays.step(component.origin(o)).marks().intersects(removed)))
                        .forEach(part -> open.push(new Branch(part, branch.supposed())));
            }
        }
        return found;
    }

    /** What the weighted averages do not exceed at the site, or nothing if its bounds cannot be met. */
    private Optional<Rational> limit(Site site, List<Rational> weights, boolean exactly) {
        List<Semantics.Average> numbers = new ArrayList<>();
        List<Proof.Average> averages = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            Semantics.Average average = dimensions.get(i).average();
            if (average != null && weights.get(i).signum() > 0) {
                numbers.add(average);
                averages.add(new Proof.Average(average.limSup(), weights.get(i), Optional.empty(), false));
            }
        }
        int expected = averages.size();
        for (Threshold threshold : site.means()) {
            Payoff payoff = threshold.payoff();
            int sign = payoff.maximiser() == Player.EVE ? 1 : -1;
            Semantics.Average average = Semantics.average(payoff.kind(), payoff.number(), sign);
            Rational bound = threshold.bound().rational().multiply(Rational.of(sign));
            numbers.add(average);
            averages.add(new Proof.Average(
                    average.limSup(), Rational.ZERO, Optional.of(bound), !threshold.holds(threshold.bound())));
        }
        if (averages.isEmpty()) {
            return Optional.of(Rational.ZERO);
        }
        boolean plain = site.means().isEmpty() && averages.stream().noneMatch(Proof.Average::peak);
        List<List<Rational>> rows = plain
                ? List.of(averages.stream().map(Proof.Average::weight).toList())
                : confirmed
                        .prover()
                        .weigh(plays.arena(site.component(), label -> numbered(label, numbers)), averages, budget);
        Rational most = Rational.ZERO;
        for (List<Rational> row : rows) {
            most = most.add(gain(site.component(), row, numbers, exactly));
        }
        boolean weighs = true;
        boolean ignores = true;
        boolean strict = false;
        for (int i = 0; i < averages.size(); i++) {
            int column = i;
            Rational total = rows.stream().map(row -> row.get(column)).reduce(Rational.ZERO, Rational::add);
            weighs &= i >= expected || total.equals(averages.get(i).weight());
            ignores &= i >= expected || total.signum() == 0;
            strict |= averages.get(i).strict() && total.signum() > 0;
            most = most.subtract(total.multiply(averages.get(i).bound().orElse(Rational.ZERO)));
        }
        if (ignores && most.signum() < (strict ? 1 : 0)) {
            return Optional.empty();
        } else if (!weighs && !exactly) {
            return limit(site, weights, true);
        } else if (!weighs) {
            throw new VerificationException("the prover's weights of the mean payoffs show nothing");
        }
        return Optional.of(expected == 0 ? Rational.ZERO : most);
    }

    private static Label numbered(Label label, List<Semantics.Average> numbers) {
        Label numbered = Label.EMPTY;
        for (int i = 0; i < numbers.size(); i++) {
            numbered = numbered.withNumber(i, signed(label, numbers.get(i)));
        }
        return numbered;
    }

    private static Rational signed(Label label, Semantics.Average average) {
        return Chronicle.weight(label, average.number()).multiply(Rational.of(average.sign()));
    }

    /** Where one average comes close to its lim sup, the others are at least nearly at their lim infs. */
    private Rational gain(Mdp component, List<Rational> row, List<Semantics.Average> numbers, boolean exactly) {
        if (row.size() != numbers.size()
                || row.stream().anyMatch(weight -> weight.signum() < 0)
                || IntStream.range(0, row.size())
                                .filter(i -> row.get(i).signum() > 0
                                        && numbers.get(i).limSup())
                                .count()
                        > 1) {
            throw new VerificationException("the prover weighs mean payoffs in a way that bounds nothing");
        } else if (row.stream().allMatch(weight -> weight.signum() == 0)) {
            return Rational.ZERO;
        }
        return confirmed
                .gain(
                        plays,
                        component,
                        label -> IntStream.range(0, row.size())
                                .mapToObj(i -> row.get(i).multiply(signed(label, numbers.get(i))))
                                .reduce(Rational.ZERO, Rational::add),
                        exactly)
                .upper()
                .rational();
    }
}
