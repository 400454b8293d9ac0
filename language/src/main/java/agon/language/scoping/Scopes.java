package agon.language.scoping;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.AstFactory;
import agon.language.ast.AstPackage;
import agon.language.ast.AutomatonDeclaration;
import agon.language.ast.Colour;
import agon.language.ast.Colours;
import agon.language.ast.Component;
import agon.language.ast.Configuration;
import agon.language.ast.Counter;
import agon.language.ast.Declaration;
import agon.language.ast.Enumeration;
import agon.language.ast.Expectation;
import agon.language.ast.Function;
import agon.language.ast.GameDeclaration;
import agon.language.ast.Given;
import agon.language.ast.Instance;
import agon.language.ast.LabelItem;
import agon.language.ast.MachineDeclaration;
import agon.language.ast.Model;
import agon.language.ast.NamedNumber;
import agon.language.ast.Numbers;
import agon.language.ast.ObjectiveDeclaration;
import agon.language.ast.Reference;
import agon.language.ast.Repetition;
import agon.language.ast.State;
import agon.language.ast.StrategyDeclaration;
import agon.language.ast.Symbol;
import agon.language.ast.Variable;
import agon.language.ast.Vertex;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.SourceText;
import agon.language.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/**
 * The names of one file. There are separate namespaces for colours and numbers; for values; for objectives, automata
 * and games; for arenas; and for the vertices of each arena, its parts, and the states of each automaton.
 */
public final class Scopes {
    private static final int MAX_VARIABLES = 1_000;
    private static final Map<String, Symbol> BUILTIN_OBJECTIVES =
            builtins(Set.of(Builtin.Kind.OBJECTIVE, Builtin.Kind.PAYOFF));
    private static final Map<String, Symbol> QUANTIFIERS = builtins(Set.of(Builtin.Kind.QUANTIFIER));
    private static final Map<String, Symbol> BUILTIN_VALUES =
            builtins(Set.of(Builtin.Kind.FUNCTION, Builtin.Kind.CONSTANT));
    private static final Map<String, Symbol> BUILTIN_TYPES = builtins(Set.of(Builtin.Kind.TYPE));
    private static final Map<String, Symbol> MECHANISMS = builtins(Set.of(Builtin.Kind.MECHANISM));
    private static final Map<String, Symbol> QUESTIONS = builtins(Set.of(Builtin.Kind.QUESTION));
    private static final Map<String, Symbol> TOPS = builtins(Builtin.BOTTOM, Builtin.ANY_TOP);
    private static final Map<String, Symbol> MONEY = builtins(Builtin.BUDGET, Builtin.MARKER);

    private final Map<String, Symbol> labels = new LinkedHashMap<>();
    private final Map<String, Symbol> values = new LinkedHashMap<>();
    private final Map<String, Symbol> objectives = new LinkedHashMap<>();
    private final Map<String, Symbol> arenas = new LinkedHashMap<>();
    private final Map<Symbol, Map<String, Symbol>> members = new HashMap<>();
    private final Map<Symbol, Map<String, Symbol>> parts = new HashMap<>();
    /** An objective or an automaton belongs to no arena, so it sees the parts of all. */
    private final Map<String, Symbol> allParts = new LinkedHashMap<>();

    private final Map<ArenaDeclaration, ArenaKind> kinds = new HashMap<>();
    private final SourceText source;
    private final Problems problems;

    /** Reports the names that are declared twice. */
    Scopes(Model model, SourceText source, Problems problems) {
        this.source = source;
        this.problems = problems;
        for (Declaration declaration : model.getDeclarations()) {
            if (declaration instanceof Colours colours) {
                declareAll(colours.getColours(), labels);
            } else if (declaration instanceof Numbers numbers) {
                declareAll(numbers.getNumbers(), labels);
            } else if (declaration instanceof ArenaDeclaration arena) {
                declare(arena, arenas);
                members.put(arena, declareAll(arena.getVertices(), new LinkedHashMap<>()));
                Map<String, Symbol> own = new LinkedHashMap<>();
                arena.getParts().forEach(list -> declareAll(list.getItems(), own));
                parts.put(arena, own);
                own.forEach(allParts::putIfAbsent);
                kinds.put(arena, ArenaKind.of(arena));
            } else if (declaration instanceof AutomatonDeclaration automaton) {
                declare(automaton, objectives);
                members.put(automaton, declareAll(automaton.getStates(), new LinkedHashMap<>()));
            } else if (declaration instanceof MachineDeclaration machine) {
                declare(machine, objectives);
                members.put(machine, declareAll(machine.getStates(), new LinkedHashMap<>()));
            } else if (declaration instanceof StrategyDeclaration strategy) {
                declare(strategy, objectives);
                members.put(strategy, declareAll(strategy.getStates(), new LinkedHashMap<>()));
            } else if (declaration instanceof ObjectiveDeclaration || declaration instanceof GameDeclaration) {
                declare((Symbol) declaration, objectives);
            } else if (declaration instanceof Enumeration enumeration) {
                declare(enumeration, values);
                declareAll(enumeration.getLiterals(), values);
            } else if (declaration instanceof Symbol value) {
                declare(value, values);
            }
        }
    }

    /** What the name means where the user of the name stands. What it depends on must have been linked. */
    Optional<Symbol> resolve(EObject user, String name) {
        List<Map<String, Symbol>> near = namespaces(user);
        if (!(user instanceof Reference reference)) {
            return near.stream()
                    .flatMap(namespace -> Stream.ofNullable(namespace.get(name)))
                    .findFirst();
        }
        Symbol second = null;
        for (Map<String, Symbol> namespace : near) {
            Symbol symbol = namespace.get(name);
            // In `objective energy = energy <= 9`, the built-in is meant.
            if (symbol != null && Symbols.suits(symbol, reference.isCall()) && !cannotBeMeant(symbol, user)) {
                return Optional.of(symbol);
            }
            second = second == null ? symbol : second;
        }
        // Something of another kind gives a better message than "unknown" does.
        return Optional.ofNullable(second)
                .or(() -> Stream.of(locals(user), labels, values, objectives, BUILTIN_VALUES, BUILTIN_OBJECTIVES)
                        .flatMap(namespace -> Stream.ofNullable(namespace.get(name)))
                        .findFirst());
    }

    /** The things that it makes sense to name there, the likeliest first. */
    public List<Symbol> visible(EObject user) {
        return namespaces(user).stream()
                .flatMap(namespace -> namespace.values().stream())
                .filter(symbol -> isOfTheRightKind(symbol, user))
                .toList();
    }

    /** Some namespaces hold several kinds of things, of which a place takes only one. */
    private static boolean isOfTheRightKind(Symbol symbol, EObject user) {
        if (user instanceof Given) {
            return symbol instanceof MachineDeclaration || symbol instanceof StrategyDeclaration;
        }
        if (!(user instanceof Reference reference)) {
            return !(user instanceof LabelItem) || symbol instanceof NamedNumber;
        }
        return switch (Role.of(reference)) {
            case OBJECTIVE -> !cannotBeMeant(symbol, user);
            case COLOUR -> !(symbol instanceof NamedNumber) || symbol instanceof Counter;
            case NAMED_NUMBER -> symbol instanceof NamedNumber;
            case DOMAIN, PART, REQUEST -> true;
            case LABEL, VALUE -> !(symbol instanceof Enumeration);
        };
    }

    /** The arena whose vertices and parts can be named there, if there is one. */
    public static @Nullable ArenaDeclaration arenaOf(EObject user) {
        for (EObject outer = user; outer != null; outer = outer.eContainer()) {
            if (outer instanceof ArenaDeclaration arena) {
                return arena;
            } else if (outer instanceof GameDeclaration game) {
                return game.getArena();
            } else if (outer instanceof StrategyDeclaration strategy) {
                return strategy.getArena();
            } else if (outer instanceof MachineDeclaration machine) {
                return machine.getArena();
            } else if (outer instanceof Expectation expectation) {
                return expectation.getSubject() instanceof GameDeclaration game ? game.getArena() : null;
            }
        }
        return null;
    }

    private Map<String, Symbol> partsAt(EObject user) {
        return allParts.isEmpty() ? allParts : parts.getOrDefault(arenaOf(user), allParts);
    }

    private Map<String, Symbol> builtinPartsAt(Reference user) {
        if (user.eContainingFeature().equals(AstPackage.Literals.EDGE__TOPS)) {
            return TOPS;
        }
        return user.eContainer() instanceof Configuration && kinds.get(arenaOf(user)) == ArenaKind.BIDDING
                ? MONEY
                : Map.of();
    }

    /** Reports a parameter or a variable of a {@code for} that has the name of an earlier one in its list. */
    void checkDistinct(Variable variable) {
        List<?> siblings = (List<?>) variable.eContainer().eGet(variable.eContainmentFeature());
        if (siblings.size() > MAX_VARIABLES) {
            if (variable.equals(siblings.get(MAX_VARIABLES))) {
                problems.error(
                        Spans.ofName(variable),
                        "A list can declare at most " + Words.number(MAX_VARIABLES) + " variables.");
            }
            return;
        }
        siblings.stream()
                .map(Variable.class::cast)
                .filter(sibling -> sibling.getName().equals(variable.getName()))
                .findFirst()
                .filter(first -> !first.equals(variable))
                .ifPresent(first -> reportDuplicate(variable, first));
    }

    private List<Map<String, Symbol>> namespaces(EObject user) {
        if (user instanceof Reference reference) {
            return switch (Role.of(reference)) {
                case OBJECTIVE -> List.of(objectives, BUILTIN_OBJECTIVES, QUANTIFIERS);
                case COLOUR -> List.of(labels, partsAt(user), QUANTIFIERS);
                case PART -> List.of(partsAt(user), builtinPartsAt(reference));
                case REQUEST ->
                    List.of(
                            user.eContainingFeature().equals(AstPackage.Literals.QUESTION__BIDDING)
                                    ? MECHANISMS
                                    : QUESTIONS);
                case NAMED_NUMBER -> List.of(labels);
                case LABEL -> List.of(labels, locals(user), values, BUILTIN_VALUES, partsAt(user));
                case DOMAIN -> List.of(values, BUILTIN_TYPES, locals(user));
                case VALUE -> List.of(locals(user), partsAt(user), values, BUILTIN_VALUES, QUANTIFIERS);
            };
        } else if (user instanceof Instance instance) {
            return List.of(members.getOrDefault(arenaOf(instance), Map.of()));
        } else if (user instanceof GameDeclaration
                || user instanceof StrategyDeclaration
                || user instanceof MachineDeclaration) {
            return List.of(arenas);
        } else if (user instanceof Expectation || user instanceof Given) {
            return List.of(objectives);
        } else if (user instanceof LabelItem) {
            return List.of(partsAt(user), labels);
        }
        return List.of(members.getOrDefault(EcoreUtil2.getContainerOfType(user, Declaration.class), Map.of()));
    }

    private static boolean cannotBeMeant(Symbol symbol, EObject user) {
        return (symbol instanceof GameDeclaration
                || symbol instanceof StrategyDeclaration
                || symbol instanceof MachineDeclaration
                || (symbol instanceof ObjectiveDeclaration && EcoreUtil.isAncestor(symbol, user)));
    }

    /** The parameters and {@code for} variables around a place. A domain sees only the variables before its own. */
    private static Map<String, Symbol> locals(EObject user) {
        Map<String, Symbol> locals = new LinkedHashMap<>();
        for (EObject inner = user, outer = user.eContainer();
                outer != null;
                inner = outer, outer = outer.eContainer()) {
            List<Variable> variables = variablesOf(outer, inner);
            // A longer list is an error, and searching it for each of its domains would take long.
            variables = variables.size() > MAX_VARIABLES && inner instanceof Variable ? List.of() : variables;
            int visible = inner instanceof Variable && variables.contains(inner)
                    ? variables.indexOf(inner)
                    : variables.size();
            variables.subList(0, visible).forEach(variable -> locals.putIfAbsent(variable.getName(), variable));
        }
        return locals;
    }

    private static List<Variable> variablesOf(EObject outer, EObject inner) {
        if (outer instanceof Vertex vertex) {
            return vertex.getParameters();
        } else if (outer instanceof Colour colour) {
            return colour.getParameters();
        } else if (outer instanceof Component component) {
            return component.getParameters();
        } else if (outer instanceof StrategyDeclaration strategy) {
            return strategy.getParameters();
        } else if (outer instanceof MachineDeclaration machine) {
            return machine.getParameters();
        } else if (outer instanceof State state) {
            return state.getParameters();
        } else if (outer instanceof Function function) {
            return function.getParameters();
        } else if (outer instanceof Repetition repetition) {
            return repetition.getVariables();
        }
        EStructuralFeature feature =
                outer.eClass().getEStructuralFeature(AstPackage.Literals.EDGE__REPETITION.getName());
        return feature != null && outer.eGet(feature) instanceof Repetition repetition && !repetition.equals(inner)
                ? repetition.getVariables()
                : List.of();
    }

    private Map<String, Symbol> declareAll(List<? extends Symbol> symbols, Map<String, Symbol> namespace) {
        symbols.forEach(symbol -> declare(symbol, namespace));
        return namespace;
    }

    private void declare(Symbol symbol, Map<String, Symbol> namespace) {
        Symbol first = namespace.putIfAbsent(symbol.getName(), symbol);
        if (first != null) {
            reportDuplicate(symbol, first);
        }
    }

    private void reportDuplicate(Symbol second, Symbol first) {
        int line = source.position(Spans.ofName(first).start()).line() + 1;
        problems.error(
                Spans.ofName(second),
                "Duplicate name: the " + Symbols.noun(first) + " " + Words.quote(first.getName())
                        + " is already declared on line " + line + ".");
    }

    private static Map<String, Symbol> builtins(Set<Builtin.Kind> kinds) {
        return builtins(Arrays.stream(Builtin.values())
                .filter(builtin -> kinds.contains(builtin.kind()))
                .toArray(Builtin[]::new));
    }

    private static Map<String, Symbol> builtins(Builtin... builtins) {
        Map<String, Symbol> symbols = new LinkedHashMap<>();
        for (Builtin builtin : builtins) {
            Symbol symbol = AstFactory.eINSTANCE.createBuiltinSymbol();
            symbol.setName(builtin.word());
            symbols.put(builtin.word(), symbol);
        }
        return symbols;
    }
}
