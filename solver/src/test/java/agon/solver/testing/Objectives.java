package agon.solver.testing;

import static agon.solver.regular.ColourFormula.colour;

import agon.solver.core.Label;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Objectives for tests. The letters a, b, c... are the colours 0, 1, 2... */
public final class Objectives {
    public static final ColourFormula A = colour(0);
    public static final ColourFormula B = colour(1);
    public static final ColourFormula C = colour(2);

    private Objectives() {}

    /** The Muller condition whose winning sets are spelt as words, such as {@code "ab"}. */
    public static Objective muller(int colours, String... winningSets) {
        List<Set<ColourFormula>> sets = Arrays.stream(winningSets)
                .map(word -> word.chars().mapToObj(c -> colour(c - 'a')).collect(Collectors.toSet()))
                .toList();
        return Objective.muller(
                sets,
                IntStream.range(0, colours).mapToObj(ColourFormula::colour).toList());
    }

    /** Pairs on the colours 0 and 1, 2 and 3, and so on. */
    public static List<Objective.Pair> pairs(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Objective.Pair(colour(2 * i), colour(2 * i + 1)))
                .toList();
    }

    public static Objective randomMuller(Random random, int colours) {
        List<String> sets = new ArrayList<>();
        for (int set = 0; set < 1 << colours; set++) {
            StringBuilder word = new StringBuilder();
            for (int colour = 0; colour < colours; colour++) {
                word.append((set >> colour & 1) == 1 ? String.valueOf((char) ('a' + colour)) : "");
            }
            if (random.nextBoolean()) {
                sets.add(word.toString());
            }
        }
        return muller(colours, sets.toArray(String[]::new));
    }

    public static Objective randomCombination(Random random, int depth, Supplier<Objective> terms) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return random.nextBoolean() ? terms.get() : Objective.not(terms.get());
        }
        Objective left = randomCombination(random, depth - 1, terms);
        Objective right = randomCombination(random, depth - 1, terms);
        return random.nextBoolean() ? Objective.and(left, right) : Objective.or(left, right);
    }

    /** Mostly a single colour; sometimes a negation, a conjunction or a disjunction. */
    public static ColourFormula randomFormula(Random random, int colours) {
        ColourFormula first = colour(random.nextInt(colours));
        ColourFormula second = colour(random.nextInt(colours));
        return switch (random.nextInt(8)) {
            case 0 -> new ColourFormula.Not(first);
            case 1 -> new ColourFormula.And(List.of(first, second));
            case 2 -> new ColourFormula.Or(List.of(first, second));
            default -> first;
        };
    }

    public static Objective randomParity(Random random) {
        return Objective.parity(ParityConvention.values()[random.nextInt(4)]);
    }

    /** A parity automaton in which each state tests one colour. */
    public static Automaton randomAutomaton(Random random, int maxStates, int colours) {
        int states = 1 + random.nextInt(maxStates);
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            ColourFormula tested = colour(random.nextInt(colours));
            transitions.add(List.of(tested, new ColourFormula.Not(tested)).stream()
                    .map(guard ->
                            new Automaton.Transition(guard, random.nextInt(states), Label.ofNumber(random.nextInt(3))))
                    .toList());
        }
        return new Automaton(transitions, 0, randomParity(random));
    }
}
