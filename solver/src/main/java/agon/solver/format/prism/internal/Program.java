package agon.solver.format.prism.internal;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A model with its names resolved, its renamed modules written out and its types checked. Nothing is evaluated yet. */
public final class Program {
    /** The action of a command that has none. */
    static final int SILENT = 0;

    static final int NOBODY = -1;

    record Variable(Token name, Type type, int module, Term low, Term high, Term initial) {}

    record Assignment(Token at, int variable, Term value) {}

    record Branch(Token at, Term probability, List<Assignment> assignments) {}

    /** Only in a concurrent game can there be further actions after the first. */
    record Command(Token at, int module, int action, List<Integer> actions, Term guard, List<Branch> branches) {}

    /** A reward for a step with all the actions; with null, for being in the state. */
    record Reward(@Nullable List<Integer> actions, Term guard, Term value) {}

    /** A module with the text that it has or renames. */
    private record Instance(ModelSyntax.Module declared, ModelSyntax.Module text, Scope scope) {}

    final ModelSyntax syntax;
    final Scope scope;
    final List<Variable> variables = new ArrayList<>();
    /** By module. */
    final List<List<Command>> commands = new ArrayList<>();

    final List<List<Reward>> rewards = new ArrayList<>();
    final Interner<String> actions = new Interner<>();

    /** In a concurrent game, the steps that have been met: an action for each player, or {@link #NOBODY}. */
    final Interner<List<Integer>> joints = new Interner<>();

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
        if (isConcurrent()) {
            int count = variableTerms.size();
            Map.copyOf(variableTerms)
                    .forEach((name, term) -> variableTerms.put(
                            name + "'", variable(count + term.reads().nextSetBit(0), term.type())));
        }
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
        if (isConcurrent()) {
            assignActions();
        }
        syntax.rewards.forEach(this::addRewards);
        syntax.definitions.labels.forEach((name, label) -> labels.put(name, scope.compile(label.body(), Type.BOOL)));
        if (syntax.initial != null) {
            scope.compile(syntax.initial, Type.BOOL);
        }
    }

    public ModelSyntax syntax() {
        return syntax;
    }

    boolean isConcurrent() {
        return syntax.type().equals("csg");
    }

    /** A step is an action, or in a concurrent game one of the {@link #joints}. */
    int stepCount() {
        return isConcurrent() ? joints.size() : actions.size();
    }

    String stepName(int step) {
        return isConcurrent() ? jointName(joints.get(step)) : actions.get(step);
    }

    String jointName(List<Integer> joint) {
        return joint.stream()
                .map(action -> action == NOBODY ? "-" : actions.get(action))
                .collect(Collectors.joining(",", "[", "]"));
    }

    /** The step is {@link #NOBODY} if only the rewards of states count. */
    boolean earns(Reward reward, int step) {
        List<Integer> needed = reward.actions();
        return needed == null
                || (step != NOBODY && (isConcurrent() ? joints.get(step).containsAll(needed) : first(needed) == step));
    }

    /** Whether the update reads the new value of a variable. */
    boolean isLate(Assignment assignment) {
        return assignment.value().reads().length() > variables.size();
    }

    /** The player who owns the module, or {@link #NOBODY}. */
    int playerOf(int module) {
        return playerOfModule.getOrDefault(module, NOBODY);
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
        Term term = variable(variableTerms.size(), variable.low() == null ? Type.BOOL : Type.INT);
        if (variableTerms.put(syntax.definitions.fresh(name).text(), term) != null) {
            throw name.error(name.quoted() + " is already defined");
        }
    }

    private static Term variable(int index, Type type) {
        BitSet reads = new BitSet();
        reads.set(index);
        return type == Type.BOOL
                ? Term.ofTest(reads, state -> state[index] != 0)
                : Term.ofInteger(reads, state -> state[index]);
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
        List<Integer> listed =
                actionIds(command.actions().stream().map(local::rename).toList());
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
        return new Command(command.at(), module, first(listed), listed, guard, branches);
    }

    private List<Integer> actionIds(List<Token> written) {
        if (written.size() > 1 && !isConcurrent()) {
            throw written.get(1).error("only a concurrent game (csg) has several actions in one step");
        }
        return written.stream().map(name -> actions.intern(name.text())).toList();
    }

    private static int first(List<Integer> listed) {
        return listed.isEmpty() ? SILENT : listed.get(0);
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
                        item.actions() == null ? null : actionIds(item.actions()),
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
            if (!syntax.type().equals("smg") && !isConcurrent()) {
                throw player.name().error("only a game has players: start the model with 'smg' or 'csg'");
            } else if (!names.add(player.name().text())) {
                throw player.name().error("the player " + player.name().quoted() + " is already defined");
            }
            player.modules().forEach(name -> assign(playerOfModule, module(name), index, name));
            player.actions().forEach(name -> assign(playerOfAction, actions.intern(name.text()), index, name));
        }
    }

    /** In a concurrent game, a command's first action belongs to the player of its module. */
    private void assignActions() {
        List<Command> all = commands.stream().flatMap(List::stream).toList();
        for (Command command : all) {
            int player = playerOf(command.module());
            if (player != NOBODY && command.action() == SILENT) {
                throw command.at().error("in a concurrent game, a command of a player's module needs an action");
            } else if (player != NOBODY
                    && playerOfAction.computeIfAbsent(command.action(), action -> player) != player) {
                throw command.at()
                        .error("the action '" + actions.get(command.action()) + "' already belongs to another player");
            }
        }
        for (Command command : all) {
            Set<Integer> owners = new HashSet<>();
            for (int action : command.actions()) {
                Integer owner = playerOfAction.get(action);
                if (owner == null) {
                    throw command.at().error("no player has the action '" + actions.get(action) + "'");
                } else if (!owners.add(owner)) {
                    throw command.at()
                            .error("this command lists two actions of the player "
                                    + syntax.players.get(owner).name().quoted());
                }
            }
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
