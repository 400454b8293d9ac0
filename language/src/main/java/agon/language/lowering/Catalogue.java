package agon.language.lowering;

import agon.language.ast.Reference;
import agon.language.ast.Symbol;
import agon.language.expression.Arguments;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Family;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.scoping.Symbols;
import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Lists the instances of declared names that may be families, such as colours or clocks, and finds the one that a use means. */
final class Catalogue {
    private static final int MAX_INSTANCES = 100_000;

    private record Entry(Loop parameters, Family family, int first, LongInterner keys) {}

    private final ExpressionCompiler compiler;
    private final Budget budget;
    private final Map<Symbol, Entry> entries = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    Catalogue(ExpressionCompiler compiler, Budget budget) {
        this.compiler = compiler;
        this.budget = budget;
    }

    /** Its instances get the next indices. */
    void add(Symbol symbol) {
        Loop parameters = compiler.loop(Symbols.parameters(symbol));
        compiler.evaluate(() -> enumerate(symbol, parameters)).ifPresent(entry -> entries.put(symbol, entry));
    }

    private Entry enumerate(Symbol symbol, Loop parameters) {
        Entry entry = new Entry(
                parameters, new Family(symbol.getName(), parameters, budget), names.size(), new LongInterner());
        entry.family().forEachKey(compiler.newFrame(), key -> {
            if (names.size() == MAX_INSTANCES) {
                throw new ModelException(symbol, "There can be at most 100,000 " + Symbols.noun(symbol) + "s.");
            }
            entry.keys().intern(key);
            names.add(entry.family().name(key));
        });
        entry.family().release();
        return entry;
    }

    /** A use of one of the symbols, compiled to the index of its instance. */
    ToIntFunction<Frame> compile(Reference use) {
        Entry entry = entries.get(use.getSymbol());
        if (entry == null) {
            return frame -> {
                throw new BrokenCode();
            };
        }
        Code[] arguments = Arguments.compile(use, use.getSymbol(), entry.parameters(), use.getArguments(), compiler);
        if (arguments.length == 0) {
            return frame -> entry.first();
        }
        return frame -> {
            // One specification can be built on several threads, and a family has scratch space.
            synchronized (entry.family()) {
                return entry.first() + entry.keys().find(entry.family().key(arguments, frame));
            }
        };
    }

    List<String> names() {
        return Collections.unmodifiableList(names);
    }
}
