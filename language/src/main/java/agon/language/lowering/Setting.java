package agon.language.lowering;

import agon.language.ast.Configuration;
import agon.language.ast.Reference;
import agon.language.expression.ModelException;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a configuration holds beside its vertex: a stack, or the values of clocks, counters or a budget.
 *
 * @param stack from the bottom to the top
 * @param values in the order written; a part that is left out is 0
 */
public record Setting(List<String> stack, Map<String, Rational> values) {
    public static final Setting EMPTY = new Setting(List.of(), Map.of());
    private static final String PART = "[^\\s(),=<>]+(?:\\([^()]*\\))?";
    private static final Pattern SYMBOL = Pattern.compile("\\G\\s*(" + PART + ")\\s*");
    private static final Pattern VALUE =
            Pattern.compile("\\G\\s*(" + PART + ")\\s*=\\s*(-?\\d+(?:\\.\\d+|/0*[1-9]\\d*)?)\\s*(?:,(?!\\s*$)|$)");

    /** Reads what stands between the angle brackets, with plain numbers; empty if it is not well formed. */
    public static Optional<Setting> parse(String text) {
        List<String> stack = new ArrayList<>();
        Map<String, Rational> values = new LinkedHashMap<>();
        Matcher item = (text.contains("=") ? VALUE : SYMBOL).matcher(text);
        int end = 0;
        for (; item.find(); end = item.end()) {
            String part = item.group(1).replaceAll("\\s", "");
            if (item.groupCount() == 1) {
                stack.add(part);
            } else if (values.put(part, Rational.parse(item.group(2))) != null) {
                return Optional.empty();
            }
        }
        return text.substring(end).isBlank() ? Optional.of(new Setting(stack, values)) : Optional.empty();
    }

    static Setting lower(Configuration syntax, ArenaRules arena, Evaluator evaluator) {
        List<String> stack = new ArrayList<>();
        Map<String, Rational> values = new LinkedHashMap<>();
        for (int i = 0; i < syntax.getParts().size(); i++) {
            Reference part = syntax.getParts().get(i);
            Builtin builtin = Builtin.of(part.getSymbol());
            String name = builtin != null && builtin.kind() == Builtin.Kind.PART
                    ? builtin.word()
                    : arena.parts().get(evaluator.part(part));
            if (syntax.getValues().isEmpty()) {
                stack.add(name);
            } else if (values.put(name, evaluator.number(syntax.getValues().get(i))) != null) {
                throw new ModelException(part, Words.quote(name) + " is given twice.");
            }
        }
        Setting setting = new Setting(stack, values);
        setting.misfit(arena).ifPresent(reason -> {
            throw new ModelException(syntax, reason);
        });
        return setting;
    }

    public Rational value(String part) {
        return values.getOrDefault(part, Rational.ZERO);
    }

    /** Why no configuration of the arena holds this, in a sentence; empty if one does. */
    public Optional<String> misfit(ArenaRules arena) {
        ArenaKind kind = arena.kind();
        List<String> known =
                kind == ArenaKind.BIDDING ? List.of(Builtin.BUDGET.word(), Builtin.MARKER.word()) : arena.parts();
        if (!kind.isInfinite() && kind != ArenaKind.BIDDING) {
            return Optional.of("In " + kind + ", a vertex has no clocks, stack, counters or budget.");
        } else if (kind == ArenaKind.PUSHDOWN ? !values.isEmpty() : !stack.isEmpty()) {
            return Optional.of(
                    kind == ArenaKind.PUSHDOWN
                            ? "A stack lists its symbols from the bottom to the top, as in <a b>."
                            : "Each name needs a value, as in <" + stack.get(0) + " = 1>.");
        }
        return Stream.concat(stack.stream(), values.keySet().stream())
                .filter(part -> !known.contains(part))
                .findFirst()
                .map(part -> "The arena " + Words.quote(arena.name()) + " has no "
                        + (kind.part().isEmpty() ? "" : kind.part() + " ") + Words.quote(part) + ".")
                .or(() -> values.entrySet().stream()
                        .filter(entry -> entry.getValue().signum() < 0
                                || (kind == ArenaKind.COUNTER
                                        && !entry.getValue().isInteger()))
                        .findFirst()
                        .map(entry -> Words.quote(entry.getKey()) + " is " + entry.getValue() + ", but it must be "
                                + (kind == ArenaKind.COUNTER ? "an integer, " : "") + "0 or more."))
                .or(() -> arena.semantics()
                        .map(CounterSemantics::bound)
                        .filter(bound -> bound.signum() > 0)
                        .flatMap(bound -> values.entrySet().stream()
                                .filter(entry -> entry.getValue().compareTo(Rational.of(bound)) >= 0)
                                .findFirst()
                                .map(entry -> Words.quote(entry.getKey()) + " is " + entry.getValue()
                                        + ", but it must be below the bound " + bound + ".")));
    }

    /** Why this is no budget in a game with so many coins, or with shares if there are none; empty if it is one. */
    public Optional<String> misfitOfBudget(Optional<Rational> coins) {
        Rational budget = value(Builtin.BUDGET.word());
        Rational marker = value(Builtin.MARKER.word());
        if (budget.compareTo(coins.orElse(Rational.ONE)) > 0 || (coins.isPresent() && !budget.isInteger())) {
            return Optional.of("the budget is " + budget + ", but in this game it is "
                    + coins.map(all -> "a number of coins from 0 to " + all).orElse("a share from 0 to 1"));
        } else if (coins.isEmpty() && values.containsKey(Builtin.MARKER.word())) {
            return Optional.of("only a game with coins has a marker");
        }
        return marker.signum() == 0 || marker.equals(Rational.ONE)
                ? Optional.empty()
                : Optional.of("the marker is 1 if Eve holds it, and 0 if Adam does");
    }

    @Override
    public String toString() {
        return "<" + String.join(" ", stack)
                + values.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue())
                        .collect(Collectors.joining(", "))
                + ">";
    }
}
