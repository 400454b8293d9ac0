package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.format.prism.internal.Composition.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The choices of a state of a concurrent game: each way for all players to pick one of their enabled actions, where a
 * player without any idles. Each module follows the command that fits, or else its command without an action.
 */
final class JointActions {
    /** The actions go by player, with {@link Program#NOBODY} for one who idles. */
    record Choice(List<Integer> actions, List<Rule> rules) {}

    private final Program program;
    private final Budget budget;

    JointActions(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
    }

    /** The enabled commands go by module, and then by their first action. */
    List<Choice> of(List<Rule[][]> enabled) {
        List<List<Integer>> offered = offered(enabled);
        List<Choice> choices = new ArrayList<>();
        List<Integer> missing = List.of();
        int[] picked = new int[offered.size()];
        for (int turned = 0; turned >= 0; ) {
            budget.tick(enabled.size());
            budget.checkSize("the model", 0, choices.size());
            List<Integer> actions = IntStream.range(0, picked.length)
                    .mapToObj(player -> offered.get(player).get(picked[player]))
                    .toList();
            List<Rule> rules = new ArrayList<>();
            enabled.forEach(module -> fitting(module, actions).ifPresent(rules::add));
            if (!actions.stream()
                    .allMatch(action ->
                            action == Program.NOBODY || rules.stream().anyMatch(rule -> leads(rule, action)))) {
                missing = actions;
            } else if (!rules.isEmpty()) {
                choices.add(new Choice(actions, rules));
            }
            for (turned = picked.length - 1;
                    turned >= 0 && ++picked[turned] == offered.get(turned).size(); ) {
                picked[turned--] = 0;
            }
        }
        if (!missing.isEmpty() && !choices.isEmpty() && !isProduct(choices)) {
            throw choices.get(0)
                    .rules()
                    .get(0)
                    .command()
                    .at()
                    .error("no command says what happens on the actions " + program.jointName(missing));
        }
        return choices;
    }

    private boolean leads(Rule rule, int action) {
        return rule.command().action() == action
                && program.playerOf(rule.command().module()) != Program.NOBODY;
    }

    private List<List<Integer>> offered(List<Rule[][]> enabled) {
        List<List<Integer>> offered = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(program.syntax.players.size())
                .toList();
        for (int module = 0; module < enabled.size(); module++) {
            int player = program.playerOf(module);
            for (int action = 0; player != Program.NOBODY && action < enabled.get(module).length; action++) {
                if (enabled.get(module)[action].length > 0
                        && !offered.get(player).contains(action)) {
                    offered.get(player).add(action);
                }
            }
        }
        offered.stream().filter(List::isEmpty).forEach(actions -> actions.add(Program.NOBODY));
        return offered;
    }

    /** An action for which no command is complete is simply not there, but the others must fill a matrix. */
    private static boolean isProduct(List<Choice> choices) {
        return choices.size()
                == IntStream.range(0, choices.get(0).actions().size())
                        .mapToLong(player -> choices.stream()
                                .map(choice -> choice.actions().get(player))
                                .distinct()
                                .count())
                        .reduce(1, (some, more) -> some * more);
    }

    /** Of the commands that start with the same action, the one that lists the most goes first. */
    private Optional<Rule> fitting(Rule[][] module, List<Integer> actions) {
        List<Rule> found = new ArrayList<>();
        for (int action : actions) {
            int first = found.size();
            for (int i = 0; action != Program.NOBODY && i < module[action].length; i++) {
                Rule rule = module[action][i];
                int longest = found.size() > first
                        ? found.get(first).command().actions().size()
                        : 0;
                if (rule.command().actions().size() >= longest
                        && actions.containsAll(rule.command().actions())) {
                    found.subList(rule.command().actions().size() > longest ? first : found.size(), found.size())
                            .clear();
                    found.add(rule);
                }
            }
        }
        List<Rule> rules = found.isEmpty() ? Arrays.asList(module[Program.SILENT]) : found;
        if (rules.size() > 1) {
            throw rules.get(1)
                    .command()
                    .at()
                    .error("this command and the one on line "
                            + rules.get(0).command().at().line() + " both fit the actions " + program.jointName(actions)
                            + ", but only players can choose");
        }
        return rules.stream().findFirst();
    }
}
