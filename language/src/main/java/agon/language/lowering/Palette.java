package agon.language.lowering;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Colours;
import agon.language.ast.Counter;
import agon.language.ast.NamedNumber;
import agon.language.ast.Numbers;
import agon.language.ast.Reference;
import agon.language.expression.BrokenCode;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.LinkedModel;
import agon.language.scoping.Scopes;
import agon.language.scoping.Symbols;
import agon.solver.core.Budget;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a file's colours, its named numbers and the parts of each arena as the solver wants them, in the order of their
 * declarations. A test in an objective, such as {@code x >= 2}, counts as one more colour.
 */
final class Palette {
    final Catalogue colours;
    private final ExpressionCompiler compiler;
    private final Map<EObject, Catalogue> parts = new HashMap<>();
    /** Counters are named numbers too. Those of different arenas share an index if they share a name. */
    private final List<String> numbers = new ArrayList<>();

    private final Map<Condition, Integer> tests = new LinkedHashMap<>();
    private final Map<Integer, SharedTest> sharedTests = new HashMap<>();

    Palette(LinkedModel model, ExpressionCompiler compiler, Budget budget) {
        this.compiler = compiler;
        colours = new Catalogue(compiler, budget);
        model.declarations(Numbers.class)
                .forEach(list -> list.getNumbers().forEach(number -> numbers.add(number.getName())));
        model.declarations(Colours.class).forEach(list -> list.getColours().forEach(colours::add));
        for (ArenaDeclaration arena : model.declarations(ArenaDeclaration.class)) {
            Catalogue own = new Catalogue(compiler, budget);
            parts.put(arena, own);
            arena.getParts().stream().flatMap(list -> list.getItems().stream()).forEach(part -> {
                own.add(part);
                if (part instanceof Counter && !numbers.contains(part.getName())) {
                    numbers.add(part.getName());
                }
            });
        }
    }

    List<String> partsOf(ArenaDeclaration arena) {
        return Objects.requireNonNull(parts.get(arena)).names();
    }

    /** A use of a part, compiled to its index among the parts of its arena. */
    ToIntFunction<Frame> part(Reference use) {
        if (Symbols.isPart(use.getSymbol())) {
            return catalogueOf(use).compile(use);
        } else if (use.getSymbol() != null) {
            ArenaDeclaration arena = Scopes.arenaOf(use);
            String wanted = arena == null || ArenaKind.of(arena).part().isEmpty()
                    ? "player"
                    : ArenaKind.of(arena).part();
            compiler.report(use, Symbols.describe(use.getSymbol()) + ", but a " + wanted + " is needed here.");
        }
        return frame -> {
            throw new BrokenCode();
        };
    }

    /** A use of a part, compiled to its name, such as {@code x(1)}. */
    Function<Frame, String> partName(Reference use) {
        ToIntFunction<Frame> index = part(use);
        return frame -> {
            int found = index.applyAsInt(frame);
            return catalogueOf(use).names().get(found);
        };
    }

    private Catalogue catalogueOf(Reference part) {
        return Objects.requireNonNull(parts.get(part.getSymbol().eContainer().eContainer()));
    }

    /** The colour that stands for the test. */
    int colourOf(Condition test) {
        int colour = tests.computeIfAbsent(test, key -> colours.names().size() + tests.size());
        if (test instanceof SharedTest shared) {
            sharedTests.putIfAbsent(colour, shared);
        }
        return colour;
    }

    Optional<SharedTest> sharedTest(int colour) {
        return Optional.ofNullable(sharedTests.get(colour));
    }

    /** An unknown number has been reported, and gets any index. */
    int indexOf(@Nullable NamedNumber number) {
        return number == null ? 0 : 1 + numbers.indexOf(number.getName());
    }

    Vocabulary vocabulary(Map<Automaton, Vocabulary.AutomatonNames> automata) {
        Map<Integer, Condition> byColour = new LinkedHashMap<>();
        tests.forEach((test, colour) -> byColour.put(colour, test));
        List<String> names = Stream.concat(
                        colours.names().stream(), tests.keySet().stream().map(Condition::toString))
                .toList();
        return new Vocabulary(names, List.copyOf(numbers), automata, byColour);
    }
}
