package agon.solver.check.ltl;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.LongInterner;
import agon.solver.ltl.Formula;
import agon.solver.ltl.Translation;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holds translations and solutions against the definition of their formula, on a seeded sample of lassos. That can
 * refute them but proves nothing, so it adds to the checks of each family, which trust the automata.
 */
public final class LtlCheck {
    private static final int LASSOS = 48;
    private static final int LONGEST_STEM = 8;
    private static final int LETTERS_TRIED = 4;
    /** The sample ends early after about this many steps, counted once per subformula. */
    private static final long EFFORT = 1_000_000;

    private LtlCheck() {}

    /** Throws if the objective or one of its automata disagrees with its formula on a lasso. */
    public static void verify(Translation translation, Budget budget) {
        Random random = new Random(0);
        int share = Math.max(2, LASSOS / Math.max(1, translation.parts().size() / 4));
        for (Translation.Part part : translation.parts()) {
            Extent extent = Extent.of(part.formula(), budget);
            Objective accepts = new Objective.Accepts(part.automaton());
            compare(part.formula(), accepts, extent, share, () -> walk(part.automaton(), extent, random), budget);
        }
        Extent extent = Extent.of(translation.formula(), budget);
        Supplier<Lasso> words = () -> new Lasso(
                extent.word(random.nextInt(LONGEST_STEM), random), extent.word(1 + random.nextInt(4), random));
        compare(translation.formula(), translation.objective(), extent, LASSOS, words, budget);
    }

    /** Throws if a winner's strategy allows a play, among those tried, that the formula gives to the opponent. */
    public static void verify(Arena arena, Formula formula, Solution solution, Budget budget) {
        Random random = new Random(0);
        int size = Extent.of(formula, budget).size();
        long effort = EFFORT;
        for (int play = 0; play < LASSOS && effort > 0; play++) {
            int start =
                    arena.vertexCount() <= LASSOS ? play % arena.vertexCount() : random.nextInt(arena.vertexCount());
            Player winner = solution.winner(start);
            Strategy strategy = solution.strategy(winner);
            LongInterner visited = new LongInterner();
            List<Label> labels = new ArrayList<>();
            int vertex = start;
            int state = 0;
            int position = visited.intern(LongInterner.pair(vertex, state));
            for (; position == labels.size() && effort > 0; effort -= size) {
                budget.tick();
                int edge = arena.owner(vertex) == winner ? strategy.move(vertex, state) : Strategy.ANY_EDGE;
                if (edge == Strategy.ANY_EDGE) {
                    edge = random.nextInt(arena.firstEdge(vertex), arena.endEdge(vertex));
                }
                labels.add(arena.label(edge));
                state = strategy.nextState(state, edge);
                vertex = arena.target(edge);
                position = visited.intern(LongInterner.pair(vertex, state));
            }
            if (position < labels.size()) {
                Lasso lasso = new Lasso(labels.subList(0, position), labels.subList(position, labels.size()));
                if (lasso.satisfies(formula, budget) != (winner == Player.EVE)) {
                    throw new VerificationException("by the formula, " + winner + "'s strategy loses from vertex "
                            + start + " on the play " + describe(lasso));
                }
            }
        }
    }

    private static void compare(
            Formula formula, Objective objective, Extent extent, int count, Supplier<Lasso> lassos, Budget budget) {
        for (long i = 0; i < count && i * LONGEST_STEM * extent.size() < EFFORT; i++) {
            Lasso lasso = lassos.get();
            boolean holds = lasso.satisfies(formula, budget);
            if (holds != lasso.satisfies(objective, budget)) {
                throw new VerificationException(
                        "a formula is " + holds + " on " + describe(lasso) + ", but its translation is not");
            }
        }
    }

    /** A word that keeps out of the automaton's sinks for a while, where a random one would soon be decided. */
    private static Lasso walk(Automaton automaton, Extent extent, Random random) {
        List<Label> word = new ArrayList<>();
        int state = automaton.initial();
        for (int length = 1 + random.nextInt(LONGEST_STEM + Math.min(automaton.stateCount(), 24));
                length > 0;
                length--) {
            Map<Integer, Label> letterTo = new LinkedHashMap<>();
            for (Label letter : extent.word(LETTERS_TRIED, random)) {
                letterTo.putIfAbsent(automaton.step(state, letter).target(), letter);
            }
            List<Integer> targets = new ArrayList<>(letterTo.keySet());
            if (length > 1 && targets.size() > 1) {
                targets.stream()
                        .filter(target -> automaton.transitions(target).size() == 1)
                        .findFirst()
                        .ifPresent(targets::remove);
            }
            state = targets.get(random.nextInt(targets.size()));
            word.add(letterTo.getOrDefault(state, Label.EMPTY));
        }
        int stem = random.nextInt(word.size());
        return new Lasso(word.subList(0, stem), word.subList(stem, word.size()));
    }

    private static String describe(Lasso lasso) {
        return lasso.prefix() + " followed by " + lasso.loop() + " for ever";
    }

    /** The colours that a formula mentions, and its number of subformulas. */
    private record Extent(BitSet colours, int size) {
        static Extent of(Formula formula, Budget budget) {
            BitSet colours = new BitSet();
            IdentityHashMap<Formula, Formula> seen = new IdentityHashMap<>();
            for (Deque<Formula> open = new ArrayDeque<>(List.of(formula)); !open.isEmpty(); ) {
                budget.tick();
                Formula next = open.pop();
                if (seen.put(next, next) == null) {
                    open.addAll(next.operands());
                    if (next instanceof Formula.Now now) {
                        colours.or(now.colours().colours());
                    }
                }
            }
            return new Extent(colours, seen.size());
        }

        /** Half of the words have few colours to a letter, as the words of most specifications must. */
        List<Label> word(int length, Random random) {
            int odds = random.nextBoolean() ? 2 : Math.max(2, colours.cardinality());
            return Stream.generate(() -> Label.ofColours(colours.stream()
                            .filter(colour -> random.nextInt(odds) == 0)
                            .toArray()))
                    .limit(length)
                    .toList();
        }
    }
}
