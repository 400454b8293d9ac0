package agon.solver.format.internal;

import agon.solver.core.NotSolvedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A Boolean formula as a tree, with constants folded and runs of one operator flattened. */
final class Formula {
    /** The code that works on objectives recurses over them. */
    private static final int MAX_DEPTH = 100;

    /** A {@link Postfix} token. */
    final int token;

    private final Deque<Formula> operands = new ArrayDeque<>(1);

    private Formula(int token) {
        this.token = token;
    }

    static Formula of(int[] postfix) {
        Deque<Formula> stack = new ArrayDeque<>();
        for (int token : postfix) {
            if (token == Postfix.NOT) {
                stack.push(stack.pop().negated());
            } else if (token == Postfix.AND || token == Postfix.OR) {
                Formula right = stack.pop();
                stack.push(join(token, stack.pop(), right));
            } else {
                stack.push(new Formula(token));
            }
        }
        return stack.pop();
    }

    boolean isAtom() {
        return token >= 0;
    }

    List<Formula> operands() {
        return List.copyOf(operands);
    }

    static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "a formula that is no parity condition nests more than " + MAX_DEPTH + " levels deep");
        }
    }

    private Formula negated() {
        if (token == Postfix.NOT) {
            return operands.getFirst();
        }
        Formula negation = new Formula(Postfix.NOT);
        negation.operands.add(this);
        return negation;
    }

    private static Formula join(int operator, Formula left, Formula right) {
        int neutral = operator == Postfix.AND ? Postfix.TRUE : Postfix.FALSE;
        int absorbing = operator == Postfix.AND ? Postfix.FALSE : Postfix.TRUE;
        if (left.token == neutral || right.token == absorbing) {
            return right;
        }
        if (right.token == neutral || left.token == absorbing) {
            return left;
        }
        Formula front = left.as(operator);
        Formula back = right.as(operator);
        if (front.operands.size() >= back.operands.size()) {
            front.operands.addAll(back.operands);
            return front;
        }
        front.operands.descendingIterator().forEachRemaining(back.operands::addFirst);
        return back;
    }

    private Formula as(int operator) {
        if (token == operator) {
            return this;
        }
        Formula run = new Formula(operator);
        run.operands.add(this);
        return run;
    }
}
