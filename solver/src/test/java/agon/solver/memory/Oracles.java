package agon.solver.memory;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolver;
import agon.solver.testing.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Memory by trying every strategy, and objectives to try it on. */
public final class Oracles {
    private Oracles() {}

    /** The player's region, as the checker confirms it. */
    static BitSet region(Arena arena, Objective objective, Player player) {
        Solution solution =
                RegularSolver.solve(arena, objective, Budget.standard()).solution();
        RegularCheck.verify(arena, objective, solution, Budget.standard());
        return solution.region(player);
    }

    /** Whether some strategy with this many states wins from the whole region. */
    public static boolean suffices(Arena arena, Objective objective, Player player, int states) {
        BitSet region = region(arena, objective, player);
        int[][] moves = new int[states][arena.vertexCount()];
        int[][] next = new int[states][arena.edgeCount()];
        for (int[] row : moves) {
            Arrays.setAll(row, arena::firstEdge);
        }
        Strategy strategy = Strategy.ofTables(moves, next);
        do {
            if (RegularCheck.losingPlay(arena, objective, player, region, strategy, Budget.standard())
                    .isEmpty()) {
                return true;
            }
        } while (advance(arena, player, moves, next));
        return false;
    }

    /** Counts through all tables like an odometer, passing over the updates on edges that the player does not take. */
    private static boolean advance(Arena arena, Player player, int[][] moves, int[][] next) {
        for (int state = 0; state < moves.length; state++) {
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                boolean own = arena.owner(vertex) == player;
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    if (!own || edge == moves[state][vertex]) {
                        next[state][edge] = (next[state][edge] + 1) % moves.length;
                        if (next[state][edge] != 0) {
                            return true;
                        }
                    }
                }
                if (own && ++moves[state][vertex] < arena.endEdge(vertex)) {
                    return true;
                }
                moves[state][vertex] = arena.firstEdge(vertex);
            }
        }
        return false;
    }

    static Arena without(Arena arena, int removed) {
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            builder.vertex(arena.owner(vertex));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                if (edge != removed) {
                    builder.edge(arena.target(edge), arena.label(edge));
                }
            }
        }
        return builder.build();
    }

    /** A combination of automata, reach and inf over two or three colours. */
    public static Objective randomObjective(Random random, int colours) {
        return switch (random.nextInt(4)) {
            case 0 -> Objectives.randomCombination(random, 0, () -> randomDpa(random, 4, colours));
            case 1 ->
                Objectives.randomCombination(random, 3, () -> Objective.inf(Objectives.randomFormula(random, colours)));
            default ->
                Objectives.randomCombination(random, 2, () -> switch (random.nextInt(5)) {
                    case 0 -> randomDpa(random, 3, colours);
                    case 1, 2 -> Objective.reach(Objectives.randomFormula(random, colours));
                    default -> Objective.inf(Objectives.randomFormula(random, colours));
                });
        };
    }

    /** Later states often cannot return to earlier ones, which gives several residuals. */
    public static Objective randomDpa(Random random, int maxStates, int colours) {
        int states = 1 + random.nextInt(maxStates);
        boolean layered = random.nextBoolean();
        StringBuilder rows = new StringBuilder();
        for (int state = 0; state < states; state++) {
            int first = layered ? Math.max(0, state - random.nextInt(2)) : 0;
            for (int letter = 0; letter < colours; letter++) {
                rows.append(first + random.nextInt(states - first))
                        .append('/')
                        .append(random.nextInt(4))
                        .append(' ');
            }
            rows.append(',');
        }
        return dpa(rows.toString().split(",", 0));
    }

    /**
     * A min-even parity automaton, a row for each state: {@code "1/0 2/1 0/1"} is where it goes with which priority on
     * a, else on b, else. The last entry takes whatever is left.
     */
    public static Objective dpa(String... rows) {
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (String row : rows) {
            String[] entries = row.trim().split(" ", -1);
            List<Automaton.Transition> out = new ArrayList<>();
            List<ColourFormula> notEarlier = new ArrayList<>();
            for (int i = 0; i < entries.length; i++) {
                List<ColourFormula> guard = new ArrayList<>(notEarlier);
                if (i < entries.length - 1) {
                    guard.add(ColourFormula.colour(i));
                }
                String[] parts = entries[i].split("/", -1);
                out.add(new Automaton.Transition(
                        new ColourFormula.And(guard),
                        Integer.parseInt(parts[0]),
                        Label.ofNumber(Integer.parseInt(parts[1]))));
                notEarlier.add(new ColourFormula.Not(ColourFormula.colour(i)));
            }
            transitions.add(out);
        }
        return new Objective.Accepts(new Automaton(transitions, 0, Objective.parity(ParityConvention.MIN_EVEN)));
    }
}
