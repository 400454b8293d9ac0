package agon.solver.check.distributed;

import agon.solver.core.Budget;
import agon.solver.core.internal.Interner;
import agon.solver.ltl.Formula;
import agon.solver.regular.ColourFormula;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** The distinct subformulas of a formula, each numbered after its operands. */
final class Subformulas {
    enum Kind {
        NOW,
        NOT,
        AND,
        OR,
        IFF,
        NEXT,
        EVENTUALLY,
        ALWAYS,
        UNTIL,
        WEAK_UNTIL,
        RELEASE,
        PREVIOUSLY,
        ONCE,
        HISTORICALLY,
        SINCE;

        boolean looksBack() {
            return compareTo(PREVIOUSLY) >= 0;
        }

        boolean looksAhead() {
            return compareTo(NEXT) >= 0 && !looksBack();
        }
    }

    /** The test is for {@code NOW} only. */
    record Node(Kind kind, List<Integer> operands, ColourFormula test) {}

    private final Interner<Node> nodes = new Interner<>();
    private final int root;

    Subformulas(Formula formula, Budget budget) {
        IdentityHashMap<Formula, Integer> numbers = new IdentityHashMap<>();
        Deque<Formula> open = new ArrayDeque<>(List.of(formula));
        while (!open.isEmpty()) {
            budget.tick();
            Formula next = open.getFirst();
            List<Formula> missing = next.operands().stream()
                    .filter(operand -> !numbers.containsKey(operand))
                    .toList();
            missing.forEach(open::addFirst);
            if (missing.isEmpty()) {
                Node node = new Node(
                        kind(next),
                        next.operands().stream().map(numbers::get).toList(),
                        next instanceof Formula.Now now ? now.colours() : ColourFormula.constant(true));
                numbers.put(open.removeFirst(), nodes.intern(node));
            }
        }
        root = numbers.getOrDefault(formula, 0);
    }

    private static Kind kind(Formula formula) {
        if (formula instanceof Formula.Unary unary) {
            return Kind.valueOf(unary.operator().name());
        } else if (formula instanceof Formula.Binary binary) {
            return Kind.valueOf(binary.operator().name());
        } else if (formula instanceof Formula.Now) {
            return Kind.NOW;
        }
        return formula instanceof Formula.Not ? Kind.NOT : formula instanceof Formula.And ? Kind.AND : Kind.OR;
    }

    int count() {
        return nodes.size();
    }

    int root() {
        return root;
    }

    Node get(int number) {
        return nodes.get(number);
    }
}
