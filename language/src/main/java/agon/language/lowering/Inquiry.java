package agon.language.lowering;

import agon.language.scoping.Builtin;
import agon.language.text.Span;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a game asks after its objective.
 *
 * @param request what follows {@code bidding}, {@code find} or {@code is}
 * @param checked the strategies or machines after {@code check}
 * @param constraint what follows {@code where}, if Eve holds the objective
 * @param winners what follows {@code where} if each player holds one: a formula whose colours are the players' indices
 */
public record Inquiry(
        Optional<Call> request,
        List<Checked> checked,
        Optional<Goal> constraint,
        Optional<ColourFormula> winners,
        boolean finiteMemory,
        boolean hiddenActions) {
    /** Just who wins, or what the game is worth. */
    public static final Inquiry PLAIN =
            new Inquiry(Optional.empty(), List.of(), Optional.empty(), Optional.empty(), false, false);

    /** A strategy or a machine that a model declares. */
    public interface Checked {
        String name();
    }

    /**
     * A way of bidding or a question, with its options by the names that its {@link Builtin} gives them.
     *
     * @param values for an option that names a number, such as {@code frugal}, that number's index
     */
    public record Call(Builtin word, Map<String, Rational> values, Map<String, Span> places, Span span) {
        public Optional<Rational> value(String option) {
            return Optional.ofNullable(values.get(option));
        }

        /** Where the option is given, or else the whole call. */
        public Span place(String option) {
            return places.getOrDefault(option, span);
        }
    }

    public boolean asks(Builtin word) {
        return request.filter(call -> call.word() == word).isPresent();
    }
}
