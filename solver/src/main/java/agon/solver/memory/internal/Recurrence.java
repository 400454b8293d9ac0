package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.MullerGame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises an objective that seems to read the past, but depends only on which of its colours recur. */
final class Recurrence {
    private static final int MAX_COLOURS = 6;

    private Recurrence() {}

    /** Guesses the winning sets from plays that repeat one letter, and looks for a play on which the guess is wrong. */
    static Optional<Objective> asMullerCondition(Objective objective, Budget budget) {
        List<Integer> colours = Letters.colours(objective);
        if (colours.size() > MAX_COLOURS
                || Shortcuts.parityTerms(objective).findAny().isPresent()) {
            return Optional.empty();
        }
        List<Label> letters = IntStream.range(0, 1 << colours.size())
                .mapToObj(bits -> Label.ofColours(IntStream.range(0, colours.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .map(colours::get)
                        .toArray()))
                .toList();
        List<Set<ColourFormula>> winning = new ArrayList<>();
        for (Label letter : letters) {
            if (somePlayWins(objective, List.of(letter), budget)) {
                winning.add(letter.colours().stream()
                        .mapToObj(ColourFormula::colour)
                        .collect(Collectors.toSet()));
            }
        }
        Objective guess = Objective.muller(
                winning, colours.stream().sorted().map(ColourFormula::colour).toList());
        boolean differs = somePlayWins(Objective.and(objective, Objective.not(guess)), letters, budget)
                || somePlayWins(Objective.and(guess, Objective.not(objective)), letters, budget);
        return differs ? Optional.empty() : Optional.of(guess);
    }

    private static boolean somePlayWins(Objective objective, List<Label> letters, Budget budget) {
        Arena.Builder free = Arena.builder().vertex(Player.EVE);
        letters.forEach(letter -> free.edge(0, letter));
        return new MullerGame(free.build(), objective, budget)
                .region(Player.EVE)
                .get(0);
    }
}
