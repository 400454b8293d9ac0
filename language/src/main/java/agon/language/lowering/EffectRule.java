package agon.language.lowering;

import agon.language.ast.Edge;
import agon.language.ast.Reference;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.scoping.Builtin;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import agon.solver.core.Player;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The clauses of one edge, compiled. */
final class EffectRule {
    private static final int ANY_TOP = -2;

    private record OperationRule(Effect.Operation.Kind kind, ToIntFunction<Frame> symbol) {}

    private final Optional<Player> owner;
    private final ConditionRule guard;
    private final List<ToIntFunction<Frame>> resets;
    private final List<ToIntFunction<Frame>> tops;
    private final List<OperationRule> operations;

    final Span span;

    EffectRule(Edge syntax, Palette palette, ExpressionCompiler compiler) {
        span = Spans.of(syntax);
        owner = Optional.ofNullable(syntax.getOwner()).map(word -> word.equals("eve") ? Player.EVE : Player.ADAM);
        guard = syntax.getGuard() == null
                ? frame -> Condition.TRUE
                : new ConditionCompiler(palette, compiler).compile(syntax.getGuard());
        resets = syntax.getResets().stream().map(palette::part).toList();
        tops = syntax.getTops().stream().map(top -> top(top, palette)).toList();
        operations = syntax.getOperations().stream()
                .filter(written -> !written.getWord().equals("skip"))
                .map(written -> new OperationRule(
                        Effect.Operation.Kind.valueOf(written.getWord().toUpperCase(Locale.ROOT)),
                        written.getSymbol() == null ? frame -> Effect.BOTTOM : palette.part(written.getSymbol())))
                .toList();
    }

    private static ToIntFunction<Frame> top(Reference written, Palette palette) {
        Builtin builtin = written.isCall() ? null : Builtin.of(written.getSymbol());
        return builtin == Builtin.BOTTOM
                ? frame -> Effect.BOTTOM
                : builtin == Builtin.ANY_TOP ? frame -> ANY_TOP : palette.part(written);
    }

    Effect at(Frame frame, List<String> actions) {
        List<Integer> allowed = indices(tops, frame);
        return new Effect(
                owner,
                guard.at(frame),
                indices(resets, frame),
                allowed.contains(ANY_TOP) ? List.of() : allowed,
                operations.stream()
                        .map(rule ->
                                new Effect.Operation(rule.kind(), rule.symbol().applyAsInt(frame)))
                        .toList(),
                actions);
    }

    private static List<Integer> indices(List<ToIntFunction<Frame>> parts, Frame frame) {
        return parts.stream().map(part -> part.applyAsInt(frame)).distinct().toList();
    }
}
