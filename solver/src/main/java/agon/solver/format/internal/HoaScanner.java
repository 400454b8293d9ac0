package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import java.io.InputStream;

/** The tokens of HOA. Comments, which nest, count as white space, and {@code --ABORT--} may stand anywhere. */
final class HoaScanner {
    /** The writer has given up on the automaton that is being read. */
    static final class Aborted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final String ABORT = "--ABORT--";

    private final ByteScanner scanner;

    HoaScanner(InputStream text, Budget budget) {
        scanner = new ByteScanner(text, budget);
    }

    /** The first byte of the next token. */
    int peek() {
        int next = scanner.skipSpace();
        while (next == '/' && scanner.peek(1) == '*') {
            skipComment();
            next = scanner.skipSpace();
        }
        if (next == '-' && scanner.accept(ABORT)) {
            throw new Aborted();
        }
        return next;
    }

    private void skipComment() {
        long start = scanner.location();
        int depth = 0;
        do {
            int next = scanner.next();
            if (next == ByteScanner.END) {
                throw ByteScanner.errorAt(start, "this comment is never closed");
            }
            if ((next == '/' && scanner.peek() == '*') || (next == '*' && scanner.peek() == '/')) {
                scanner.next();
                depth += next == '/' ? 1 : -1;
            }
        } while (depth > 0);
    }

    /** Where the next token begins. */
    long location() {
        peek();
        return scanner.location();
    }

    boolean atNumber() {
        return ByteScanner.isDigit(peek());
    }

    /** Whether an identifier or a number comes next, and not the name of a header item. */
    boolean atWord() {
        if (!ByteScanner.isWordPart(peek()) || peek() == '-') {
            return false;
        }
        int length = 0;
        while (length < 1000 && ByteScanner.isWordPart(scanner.peek(length))) {
            length++;
        }
        return scanner.peek(length) != ':';
    }

    boolean accept(char symbol) {
        return peek() == symbol && scanner.accept(symbol);
    }

    boolean accept(String text) {
        return peek() == text.charAt(0) && scanner.accept(text);
    }

    void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    int natural(String what) {
        peek();
        return scanner.natural(what);
    }

    String word() {
        peek();
        return scanner.word();
    }

    String quoted() {
        peek();
        return scanner.quoted(true);
    }

    InputException expected(String what) {
        peek();
        return scanner.expected(what);
    }
}
