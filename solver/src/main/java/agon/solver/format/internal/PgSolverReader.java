package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.parity.ParityGame;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads a game in PGSolver's format. Nearly every file lists the ids 0, 1, 2... in order, and then the arrays read are the
 * game; any other order costs a sort.
 */
public final class PgSolverReader {
    /** After this many vertices, the size of the game is estimated. */
    private static final int SAMPLE = 4096;

    private final ByteScanner scanner;
    private final Budget budget;
    /** The id of each vertex, then its successors. */
    private final LocationLog locations = new LocationLog();

    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    /** Twice the priority, plus the owner. For a huge priority, its index takes its place, and the bits are flipped. */
    private final IntList attributes = new IntList();

    private final LongInterner hugePriorities = new LongInterner();
    /** Empty as long as each id is the number of vertices before it. */
    private final IntList ids = new IntList();

    private final ByteList names = new ByteList();
    /** Where each vertex's name ends, up to the last vertex that has one. */
    private final IntList nameEnds = new IntList();

    private int start = -1;
    private long startLocation;
    private int highestTarget;
    private long declaredSize;

    private PgSolverReader(InputStream text, Budget budget) {
        this.scanner = new ByteScanner(text, budget);
        this.budget = budget;
    }

    public static PgSolverContent read(InputStream text, Budget budget) {
        PgSolverReader reader = new PgSolverReader(text, budget);
        budget.doing(() -> "reading: " + reader.firstEdge.size() + " vertices");
        reader.readHeader();
        do {
            reader.readVertex();
        } while (!reader.scanner.atEnd());
        return reader.content();
    }

    /** Tools disagree on whether the header counts the vertices or names the last, so its number is not relied on. */
    private void readHeader() {
        scanner.skipSpace();
        long location = scanner.location();
        if (scanner.accept("paritysol")) {
            throw ByteScanner.errorAt(location, "this is a solution, not a game");
        }
        if (scanner.accept("parity")) {
            declaredSize = scanner.natural("the highest vertex id", Long.MAX_VALUE);
            scanner.expect(';');
        }
        if (scanner.accept("start")) {
            scanner.skipSpace();
            startLocation = scanner.location();
            start = scanner.natural("the id of the start vertex");
            scanner.expect(';');
        }
    }

    private void readVertex() {
        int vertex = firstEdge.size();
        int id = readId("a vertex id");
        if (id != vertex || !ids.isEmpty()) {
            while (ids.size() < vertex) {
                ids.add(ids.size());
            }
            ids.add(id);
        }
        long priority = scanner.natural("a priority (a natural number)", Long.MAX_VALUE);
        int owner = scanner.skipSpace() - '0';
        if ((owner != 0 && owner != 1) || ByteScanner.isDigit(scanner.peek(1))) {
            throw scanner.expected("an owner (0 or 1)");
        }
        scanner.next();
        attributes.add(
                priority < ParityGame.MAX_PRIORITY
                        ? 2 * (int) priority + owner
                        : ~(2 * hugePriorities.intern(priority) + owner));
        firstEdge.add(targets.size());
        do {
            int target = readId("a successor");
            highestTarget = Math.max(highestTarget, target);
            targets.add(target);
        } while (scanner.accept(','));
        if (!scanner.accept(';')) {
            readEnd(vertex, id);
        }
        budget.checkSize("the game", vertex + 1, targets.size());
        if (vertex == SAMPLE) {
            reserveRoom();
        }
    }

    /** The header is believed as far as the length of the file bears it out. */
    private void reserveRoom() {
        long bytes = scanner.knownLength();
        int vertices = (int) Math.min(Math.min(declaredSize, bytes / 8), budget.maxVertices()) + 2;
        firstEdge.reserve(vertices);
        attributes.reserve(vertices);
        targets.reserve((int) Math.min(bytes / 2, (long) vertices * targets.size() / SAMPLE));
    }

    private int readId(String what) {
        scanner.skipSpace();
        locations.add(scanner.line(), scanner.column());
        return scanner.natural(what);
    }

    private void readEnd(int vertex, int id) {
        boolean named = scanner.peek() == '"';
        if (named) {
            nameEnds.growTo(vertex, names.size());
            scanner.quoted(false, names);
            nameEnds.add(names.size());
            if (scanner.accept(';')) {
                return;
            }
        }
        long lastSuccessor = locations.get(vertex + targets.size());
        if (scanner.line() > lastSuccessor >> 32) {
            throw ByteScanner.errorAt(lastSuccessor, "the line of vertex " + id + " must end with ';'");
        }
        throw scanner.expected(named ? "';'" : "',', a name in quotes or ';'");
    }

    private PgSolverContent content() {
        int n = firstEdge.size();
        firstEdge.add(targets.size());
        int[] order = ids.isEmpty() ? new int[0] : sortById();
        int[] sortedIds = new int[order.length];
        Arrays.setAll(sortedIds, vertex -> ids.get(order[vertex]));
        if (order.length > 0 || highestTarget >= n) {
            resolveTargets(sortedIds, n);
        }
        int initial = start < 0 ? -1 : vertexWithId(start, sortedIds, n);
        if (start >= 0 && initial < 0) {
            throw undefined(startLocation, start);
        }
        long[] written = new long[hugePriorities.size() == 0 ? 0 : n];
        Arrays.setAll(written, vertex -> writtenPriority(order.length == 0 ? vertex : order[vertex]));
        int[] ranks = PgSolverContent.ranks(written);
        ParityGame.Builder game = ParityGame.builder(n, targets.size());
        for (int vertex = 0; vertex < n; vertex++) {
            int entry = order.length == 0 ? vertex : order[vertex];
            int attribute = attributes.get(entry);
            int owner = (attribute < 0 ? ~attribute : attribute) & 1;
            game.vertex(owner == 0 ? Player.EVE : Player.ADAM, ranks.length == 0 ? attribute >> 1 : ranks[vertex]);
            for (int edge = firstEdge.get(entry); edge < firstEdge.get(entry + 1); edge++) {
                game.edge(targets.get(edge));
            }
        }
        return new PgSolverContent(game.build(), sortedIds, written, initial, names, nameEnds, order);
    }

    private long writtenPriority(int entry) {
        int attribute = attributes.get(entry);
        return attribute >= 0 ? attribute >> 1 : hugePriorities.get(~attribute >> 1);
    }

    /** The positions in the file of the vertices, by ascending id. */
    private int[] sortById() {
        long[] pairs = new long[ids.size()];
        Arrays.setAll(pairs, entry -> LongInterner.pair(ids.get(entry), entry));
        Arrays.sort(pairs);
        int[] order = new int[pairs.length];
        Arrays.setAll(order, vertex -> (int) pairs[vertex]);
        for (int vertex = 1; vertex < order.length; vertex++) {
            if (ids.get(order[vertex]) == ids.get(order[vertex - 1])) {
                throw ByteScanner.errorAt(
                        locationOf(order[vertex]),
                        "vertex " + ids.get(order[vertex]) + " is already defined on line "
                                + (locationOf(order[vertex - 1]) >> 32));
            }
        }
        return order;
    }

    private long locationOf(int entry) {
        return locations.get(entry + firstEdge.get(entry));
    }

    private void resolveTargets(int[] sortedIds, int n) {
        for (int entry = 0; entry < n; entry++) {
            budget.tick();
            for (int edge = firstEdge.get(entry); edge < firstEdge.get(entry + 1); edge++) {
                int vertex = vertexWithId(targets.get(edge), sortedIds, n);
                if (vertex < 0) {
                    throw undefined(locations.get(entry + 1 + edge), targets.get(edge));
                }
                targets.set(edge, vertex);
            }
        }
    }

    /** Negative if there is none. Without a list of ids, each vertex is its own. */
    static int vertexWithId(int id, int[] sortedIds, int n) {
        if (sortedIds.length == 0 || sortedIds[n - 1] == n - 1) {
            return id < n ? id : -1;
        }
        return Arrays.binarySearch(sortedIds, id);
    }

    private static InputException undefined(long location, int id) {
        return ByteScanner.errorAt(location, "vertex " + id + " is not defined");
    }
}
