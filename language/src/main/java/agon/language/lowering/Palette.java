package agon.language.lowering;

import agon.language.ast.Colour;
import agon.language.ast.Colours;
import agon.language.ast.NamedNumber;
import agon.language.ast.Numbers;
import agon.language.ast.Reference;
import agon.language.expression.Arguments;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Family;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.scoping.LinkedModel;
import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Numbers a file's colours and named numbers as the solver wants them, in the order of their declarations. */
final class Palette {
    private static final int MAX_COLOURS = 100_000;

    private record Entry(Loop parameters, Family family, int first, LongInterner keys) {}

    private final ExpressionCompiler compiler;
    private final Map<Colour, Entry> entries = new HashMap<>();
    private final List<String> colourNames = new ArrayList<>();
    private final List<NamedNumber> numbers = new ArrayList<>();

    Palette(LinkedModel model, ExpressionCompiler compiler, Budget budget) {
        this.compiler = compiler;
        model.declarations(Numbers.class).forEach(list -> numbers.addAll(list.getNumbers()));
        for (Colours list : model.declarations(Colours.class)) {
            for (Colour colour : list.getColours()) {
                Loop parameters = compiler.loop(colour.getParameters());
                compiler.evaluate(() -> enumerate(colour, parameters, budget))
                        .ifPresent(entry -> entries.put(colour, entry));
            }
        }
    }

    private Entry enumerate(Colour colour, Loop parameters, Budget budget) {
        Entry entry = new Entry(
                parameters, new Family(colour.getName(), parameters, budget), colourNames.size(), new LongInterner());
        entry.family().forEachKey(compiler.newFrame(), key -> {
            if (colourNames.size() == MAX_COLOURS) {
                throw new ModelException(colour, "A file can have at most 100,000 colours.");
            }
            entry.keys().intern(key);
            colourNames.add(entry.family().name(key));
        });
        entry.family().release();
        return entry;
    }

    /** A use of a colour, compiled to the colour's index. */
    ColourUse compile(Reference use, Colour colour) {
        Entry entry = entries.get(colour);
        if (entry == null) {
            return new ColourUse(false, frame -> {
                throw new BrokenCode();
            });
        }
        Code[] arguments = Arguments.compile(use, colour, entry.parameters(), use.getArguments(), compiler);
        if (arguments.length == 0) {
            return new ColourUse(true, frame -> entry.first());
        }
        return new ColourUse(Arrays.stream(arguments).allMatch(Code::isConstant), frame -> {
            // One specification can be built on several threads, and a family has scratch space.
            synchronized (entry.family()) {
                return entry.first() + entry.keys().find(entry.family().key(arguments, frame));
            }
        });
    }

    record ColourUse(boolean isConstant, ToIntFunction<Frame> index) {}

    int indexOf(NamedNumber number) {
        return 1 + numbers.indexOf(number);
    }

    List<String> colourNames() {
        return List.copyOf(colourNames);
    }

    List<String> numberNames() {
        return numbers.stream().map(NamedNumber::getName).toList();
    }
}
