package agon.language.lowering;

import agon.language.ast.Convention;
import agon.language.ast.Expression;
import agon.language.ast.SetLiteral;
import agon.language.ast.Tuple;
import agon.language.expression.ModelException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Lowers a call of a built-in ω-regular objective. */
record RegularLowering(BuiltinCall call) {
    Objective lower() {
        return switch (call.builtin()) {
            case REACH -> Objective.reach(onlyFormula());
            case AVOID -> Objective.avoid(onlyFormula());
            case INF, BUCHI -> Objective.inf(onlyFormula());
            case FIN, COBUCHI -> Objective.fin(onlyFormula());
            case RABIN -> Objective.rabin(pairs());
            case STREETT -> Objective.streett(pairs());
            case FOREVER -> forever();
            case MULLER -> muller();
            case PARITY -> parity();
            default -> throw new IllegalArgumentException(call.builtin() + " is not ω-regular");
        };
    }

    /** Unlike {@code true}, this is never settled, so {@code forever and reach(c)} does not end at the target. */
    private Objective forever() {
        call.requireArguments(0, 0);
        return Objective.inf(ColourFormula.constant(true));
    }

    private ColourFormula onlyFormula() {
        if (call.arguments().size() > 1) {
            throw new ModelException(
                    call.arguments().get(1),
                    "'" + call.builtin().word() + "' takes one colour. Join several with 'or' or 'and'.");
        }
        call.requireArguments(1, 1);
        return call.formula(0);
    }

    private Objective parity() {
        if (!call.arguments().isEmpty() && call.arguments().get(0) instanceof Convention written) {
            call.requireArguments(1, 2);
            String name = (written.getExtreme() + "_" + written.getParity()).toUpperCase(Locale.ROOT);
            return new Objective.Parity(ParityConvention.valueOf(name), call.number(1));
        }
        call.requireArguments(0, 1);
        return new Objective.Parity(ParityConvention.MAX_EVEN, call.number(0));
    }

    private List<Objective.Pair> pairs() {
        if (!call.syntax().isCall()) {
            throw call.misuse();
        }
        return call.evaluator().each(call.arguments(), argument -> {
            if (!(argument instanceof Tuple pair) || pair.getItems().size() != 2) {
                throw new ModelException(
                        argument,
                        "Expected a pair in its own parentheses, as in "
                                + call.builtin().word() + "((r, g)).");
            }
            List<ColourFormula> halves = call.evaluator().each(pair.getItems(), call.formulas()::lower);
            return new Objective.Pair(halves.get(0), halves.get(1));
        });
    }

    private Objective muller() {
        if (!call.syntax().isCall()) {
            throw call.misuse();
        }
        SetLiteral over = call.syntax().getOver();
        Set<ColourFormula> colours = new LinkedHashSet<>(
                over == null
                        ? IntStream.range(
                                        0,
                                        call.evaluator().palette.colours.names().size())
                                .mapToObj(ColourFormula::colour)
                                .toList()
                        : call.evaluator().each(over.getItems(), call.formulas()::lower));
        List<Set<ColourFormula>> sets = call.evaluator().each(call.arguments(), argument -> {
            if (!(argument instanceof SetLiteral set)) {
                throw new ModelException(argument, "Expected a set of colours in braces, such as {a, b}.");
            }
            return Set.copyOf(call.evaluator().each(set.getItems(), item -> member(item, colours)));
        });
        return Objective.muller(sets, List.copyOf(colours));
    }

    private ColourFormula member(Expression item, Set<ColourFormula> colours) {
        ColourFormula member = call.formulas().lower(item);
        if (!colours.contains(member)) {
            throw new ModelException(
                    item,
                    call.syntax().getOver() == null
                            ? "A formula can be in a Muller set only if it is also listed after 'over'."
                            : "This is not listed after 'over', so the set could never be the one that recurs.");
        }
        return member;
    }
}
