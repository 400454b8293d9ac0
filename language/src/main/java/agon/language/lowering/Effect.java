package agon.language.lowering;

import agon.language.scoping.Builtin;
import agon.solver.core.Player;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an edge of a {@link ControlGraph} asks and does beside its labels. Parts are given by their indices.
 *
 * @param owner in a timed arena, whose edge it is; empty for the loop of a sink, and in other arenas
 * @param guard what follows {@code when}
 * @param tops the symbols, or {@link #BOTTOM}, of which one must be on top; empty if any will do
 * @param operations on the stack, in order; {@code skip} is left out
 * @param actions at a concurrent vertex, one for each player, with "_" for any; elsewhere at most one
 */
public record Effect(
        Optional<Player> owner,
        Condition guard,
        List<Integer> resets,
        List<Integer> tops,
        List<Operation> operations,
        List<String> actions) {
    public static final int BOTTOM = -1;
    static final Effect NONE = new Effect(Optional.empty(), Condition.TRUE, List.of(), List.of(), List.of(), List.of());

    /** The symbol of a pop is {@link #BOTTOM}. */
    public record Operation(Kind kind, int symbol) {
        public enum Kind {
            POP,
            PUSH,
            REPLACE
        }
    }

    /** The clauses as a model writes them, such as "when x <= 1" and "reset x". */
    public List<String> clauses(List<String> parts) {
        IntFunction<String> name = part -> part == BOTTOM ? Builtin.BOTTOM.word() : parts.get(part);
        Stream<String> stack = operations.stream()
                .map(operation -> operation.kind().name().toLowerCase(Locale.ROOT)
                        + (operation.symbol() == BOTTOM ? "" : " " + parts.get(operation.symbol())));
        return Stream.of(
                        guard.equals(Condition.TRUE) ? "" : "when " + guard,
                        resets.isEmpty()
                                ? ""
                                : resets.stream().map(name::apply).collect(Collectors.joining(", ", "reset ", "")),
                        Stream.concat(
                                        tops.isEmpty()
                                                ? Stream.empty()
                                                : Stream.of(tops.stream()
                                                        .map(name::apply)
                                                        .collect(Collectors.joining(" or ", "on ", ""))),
                                        stack)
                                .collect(Collectors.joining(" ")))
                .filter(clause -> !clause.isEmpty())
                .toList();
    }
}
