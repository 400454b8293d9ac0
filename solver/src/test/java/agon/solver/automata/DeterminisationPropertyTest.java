package agon.solver.automata;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Automata that no formula would give, against a search for an accepting run. */
class DeterminisationPropertyTest {
    private static final int NONE = 0;
    private static final int ACCEPTING = 2;

    /** For each letter, a matrix that says of two states whether there is no transition, one, or an accepting one. */
    private static final class Matrices implements Nondeterministic<Integer> {
        final int[][][] byLetter;

        Matrices(Random random, int states) {
            byLetter = new int[2][states][states];
            for (int[][] matrix : byLetter) {
                for (int[] row : matrix) {
                    for (int i = random.nextInt(4); i > 0; i--) {
                        row[random.nextInt(states)] = random.nextInt(4) == 0 ? ACCEPTING : 1;
                    }
                }
            }
        }

        @Override
        public int stateCount() {
            return byLetter[0].length;
        }

        @Override
        public int initial() {
            return stateCount() - 1;
        }

        @Override
        public void successors(int state, Integer letter, Successors successors) {
            for (int target = 0; target < stateCount(); target++) {
                if (byLetter[letter][state][target] != NONE) {
                    successors.add(target, byLetter[letter][state][target] == ACCEPTING);
                }
            }
        }

        int[][] read(int[] word) {
            int[][] paths = byLetter[word[0]];
            for (int i = 1; i < word.length; i++) {
                paths = then(paths, byLetter[word[i]]);
            }
            return paths;
        }

        /** Some power of the loop leads from a state that is reached back to it, and accepts on the way. */
        boolean accepts(int[] prefix, int[] loop) {
            int n = stateCount();
            int[][] reached = read(prefix);
            for (int i = 0; i <= n; i++, reached = then(reached, read(loop))) {
                int[][] power = read(loop);
                for (int j = 0; j < n; j++, power = then(power, read(loop))) {
                    for (int state = 0; state < n; state++) {
                        if (reached[initial()][state] != NONE && power[state][state] == ACCEPTING) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        static int[][] then(int[][] first, int[][] second) {
            int n = first.length;
            int[][] both = new int[n][n];
            for (int from = 0; from < n; from++) {
                for (int via = 0; via < n; via++) {
                    for (int to = 0; to < n && first[from][via] != NONE; to++) {
                        if (second[via][to] != NONE) {
                            both[from][to] = Math.max(both[from][to], Math.max(first[from][via], second[via][to]));
                        }
                    }
                }
            }
            return both;
        }
    }

    @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
    void theLanguageIsKept(@ForAll long seed) {
        Random random = new Random(seed);
        Matrices buchi = new Matrices(random, 1 + random.nextInt(7));
        Determinisation<Integer> parity = new Determinisation<>(buchi, Budget.standard());
        for (int i = 0; i < 20; i++) {
            int[] prefix = random.ints(1 + random.nextInt(4), 0, 2).toArray();
            int[] loop = random.ints(1 + random.nextInt(5), 0, 2).toArray();
            int state = 0;
            for (int letter : prefix) {
                state = parity.step(state, letter).state();
            }
            List<Integer> starts = new ArrayList<>();
            List<Integer> priorities = new ArrayList<>();
            while (!starts.contains(state)) {
                starts.add(state);
                for (int letter : loop) {
                    Determinisation.Step step = parity.step(state, letter);
                    priorities.add(step.priority());
                    state = step.state();
                }
            }
            int top = priorities.stream()
                    .skip((long) starts.indexOf(state) * loop.length)
                    .reduce(0, Math::max);
            assertThat(top).isBetween(1, 2 * buchi.stateCount() + 1);
            assertThat(top % 2 == 0).isEqualTo(buchi.accepts(prefix, loop));
        }
    }
}
