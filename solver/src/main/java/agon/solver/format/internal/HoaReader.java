package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.format.internal.HoaContent.Destination;
import agon.solver.format.internal.HoaContent.Edge;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads the Hanoi Omega-Automata format, version 1, with the header item {@code controllable-AP} of SYNTCOMP. */
public final class HoaReader {
    private static final int NO_LABEL = -1;
    private static final int MAX_SETS = 1 << 20;
    private static final Set<String> ONCE = Set.of("HOA", "States", "AP", "Acceptance", "controllable-AP");

    /** Header items come in any order, so a number is held against its bound once the bound is known. */
    private static final class Range {
        final String what;
        final String item;
        int count = -1;
        int highest = -1;
        long highestLocation;

        Range(String what, String item) {
            this.what = what;
            this.item = item;
        }

        int read(HoaScanner scanner) {
            long location = scanner.location();
            int number = scanner.natural(what);
            if (number > highest) {
                highest = number;
                highestLocation = location;
                check();
            }
            return number;
        }

        void limitTo(int declared) {
            count = declared;
            check();
        }

        private void check() {
            if (count >= 0 && highest >= count) {
                throw ByteScanner.errorAt(
                        highestLocation,
                        highest + " is out of range for " + what + ": '" + item + ":' declares " + count
                                + (count == 0 ? "" : ", numbered from 0"));
            }
        }
    }

    private final HoaScanner scanner;
    private final Budget budget;
    private final HoaContent automaton = new HoaContent();
    private final Map<String, Integer> aliases = new HashMap<>();
    private final Range states = new Range("a state", "States");
    private final Range propositions = new Range("a proposition", "AP");
    private final Range sets = new Range("an acceptance set", "Acceptance");
    private long edgeCount;

    private HoaReader(HoaScanner scanner, Budget budget) {
        this.scanner = scanner;
        this.budget = budget;
    }

    /** The automata that are not aborted: at least one. */
    public static List<HoaContent> read(InputStream text, Budget budget) {
        budget.doing(() -> "reading the automaton");
        HoaScanner scanner = new HoaScanner(text, budget);
        List<HoaContent> automata = new ArrayList<>();
        while (true) {
            try {
                if (!automata.isEmpty() && scanner.peek() == ByteScanner.END) {
                    return automata;
                }
                HoaReader reader = new HoaReader(scanner, budget);
                reader.readHeader();
                reader.readBody();
                automata.add(reader.automaton);
            } catch (HoaScanner.Aborted e) {
                budget.tick();
            }
        }
    }

    private void readHeader() {
        automaton.location = scanner.location();
        if (!scanner.accept("HOA:")) {
            throw scanner.expected("'HOA:'");
        }
        if (!scanner.accept("v1")) {
            throw scanner.expected("the version 'v1'");
        }
        if (scanner.accept('.')) {
            scanner.natural("a minor version");
        }
        Set<String> seen = new HashSet<>(Set.of("HOA"));
        for (long location = scanner.location(); !scanner.accept("--BODY--"); location = scanner.location()) {
            if (scanner.atWord() || scanner.peek() == '-' || !ByteScanner.isWordPart(scanner.peek())) {
                throw scanner.expected("a header item or '--BODY--'");
            }
            String item = scanner.word();
            scanner.expect(':');
            if (!seen.add(item) && ONCE.contains(item)) {
                throw ByteScanner.errorAt(location, "'" + item + ":' is given twice");
            }
            readItem(item, location);
        }
        if (sets.count < 0) {
            throw ByteScanner.errorAt(automaton.location, "the automaton has no 'Acceptance:' line");
        }
        propositions.limitTo(automaton.propositions.size());
    }

    private void readItem(String item, long location) {
        switch (item) {
            case "States" -> states.limitTo(scanner.natural("the number of states"));
            case "Start" -> automaton.starts.add(readDestination());
            case "AP" -> readPropositions(location);
            case "Alias" -> readAlias();
            case "Acceptance" -> readAcceptance();
            case "name" -> automaton.name = scanner.quoted();
            case "controllable-AP" -> readControllable();
            default -> skipItem(item, location);
        }
    }

    private void readPropositions(long location) {
        int count = scanner.natural("the number of propositions");
        while (scanner.peek() == '"') {
            automaton.propositions.add(scanner.quoted());
        }
        if (automaton.propositions.size() != count) {
            throw ByteScanner.errorAt(
                    location, "'AP:' declares " + count + " propositions, but names " + automaton.propositions.size());
        }
        propositions.limitTo(count);
    }

    private void readControllable() {
        BitSet controllable = new BitSet();
        while (scanner.atNumber()) {
            // The bound may come later, and must not be anticipated by a huge set.
            controllable.set(Math.min(propositions.read(scanner), MAX_SETS));
        }
        automaton.controllable = controllable;
    }

    private void readAlias() {
        long location = scanner.location();
        scanner.expect('@');
        String alias = scanner.word();
        if (aliases.put(alias, readFormula()) != null) {
            throw ByteScanner.errorAt(location, "the alias @" + alias + " is defined twice");
        }
    }

    private void readAcceptance() {
        long location = scanner.location();
        automaton.setCount = scanner.natural("the number of acceptance sets");
        if (automaton.setCount > MAX_SETS) {
            throw ByteScanner.errorAt(location, "the number of acceptance sets can be at most " + MAX_SETS);
        }
        sets.limitTo(automaton.setCount);
        automaton.acceptance = Postfix.read(scanner, false, () -> {
            boolean fin = scanner.accept("Fin");
            if (!fin && !scanner.accept("Inf")) {
                throw scanner.expected("'Inf', 'Fin', 't', 'f' or '('");
            }
            scanner.expect('(');
            boolean complement = scanner.accept('!');
            int set = sets.read(scanner);
            scanner.expect(')');
            return Acceptance.atom(set, complement, fin);
        });
    }

    /** The format lets a reader ignore an item whose name starts in lower case, such as {@code acc-name}. */
    private void skipItem(String item, long location) {
        if (Character.isUpperCase(item.charAt(0))) {
            throw ByteScanner.errorAt(
                    location,
                    item.equals("State")
                            ? "'--BODY--' must come before the first state"
                            : "the header item '" + item + ":' is unknown, and may change what the automaton means");
        }
        while (scanner.atWord() || scanner.peek() == '"' || scanner.accept('.')) {
            if (scanner.peek() == '"') {
                scanner.quoted();
            } else {
                scanner.word();
            }
        }
    }

    private void readBody() {
        while (!scanner.accept("--END--")) {
            if (!scanner.accept("State:")) {
                throw scanner.expected(automaton.edges.isEmpty() ? "'State:'" : "an edge, 'State:' or '--END--'");
            }
            readState();
        }
        long stateCount = Math.max(states.count, states.highest + 1L);
        budget.checkSize("the automaton", stateCount, edgeCount);
        automaton.stateCount = (int) stateCount;
    }

    private void readState() {
        int stateLabel = readLabel();
        long location = scanner.location();
        int state = states.read(scanner);
        List<Edge> edges = new ArrayList<>();
        if (automaton.edges.put(state, edges) != null) {
            throw ByteScanner.errorAt(location, "state " + state + " is defined twice");
        }
        if (scanner.peek() == '"') {
            automaton.stateNames.put(state, scanner.quoted());
        }
        List<Integer> stateMarks = readMarks(List.of());
        boolean implicit = stateLabel == NO_LABEL && scanner.atNumber();
        while (scanner.peek() == '[' || scanner.atNumber()) {
            long edgeLocation = scanner.location();
            int label = readLabel();
            if ((label == NO_LABEL) != (implicit || stateLabel != NO_LABEL)) {
                throw mixedLabels(edgeLocation, stateLabel != NO_LABEL);
            }
            int guard =
                    implicit ? automaton.guards.letter(edges.size(), propositions.count) : Math.max(label, stateLabel);
            Destination destination = readDestination();
            edges.add(new Edge(guard, destination, automaton.markSets.intern(readMarks(stateMarks)), edgeLocation));
            budget.checkSize("the automaton", automaton.edges.size(), ++edgeCount);
        }
        if (implicit && (propositions.count > 30 || edges.size() != 1 << propositions.count)) {
            throw ByteScanner.errorAt(
                    location,
                    "without labels, a state needs 2^" + propositions.count + " edges, one for each letter, but state "
                            + state + " has " + edges.size());
        }
    }

    private static InputException mixedLabels(long location, boolean stateHasLabel) {
        return ByteScanner.errorAt(
                location,
                stateHasLabel
                        ? "the edges of a state with a label cannot have labels"
                        : "either all edges of a state have a label, or none has");
    }

    private int readLabel() {
        if (!scanner.accept('[')) {
            return NO_LABEL;
        }
        int guard = readFormula();
        if (!scanner.accept(']')) {
            throw scanner.expected("'&', '|' or ']'");
        }
        return guard;
    }

    private int readFormula() {
        return automaton.guards.intern(Postfix.read(scanner, true, this::readAtom));
    }

    private int readAtom() {
        long location = scanner.location();
        if (!scanner.accept('@')) {
            return propositions.read(scanner);
        }
        String alias = scanner.word();
        Integer guard = aliases.get(alias);
        if (guard == null) {
            throw ByteScanner.errorAt(location, "the alias @" + alias + " is not defined before this point");
        }
        return Postfix.reference(guard);
    }

    private Destination readDestination() {
        long location = scanner.location();
        int state = states.read(scanner);
        boolean universal = false;
        while (scanner.accept('&')) {
            universal |= states.read(scanner) != state;
        }
        return new Destination(state, universal, location);
    }

    private List<Integer> readMarks(List<Integer> inherited) {
        if (!scanner.accept('{')) {
            return inherited;
        }
        Set<Integer> marks = new TreeSet<>(inherited);
        while (scanner.atNumber()) {
            marks.add(sets.read(scanner));
        }
        if (!scanner.accept('}')) {
            throw scanner.expected("an acceptance set or '}'");
        }
        return List.copyOf(marks);
    }
}
