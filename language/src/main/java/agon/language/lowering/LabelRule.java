package agon.language.lowering;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Colour;
import agon.language.ast.LabelItem;
import agon.language.ast.Labels;
import agon.language.ast.NamedNumber;
import agon.language.ast.Reference;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.expression.Type;
import agon.language.text.Words;
import agon.solver.core.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The labels in one pair of brackets, compiled. */
final class LabelRule {
    private static final LabelRule NONE = new LabelRule();

    private record ColourItem(Loop loop, ToIntFunction<Frame> colour) {}

    private record NumberItem(LabelItem syntax, Loop loop, int number, Code value) {}

    private record SignalItem(Loop loop, String observer, ArenaRules.ActionRule signal) {}

    private final List<SignalItem> signals = new ArrayList<>();
    private final List<ColourItem> colours = new ArrayList<>();
    private final List<NumberItem> numbers = new ArrayList<>();

    private LabelRule() {}

    static LabelRule compile(@Nullable Labels syntax, Palette palette, ExpressionCompiler compiler) {
        if (syntax == null) {
            return NONE;
        }
        LabelRule rule = new LabelRule();
        for (LabelItem item : syntax.getItems()) {
            Loop loop = compiler.loop(item.getRepetition());
            Reference name = !item.isNamed() && item.getValue() instanceof Reference reference ? reference : null;
            if (item.getSignal() != null) {
                ArenaDeclaration arena = EcoreUtil2.getContainerOfType(item, ArenaDeclaration.class);
                if (arena == null || !arena.isWithSignals()) {
                    compiler.report(
                            item, "Signals belong in a 'hidden arena'. Anywhere else, the players see everything.");
                }
                rule.signals.add(new SignalItem(
                        loop, item.getObserver(), ArenaRules.ActionRule.compile(item.getSignal(), compiler)));
            } else if (name != null && name.getSymbol() instanceof Colour) {
                rule.colours.add(new ColourItem(loop, palette.colours.compile(name)));
            } else if (name != null && name.getSymbol() instanceof NamedNumber number) {
                compiler.report(
                        name, Words.quote(number.getName()) + " needs a value, as in [" + number.getName() + " = 1].");
            } else {
                int number = item.isNamed() ? palette.indexOf(item.getNumber()) : Label.BARE_NUMBER;
                rule.numbers.add(new NumberItem(item, loop, number, compiler.compile(item.getValue(), Type.INTEGER)));
            }
        }
        return rule;
    }

    Sight sight(Frame frame) {
        if (signals.isEmpty()) {
            return Sight.NOTHING;
        }
        List<Sight> seen = new ArrayList<>();
        signals.forEach(item -> item.loop()
                .run(
                        frame,
                        () -> seen.add(Sight.of(item.observer(), item.signal().name(frame)))));
        return seen.stream().reduce(Sight.NOTHING, Sight::and);
    }

    /** Adds these labels to another: the colours join its colours, and the numbers replace its numbers. */
    int apply(int base, LabelTable table, Frame frame) {
        if (colours.isEmpty() && numbers.isEmpty()) {
            return base;
        }
        int[] label = {base};
        for (ColourItem item : colours) {
            item.loop()
                    .run(
                            frame,
                            () -> label[0] =
                                    table.withColour(label[0], item.colour().applyAsInt(frame)));
        }
        BitSet given = new BitSet(0);
        for (NumberItem item : numbers) {
            item.loop().run(frame, () -> {
                if (given.get(item.number())) {
                    throw new ModelException(
                            item.syntax(),
                            item.syntax().isNamed()
                                    ? Words.quote(item.syntax().getNumber().getName()) + " is given twice."
                                    : "There is room for one bare number only. Declare others with 'numbers', and give them by name.");
                }
                given.set(item.number());
                label[0] =
                        table.withNumber(label[0], item.number(), item.value().rational(frame));
            });
        }
        return label[0];
    }
}
