package agon.language.lowering;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Expression;
import agon.language.ast.Reference;
import agon.language.ast.SharedVariable;
import agon.language.ast.Symbol;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.expression.Type;
import agon.language.syntax.Spans;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The ranges of the shared variables, and the expressions that read them. Any expression will do, since it is run on every
 * valuation of the variables that it turns out to read.
 */
final class SharedTests implements ExpressionCompiler.Reader {
    private static final int MAX_VALUES = 1_000_000;

    /** Takes the valuations of some variables, in order. */
    interface Pass {
        void run(List<VariableRange> variables, int valuations);
    }

    /** A variable that has no value yet was read. */
    private static final class Unassigned extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient VariableRange variable;
        final transient Reference use;

        Unassigned(VariableRange variable, Reference use) {
            super(null, null, false, false);
            this.variable = variable;
            this.use = use;
        }
    }

    private final Palette palette;
    private final ExpressionCompiler compiler;
    private final Budget budget;
    private final Map<EObject, List<VariableRange>> ranges = new HashMap<>();
    private final Map<Symbol, Type> types = new HashMap<>();
    private final Map<Expression, Code> codes = new HashMap<>();
    private final IdentityHashMap<VariableRange, Long> assigned = new IdentityHashMap<>();
    private int valueCount;

    SharedTests(Palette palette, ExpressionCompiler compiler, Budget budget) {
        this.palette = palette;
        this.compiler = compiler;
        this.budget = budget;
    }

    static boolean areRead(Expression syntax) {
        return EcoreUtil2.eAllOfType(syntax, Reference.class).stream()
                .anyMatch(name -> name.getSymbol() instanceof SharedVariable);
    }

    /** In the order of the arena's parts; empty after an error, and if it is no architecture. */
    List<VariableRange> ranges(ArenaDeclaration arena) {
        if (!ranges.containsKey(arena)) {
            ranges.put(arena, List.of());
            compiler.evaluate(() -> enumerate(arena)).ifPresent(all -> ranges.put(arena, all));
        }
        return ranges.getOrDefault(arena, List.of());
    }

    private List<VariableRange> enumerate(ArenaDeclaration arena) {
        List<String> names = palette.partsOf(arena);
        List<VariableRange> all = new ArrayList<>();
        Frame frame = compiler.newFrame();
        for (SharedVariable variable : EcoreUtil2.typeSelect(
                arena.getParts().stream()
                        .flatMap(list -> list.getItems().stream())
                        .toList(),
                SharedVariable.class)) {
            Loop instances = compiler.loop(variable.getParameters());
            Loop range = compiler.loop(variable.getRange() == null ? List.of() : List.of(variable.getRange()));
            Type type = range.runsOnce() ? Type.BOOLEAN : range.type(0);
            types.put(variable, type);
            instances.run(frame, () -> {
                if (all.size() == names.size()) {
                    throw new BrokenCode();
                }
                String name = names.get(all.size());
                all.add(new VariableRange(
                        name, type, range.runsOnce() ? List.of(0L, 1L) : values(variable, name, range, frame)));
            });
        }
        return List.copyOf(all);
    }

    private List<Long> values(SharedVariable variable, String name, Loop range, Frame frame) {
        List<Long> values = new ArrayList<>();
        range.run(frame, () -> {
            if (++valueCount > MAX_VALUES) {
                throw new ModelException(variable, "The shared variables can have at most 1,000,000 values in all.");
            }
            values.add(range.value(0, frame));
        });
        if (values.isEmpty()) {
            throw new ModelException(variable.getRange(), Words.quote(name) + " has no value: its range is empty.");
        }
        return List.copyOf(values);
    }

    @Override
    public Type type(Reference variable) {
        rangesOf(variable);
        return types.getOrDefault(variable.getSymbol(), Type.UNKNOWN);
    }

    @Override
    public ToLongFunction<Frame> value(Reference variable) {
        List<VariableRange> all = rangesOf(variable);
        ToIntFunction<Frame> index = palette.part(variable);
        return frame -> {
            if (all.isEmpty()) {
                throw new BrokenCode();
            }
            VariableRange range = all.get(index.applyAsInt(frame));
            Long value = assigned.get(range);
            if (value == null) {
                throw new Unassigned(range, variable);
            }
            return value;
        };
    }

    private List<VariableRange> rangesOf(Reference variable) {
        return ranges((ArenaDeclaration) variable.getSymbol().eContainer().eContainer());
    }

    <T> T compile(Supplier<T> compilation) {
        return compiler.reading(this, compilation);
    }

    SharedTest tabulate(Expression syntax, Frame frame) {
        Code code = codes.computeIfAbsent(syntax, key -> compile(() -> compiler.compile(syntax, Type.BOOLEAN)));
        BitSet table = new BitSet();
        List<VariableRange> read =
                overAll(Comparator.comparing(VariableRange::name), (use, variable) -> {}, (variables, count) -> {
                    table.clear();
                    for (int valuation = 0; valuation < count; valuation++) {
                        assign(variables, valuation);
                        table.set(valuation, code.holds(frame));
                    }
                });
        boolean single = read.size() == 1 && table.cardinality() == 1;
        String text = !single
                ? Spans.text(syntax)
                : read.get(0).isBoolean() && table.get(1)
                        ? read.get(0).name()
                        : read.get(0).name() + " == " + read.get(0).show(table.nextSetBit(0));
        return new SharedTest(read, table, text);
    }

    /**
     * Repeats the pass, with one more variable each time it reads a new one, and returns those that it needs.
     *
     * @param guard is told of each first use, and may refuse it
     */
    List<VariableRange> overAll(
            Comparator<VariableRange> order, BiConsumer<Reference, VariableRange> guard, Pass pass) {
        List<VariableRange> variables = new ArrayList<>();
        for (long count = 1; ; ) {
            try {
                assigned.clear();
                pass.run(variables, (int) count);
                return List.copyOf(variables);
            } catch (Unassigned read) {
                guard.accept(read.use, read.variable);
                variables.add(read.variable);
                variables.sort(order);
                count *= read.variable.values().size();
                if (count > Valuations.MAX_COUNT) {
                    throw new ModelException(
                            read.use,
                            "With " + Words.quote(read.variable.name())
                                    + ", the variables that are read here together have over "
                                    + Words.number(Valuations.MAX_COUNT) + " valuations.");
                }
            }
        }
    }

    /** The last variable changes fastest. */
    void assign(List<VariableRange> variables, int valuation) {
        budget.tick(variables.size() + 1);
        for (int place = variables.size() - 1, rest = valuation; place >= 0; place--) {
            List<Long> values = variables.get(place).values();
            assigned.put(variables.get(place), values.get(rest % values.size()));
            rest /= values.size();
        }
    }

    /** Such as "a = 1 and b = true", for the valuation that is assigned. */
    String describe(List<VariableRange> variables) {
        return Words.list(
                variables.stream()
                        .map(variable ->
                                variable.name() + " = " + variable.type().show(assigned.getOrDefault(variable, 0L)))
                        .toList(),
                "and");
    }
}
