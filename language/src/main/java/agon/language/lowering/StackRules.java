package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.text.Problem;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A pushdown arena in the solver's terms. Its first control states are the vertices, and an edge gives one rule for each
 * top that it lists.
 *
 * <p>A dead end has no edge to carry the colours of its vertex. So that they are seen all the same, it gets a rule that
 * is no edge, to one of two further states without rules, one for each owner.
 */
public final class StackRules {
    /** In place of an edge: the rule stands for a dead end. */
    public static final int NO_EDGE = -1;

    private final ControlGraph control;
    private final PushdownArena.Builder builder;
    private final IntList edges = new IntList();
    private final PushdownArena arena;

    /**
     * Takes what is written on each vertex itself.
     *
     * @param blankCounts whether a vertex without colours can be a target, as it is of {@code reach(not c)}
     * @throws ModelException if an edge does what no stack allows
     */
    public StackRules(ControlGraph control, IntFunction<Label> vertexLabels, boolean blankCounts, Budget budget) {
        this.control = control;
        builder = PushdownArena.builder(control.parts().size());
        for (int vertex = 0; vertex < control.vertexCount(); vertex++) {
            Player owner = control.site(vertex).holder() == ControlGraph.Holder.ADAM ? Player.ADAM : Player.EVE;
            builder.state(owner);
            for (int edge = control.firstEdge(vertex); edge < control.endEdge(vertex); edge++) {
                List<Integer> tops = control.effect(edge).tops();
                budget.tick(1 + tops.size());
                for (int top : tops.isEmpty() ? List.of(Rule.ANY) : tops) {
                    add(rule(edge, top == Effect.BOTTOM ? Rule.BOTTOM : top), edge);
                }
            }
            Label own = vertexLabels.apply(vertex);
            if (blankCounts || !own.colours().isEmpty()) {
                budget.tick(control.parts().size());
                for (int top : stuckTops(vertex)) {
                    add(Rule.skip(top, control.vertexCount() + owner.ordinal(), own), NO_EDGE);
                }
            }
            budget.checkSize("the arena", vertex, edges.size());
        }
        arena = builder.state(Player.EVE).state(Player.ADAM).build();
    }

    public PushdownArena arena() {
        return arena;
    }

    /** The edge that the rule comes from, or {@link #NO_EDGE}. */
    public int edge(int rule) {
        return edges.get(rule);
    }

    /** The tops, {@link Rule#BOTTOM} among them, on which no edge of the vertex can be taken. */
    public List<Integer> stuckTops(int vertex) {
        int symbols = control.parts().size();
        // A top is stored plus one.
        BitSet served = new BitSet();
        for (int edge = control.firstEdge(vertex); edge < control.endEdge(vertex); edge++) {
            List<Integer> tops = control.effect(edge).tops();
            tops.forEach(top -> served.set(top + 1));
            if (tops.isEmpty()) {
                served.set(rule(edge, Rule.ANY).pops() ? 1 : 0, symbols + 1);
            }
        }
        served.flip(0, symbols + 1);
        return served.stream().mapToObj(top -> top - 1).toList();
    }

    private void add(Rule rule, int edge) {
        builder.rule(rule);
        edges.add(edge);
    }

    private Rule rule(int edge, int top) {
        boolean pops = false;
        List<Integer> pushed = new ArrayList<>();
        for (Effect.Operation operation : control.effect(edge).operations()) {
            if (operation.kind() != Effect.Operation.Kind.PUSH) {
                if (!pushed.isEmpty()) {
                    pushed.remove(pushed.size() - 1);
                } else if (pops) {
                    throw error(
                            edge,
                            "An edge can change only the top of the stack, and this one goes on to the symbol below it. Put a vertex in between.");
                } else {
                    pops = true;
                }
            }
            if (operation.kind() != Effect.Operation.Kind.POP) {
                pushed.add(operation.symbol());
            }
        }
        if (pops && top == Rule.BOTTOM) {
            throw error(edge, "On 'bottom' the stack is empty, so there is nothing to pop or replace.");
        }
        return new Rule(top, pops, pushed, control.target(edge), control.label(edge));
    }

    private ModelException error(int edge, String message) {
        return new ModelException(Problem.error(control.span(edge), message));
    }
}
