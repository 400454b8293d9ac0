package agon.solver.format.internal;

import agon.solver.core.internal.IntList;

/**
 * Where each token of a large file stood, in about a byte each. A stream cannot be read twice, and some faults show only
 * at its end. Looking a token up takes linear time.
 */
final class LocationLog {
    private static final int NEXT_LINE = 0x80;
    private static final int ELSEWHERE = 0;

    /** A step to the right, or the column on the next line, or a reference to the next pair of the other list. */
    private final ByteList steps = new ByteList();

    private final IntList elsewhere = new IntList();
    private int lastLine;
    private int lastColumn;

    void add(int line, int column) {
        if (line == lastLine && column > lastColumn && column - lastColumn < NEXT_LINE) {
            steps.add(column - lastColumn);
        } else if (line == lastLine + 1 && column < NEXT_LINE) {
            steps.add(NEXT_LINE + column);
        } else {
            steps.add(ELSEWHERE);
            elsewhere.add(line);
            elsewhere.add(column);
        }
        lastLine = line;
        lastColumn = column;
    }

    /** The location of the token with this index, as {@link ByteScanner#location} gives it. */
    long get(int index) {
        int line = 0;
        int column = 0;
        for (int i = 0, pair = 0; i <= index; i++) {
            int step = steps.get(i);
            if (step == ELSEWHERE) {
                line = elsewhere.get(pair++);
                column = elsewhere.get(pair++);
            } else if (step > NEXT_LINE) {
                line++;
                column = step - NEXT_LINE;
            } else {
                column += step;
            }
        }
        return (long) line << 32 | column;
    }
}
