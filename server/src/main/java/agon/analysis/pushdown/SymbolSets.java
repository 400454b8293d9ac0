package agon.analysis.pushdown;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Writes sets of stack symbols briefly: by their members or by the others, and a whole family as {@code ret(_)}. */
final class SymbolSets {
    private final List<String> names;
    private final Map<String, List<Integer>> families = new LinkedHashMap<>();

    SymbolSets(List<String> names) {
        this.names = names;
        for (int symbol = 0; symbol < names.size(); symbol++) {
            int arguments = names.get(symbol).indexOf('(');
            String family =
                    arguments < 0 ? names.get(symbol) : names.get(symbol).substring(0, arguments) + "(_)";
            families.computeIfAbsent(family, name -> new ArrayList<>()).add(symbol);
        }
    }

    /** In a pattern: {@code a}, {@code [a b]} or {@code [not a b]}. */
    String text(IntPredicate contains) {
        List<String> members = members(contains);
        List<String> others = members(contains.negate());
        if (members.size() == 1) {
            return members.get(0);
        }
        return members.size() <= others.size() + 1
                ? "[" + String.join(" ", members) + "]"
                : "[not " + String.join(" ", others) + "]";
    }

    /** On an arrow or in a table: {@code a, b}, {@code all but a} or {@code _}. */
    String list(IntPredicate contains) {
        List<String> members = members(contains);
        List<String> others = members(contains.negate());
        if (others.isEmpty() && names.size() > 1) {
            return "_";
        }
        return members.size() <= others.size() + 2
                ? String.join(", ", members)
                : "all but " + String.join(", ", others);
    }

    private List<String> members(IntPredicate contains) {
        List<String> members = new ArrayList<>();
        families.forEach((family, symbols) -> {
            if (symbols.size() > 1 && symbols.stream().allMatch(contains::test)) {
                members.add(family);
            } else {
                symbols.stream().filter(contains::test).map(names::get).forEach(members::add);
            }
        });
        return members;
    }
}
