package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What stands inside P. Its atoms are its largest parts that speak of one state. */
final class PathFormula {
    /** Reaching within some steps, or failing to. */
    record Bounded(Measure.ReachWithin reach, boolean negated) {}

    /** Being in a target at some step from and to these, and in no avoided state before; or the opposite. */
    record Until(BitSet avoided, BitSet target, int from, int to, boolean negated) {}

    record Regular(StochasticArena arena, Objective objective) {}

    private static final int MAX_SIZE = 100_000;

    private final Scope scope;
    private final List<Term> atoms;
    /** The bounds are constants that may be open, so the formula is put together only when it is needed. */
    private final Supplier<Ltl> formula;

    /** Adds its atoms to the list, which other formulas may share. */
    PathFormula(Expr written, Scope scope, List<Term> atoms) {
        this.scope = scope;
        this.atoms = atoms;
        Supplier<Ltl> translated = translate(written);
        formula = () -> {
            if (size(written) > MAX_SIZE) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        "written without W and <=>, the path formula has more than 100,000 parts");
            }
            return translated.get();
        };
    }

    /** The size of the translation, in which W and {@code <=>} repeat their operands. */
    private static double size(Expr expr) {
        if (!isTemporal(expr)) {
            return 1;
        }
        List<Expr> parts = expr instanceof Expr.Apply call ? call.operands() : ((Expr.Temporal) expr).operands();
        String operator =
                expr instanceof Expr.Apply call ? call.operator() : expr.at().text();
        int copies = operator.equals("W") || operator.equals("<=>") ? 2 : 1;
        return 1 + copies * parts.stream().mapToDouble(PathFormula::size).sum();
    }

    static boolean isTemporal(Expr expr) {
        return expr instanceof Expr.Temporal
                || (expr instanceof Expr.Apply call && call.operands().stream().anyMatch(PathFormula::isTemporal));
    }

    private Supplier<Ltl> translate(Expr expr) {
        if (expr instanceof Expr.Truth truth) {
            return () -> truth.value() ? Ltl.TRUE : Ltl.FALSE;
        } else if (!isTemporal(expr)) {
            Term atom = scope.compile(expr, Type.BOOL);
            Ltl literal = Ltl.atom(atoms.size());
            atoms.add(atom);
            return () -> literal;
        }
        List<Expr> written = expr instanceof Expr.Apply call ? call.operands() : ((Expr.Temporal) expr).operands();
        List<Supplier<Ltl>> parts = written.stream().map(this::translate).toList();
        Function<List<Ltl>, Ltl> join =
                expr instanceof Expr.Apply call ? connective(call) : temporal((Expr.Temporal) expr);
        return () -> join.apply(parts.stream().map(Supplier::get).toList());
    }

    private static Function<List<Ltl>, Ltl> connective(Expr.Apply call) {
        return switch (call.operator()) {
            case "!" -> parts -> parts.get(0).negate();
            case "&" -> Ltl::and;
            case "|" -> Ltl::or;
            case "=>" -> parts -> Ltl.or(List.of(parts.get(0).negate(), parts.get(1)));
            case "<=>" -> parts -> Ltl.or(List.of(Ltl.and(parts), Ltl.or(parts).negate()));
            default -> throw call.at().error(call.at().quoted() + " cannot be applied to a path formula");
        };
    }

    private Function<List<Ltl>, Ltl> temporal(Expr.Temporal operator) {
        IntSupplier from = steps(operator.window().from(), 0, scope);
        IntSupplier to = steps(operator.window().to(), Ltl.FOR_EVER, scope);
        BinaryOperator<Ltl> until = (left, right) -> Ltl.until(left, right, from.getAsInt(), to.getAsInt());
        return parts -> {
            Ltl first = parts.get(0);
            Ltl last = parts.get(parts.size() - 1);
            return switch (operator.at().text()) {
                case "X" -> Ltl.until(Ltl.TRUE, first, 1, 1);
                case "F" -> until.apply(Ltl.TRUE, first);
                case "G" -> until.apply(Ltl.TRUE, first.negate()).negate();
                case "U" -> until.apply(first, last);
                case "R" -> until.apply(first.negate(), last.negate()).negate();
                default ->
                    until.apply(
                                    Ltl.and(List.of(first, last.negate())),
                                    Ltl.or(parts).negate())
                            .negate();
            };
        };
    }

    /** A number of steps, which may depend on open constants. */
    static IntSupplier steps(@Nullable Expr bound, int otherwise, Scope scope) {
        if (bound == null) {
            return () -> otherwise;
        }
        Term term = scope.constant(bound, Type.INT);
        return () -> {
            long steps = term.integer().applyAsLong(Term.NO_STATE);
            if (steps < 0 || steps >= Ltl.FOR_EVER - 1) {
                throw bound.at().error("the number of steps is out of range");
            }
            return (int) steps;
        };
    }

    /** The formula as reachability within a number of steps, which needs no product, if it is that. */
    Optional<Bounded> bounded(StateSpace space, Budget budget) {
        Ltl written = formula.get();
        boolean negated = written.op() == Ltl.Op.RELEASE;
        Ltl until = negated ? written.negate() : written;
        if (until.op() != Ltl.Op.UNTIL
                || until.from() > 0
                || until.to() == Ltl.FOR_EVER
                || !until.right().isLiteral()
                || !(until.left().isLiteral() || until.left().equals(Ltl.TRUE))) {
            return Optional.empty();
        }
        BitSet avoided = until.left().isLiteral() ? states(until.left().negate(), space, budget) : new BitSet();
        Target target = Target.of(states(until.right(), space, budget));
        return Optional.of(new Bounded(new Measure.ReachWithin(target, avoided, until.to()), negated));
    }

    /** The formula, if it has one temporal operator. */
    Until until(StateSpace space, Budget budget) {
        Ltl written = formula.get();
        boolean negated = written.op() == Ltl.Op.RELEASE;
        Ltl until = negated ? written.negate() : written;
        if (until.op() != Ltl.Op.UNTIL) {
            return new Until(new BitSet(), satisfying(until, space, budget), 0, 0, false);
        }
        return new Until(
                satisfying(until.left().negate(), space, budget),
                satisfying(until.right(), space, budget),
                until.from(),
                until.to(),
                negated);
    }

    private BitSet satisfying(Ltl ltl, StateSpace space, Budget budget) {
        if (ltl.isLiteral()) {
            return states(ltl, space, budget);
        } else if (ltl.op() != Ltl.Op.AND && ltl.op() != Ltl.Op.OR) {
            throw ModelSyntax.unsupported("path formulas with several temporal operators in a concurrent game");
        }
        BitSet states = new BitSet();
        states.set(0, space.arena().vertexCount(), ltl.op() == Ltl.Op.AND);
        ltl.operands().stream()
                .map(part -> satisfying(part, space, budget))
                .forEach(ltl.op() == Ltl.Op.AND ? states::and : states::or);
        return states;
    }

    private BitSet states(Ltl literal, StateSpace space, Budget budget) {
        BitSet states = space.where(atoms.get(literal.from()), budget);
        if (literal.op() == Ltl.Op.NOT_ATOM) {
            states.flip(0, space.arena().vertexCount());
        }
        return states;
    }

    /** Colours the arena by the atoms. */
    Regular regular(StateSpace space, StochasticArena arena, Budget budget) {
        int[] letterOf = new int[arena.vertexCount()];
        List<BitSet> letters = List.of(new BitSet());
        for (int atom = 0; atom < atoms.size(); atom++) {
            BitSet holding = space.where(atoms.get(atom), budget);
            int[] refined = new int[2 * letters.size()];
            List<BitSet> longer = new ArrayList<>();
            for (int vertex = 0; vertex < letterOf.length; vertex++) {
                int key = 2 * letterOf[vertex] + (holding.get(vertex) ? 1 : 0);
                if (refined[key] == 0) {
                    BitSet letter = (BitSet) letters.get(letterOf[vertex]).clone();
                    letter.set(atom, holding.get(vertex));
                    longer.add(letter);
                    refined[key] = longer.size();
                }
                letterOf[vertex] = refined[key] - 1;
            }
            letters = longer;
        }
        List<Label> palette = letters.stream().map(Label::ofColours).toList();
        return new Regular(
                StateSpace.labelled(arena, palette, vertex -> letterOf[vertex]),
                objective(formula.get(), letters, budget));
    }

    private Objective objective(Ltl ltl, List<BitSet> letters, Budget budget) {
        if (ltl.op() == Ltl.Op.AND || ltl.op() == Ltl.Op.OR) {
            List<Objective> parts = ltl.operands().stream()
                    .map(part -> objective(part, letters, budget))
                    .toList();
            return ltl.op() == Ltl.Op.AND ? new Objective.And(parts) : new Objective.Or(parts);
        } else if (ltl.isEventually() && ltl.right().isLiteral()) {
            return Objective.reach(colour(ltl.right()));
        } else if (ltl.isAlways()
                && ltl.right().isEventually()
                && ltl.right().right().isLiteral()) {
            return Objective.inf(colour(ltl.right().right()));
        } else if (ltl.isCoSafe()) {
            return Progression.objective(ltl, false, letters, atoms.size(), budget);
        }
        Ltl negated = ltl.negate();
        if (negated.isCoSafe() || (negated.isAlways() && negated.right().isCoSafe())) {
            return Objective.not(objective(negated, letters, budget));
        } else if (ltl.isAlways() && ltl.right().isCoSafe()) {
            return Progression.objective(ltl.right(), true, letters, atoms.size(), budget);
        }
        return DeepFormula.objective(ltl, letters, atoms.size(), budget);
    }

    private static ColourFormula colour(Ltl literal) {
        ColourFormula colour = ColourFormula.colour(literal.from());
        return literal.op() == Ltl.Op.ATOM ? colour : new ColourFormula.Not(colour);
    }
}
