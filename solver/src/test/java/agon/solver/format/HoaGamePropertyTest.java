package agon.solver.format;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the symbolic translation against a game that lists every letter and takes the acceptance formula literally. */
class HoaGamePropertyTest {
    private static final int SETS = 3;
    private static final int STEP = SETS;
    private static final int STUCK = SETS + 1;
    private static final int LETTERS = 8;

    /** The marks are a bit mask. */
    private record Edge(int target, int marks) {}

    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theWinnerIsThatOfTheExplicitGame(@ForAll long seed) {
        Random random = new Random(seed);
        int controlled = random.nextInt(LETTERS);
        Edge[][] table = new Edge[1 + random.nextInt(3)][LETTERS];
        StringBuilder file = new StringBuilder("HOA: v1 Start: 0 AP: 3 \"a\" \"b\" \"c\" controllable-AP:");
        file.append(members(controlled)).append(" Acceptance: 3 ");
        Objective acceptance = formula(random, 3, file);
        file.append(" --BODY--");
        for (int state = 0; state < table.length; state++) {
            file.append("\nState: ").append(state);
            addEdges(random, table[state], table.length, file);
        }
        file.append(" --END--");

        Objective objective = Objective.and(acceptance, Objective.fin(ColourFormula.colour(STUCK)));
        Player winner = RegularSolver.solve(explicit(table, controlled), objective, Budget.standard())
                .solution()
                .winner(0);
        assertThat(HoaAutomatonTest.realizable(HoaAutomatonTest.read(file.toString())))
                .as(file.toString())
                .isEqualTo(winner == Player.EVE);
    }

    private static void addEdges(Random random, Edge[] row, int states, StringBuilder file) {
        int[] edgeOfLetter =
                random.ints(LETTERS, random.nextInt(3) == 0 ? -1 : 0, 4).toArray();
        for (int i = 0; i < 4; i++) {
            Edge edge = new Edge(random.nextInt(states), Math.max(0, random.nextInt(10) - 2));
            StringJoiner label = new StringJoiner(" | ").setEmptyValue("0&!0");
            for (int letter = 0; letter < LETTERS; letter++) {
                if (edgeOfLetter[letter] == i) {
                    row[letter] = edge;
                    label.add(literal(letter, 0) + "&" + literal(letter, 1) + "&" + literal(letter, 2));
                }
            }
            file.append(" [" + label + "] " + edge.target() + " {" + members(edge.marks()) + "}");
        }
    }

    private static Objective formula(Random random, int depth, StringBuilder file) {
        if (depth == 0 || random.nextInt(4) == 0) {
            int set = random.nextInt(SETS);
            boolean complement = random.nextInt(4) == 0;
            boolean fin = random.nextBoolean();
            if (random.nextInt(10) == 0) {
                file.append(fin ? "f" : "t");
                return Objective.constant(!fin);
            }
            file.append((fin ? "Fin(" : "Inf(") + (complement ? "!" : "") + set + ")");
            ColourFormula marked = ColourFormula.colour(set);
            ColourFormula tested = complement
                    ? new ColourFormula.And(List.of(ColourFormula.colour(STEP), new ColourFormula.Not(marked)))
                    : marked;
            return fin ? Objective.fin(tested) : Objective.inf(tested);
        }
        boolean and = random.nextBoolean();
        file.append('(');
        Objective left = formula(random, depth - 1, file);
        file.append(and ? " & " : " | ");
        Objective right = formula(random, depth - 1, file);
        file.append(')');
        return and ? Objective.and(left, right) : Objective.or(left, right);
    }

    /** The states, then a vertex for each state and letter, of which only the inputs count, then the sink. */
    private static Arena explicit(Edge[][] table, int controlled) {
        int sink = table.length * (1 + LETTERS);
        Arena.Builder arena = Arena.builder();
        for (int state = 0; state < table.length; state++) {
            arena.vertex(Player.ADAM);
            for (int letter = 0; letter < LETTERS; letter++) {
                arena.edge(table.length + state * LETTERS + letter);
            }
        }
        for (Edge[] row : table) {
            for (int inputs = 0; inputs < LETTERS; inputs++) {
                arena.vertex(Player.EVE);
                for (int outputs = 0; outputs < LETTERS; outputs++) {
                    Edge edge = row[inputs & ~controlled | outputs & controlled];
                    arena.edge(edge == null ? sink : edge.target(), Label.ofColours(BitSet.valueOf(new long[] {
                        edge == null ? 0 : edge.marks() | 1L << STEP
                    })));
                }
            }
        }
        return arena.vertex(Player.EVE).edge(sink, Label.ofColours(STUCK)).build();
    }

    private static String literal(int letter, int proposition) {
        return ((letter >> proposition & 1) == 0 ? "!" : "") + proposition;
    }

    private static String members(int mask) {
        return ((mask & 1) == 0 ? "" : " 0") + ((mask & 2) == 0 ? "" : " 1") + ((mask & 4) == 0 ? "" : " 2");
    }
}
