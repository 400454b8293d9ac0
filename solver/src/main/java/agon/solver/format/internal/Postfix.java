package agon.solver.format.internal;

import agon.solver.core.internal.IntList;
import java.util.function.IntSupplier;

/**
 * Boolean formulas as lists of tokens in postfix order, so that nothing recurses however deeply they nest. A token from 0
 * up is an atom, and one below {@link #FALSE} stands for a formula that was read before.
 */
final class Postfix {
    static final int NOT = -1;
    static final int AND = -2;
    static final int OR = -3;
    static final int TRUE = -4;
    static final int FALSE = -5;

    private static final int OPEN = 0;

    private Postfix() {}

    /** The token for the formula with this number; and for such a token, the number. */
    static int reference(int number) {
        return FALSE - 1 - number;
    }

    /** Operators group to the right, so that the diagram of a cube is built from its last variable up. */
    static int[] read(HoaScanner scanner, boolean allowsNot, IntSupplier atom) {
        IntList output = new IntList();
        IntList pending = new IntList();
        int depth = 0;
        while (true) {
            if (scanner.accept('(')) {
                pending.add(OPEN);
                depth++;
            } else if (allowsNot && scanner.accept('!')) {
                pending.add(NOT);
            } else {
                output.add(scanner.accept('t') ? TRUE : scanner.accept('f') ? FALSE : atom.getAsInt());
                for (; depth > 0 && scanner.accept(')'); depth--) {
                    emitTighterThan(TRUE, pending, output);
                    pending.removeLast();
                }
                int operator = scanner.accept('&') ? AND : scanner.accept('|') ? OR : TRUE;
                emitTighterThan(operator, pending, output);
                if (operator != TRUE) {
                    pending.add(operator);
                } else if (depth > 0) {
                    throw scanner.expected("'&', '|' or ')'");
                } else {
                    return output.toArray();
                }
            }
        }
    }

    private static void emitTighterThan(int operator, IntList pending, IntList output) {
        while (!pending.isEmpty() && pending.last() != OPEN && pending.last() > operator) {
            output.add(pending.removeLast());
        }
    }
}
