package agon.draw;

import agon.draw.Sheet.Paint;
import agon.report.Illustration;
import agon.report.Illustration.Cell;
import java.util.ArrayList;
import java.util.List;

/** Lays out a table, with each column as wide as its longest cell. */
final class GridSheet {
    private static final double MARGIN = 10;
    private static final double ROW = 32;
    private static final int LONGEST_CELL = 40;

    private GridSheet() {}

    static Sheet of(String title, Illustration.Grid grid) {
        List<List<Cell>> rows = grid.rows();
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        double[] left = new double[columns + 1];
        left[0] = MARGIN;
        for (int i = 0; i < columns; i++) {
            int column = i;
            left[i + 1] = left[i]
                    + 22
                    + rows.stream()
                            .filter(row -> column < row.size())
                            .mapToDouble(row -> Type.NAME.width(text(row.get(column))))
                            .max()
                            .orElse(0);
        }
        List<Sheet.Part> parts = new ArrayList<>();
        List<Sheet.Part> onTop = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Cell cell = rows.get(row).get(column);
                Point corner = new Point(left[column], MARGIN + row * ROW);
                double width = left[column + 1] - left[column];
                List<Point> outline =
                        List.of(corner, corner.plus(width, 0), corner.plus(width, ROW), corner.plus(0, ROW), corner);
                if (cell.tint() != Illustration.Tint.PLAIN) {
                    parts.add(new Sheet.Fill(outline, Paint.of(cell.tint())));
                }
                if (row > 0 && column > 0) {
                    onTop.add(new Sheet.Trace(outline, Paint.FAINT, 1, false));
                }
                Point middle = corner.plus(width / 2, ROW / 2);
                onTop.add(new Sheet.Text(
                        text(cell), middle, Sheet.Anchor.MIDDLE, Type.NAME, cell.isFaded() ? Paint.FAINT : Paint.INK));
            }
        }
        parts.addAll(onTop);
        return new Sheet(title, left[columns] + MARGIN, rows.size() * ROW + 2 * MARGIN, parts);
    }

    private static String text(Cell cell) {
        return Figure.shorten(cell.text(), LONGEST_CELL);
    }
}
