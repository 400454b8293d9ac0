package agon.solver.check.internal.pareto;

import agon.solver.check.internal.Mdp;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.Proof;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Checks that the strategy of a corner achieves what is claimed. */
public final class Attainment {
    private final Unfolding all;
    private final Semantics semantics;
    private final ParetoQuery query;
    private final Confirmed confirmed;

    public Attainment(Unfolding all, Proof.Prover prover, Budget budget) {
        this.all = all;
        semantics = all.semantics;
        query = semantics.query;
        confirmed = new Confirmed(prover, budget);
    }

    /** Returns the strategy's values, with their own signs. */
    public List<Enclosure> verify(ParetoSolution.Corner corner) {
        int aims = query.aims().size();
        List<Value> claims = Completeness.oriented(query, corner);
        BitSet counted = new BitSet();
        counted.set(0, semantics.dimensions.size());
        IntStream.range(0, aims)
                .filter(i -> claims.get(i).equals(Value.MINUS_INFINITY))
                .forEach(counted::clear);
        Chain chain = new Chain(semantics, corner.strategy(), confirmed);
        List<Enclosure> values = new ArrayList<>();
        for (int i = 0; i < semantics.dimensions.size(); i++) {
            Predicate<Value> enough = i >= aims
                    ? meets(i, corner.inside().isEmpty())
                    : claims.get(i).equals(Value.INFINITY) && canRepeatAGain(chain, i, counted)
                            ? atLeast(Value.MINUS_INFINITY, true)
                            : atLeast(claims.get(i), false);
            Enclosure value = require(chain, i, enough);
            values.add(semantics.dimensions.get(i).sign() > 0 ? value : Chain.negated(value));
        }
        corner.inside().ifPresent(strategy -> {
            Chain inside = new Chain(semantics, strategy, confirmed);
            counted.stream()
                    .forEach(i -> require(inside, i, i >= aims ? meets(i, true) : atLeast(Value.MINUS_INFINITY, true)));
        });
        return values;
    }

    private Predicate<Value> meets(int dimension, boolean asWritten) {
        ParetoQuery.Constraint constraint =
                query.constraints().get(dimension - query.aims().size());
        Rational sign = Rational.of(semantics.dimensions.get(dimension).sign());
        return atLeast(Value.of(constraint.bound().multiply(sign)), asWritten && constraint.isStrict());
    }

    private static Predicate<Value> atLeast(Value bound, boolean strictly) {
        return value -> value.compareTo(bound) >= (strictly ? 1 : 0);
    }

    private static Enclosure require(Chain chain, int dimension, Predicate<Value> enough) {
        Enclosure value = chain.value(dimension, false);
        if (!enough.test(value.lower()) && enough.test(value.upper())) {
            value = chain.value(dimension, true);
        }
        if (!enough.test(value.lower())) {
            throw new VerificationException("a strategy falls short in objective " + (dimension + 1));
        }
        return value;
    }

    /** Whether the chain gets to an end component that gains in the dimension, and loses in none that counts. */
    private boolean canRepeatAGain(Chain chain, int dimension, BitSet counted) {
        BitSet gaining = new BitSet();
        for (Mdp free : all.free(counted)) {
            if (all.steps(free).stream()
                    .anyMatch(step -> step.rewards().get(dimension).signum() > 0)) {
                IntStream.range(0, free.vertexCount()).map(free::root).forEach(gaining::set);
            }
        }
        Unfolding plays = chain.plays;
        return IntStream.range(0, plays.mdp.vertexCount())
                .anyMatch(node -> gaining.get(all.find(plays.vertex(node), plays.history(node))));
    }
}
