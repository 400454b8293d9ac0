package agon.solver.format.prism.internal;

import java.util.List;

/**
 * A path formula with its negations at the atoms. An until or a release looks at the steps {@code from} to {@code to},
 * inclusive; an atom has its number in {@code from}.
 */
record Ltl(Op op, int from, int to, List<Ltl> operands) {
    enum Op {
        ATOM,
        NOT_ATOM,
        AND,
        OR,
        UNTIL,
        RELEASE
    }

    static final int FOR_EVER = Integer.MAX_VALUE;
    static final Ltl TRUE = new Ltl(Op.AND, 0, 0, List.of());
    static final Ltl FALSE = new Ltl(Op.OR, 0, 0, List.of());

    static Ltl atom(int number) {
        return new Ltl(Op.ATOM, number, 0, List.of());
    }

    static Ltl and(List<Ltl> operands) {
        return new Ltl(Op.AND, 0, 0, operands);
    }

    static Ltl or(List<Ltl> operands) {
        return new Ltl(Op.OR, 0, 0, operands);
    }

    static Ltl until(Ltl left, Ltl right, int from, int to) {
        return to < from ? FALSE : new Ltl(Op.UNTIL, from, to, List.of(left, right));
    }

    Ltl negate() {
        Op dual = switch (op) {
            case ATOM -> Op.NOT_ATOM;
            case NOT_ATOM -> Op.ATOM;
            case AND -> Op.OR;
            case OR -> Op.AND;
            case UNTIL -> Op.RELEASE;
            case RELEASE -> Op.UNTIL;
        };
        return new Ltl(dual, from, to, operands.stream().map(Ltl::negate).toList());
    }

    Ltl left() {
        return operands.get(0);
    }

    Ltl right() {
        return operands.get(1);
    }

    boolean isLiteral() {
        return op == Op.ATOM || op == Op.NOT_ATOM;
    }

    boolean isEventually() {
        return op == Op.UNTIL && from == 0 && to == FOR_EVER && left().equals(TRUE);
    }

    boolean isAlways() {
        return op == Op.RELEASE && from == 0 && to == FOR_EVER && left().equals(FALSE);
    }

    /** Whether every path that satisfies the formula shows it after finitely many steps. */
    boolean isCoSafe() {
        return !(op == Op.RELEASE && to == FOR_EVER) && operands.stream().allMatch(Ltl::isCoSafe);
    }

    /** The same until or release, one step later. */
    Ltl later() {
        return new Ltl(op, Math.max(from - 1, 0), to == FOR_EVER ? to : to - 1, operands);
    }

    /** True only if this formula implies the other. It knows that a deadline that is sooner is stronger. */
    boolean implies(Ltl other) {
        if (op != other.op || from != other.from || !operands.equals(other.operands)) {
            return false;
        }
        return op == Op.UNTIL ? to <= other.to : to >= other.to;
    }
}
