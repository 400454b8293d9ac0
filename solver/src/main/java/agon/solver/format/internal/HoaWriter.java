package agon.solver.format.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.format.NamedAutomaton;
import agon.solver.format.NamedGame;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.internal.ParityProduct;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes automata in HOA, and games in extended HOA. */
public final class HoaWriter {
    private HoaWriter() {}

    public static void write(String name, NamedAutomaton named, Writer out) throws IOException {
        Automaton automaton = named.automaton();
        Interner<Label> labels = new Interner<>();
        automaton.labels().forEach(labels::intern);
        AcceptanceWriter acceptance = new AcceptanceWriter(automaton.acceptance(), labels.values());
        BitSet read = new BitSet();
        for (int state = 0; state < automaton.stateCount(); state++) {
            automaton
                    .transitions(state)
                    .forEach(transition -> read.or(transition.guard().colours()));
        }
        List<String> propositions =
                read.stream().mapToObj(named.propositions()::get).toList();
        writeHeader(name, automaton.stateCount(), automaton.initial(), propositions, acceptance, out);
        out.write("--BODY--\n");
        for (int state = 0; state < automaton.stateCount(); state++) {
            writeState(state, named.states().get(state), out);
            for (Automaton.Transition transition : automaton.transitions(state)) {
                out.write("[" + guard(transition.guard(), read, true) + "] " + transition.target()
                        + acceptance.marks(labels.intern(transition.label())) + "\n");
            }
        }
        out.write("--END--\n");
    }

    /** A vertex is a state, and a round is one move, which its owner spells out in propositions. */
    public static void write(String name, NamedGame game, Writer out, Budget budget) throws IOException {
        if (game.objective().isMullerCondition()) {
            write(name, game.arena(), game.objective(), game.initial().orElse(0), game.vertexNames(), out);
            return;
        }
        ParityProduct product = ParityProduct.of(game.arena(), game.objective(), budget);
        Objective parity = Objective.parity(ParityConvention.MAX_EVEN);
        write(name, product.arena(), parity, game.initial().orElse(0), v -> product.name(v, game.vertexNames()), out);
    }

    private static void write(
            String name, Arena arena, Objective objective, int initial, IntFunction<String> names, Writer out)
            throws IOException {
        int inputs = bits(arena, Player.ADAM);
        int all = inputs + bits(arena, Player.EVE);
        List<String> propositions = IntStream.range(0, all)
                .mapToObj(i -> i < inputs ? "adam" + i : "eve" + (i - inputs))
                .toList();
        AcceptanceWriter acceptance = new AcceptanceWriter(objective, arena.labels());
        writeHeader(name, arena.vertexCount(), initial, propositions, acceptance, out);
        out.write(IntStream.range(inputs, all)
                .mapToObj(i -> " " + i)
                .collect(Collectors.joining("", "controllable-AP:", "\n--BODY--\n")));
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            writeState(vertex, names.apply(vertex), out);
            int first = arena.firstEdge(vertex);
            int firstBit = arena.owner(vertex) == Player.ADAM ? 0 : inputs;
            for (int edge = first; edge < arena.endEdge(vertex); edge++) {
                out.write("[" + code(edge - first, arena.endEdge(vertex) - first, firstBit) + "] " + arena.target(edge)
                        + acceptance.marks(arena.labelId(edge)) + "\n");
            }
        }
        out.write("--END--\n");
    }

    private static int bits(Arena arena, Player player) {
        int degree = IntStream.range(0, arena.vertexCount())
                .filter(vertex -> arena.owner(vertex) == player)
                .map(vertex -> arena.endEdge(vertex) - arena.firstEdge(vertex))
                .max()
                .orElse(1);
        return Integer.SIZE - Integer.numberOfLeadingZeros(degree - 1);
    }

    /** Halves the moves with each proposition, so that every letter picks exactly one. */
    private static String code(int move, int moves, int firstBit) {
        StringJoiner cube = new StringJoiner("&").setEmptyValue("t");
        for (int from = 0, to = moves, bit = firstBit; to - from > 1; bit++) {
            int middle = (from + to) >>> 1;
            cube.add((move < middle ? "!" : "") + bit);
            from = move < middle ? from : middle;
            to = move < middle ? middle : to;
        }
        return cube.toString();
    }

    private static String guard(ColourFormula formula, BitSet read, boolean outermost) {
        if (formula instanceof ColourFormula.Colour single) {
            return String.valueOf(read.get(0, single.colour()).cardinality());
        } else if (formula instanceof ColourFormula.Not not) {
            return "!" + guard(not.operand(), read, false);
        }
        boolean conjunction = formula instanceof ColourFormula.And;
        List<ColourFormula> operands =
                formula instanceof ColourFormula.And and ? and.operands() : ((ColourFormula.Or) formula).operands();
        boolean bare = outermost || operands.size() == 1;
        return operands.isEmpty()
                ? (conjunction ? "t" : "f")
                : operands.stream()
                        .map(operand -> guard(operand, read, false))
                        .collect(Collectors.joining(conjunction ? " & " : " | ", bare ? "" : "(", bare ? "" : ")"));
    }

    private static void writeHeader(
            String name, int states, int initial, List<String> propositions, AcceptanceWriter acceptance, Writer out)
            throws IOException {
        out.write("HOA: v1\nname: " + quote(name) + "\nStates: " + states + "\nStart: " + initial + "\n");
        out.write("AP: " + propositions.size());
        for (String proposition : propositions) {
            out.write(" " + quote(proposition));
        }
        out.write("\n" + acceptance.header());
        out.write("properties: trans-labels explicit-labels trans-acc deterministic complete\n");
    }

    private static void writeState(int state, String name, Writer out) throws IOException {
        out.write("State: " + state + (name.isEmpty() ? "" : " " + quote(name)) + "\n");
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
