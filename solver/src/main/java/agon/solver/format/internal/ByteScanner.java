package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * Reads UTF-8 text, as {@link agon.solver.format.TextFiles} delivers it, a byte at a time, and knows the line and column.
 * A line ends with LF, CR LF or CR. Columns count UTF-16 units, as editors do.
 *
 * <p>The methods that read a token skip the white space before it. A {@code what} names the thing expected, as in "a
 * priority". A fault of the stream itself, such as a compressed file that is cut off, is a located error too.
 */
public final class ByteScanner {
    /** What {@link #peek} gives after the last byte. */
    public static final int END = -1;

    /** As in a model. */
    public static final int MOST_DIGITS = 30_000;

    private static final int LONGEST_WORD = 1_000_000;
    private static final int LONGEST_EXCERPT = 24;

    private final InputStream in;
    private final Budget budget;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean exhausted;
    /** The offset in the stream of the buffer's first byte. */
    private long bufferStart;

    private int line = 1;
    /** The offset of the line's first byte, moved right by the bytes of this line that take up no column. */
    private long lineStart;

    public ByteScanner(InputStream in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** The next byte, or {@link #END}. */
    public int peek() {
        return position < limit ? buffer[position] & 0xFF : peek(0);
    }

    /** The byte that many places after the next, or {@link #END}. */
    public int peek(int ahead) {
        while (position + ahead >= limit && !exhausted) {
            refill();
        }
        return position + ahead < limit ? buffer[position + ahead] & 0xFF : END;
    }

    /** Consumes the next byte and returns it. */
    public int next() {
        int next = peek();
        if (next == END) {
            return END;
        }
        position++;
        if (next == '\n' || (next == '\r' && peek() != '\n')) {
            line++;
            lineStart = bufferStart + position;
        } else if (next >= 0x80) {
            lineStart += next < 0xC0 ? 1 : next >= 0xF0 ? -1 : 0;
        }
        return next;
    }

    /** Skips white space, line ends included, and returns the byte after it without consuming that. */
    public int skipSpace() {
        int next = peek();
        if (next == ' ') {
            position++;
            next = peek();
        }
        return next > ' ' && next < 0x80 ? next : skipMoreSpace();
    }

    private int skipMoreSpace() {
        while (true) {
            int next = peek();
            if (next == ' ' || (next >= '\t' && next <= '\r')) {
                next();
            } else if (next == 0xC2 && peek(1) == 0xA0) {
                // A no-break space, as left by copying from a web page.
                next();
                next();
            } else if (next == 0xA0) {
                // The same in Windows-1252. In UTF-8 this byte never starts a character.
                position++;
            } else if (next == 0x1A && peek(1) == END) {
                // The end-of-file mark of DOS.
                next();
            } else {
                return next;
            }
        }
    }

    /** Consumes the rest of the line, up to its end. */
    public void skipLine() {
        for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
            next();
        }
    }

    public boolean atEnd() {
        return skipSpace() == END;
    }

    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Consumes the ASCII symbol if it comes next. */
    public boolean accept(char symbol) {
        boolean found = skipSpace() == symbol;
        if (found) {
            position++;
        }
        return found;
    }

    /** Consumes the ASCII text if it comes next, whatever follows it. */
    public boolean accept(String text) {
        skipSpace();
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        position += text.length();
        return true;
    }

    public void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** A number without a sign that fits an int. */
    public int natural(String what) {
        return (int) natural(what, Integer.MAX_VALUE);
    }

    /** A number without a sign, up to the given one. */
    public long natural(String what, long largest) {
        if (!isDigit(skipSpace())) {
            throw expected(what);
        }
        long value = 0;
        int end = position;
        for (int stop = Math.min(limit, end + 18); end < stop; end++) {
            int digit = buffer[end] - '0';
            if (digit < 0 || digit > 9) {
                if (value > largest) {
                    break;
                }
                position = end;
                return value;
            }
            value = 10 * value + digit;
        }
        return longNatural(what, largest);
    }

    /** For a number that is very long, too large, or cut by the end of the buffer. */
    private long longNatural(String what, long largest) {
        long start = location();
        long value = 0;
        while (isDigit(peek())) {
            int digit = next() - '0';
            if (digit > largest || value > (largest - digit) / 10) {
                throw errorAt(start, String.format(Locale.ROOT, "%s can be at most %d", what, largest));
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** A number with an optional sign that fits a long. */
    public long integer(String what) {
        int sign = skipSpace();
        if ((sign == '-' || sign == '+') && isDigit(peek(1))) {
            position++;
        }
        long magnitude = natural(what, Long.MAX_VALUE);
        return sign == '-' ? -magnitude : magnitude;
    }

    /** Letters, digits, {@code _} and {@code -} of ASCII; empty if none comes next. */
    public String word() {
        skipSpace();
        return run(() -> isWordPart(peek()));
    }

    /** The ASCII characters up to the first place where the test fails. */
    public String run(BooleanSupplier goesOn) {
        long start = location();
        StringBuilder word = new StringBuilder();
        while (goesOn.getAsBoolean()) {
            requireShort(word.length(), start);
            word.append((char) next());
        }
        return word.toString();
    }

    private static void requireShort(int length, long start) {
        if (length == LONGEST_WORD) {
            throw errorAt(start, "a word, a name or a number can be at most 1,000,000 bytes long");
        }
    }

    /** Converting a number takes quadratic time, so its length is checked first. */
    public static String limitDigits(String number, long location) {
        if (number.chars().filter(ByteScanner::isDigit).count() > MOST_DIGITS) {
            throw errorAt(location, "this number has more than 30,000 digits");
        }
        return number;
    }

    public static boolean isWordPart(int c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '-';
    }

    /**
     * The text between double quotes, which must come next. With escapes, a backslash protects the character after it and
     * the text may span lines; without, it must end on its line, so that a missing quote cannot swallow what follows.
     */
    public String quoted(boolean escapes) {
        ByteList text = new ByteList();
        quoted(escapes, text);
        return text.text(0, text.size());
    }

    /** The same, added to a list. */
    public void quoted(boolean escapes, ByteList text) {
        skipSpace();
        long start = location();
        expect('"');
        int before = text.size();
        for (int next = next(); next != '"'; next = next()) {
            requireShort(text.size() - before, start);
            if (next == END || (!escapes && (next == '\n' || next == '\r'))) {
                throw errorAt(start, "this quotation mark is never closed");
            }
            text.add(escapes && next == '\\' ? next() : next);
        }
    }

    /** A number of bytes that the stream is known to have; for a plain file under 2 GB, its length. */
    public long knownLength() {
        try {
            return bufferStart + limit + in.available();
        } catch (IOException e) {
            // A pipe may refuse to tell.
            return bufferStart + limit;
        }
    }

    public int line() {
        return line;
    }

    public int column() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, bufferStart + position - lineStart + 1));
    }

    /** The line and column of the next byte in one number, to report an error there later. */
    public long location() {
        return (long) line << 32 | column();
    }

    public static InputException errorAt(long location, String message) {
        return new InputException((int) (location >> 32), (int) location, message);
    }

    /** An error at the next byte. */
    public InputException error(String message) {
        return errorAt(location(), message);
    }

    /** The error that the next token is not what the format needs there. */
    public InputException expected(String what) {
        int next = skipSpace();
        String found;
        if (next == END) {
            found = "the file ends here";
        } else if (next < ' ' || next == 0x7F) {
            found = String.format(Locale.ROOT, "found the control character U+%04X", next);
        } else {
            ByteList excerpt = new ByteList();
            do {
                excerpt.add(peek(excerpt.size()));
            } while (excerpt.size() < LONGEST_EXCERPT && continues(next, peek(excerpt.size())));
            String text = excerpt.text(0, excerpt.size());
            found = "found '" + text + "'"
                    + (next < 0x80 ? "" : String.format(Locale.ROOT, " (U+%04X)", text.codePointAt(0)));
        }
        return error("expected " + what + ", but " + found);
    }

    private static boolean continues(int first, int next) {
        return first >= 0x80 ? next >= 0x80 && next < 0xC0 : isWordPart(first) && isWordPart(next);
    }

    private void refill() {
        budget.check();
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        bufferStart += position;
        limit -= position;
        position = 0;
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            exhausted = count < 0;
            limit += Math.max(0, count);
        } catch (EOFException e) {
            throw error("the compressed file is cut off here");
        } catch (IOException e) {
            throw error("the file cannot be read beyond this point: " + e.getMessage());
        }
    }
}
