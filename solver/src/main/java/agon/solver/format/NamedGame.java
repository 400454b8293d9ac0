package agon.solver.format;

import agon.solver.core.Arena;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * An ω-regular game with the names that a file gives to its parts.
 *
 * @param numbers the names of the labels' numbers from 1 on; number 0 has none
 */
public record NamedGame(
        Arena arena,
        Objective objective,
        OptionalInt initial,
        IntFunction<String> vertexNames,
        List<String> colours,
        List<String> numbers) {}
