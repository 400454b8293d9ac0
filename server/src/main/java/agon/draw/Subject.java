package agon.draw;

import agon.report.Board;
import agon.report.ControlBoard;
import agon.report.GameReport;
import agon.report.Illustration;
import agon.report.ObjectiveReport;
import agon.report.Report;
import agon.report.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something in a file that has pictures: a game, or an arena or an objective on its own. */
public record Subject(
        String name, Optional<GameReport> game, Optional<Board> board, Optional<ObjectiveReport> objective) {
    /** The games, and then the arenas and objectives that no game uses. */
    public static List<Subject> of(Report report) {
        List<Subject> subjects = new ArrayList<>();
        for (GameReport game : report.games()) {
            subjects.add(new Subject(
                    game.name(),
                    Optional.of(game),
                    game.result()
                            .map(Result::board)
                            .or(() -> Optional.ofNullable(report.arenas().get(game.arena()))),
                    report.objectives().stream()
                            .filter(objective -> uses(report, game, objective))
                            .findFirst()));
        }
        report.arenas().forEach((name, board) -> {
            if (report.games().stream().noneMatch(game -> game.arena().equals(name))) {
                subjects.add(new Subject(name, Optional.empty(), Optional.of(board), Optional.empty()));
            }
        });
        for (ObjectiveReport objective : report.objectives()) {
            if (report.games().stream().noneMatch(game -> uses(report, game, objective))) {
                subjects.add(new Subject(objective.name(), Optional.empty(), Optional.empty(), Optional.of(objective)));
            }
        }
        return subjects;
    }

    private static boolean uses(Report report, GameReport game, ObjectiveReport objective) {
        return objective
                .game()
                .map(game.name()::equals)
                .orElseGet(() -> (game.definition() + " ").startsWith(game.arena() + " with " + objective.name() + " ")
                        && report.objectives().stream()
                                .noneMatch(other -> other.game().equals(Optional.of(game.name()))));
    }

    public Optional<Result> result() {
        return game.flatMap(GameReport::result);
    }

    public Board requireBoard() {
        return board.filter(known -> hasArena())
                .orElseThrow(() -> new Figure.Unavailable(
                        game.isPresent() && result().isEmpty() ? whyUnsolved() : name + " has no arena."));
    }

    public Result requireResult() {
        return result().orElseThrow(() -> new Figure.Unavailable(whyUnsolved()));
    }

    public ObjectiveReport requireObjective() {
        return objective.orElseThrow(
                () -> new Figure.Unavailable("No objective of " + name + " has a Zielonka tree or an automaton."));
    }

    public String whyUnsolved() {
        return game.map(unsolved -> name + " is not solved: " + unsolved.reason() + ".")
                .orElse(name + " is part of no game.");
    }

    public List<Illustration.Offer> illustrations() {
        return Stream.concat(
                        board.stream().flatMap(known -> known.diagrams().stream()),
                        result().stream().flatMap(solved -> solved.illustrations().stream()))
                .toList();
    }

    /** The illustration of this name; without a name, the one that stands in where there is no arena to draw. */
    public Optional<Illustration.Offer> illustration(@Nullable String wanted) {
        return illustrations().stream()
                .filter(offer -> wanted == null ? !hasArena() : offer.name().equals(wanted))
                .findFirst();
    }

    /** A table and an architecture have none. */
    public boolean hasArena() {
        return board.filter(known -> known instanceof ControlBoard control
                        ? control.arena().kind().isArena()
                        : known.vertexCount() > 0)
                .isPresent();
    }
}
