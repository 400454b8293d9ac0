package agon.analysis.pushdown;

import agon.analysis.task.GameTask;
import agon.language.lowering.Effect;
import agon.language.lowering.Setting;
import agon.language.lowering.StackRules;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.ControlBoard;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownPlay;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.regular.Objective;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A pushdown arena as the solver has it, with the user's words for its parts. */
final class StackBoard {
    static final int LONGEST_LIST = 60;
    private static final int HIGHEST_STACK_SHOWN = 24;

    final ControlBoard control;
    final StackRules rules;
    final PushdownArena arena;
    final List<String> symbols;
    final SymbolSets symbolSets;
    private final Map<String, Integer> symbolByName = new HashMap<>();

    StackBoard(GameTask task, Objective objective) {
        control = task.control();
        boolean blankCounts = objective
                .terms()
                .anyMatch(term ->
                        term instanceof Objective.Reach reach && reach.target().holds(Label.EMPTY));
        rules = new StackRules(control.arena(), task.vertexLabels(), blankCounts, task.budget());
        arena = rules.arena();
        symbols = control.arena().parts();
        symbolSets = new SymbolSets(symbols);
        symbols.forEach(name -> symbolByName.put(name, symbolByName.size()));
    }

    String name(int vertex) {
        return control.names().vertex(vertex);
    }

    /** A vertex on its own has the empty stack. */
    Configuration configuration(int vertex, Optional<Setting> setting) {
        return new Configuration(
                vertex,
                setting.orElse(Setting.EMPTY).stack().stream()
                        .map(symbolByName::get)
                        .toList());
    }

    Optional<Configuration> initial() {
        return control.names().initial().stream()
                .mapToObj(vertex -> configuration(vertex, control.initialSetting()))
                .findFirst();
    }

    String text(Configuration configuration) {
        return name(configuration.state()) + " " + stack(configuration.stack());
    }

    /** Of a high stack, the top. */
    String stack(List<Integer> stack) {
        int hidden = stack.size() > HIGHEST_STACK_SHOWN ? stack.size() - HIGHEST_STACK_SHOWN / 2 : 0;
        return "<" + (hidden > 0 ? "(" + Words.number(hidden) + " more) " : "")
                + String.join(
                        " ",
                        stack.subList(hidden, stack.size()).stream()
                                .map(symbols::get)
                                .toList())
                + ">";
    }

    /** The empty stack's first. */
    IntStream tops() {
        return IntStream.range(Rule.BOTTOM, symbols.size());
    }

    String top(int top) {
        return top == Rule.BOTTOM ? "bottom" : symbols.get(top);
    }

    /** Such as "bottom, a, b", to follow "on". */
    String tops(Collection<Integer> tops) {
        Set<Integer> members = new HashSet<>(tops);
        boolean bottom = members.remove(Rule.BOTTOM);
        if (bottom && members.size() == symbols.size()) {
            return "any top";
        }
        String listed = members.size() == symbols.size() && symbols.size() > 1
                ? "any symbol"
                : symbolSets.list(members::contains);
        return Words.shortened(!bottom ? listed : members.isEmpty() ? "bottom" : "bottom, " + listed, LONGEST_LIST);
    }

    /** The rules that stand for edges and apply to the top. */
    int[] moves(int vertex, int top) {
        return Arrays.stream(arena.rules(vertex, top))
                .filter(rule -> rules.edge(rule) != StackRules.NO_EDGE)
                .toArray();
    }

    /** An edge in the fewest words that tell it from the others that can be taken on the top. */
    String move(int vertex, int top, int rule) {
        String brief = actionAndTarget(rule);
        boolean clear = Arrays.stream(moves(vertex, top))
                .allMatch(other -> other == rule || !actionAndTarget(other).equals(brief));
        return clear ? brief : control.text(rules.edge(rule));
    }

    /** The winner of a configuration, with the first move if that is the winner's. */
    Account.Verdict verdict(Configuration at, Player winner, PushdownStrategy strategy) {
        int rule = arena.owner(at.state()) == winner
                ? PushdownPlay.start(arena, strategy, at).move()
                : PushdownStrategy.ANY_RULE;
        boolean moves = rule != PushdownStrategy.ANY_RULE && rules.edge(rule) != StackRules.NO_EDGE;
        return new Account.Verdict(new Answer.Winner(winner), moves ? move(at.state(), at.top(), rule) : "");
    }

    /** For JSON: the edge by its place among those of the vertex, from 0, and as a model writes it. */
    Map<String, Object> edgeFields(int vertex, int rule) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("edge", rules.edge(rule) - control.arena().firstEdge(vertex));
        fields.put("move", control.text(rules.edge(rule)));
        return fields;
    }

    private String actionAndTarget(int rule) {
        String action = control.move(rules.edge(rule)).action();
        if (!action.isEmpty()) {
            return action + ": " + name(arena.target(rule));
        }
        Effect written = control.arena().effect(rules.edge(rule));
        Effect onAnyTop =
                new Effect(written.owner(), written.guard(), List.of(), List.of(), written.operations(), List.of());
        return (name(arena.target(rule)) + " " + String.join(" ", onAnyTop.clauses(symbols))).strip();
    }
}
