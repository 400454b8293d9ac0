package agon.language.formatting;

import agon.language.ast.Model;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Lays out a model that has no syntax errors. Only white space changes. Each statement starts a line; the user's other
 * line breaks, and single blank lines, are kept; and the arrows of neighbouring vertices line up.
 */
public final class Formatter {
    private static final String INDENT = "  ";
    /** Arrows are not lined up at the price of a wider gap than this. */
    private static final int WIDEST_GAP = 12;

    /** A line of output. {@code arrow} is the column of its vertex's or state's arrow, or -1. */
    private static final class Line {
        final StringBuilder text = new StringBuilder();
        int arrow = -1;
    }

    private final List<Piece> pieces;
    private final List<Line> lines = new ArrayList<>();
    private boolean inBlock;
    /** For each open bracket, the depth of the line that opened it. */
    private final Deque<Integer> brackets = new ArrayDeque<>();

    private int lineDepth;

    private Formatter(List<Piece> pieces) {
        this.pieces = pieces;
    }

    public static String format(Model model, String lineEnding) {
        Formatter formatter = new Formatter(Piece.of(model));
        for (int i = 0; i < formatter.pieces.size(); i++) {
            formatter.place(i);
        }
        formatter.alignArrows();
        return formatter.lines.stream().map(line -> line.text + lineEnding).collect(Collectors.joining());
    }

    private void place(int index) {
        Piece piece = pieces.get(index);
        Piece earlier = pieces.get(Math.max(0, index - 1));
        inBlock &= !(piece.closes() && piece.isBlockBrace());
        boolean breaks = piece.startsStatement()
                || (piece.isBlockBrace() && piece.closes())
                || (piece.breaksBefore() > 0 && (!piece.isBlockBrace() || earlier.isComment()));
        if (index == 0 || breaks) {
            boolean hugsBrace = (earlier.isBlockBrace() && earlier.opens()) || (piece.isBlockBrace() && piece.closes());
            if (index > 0 && piece.breaksBefore() > 1 && !hugsBrace) {
                lines.add(new Line());
            }
            lines.add(new Line());
            lineDepth = depth(index);
            current().text.append(INDENT.repeat(lineDepth));
        } else if (piece.isSpacedFrom(earlier)) {
            // Three-letter 'eve' is padded, so that names line up with those after 'adam' and 'sink'.
            current().text.append(earlier.startsStatement() && earlier.is("eve") ? "  " : " ");
        }
        if (piece.is("->")
                && !breaks
                && index + 1 < pieces.size()
                && pieces.get(index + 1).breaksBefore() == 0) {
            current().arrow = current().text.length();
        }
        current().text.append(piece.text());
        if (piece.isBlockBrace()) {
            inBlock = piece.opens();
        } else if (piece.opens()) {
            brackets.push(lineDepth);
        } else if (piece.closes()) {
            brackets.pop();
        }
    }

    /** A comment is indented like what follows it. */
    private int depth(int index) {
        int next = index;
        while (next < pieces.size() && pieces.get(next).isComment()) {
            next++;
        }
        boolean continues = next < pieces.size()
                && !pieces.get(next).startsStatement()
                && !pieces.get(next).isBlockBrace();
        if (!brackets.isEmpty()) {
            return brackets.element() + (pieces.get(index).closes() ? 0 : 1);
        }
        return (inBlock ? 1 : 0) + (continues ? 1 : 0);
    }

    private void alignArrows() {
        for (int start = 0; start < lines.size(); ) {
            int least = lines.get(start).arrow;
            int most = least;
            int end = start + 1;
            for (; least >= 0 && end < lines.size() && lines.get(end).arrow >= 0; end++) {
                int arrow = lines.get(end).arrow;
                if (Math.max(most, arrow) - Math.min(least, arrow) > WIDEST_GAP) {
                    break;
                }
                least = Math.min(least, arrow);
                most = Math.max(most, arrow);
            }
            for (Line line : lines.subList(start, least < 0 ? start : end)) {
                line.text.insert(line.arrow, " ".repeat(most - line.arrow));
            }
            start = end;
        }
    }

    private Line current() {
        return lines.get(lines.size() - 1);
    }
}
