package agon.cli;

import agon.language.text.Words;
import agon.report.Block;
import java.util.Arrays;
import java.util.List;

/** Writes titles, and indented paragraphs and tables under them, to standard output. */
record BlockPrinter(Terminal terminal) {
    private static final String INDENT = "  ";
    private static final int WIDTH = 100;

    void title(String name, String rest) {
        terminal.out().println((terminal.bold(shortened(name)) + " " + shortened(rest)).strip());
    }

    private static String shortened(String text) {
        return Terminal.printable(Words.shortened(text, WIDTH));
    }

    void blankLine() {
        terminal.out().println();
    }

    /** A paragraph, wrapped at spaces. */
    void line(String text) {
        String rest = Terminal.printable(text);
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 0;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            terminal.out().println(INDENT + rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        terminal.out().println(INDENT + rest);
    }

    void aside(String text) {
        terminal.out().println(INDENT + terminal.faint(Terminal.printable(text)));
    }

    void print(Block block) {
        if (block instanceof Block.Heading heading) {
            terminal.out().println(INDENT + terminal.bold(Terminal.printable(heading.text())));
        } else if (block instanceof Block.Paragraph paragraph) {
            line(paragraph.text());
        } else if (block instanceof Block.Verbatim verbatim) {
            Terminal.printable(verbatim.text())
                    .lines()
                    .forEach(line -> terminal.out().println((INDENT + INDENT + line).stripTrailing()));
        } else {
            table((Block.Table) block);
        }
    }

    private void table(Block.Table table) {
        int[] widths = table.header().stream().mapToInt(String::length).toArray();
        table.rows()
                .forEach(row -> Arrays.setAll(
                        widths, i -> Math.max(widths[i], row.get(i).length())));
        terminal.out().println(INDENT + INDENT + terminal.faint(row(table.header(), widths)));
        table.rows().forEach(row -> terminal.out().println(INDENT + INDENT + row(row, widths)));
    }

    private static String row(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            line.append(cells.get(i)).append(" ".repeat(widths[i] - cells.get(i).length() + 3));
        }
        return Terminal.printable(line.toString().stripTrailing());
    }
}
