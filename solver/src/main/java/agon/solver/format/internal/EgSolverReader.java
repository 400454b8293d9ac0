package agon.solver.format.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads EGSolver's format: the highest id, then {@code id MAX|MIN target:weight,... "name";} for each vertex. */
public final class EgSolverReader {
    private static final int DIGITS_OF_A_LONG = 18;

    private final ByteScanner scanner;
    private final Budget budget;
    private final Arena.Builder arena = Arena.builder();
    /** The id of each vertex, then its targets. */
    private final LocationLog locations = new LocationLog();

    private final IntList ids = new IntList();
    private final BitSet ownedByMax = new BitSet();
    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList labels = new IntList();
    private final LongInterner weights = new LongInterner();
    private final IntList labelOfWeight = new IntList();
    private final Map<Integer, String> nameOfId = new HashMap<>();

    private EgSolverReader(InputStream text, Budget budget) {
        this.scanner = new ByteScanner(text, budget);
        this.budget = budget;
    }

    public static WeightedContent read(InputStream text, Budget budget) {
        EgSolverReader reader = new EgSolverReader(text, budget);
        budget.doing(() -> String.format(Locale.ROOT, "reading: %,d vertices", reader.ids.size()));
        reader.skipComments();
        long header = reader.scanner.location();
        int highest = reader.scanner.natural("the highest vertex id");
        if (ByteScanner.isDigit(reader.scanner.skipSpace())) {
            // EGSolver allows a second number, which says nothing about the game.
            reader.scanner.natural("a number", Long.MAX_VALUE);
        }
        reader.scanner.expect(';');
        reader.skipComments();
        do {
            reader.readVertex();
        } while (reader.skipComments() != ByteScanner.END);
        return reader.content(highest, header);
    }

    private int skipComments() {
        int next = scanner.skipSpace();
        while (next == '#' || next == '%' || (next == '/' && scanner.peek(1) == '/')) {
            scanner.skipLine();
            next = scanner.skipSpace();
        }
        return next;
    }

    private void readVertex() {
        int id = readId("a vertex id");
        if (scanner.accept("MAX")) {
            ownedByMax.set(ids.size());
        } else if (!scanner.accept("MIN")) {
            throw scanner.expected("an owner (MAX or MIN)");
        }
        ids.add(id);
        firstEdge.add(targets.size());
        if (skipComments() == ';' || scanner.peek() == '"') {
            throw scanner.error("vertex " + id + " has no edge");
        }
        long end;
        do {
            targets.add(readId("a target"));
            scanner.expect(':');
            labels.add(readWeight());
            end = scanner.location();
            skipComments();
        } while (scanner.accept(','));
        if (scanner.peek() == '"') {
            nameOfId.put(id, scanner.quoted(false));
            end = scanner.location();
            skipComments();
        }
        if (!scanner.accept(';')) {
            throw scanner.line() > end >> 32
                    ? ByteScanner.errorAt(end, "the line of vertex " + id + " must end with ';'")
                    : scanner.expected(nameOfId.containsKey(id) ? "';'" : "',', a name in quotes or ';'");
        }
        budget.checkSize("the game", ids.size(), targets.size());
    }

    private int readId(String what) {
        skipComments();
        locations.add(scanner.line(), scanner.column());
        return scanner.natural(what);
    }

    /** The id of the label with the integer that comes next, which may have any size. */
    private int readWeight() {
        scanner.skipSpace();
        int length = 0;
        while (length < DIGITS_OF_A_LONG && ByteScanner.isDigit(scanner.peek(length + 1))) {
            length++;
        }
        int label = length == DIGITS_OF_A_LONG ? readLongWeight() : labelOf(scanner.integer("a weight (an integer)"));
        if (scanner.peek() == '.' || (scanner.peek() == '/' && ByteScanner.isDigit(scanner.peek(1)))) {
            throw scanner.error("a weight must be an integer in this format");
        }
        return label;
    }

    private int labelOf(long weight) {
        int index = weights.intern(weight);
        if (index == labelOfWeight.size()) {
            labelOfWeight.add(arena.labelId(Label.ofNumber(weight)));
        }
        return labelOfWeight.get(index);
    }

    private int readLongWeight() {
        if (!ByteScanner.isDigit(scanner.peek()) && scanner.peek() != '-' && scanner.peek() != '+') {
            throw scanner.expected("a weight (an integer)");
        }
        long start = scanner.location();
        String digits = (char) scanner.next() + scanner.run(() -> ByteScanner.isDigit(scanner.peek()));
        return arena.labelId(Label.EMPTY.withNumber(
                Label.BARE_NUMBER, Rational.of(new BigInteger(ByteScanner.limitDigits(digits, start)))));
    }

    private WeightedContent content(int declaredHighest, long header) {
        int n = ids.size();
        firstEdge.add(targets.size());
        long[] byId = new long[n];
        Arrays.setAll(byId, entry -> LongInterner.pair(ids.get(entry), entry));
        Arrays.sort(byId);
        int[] sortedIds = new int[n];
        for (int vertex = 0; vertex < n; vertex++) {
            sortedIds[vertex] = ids.get((int) byId[vertex]);
            if (vertex > 0 && sortedIds[vertex] == sortedIds[vertex - 1]) {
                throw ByteScanner.errorAt(
                        locationOf((int) byId[vertex]),
                        "vertex " + sortedIds[vertex] + " is already defined on line "
                                + (locationOf((int) byId[vertex - 1]) >> 32));
            }
        }
        // Some files give the number of vertices there, which is one more.
        if (declaredHighest - 1 > sortedIds[n - 1]) {
            throw ByteScanner.errorAt(
                    header,
                    "the highest id is said to be " + declaredHighest + ", but the vertices end at " + sortedIds[n - 1]
                            + ": is the file cut off?");
        }
        for (int vertex = 0; vertex < n; vertex++) {
            budget.tick();
            int entry = (int) byId[vertex];
            arena.vertex(ownedByMax.get(entry) ? Player.EVE : Player.ADAM);
            for (int edge = firstEdge.get(entry); edge < firstEdge.get(entry + 1); edge++) {
                int target = PgSolverReader.vertexWithId(targets.get(edge), sortedIds, n);
                if (target < 0) {
                    throw ByteScanner.errorAt(
                            locations.get(entry + 1 + edge), "vertex " + targets.get(edge) + " is not defined");
                }
                arena.edge(target, labels.get(edge));
            }
        }
        Map<Integer, String> names = nameOfId;
        return new WeightedContent(
                arena.build(),
                vertex -> String.valueOf(sortedIds[vertex]),
                vertex -> names.getOrDefault(sortedIds[vertex], ""));
    }

    private long locationOf(int entry) {
        return locations.get(entry + firstEdge.get(entry));
    }
}
