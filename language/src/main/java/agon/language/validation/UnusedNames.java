package agon.language.validation;

import agon.language.ast.Colour;
import agon.language.ast.NamedNumber;
import agon.language.ast.SharedVariable;
import agon.language.ast.Symbol;
import agon.language.scoping.LinkedModel;
import agon.language.scoping.Occurrence;
import agon.language.scoping.Symbols;
import agon.language.text.Problems;
import agon.language.text.Words;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of colours, named numbers and shared variables that are declared and never mentioned again. */
final class UnusedNames {
    private UnusedNames() {}

    static void check(LinkedModel model, Problems problems) {
        Set<String> used = new HashSet<>();
        model.occurrences().stream()
                .filter(name -> !name.declares() && isLabel(name.symbol()))
                .forEach(name -> used.add(name.name()));
        for (Occurrence name : model.occurrences()) {
            if (name.declares() && isLabel(name.symbol()) && used.add(name.name())) {
                problems.warning(
                        name.span(),
                        "The " + Symbols.noun((Symbol) name.syntax()) + " " + Words.quote(name.name())
                                + " is never used.");
            }
        }
    }

    private static boolean isLabel(@Nullable Symbol symbol) {
        return symbol instanceof Colour || symbol instanceof NamedNumber || symbol instanceof SharedVariable;
    }
}
