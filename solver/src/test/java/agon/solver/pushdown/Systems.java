package agon.solver.pushdown;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Pushdown arenas for tests: written in a few characters, or random. */
final class Systems {
    private Systems() {}

    /**
     * One string per state, such as {@code "E x,-y,1:a2 .,,0"}: the owner, then each rule as its top, its action and its
     * target with a label as in {@link Arenas#parse}. The symbols are x, y, z; {@code .} is the empty stack and {@code _}
     * any top. An action is {@code -} if it pops, and then the symbols that it pushes.
     */
    static PushdownArena parse(int symbols, String... states) {
        PushdownArena.Builder builder = PushdownArena.builder(symbols);
        for (String state : states) {
            String[] words = state.split(" +", -1);
            builder.state(words[0].equals("E") ? Player.EVE : Player.ADAM);
            for (int i = 1; i < words.length; i++) {
                String[] parts = (words[i] + ":").split("[,:]", -1);
                int top =
                        parts[0].equals("_") ? Rule.ANY : parts[0].equals(".") ? Rule.BOTTOM : parts[0].charAt(0) - 'x';
                List<Integer> pushed = parts[1].chars()
                        .filter(Character::isLetter)
                        .mapToObj(c -> c - 'x')
                        .toList();
                builder.rule(new Rule(
                        top, parts[1].startsWith("-"), pushed, Integer.parseInt(parts[2]), Arenas.label(parts[3])));
            }
        }
        return builder.build();
    }

    /** Mostly every head has a rule; one arena in four has dead ends. */
    static PushdownArena random(Random random, int maxStates, int maxSymbols, Supplier<Label> labels) {
        int states = 1 + random.nextInt(maxStates);
        int symbols = 1 + random.nextInt(maxSymbols);
        boolean deadEnds = random.nextInt(4) == 0;
        PushdownArena.Builder builder = PushdownArena.builder(symbols);
        for (int state = 0; state < states; state++) {
            builder.state(random.nextBoolean() ? Player.EVE : Player.ADAM);
            for (int top = Rule.ANY; top < symbols; top++) {
                int count =
                        top == Rule.ANY ? random.nextInt(4) / 3 : deadEnds ? random.nextInt(3) : 1 + random.nextInt(2);
                for (int i = 0; i < count; i++) {
                    boolean pops = top != Rule.BOTTOM && random.nextInt(10) < 6;
                    int length = random.nextInt(4) == 0 ? random.nextInt(4) : pops ? 0 : 1;
                    List<Integer> pushed =
                            random.ints(length, 0, symbols).boxed().toList();
                    builder.rule(new Rule(top, pops, pushed, random.nextInt(states), labels.get()));
                }
            }
        }
        return builder.build();
    }

    static PushdownSolution solveAndCheck(PushdownArena arena, Objective objective) {
        PushdownSolution solution = PushdownSolver.solve(arena, objective, Budget.standard());
        PushdownCheck.verify(arena, objective, solution, Budget.standard());
        return solution;
    }
}
