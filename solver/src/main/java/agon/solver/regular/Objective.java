package agon.solver.regular;

import agon.solver.core.Label;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An ω-regular set of plays that Eve wins: a Boolean combination of a few basic objectives. */
public sealed interface Objective {
    /** Some edge satisfies the formula. */
    record Reach(ColourFormula target) implements Objective {}

    /** Infinitely many edges satisfy the formula. */
    record Inf(ColourFormula recurring) implements Objective {}

    /**
     * The parity condition on one of the labels' numbers. An edge without that number is neutral, and every cycle of
     * the arena must have an edge with it.
     */
    record Parity(ParityConvention convention, int number) implements Objective {}

    /** The automaton accepts the play. */
    record Accepts(Automaton automaton) implements Objective {}

    record Not(Objective operand) implements Objective {}

    record And(List<Objective> operands) implements Objective {
        public And {
            operands = List.copyOf(operands);
        }
    }

    record Or(List<Objective> operands) implements Objective {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    /** The two halves of a Rabin or Streett pair. */
    record Pair(ColourFormula r, ColourFormula g) {}

    static Objective constant(boolean value) {
        return value ? and() : or();
    }

    static Objective reach(ColourFormula target) {
        return new Reach(target);
    }

    static Objective avoid(ColourFormula danger) {
        return not(reach(danger));
    }

    static Objective inf(ColourFormula recurring) {
        return new Inf(recurring);
    }

    static Objective fin(ColourFormula transitory) {
        return not(inf(transitory));
    }

    static Objective parity(ParityConvention convention) {
        return new Parity(convention, Label.BARE_NUMBER);
    }

    /** For some pair, r recurs and g does not. */
    static Objective rabin(List<Pair> pairs) {
        return new Or(
                pairs.stream().map(pair -> and(inf(pair.r()), fin(pair.g()))).toList());
    }

    /** For every pair, if r recurs then so does g. */
    static Objective streett(List<Pair> pairs) {
        return new And(
                pairs.stream().map(pair -> or(fin(pair.r()), inf(pair.g()))).toList());
    }

    /** Those of the colours that recur form exactly one of the winning sets. */
    static Objective muller(Collection<Set<ColourFormula>> winningSets, List<ColourFormula> colours) {
        List<Objective> cases = new ArrayList<>();
        for (Set<ColourFormula> set : winningSets) {
            if (!colours.containsAll(set)) {
                throw new IllegalArgumentException("a winning set has a colour outside " + colours);
            }
            cases.add(new And(
                    colours.stream().map(c -> set.contains(c) ? inf(c) : fin(c)).toList()));
        }
        return new Or(cases);
    }

    static Objective not(Objective operand) {
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    static Objective and(Objective... operands) {
        return new And(List.of(operands));
    }

    static Objective or(Objective... operands) {
        return new Or(List.of(operands));
    }

    /** The basic objectives that this one combines, from left to right, with repetitions. */
    default Stream<Objective> terms() {
        if (this instanceof Not not) {
            return not.operand().terms();
        } else if (this instanceof And and) {
            return and.operands().stream().flatMap(Objective::terms);
        } else if (this instanceof Or or) {
            return or.operands().stream().flatMap(Objective::terms);
        }
        return Stream.of(this);
    }

    /** Whether the objective speaks only of what recurs. Then it is prefix-independent and has a Zielonka tree. */
    default boolean isMullerCondition() {
        return terms().allMatch(term -> term instanceof Inf || term instanceof Parity);
    }
}
