package agon.analysis.normalform;

import agon.language.text.Words;
import agon.report.Illustration;
import agon.report.Illustration.Cell;
import agon.report.Illustration.Tint;
import agon.solver.core.Rational;
import agon.solver.normalform.NormalFormGame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A table as a picture: a column for each strategy of the last player, and a row for each choice of the others. */
record TableGrid(NamedTable table, Optional<Equilibria> equilibria, Survivors survivors) {
    private static final int MAX_ROWS = 32;
    private static final int MAX_COLUMNS = 20;

    Illustration draw() {
        NormalFormGame game = table.game();
        int last = game.playerCount() - 1;
        int allColumns = game.strategyCount(last);
        int allRows = game.profileCount() / allColumns;
        int columns = Math.min(allColumns, MAX_COLUMNS);
        List<Cell> header = new ArrayList<>();
        header.add(new Cell(
                (last == 0 ? "" : String.join(", ", table.players().subList(0, last)) + " \\ ")
                        + table.players().get(last),
                Tint.PLAIN,
                false));
        for (int column = 0; column < columns; column++) {
            header.add(new Cell(heading(last, column), Tint.PLAIN, survivors.isGone(last, column)));
        }
        List<List<Cell>> rows = new ArrayList<>(List.of(header));
        for (int row = 0; row < Math.min(allRows, MAX_ROWS); row++) {
            rows.add(row(inReadingOrder(row), columns));
        }
        List<String> caption = new ArrayList<>();
        equilibria
                .filter(found -> !found.pure.isEmpty())
                .ifPresent(found -> caption.add("Green cells are pure equilibria"));
        equilibria
                .flatMap(found -> found.onlyMix(0))
                .ifPresent(mix -> caption.add("The headings give the only equilibrium"));
        if (!survivors.removesNothing()) {
            caption.add("Grey ones go by iterated " + (equilibria.isPresent() ? "strict" : "weak") + " dominance");
        }
        if (allRows > MAX_ROWS || allColumns > columns) {
            caption.add(
                    "This is a corner of " + Words.count(allRows, "row") + " and " + Words.count(allColumns, "column"));
        }
        return new Illustration.Grid(rows, Words.sentences(caption));
    }

    /** The row's profile in the first column. Down the rows, the first player's strategy changes slowest. */
    private int inReadingOrder(int row) {
        int profile = 0;
        int rest = row;
        for (int player = table.game().playerCount() - 2; player >= 0; player--) {
            profile =
                    table.game().deviation(profile, player, rest % table.game().strategyCount(player));
            rest /= table.game().strategyCount(player);
        }
        return profile;
    }

    private List<Cell> row(int first, int columns) {
        NormalFormGame game = table.game();
        int last = game.playerCount() - 1;
        List<String> names = new ArrayList<>();
        boolean gone = false;
        for (int player = 0; player < last; player++) {
            names.add(heading(player, game.strategy(first, player)));
            gone |= survivors.isGone(player, game.strategy(first, player));
        }
        List<Cell> cells = new ArrayList<>(List.of(new Cell(String.join(", ", names), Tint.PLAIN, gone)));
        for (int column = 0; column < columns; column++) {
            int profile = game.deviation(first, last, column);
            boolean stable = equilibria
                    .filter(found -> Collections.binarySearch(found.pure, profile) >= 0)
                    .isPresent();
            cells.add(new Cell(
                    game.payoffs(profile).stream().map(Rational::toString).collect(Collectors.joining(", ")),
                    stable ? Tint.CHOSEN : Tint.PLAIN,
                    survivors.end(profile).isPresent()));
        }
        return cells;
    }

    private String heading(int player, int strategy) {
        return table.strategy(player, strategy)
                + equilibria
                        .flatMap(found -> found.onlyMix(player))
                        .map(mix -> " (" + mix.get(strategy) + ")")
                        .orElse("");
    }
}
