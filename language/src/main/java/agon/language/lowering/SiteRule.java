package agon.language.lowering;

import agon.language.ast.Access;
import agon.language.ast.Vertex;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.lowering.ControlGraph.Holder;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Who moves at the vertices of one line of a {@link ControlGraph}, or what its processes read and write; compiled. */
final class SiteRule {
    private record AccessRule(Loop loop, ToIntFunction<Frame> variable) {}

    private final Holder holder;
    private final ToIntFunction<Frame> player;
    private final List<AccessRule> reads;
    private final List<AccessRule> writes;
    final Span span;

    SiteRule(Vertex syntax, Palette palette, ExpressionCompiler compiler) {
        holder = switch (syntax.getOwner()) {
            case "location", "vertex", "process" -> Holder.NOBODY;
            default -> Holder.valueOf(syntax.getOwner().toUpperCase(Locale.ROOT));
        };
        player = syntax.getHolder() == null ? frame -> -1 : palette.part(syntax.getHolder());
        reads = compile(syntax.getReads(), palette, compiler);
        writes = compile(syntax.getWrites(), palette, compiler);
        span = Spans.ofName(syntax);
    }

    private static List<AccessRule> compile(List<Access> written, Palette palette, ExpressionCompiler compiler) {
        return written.stream()
                .map(access ->
                        new AccessRule(compiler.loop(access.getRepetition()), palette.part(access.getVariable())))
                .toList();
    }

    ControlGraph.Site at(Frame frame) {
        return new ControlGraph.Site(
                holder, player.applyAsInt(frame), variables(reads, frame), variables(writes, frame));
    }

    private static List<Integer> variables(List<AccessRule> rules, Frame frame) {
        Set<Integer> variables = new LinkedHashSet<>();
        rules.forEach(rule ->
                rule.loop().run(frame, () -> variables.add(rule.variable().applyAsInt(frame))));
        return List.copyOf(variables);
    }
}
