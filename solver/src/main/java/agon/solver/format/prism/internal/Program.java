package agon.solver.format.prism.internal;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A model with its names resolved, its renamed modules written out and its types checked. Nothing is evaluated yet. */
public final class Program {
    /** The action of a command that has none. */
    static final int SILENT = 0;

    static final int NOBODY = -1;

    record Variable(Token name, Type type, int module, Term low, Term high, Term initial) {}

    record Assignment(Token at, int variable, Term value) {}

    record Branch(Token at, Term probability, List<Assignment> assignments) {}

    record Command(Token at, int module, int action, Term guard, List<Branch> branches) {}

    /** A reward for a step with the action, or with {@link #NOBODY} for any step. */
    record Reward(int action, Term guard, Term value) {}

    /** A module with the text that it has or renames. */
    private record Instance(ModelSyntax.Module declared, ModelSyntax.Module text, Scope scope) {}

    final ModelSyntax syntax;
    final Scope scope;
    final List<Variable> variables = new ArrayList<>();
    /** By module. */
    final List<List<Command>> commands = new ArrayList<>();

    final List<List<Reward>> rewards = new ArrayList<>();
    final Interner<String> actions = new Interner<>();
    final Map<String, Term> labels = new HashMap<>();

    private final Map<String, Term> variableTerms = new HashMap<>();
    private final Map<String, Integer> moduleByName = new HashMap<>();
    private final Map<Integer, Integer> playerOfModule = new HashMap<>();
    private final Map<Integer, Integer> playerOfAction = new HashMap<>();

    /** The given texts replace the values of constants. */
    public Program(ModelSyntax syntax, Map<String, String> given) {
        this.syntax = syntax;
        scope = Scope.of(syntax.definitions, given, variableTerms);
        actions.intern("");
        List<Instance> modules = instances();
        syntax.globals.forEach(variable -> declare(variable.name(), variable));
        modules.forEach(module ->
                module.text().variables().forEach(variable -> declare(localName(module, variable), variable)));
        scope.compileDefinitions();
        syntax.globals.forEach(variable -> define(variable, NOBODY, scope));
        for (int i = 0; i < modules.size(); i++) {
            for (ModelSyntax.Variable variable : modules.get(i).text().variables()) {
                define(variable, i, modules.get(i).scope());
            }
        }
        for (Instance module : modules) {
            int index = commands.size();
            commands.add(module.text().commands().stream()
                    .map(command -> command(command, index, module.scope()))
                    .toList());
        }
        addPlayers();
        syntax.rewards.forEach(this::addRewards);
        syntax.definitions.labels.forEach((name, label) -> labels.put(name, scope.compile(label.body(), Type.BOOL)));
        if (syntax.initial != null) {
            scope.compile(syntax.initial, Type.BOOL);
        }
    }

    public ModelSyntax syntax() {
        return syntax;
    }

    /** Who makes the choice that starts with this command, or {@link #NOBODY}. */
    int player(Command command) {
        return command.action() == SILENT
                ? playerOfModule.getOrDefault(command.module(), NOBODY)
                : playerOfAction.getOrDefault(command.action(), NOBODY);
    }

    private List<Instance> instances() {
        for (ModelSyntax.Module module : syntax.modules) {
            if (moduleByName.put(module.name().text(), moduleByName.size()) != null) {
                throw module.name().error("the module " + module.name().quoted() + " is already defined");
            }
        }
        List<Instance> instances = new ArrayList<>();
        for (ModelSyntax.Module module : syntax.modules) {
            ModelSyntax.Module text = module.base() == null ? module : syntax.modules.get(module(module.base()));
            if (module.base() != null && text.base() != null) {
                throw module.base()
                        .error(module.base().quoted() + " is a renamed module itself, so it cannot be renamed");
            }
            instances.add(new Instance(module, text, scope.renamed(module.renaming())));
        }
        return instances;
    }

    private int module(Token name) {
        Integer index = moduleByName.get(name.text());
        if (index == null) {
            throw name.error("there is no module " + name.quoted());
        }
        return index;
    }

    private static Token localName(Instance module, ModelSyntax.Variable variable) {
        if (module.declared().base() != null
                && !module.declared().renaming().containsKey(variable.name().text())) {
            throw module.declared()
                    .name()
                    .error("the variable " + variable.name().quoted() + " must be renamed");
        }
        return module.scope().rename(variable.name());
    }

    private void declare(Token name, ModelSyntax.Variable variable) {
        int index = variableTerms.size();
        BitSet reads = new BitSet();
        reads.set(index);
        Term term = variable.low() == null
                ? Term.ofTest(reads, state -> state[index] != 0)
                : Term.ofInteger(reads, state -> state[index]);
        if (variableTerms.put(syntax.definitions.fresh(name).text(), term) != null) {
            throw name.error(name.quoted() + " is already defined");
        }
    }

    private void define(ModelSyntax.Variable variable, int module, Scope local) {
        Token name = variable.name();
        Type type = variable.low() == null ? Type.BOOL : Type.INT;
        Term low = local.constant(Objects.requireNonNullElse(variable.low(), new Expr.Truth(name, false)), type);
        Term high = local.constant(Objects.requireNonNullElse(variable.high(), new Expr.Truth(name, true)), type);
        if (variable.initial() != null && syntax.initial != null) {
            throw name.error("with init ... endinit, a variable cannot have an initial value of its own");
        }
        Term initial = variable.initial() == null ? low : local.constant(variable.initial(), type);
        variables.add(new Variable(local.rename(name), type, module, low, high, initial));
    }

    private Command command(ModelSyntax.Command command, int module, Scope local) {
        int action = actions.intern(
                action(command.actions()).map(local::rename).map(Token::text).orElse(""));
        Term guard = local.compile(command.guard(), Type.BOOL);
        List<Branch> branches = new ArrayList<>();
        for (ModelSyntax.Branch branch : command.branches()) {
            BitSet assigned = new BitSet();
            List<Assignment> assignments = new ArrayList<>();
            for (ModelSyntax.Assignment assignment : branch.assignments()) {
                int variable = writable(local.rename(assignment.variable()), module);
                if (assigned.get(variable)) {
                    throw assignment.variable().error(assignment.variable().quoted() + " is updated twice");
                }
                assigned.set(variable);
                assignments.add(new Assignment(
                        assignment.variable(),
                        variable,
                        local.compile(
                                assignment.value(), variables.get(variable).type())));
            }
            branches.add(new Branch(
                    branch.probability().at(), local.compile(branch.probability(), Type.DOUBLE), assignments));
        }
        return new Command(command.at(), module, action, guard, branches);
    }

    private static Optional<Token> action(List<Token> written) {
        if (written.size() > 1) {
            throw written.get(1).error("only a concurrent game (csg) has several actions in one step");
        }
        return written.stream().findFirst();
    }

    private int writable(Token name, int module) {
        Term term = variableTerms.get(name.text());
        if (term == null) {
            throw name.error("there is no variable " + name.quoted());
        }
        int variable = term.reads().nextSetBit(0);
        int owner = variables.get(variable).module();
        if (owner != NOBODY && owner != module) {
            throw name.error(
                    "only the module " + syntax.modules.get(owner).name().quoted() + " can update " + name.quoted());
        }
        return variable;
    }

    private void addRewards(ModelSyntax.Rewards structure) {
        Token name = structure.name();
        if (name != null && rewardsNamed(name.text()) < rewards.size()) {
            throw name.error("the rewards " + name.quoted() + " are already defined");
        }
        rewards.add(structure.items().stream()
                .map(item -> new Reward(
                        item.actions() == null
                                ? NOBODY
                                : actions.intern(
                                        action(item.actions()).map(Token::text).orElse("")),
                        scope.compile(item.guard(), Type.BOOL),
                        scope.compile(item.value(), Type.DOUBLE)))
                .toList());
    }

    /** The index of the reward structure, or -1. */
    int rewardsNamed(String name) {
        return syntax.rewards.stream()
                .map(structure ->
                        structure.name() == null ? null : structure.name().text())
                .toList()
                .indexOf(name);
    }

    private void addPlayers() {
        Set<String> names = new HashSet<>();
        for (ModelSyntax.Player player : syntax.players) {
            int index = names.size();
            if (!syntax.type().equals("smg")) {
                throw player.name().error("only a game has players: start the model with 'smg'");
            } else if (!names.add(player.name().text())) {
                throw player.name().error("the player " + player.name().quoted() + " is already defined");
            }
            player.modules().forEach(name -> assign(playerOfModule, module(name), index, name));
            player.actions().forEach(name -> assign(playerOfAction, actions.intern(name.text()), index, name));
        }
    }

    private void assign(Map<Integer, Integer> owners, int owned, int player, Token name) {
        Integer before = owners.put(owned, player);
        if (before != null && before != player) {
            throw name.error(name.quoted() + " already belongs to the player "
                    + syntax.players.get(before).name().quoted());
        }
    }
}
