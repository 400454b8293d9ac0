package agon.analysis.timed;

import agon.language.lowering.Setting;
import agon.report.ControlBoard;
import agon.solver.check.TimedCheck;
import agon.solver.core.Budget;
import agon.solver.timed.Configuration;
import agon.solver.timed.TimedGame;
import agon.solver.timed.TimedSolution;
import agon.solver.timed.TimedSolver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A timed game as it is written, and as it is solved. They have the same locations.
 *
 * @param written for each of the solver's edges, the board's; empty for one that only observes the clocks
 */
record TimedModel(ControlBoard board, TimedGame game, IntFunction<OptionalInt> written) {
    List<String> clocks() {
        return board.arena().parts();
    }

    String name(int location) {
        return board.names().vertex(location);
    }

    /** Whether either player has an edge there. The loop of a sink is nobody's. */
    boolean hasMoves(int location) {
        return board.moves(location).stream().anyMatch(move -> board.owner(move).isPresent());
    }

    /** A clock that is not given reads 0. */
    Configuration configuration(int location, Optional<Setting> setting) {
        return new Configuration(
                location,
                clocks().stream().map(setting.orElse(Setting.EMPTY)::value).toList());
    }

    Optional<Configuration> initial() {
        return board.names().initial().stream()
                .mapToObj(location -> configuration(location, board.initialSetting()))
                .findFirst();
    }

    /** A checked solution for every configuration. */
    TimedSolution backward(Budget budget) {
        return checked(TimedSolver.backward(game, budget), budget);
    }

    /** A checked solution for these configurations. */
    TimedSolution forward(List<Configuration> starts, Budget budget) {
        return checked(TimedSolver.forward(game, starts, budget), budget);
    }

    private TimedSolution checked(TimedSolution solution, Budget budget) {
        TimedCheck.verify(game, solution, budget);
        return solution;
    }
}
