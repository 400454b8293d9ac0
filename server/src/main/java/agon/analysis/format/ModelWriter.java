package agon.analysis.format;

import agon.language.lowering.Vocabulary;
import agon.language.scoping.Builtin;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.format.NamedAutomaton;
import agon.solver.format.NfgFile;
import agon.solver.normalform.NormalFormGame;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes games and automata of other formats as a model. A name that a model cannot have is changed, and the original
 * stays in a comment.
 */
final class ModelWriter {
    private final Writer out;
    private final Identifiers declarations = new Identifiers();
    private final Set<String> declared = new HashSet<>();

    ModelWriter(Writer out) {
        this.out = out;
        // A declaration with one of these names would hide what the objectives need.
        declarations.of(Stream.of(Builtin.values()).map(Builtin::word).toList(), "_");
    }

    void write(PortableGame game) throws IOException {
        Arena arena = game.arena();
        Vocabulary words = game.names().vocabulary();
        List<String> wanted = IntStream.range(0, arena.vertexCount())
                .mapToObj(game.names()::vertex)
                .toList();
        List<String> names = new Identifiers().of(wanted, "v");
        String gameName = declarations.of(game.name(), "G");
        String arenaName = declarations.of("Arena", "A");
        declare(words);
        out.write("arena " + arenaName + " {\n");
        for (int initial : game.names().initial().stream().toArray()) {
            out.write("  initial " + names.get(initial) + "\n");
        }
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            out.write((arena.owner(vertex) == Player.EVE ? "  eve  " : "  adam ") + names.get(vertex));
            writeEdges(arena, vertex, names, words);
            out.write(original(wanted.get(vertex), names.get(vertex)) + "\n");
        }
        out.write("}\n\ngame " + gameName + " = " + arenaName + " with " + game.objective() + "\n");
    }

    void write(String name, NfgFile table, Budget budget) throws IOException {
        NormalFormGame game = table.game();
        String gameName = declarations.of(name, "G");
        String tableName = declarations.of("Table", "T");
        List<String> players = declarations.of(table.players(), "p");
        List<List<String>> actions = new ArrayList<>();
        out.write(table.title().isBlank() ? "" : comment(table.title()) + "\n");
        for (int player = 0; player < players.size(); player++) {
            List<String> wanted = table.strategies().get(player);
            Identifiers own = new Identifiers();
            // As an action, this would stand for all of them.
            own.of("_", "s");
            actions.add(own.of(wanted, "s"));
            out.write(renamed(table.players().get(player), players.get(player)));
            for (int strategy = 0; strategy < wanted.size(); strategy++) {
                out.write(renamed(wanted.get(strategy), actions.get(player).get(strategy)));
            }
        }
        out.write("table " + tableName + " {\n  players " + String.join(", ", players) + "\n");
        for (int profile = 0; profile < game.profileCount(); profile++) {
            budget.tick(64);
            StringJoiner played = new StringJoiner(", ", "  play (", ") -> ");
            for (int player = 0; player < players.size(); player++) {
                played.add(actions.get(player).get(game.strategy(profile, player)));
            }
            out.write(played
                    + game.payoffs(profile).stream().map(String::valueOf).collect(Collectors.joining(", ")) + "\n");
        }
        out.write("}\n\ngame " + gameName + " = " + tableName + " find nash\n");
    }

    private static String renamed(String wanted, String name) {
        return original(wanted, name).isEmpty() || wanted.replace(' ', '_').equals(name)
                ? ""
                : comment(name + " is " + wanted) + "\n";
    }

    /** A label that all edges share is written once, on the vertex. */
    private void writeEdges(Arena arena, int vertex, List<String> names, Vocabulary words) throws IOException {
        int first = arena.firstEdge(vertex);
        int end = arena.endEdge(vertex);
        boolean shared = IntStream.range(first, end).allMatch(edge -> arena.labelId(edge) == arena.labelId(first));
        out.write((shared ? spaced(words.label(arena.label(first))) : "") + " -> ");
        for (int edge = first; edge < end; edge++) {
            out.write((edge == first ? "" : ", ") + names.get(arena.target(edge)));
            out.write(shared ? "" : spaced(words.label(arena.label(edge))));
        }
    }

    void write(String name, NamedAutomaton named) throws IOException {
        Automaton automaton = named.automaton();
        Identifiers labels = new Identifiers();
        Vocabulary read = new Vocabulary(labels.of(named.propositions(), "p"), List.of(), Map.of());
        Vocabulary shown = new Vocabulary(labels.of(named.colours(), "c"), labels.of(named.numbers(), "n"), Map.of());
        List<String> states = new Identifiers().of(named.states(), "q");
        declare(new Vocabulary(
                Stream.concat(read.colours().stream(), shown.colours().stream()).toList(), shown.numbers(), Map.of()));
        out.write(
                "automaton " + declarations.of(name, "A") + " {\n  initial " + states.get(automaton.initial()) + "\n");
        for (int state = 0; state < automaton.stateCount(); state++) {
            StringJoiner transitions = new StringJoiner(", ");
            List<Automaton.Transition> all = automaton.transitions(state);
            for (Automaton.Transition transition : all) {
                boolean isRest = all.size() == 1
                        || (transition.equals(all.get(all.size() - 1))
                                && transition.guard() instanceof ColourFormula.Not);
                String guard = isRest ? "otherwise" : "on " + read.formula(transition.guard());
                transitions.add(
                        states.get(transition.target()) + " " + guard + spaced(shown.label(transition.label())));
            }
            out.write("  state " + states.get(state) + " -> " + transitions
                    + original(named.states().get(state), states.get(state)) + "\n");
        }
        out.write("  accept " + text(automaton.acceptance(), shown) + "\n}\n");
    }

    /** Declares an objective that speaks only of what recurs. */
    void write(String name, Objective objective, Vocabulary words) throws IOException {
        declare(words);
        out.write("objective " + declarations.of(name, "O") + " = " + text(objective, words) + "\n");
    }

    /** Declares the colours and numbers that are new, after a blank line unless this is the start of the model. */
    private void declare(Vocabulary words) throws IOException {
        out.write(declared.add("") ? "" : "\n");
        List<String> colours = words.colours().stream().filter(declared::add).toList();
        List<String> numbers = words.numbers().stream().filter(declared::add).toList();
        out.write(colours.isEmpty() ? "" : "colours " + String.join(", ", colours) + "\n");
        out.write(numbers.isEmpty() ? "" : "numbers " + String.join(", ", numbers) + "\n");
        out.write(colours.isEmpty() && numbers.isEmpty() ? "" : "\n");
    }

    /** An objective that speaks only of what recurs, as a model writes it. */
    static String text(Objective objective, Vocabulary words) {
        if (objective instanceof Objective.Inf inf) {
            return "inf(" + words.formula(inf.recurring()) + ")";
        } else if (objective instanceof Objective.Parity parity) {
            String convention =
                    parity.convention().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            if (parity.number() != Label.BARE_NUMBER) {
                return "parity(" + convention + ", " + words.number(parity.number()) + ")";
            }
            return parity.convention() == ParityConvention.MAX_EVEN ? "parity" : "parity(" + convention + ")";
        } else if (objective instanceof Objective.Not not) {
            return not.operand() instanceof Objective.Inf inf
                    ? "fin(" + words.formula(inf.recurring()) + ")"
                    : "not " + operand(not.operand(), words);
        }
        boolean conjunction = objective instanceof Objective.And;
        List<Objective> operands =
                objective instanceof Objective.And and ? and.operands() : ((Objective.Or) objective).operands();
        return operands.isEmpty()
                ? String.valueOf(conjunction)
                : operands.stream()
                        .map(operand -> operand(operand, words))
                        .collect(Collectors.joining(conjunction ? " and " : " or "));
    }

    private static String operand(Objective objective, Vocabulary words) {
        boolean compound = objective instanceof Objective.And || objective instanceof Objective.Or;
        return compound ? "(" + text(objective, words) + ")" : text(objective, words);
    }

    /** A number that has only gained a prefix needs no comment. */
    private static String original(String wanted, String name) {
        boolean kept = wanted.isEmpty()
                || wanted.equals(name)
                || wanted.replace('.', '_').equals(name.substring(1));
        return kept ? "" : " " + comment(wanted);
    }

    private static String comment(String text) {
        return "// " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
    }

    private static String spaced(String label) {
        return label.isEmpty() ? "" : " " + label;
    }
}
