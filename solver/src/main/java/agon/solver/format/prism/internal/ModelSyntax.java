package agon.solver.format.prism.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model as it is written. Parsing checks nothing but the grammar. */
public final class ModelSyntax {
    /** A Boolean has no range. */
    record Variable(
            Token name,
            @Nullable Expr low,
            @Nullable Expr high,
            @Nullable Expr initial) {}

    record Assignment(Token variable, Expr value) {}

    record Branch(Expr probability, List<Assignment> assignments) {}

    /** Only concurrent games have several actions on a command. */
    record Command(Token at, List<Token> actions, Expr guard, List<Branch> branches) {}

    /** A module with a base is a renamed copy of it, and has no text of its own. */
    record Module(
            Token name,
            List<Variable> variables,
            List<Command> commands,
            @Nullable Token base,
            Map<String, Token> renaming) {}

    /** A reward for a step with these actions, or with null for any step from the state. */
    record Reward(@Nullable List<Token> actions, Expr guard, Expr value) {}

    record Rewards(@Nullable Token name, List<Reward> items) {}

    record Player(Token name, List<Token> modules, List<Token> actions) {}

    private static final Map<String, String> SYNONYMS =
            Map.of("probabilistic", "dtmc", "nondeterministic", "mdp", "stochastic", "ctmc");
    private static final Set<String> TYPES = Set.of("dtmc", "mdp", "smg", "csg");
    private static final Map<String, String> OTHER_TYPES = Map.of(
            "ctmc", "continuous-time Markov chains",
            "ctmdp", "continuous-time MDPs",
            "pta", "probabilistic timed automata",
            "pomdp", "partially observable MDPs",
            "popta", "partially observable timed automata",
            "lts", "labelled transition systems");

    final Definitions definitions = new Definitions();
    final List<Variable> globals = new ArrayList<>();
    final List<Module> modules = new ArrayList<>();
    final List<Rewards> rewards = new ArrayList<>();
    final List<Player> players = new ArrayList<>();

    @Nullable
    Expr initial;

    private @Nullable String type;
    private final Tokens tokens;
    private final ExpressionParser parser;

    public ModelSyntax(String source, String text) {
        tokens = new Tokens(source, text);
        parser = new ExpressionParser(tokens);
        while (!tokens.atEnd()) {
            if (!definitions.read(parser)) {
                declaration();
            }
        }
        if (modules.isEmpty()) {
            throw tokens.peek().error("a model needs a module");
        }
    }

    /** "dtmc", "mdp", "smg" or "csg". */
    public String type() {
        return type == null ? "mdp" : type;
    }

    public Definitions definitions() {
        return definitions;
    }

    static NotSolvedException unsupported(String feature) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, feature + " are not supported");
    }

    private void declaration() {
        Token keyword = tokens.peek();
        String word = SYNONYMS.getOrDefault(keyword.text(), keyword.text());
        if (word.equals("tptg")) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "turn-based probabilistic timed games (tptg) are not supported. In a tptg, the owner of a state"
                            + " picks the delay within an invariant, and chance picks the outcome. Agon's timed arenas"
                            + " are a different kind of game: the two players race, with no invariants and no chance");
        } else if (OTHER_TYPES.containsKey(word)) {
            throw unsupported(OTHER_TYPES.get(word) + " (" + word + ")");
        } else if (keyword.is("system")) {
            throw unsupported("compositions by system ... endsystem");
        } else if (keyword.is("observables") || keyword.is("observable")) {
            throw unsupported("observables");
        } else if (TYPES.contains(word)) {
            if (type != null) {
                throw keyword.error("the type of the model is given twice");
            }
            tokens.next();
            type = word;
        } else if (tokens.accept("global")) {
            globals.add(variable());
        } else if (tokens.accept("module")) {
            modules.add(module());
        } else if (tokens.accept("rewards")) {
            rewards.add(rewards());
        } else if (tokens.accept("player")) {
            players.add(player());
        } else if (tokens.accept("init")) {
            if (initial != null) {
                throw keyword.error("the initial states are given twice");
            }
            initial = parser.expression();
            tokens.expect("endinit");
        } else {
            throw tokens.expected(
                    "a model type, 'const', 'formula', 'label', 'global', 'module', 'rewards', 'player' or 'init'");
        }
    }

    private Token name(String what) {
        return tokens.expect(Token.Kind.WORD, what);
    }

    private Variable variable() {
        Token name = name("a variable, a command or 'endmodule'");
        tokens.expect(":");
        Expr low = null;
        Expr high = null;
        if (tokens.at("clock")) {
            throw unsupported("clocks");
        } else if (tokens.accept("int")) {
            low = new Expr.Numeral(name, Rational.of(Integer.MIN_VALUE), true);
            high = new Expr.Numeral(name, Rational.of(Integer.MAX_VALUE), true);
            Expr start = tokens.accept("init") ? parser.expression() : new Expr.Numeral(name, Rational.ZERO, true);
            tokens.expect(";");
            return new Variable(name, low, high, start);
        } else if (!tokens.accept("bool")) {
            tokens.expect("[");
            low = parser.expression();
            tokens.expect("..");
            high = parser.expression();
            tokens.expect("]");
        }
        Expr start = tokens.accept("init") ? parser.expression() : null;
        tokens.expect(";");
        return new Variable(name, low, high, start);
    }

    private Module module() {
        Token name = name("the name of the module");
        Token base = tokens.accept("=") ? name("the module to rename") : null;
        Module module = new Module(name, new ArrayList<>(), new ArrayList<>(), base, new HashMap<>());
        if (base != null) {
            tokens.expect("[");
            do {
                Token from = name("a name to replace");
                tokens.expect("=");
                if (module.renaming().put(from.text(), name("the new name")) != null) {
                    throw from.error(from.quoted() + " is renamed twice");
                }
            } while (tokens.accept(","));
            tokens.expect("]");
        }
        while (base == null && !tokens.at("endmodule")) {
            if (tokens.at("[")) {
                module.commands().add(command());
            } else if (tokens.peek(1).is(":")) {
                module.variables().add(variable());
            } else {
                throw tokens.expected("a variable, a command or 'endmodule'");
            }
        }
        tokens.expect("endmodule");
        return module;
    }

    private List<Token> actions() {
        tokens.expect("[");
        List<Token> actions = new ArrayList<>();
        while (!tokens.at("]") && (actions.isEmpty() || tokens.accept(","))) {
            actions.add(name("an action or ']'"));
        }
        tokens.expect("]");
        return actions;
    }

    private Command command() {
        Token at = tokens.peek();
        List<Token> actions = actions();
        Expr guard = parser.expression();
        tokens.expect("->");
        List<Branch> branches = new ArrayList<>();
        do {
            branches.add(branch());
        } while (tokens.accept("+"));
        tokens.expect(";");
        return new Command(at, actions, guard, branches);
    }

    private Branch branch() {
        Expr probability = new Expr.Numeral(tokens.peek(), Rational.ONE, true);
        if (tokens.at("[")) {
            throw unsupported("intervals of probabilities");
        } else if (!(tokens.at("(") && tokens.peek(2).is("'"))
                && !(tokens.at("true") && !tokens.peek(1).is("?"))) {
            probability = parser.expression();
            tokens.expect(":");
        }
        List<Assignment> assignments = new ArrayList<>();
        if (!tokens.accept("true")) {
            do {
                tokens.expect("(");
                Token variable = name("a variable");
                tokens.expect("'");
                tokens.expect("=");
                assignments.add(new Assignment(variable, parser.update()));
                tokens.expect(")");
            } while (tokens.accept("&"));
        }
        return new Branch(probability, assignments);
    }

    private Rewards rewards() {
        Rewards structure =
                new Rewards(tokens.peek().kind() == Token.Kind.STRING ? tokens.next() : null, new ArrayList<>());
        while (!tokens.accept("endrewards")) {
            List<Token> actions = tokens.at("[") ? actions() : null;
            Expr guard = parser.expression();
            tokens.expect(":");
            structure.items().add(new Reward(actions, guard, parser.expression()));
            tokens.expect(";");
        }
        return structure;
    }

    private Player player() {
        Player player = new Player(name("the name of the player"), new ArrayList<>(), new ArrayList<>());
        for (boolean more = !tokens.at("endplayer"); more; more = tokens.accept(",")) {
            if (tokens.at("[")) {
                player.actions().addAll(actions());
            } else {
                player.modules().add(name("a module, or an action in brackets"));
            }
        }
        tokens.expect("endplayer");
        return player;
    }
}
