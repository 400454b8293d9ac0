package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import java.util.List;

/**
 * An arena in which no rule pushes more than one symbol. The further pushes of a rule become <em>silent</em> rules, which
 * the objective does not see, each with a state of its own that meets only one top. Those come after the states and rules of the original.
 */
public record Elementary(PushdownArena original, PushdownArena arena) {
    public static Elementary of(PushdownArena original, Budget budget) {
        Interner<Rule> pushes = new Interner<>();
        PushdownArena.Builder builder = PushdownArena.builder(original.symbolCount());
        for (int state = 0; state < original.vertexCount(); state++) {
            builder.state(original.owner(state));
            for (int edge = original.firstEdge(state); edge < original.endEdge(state); edge++) {
                Rule rule = original.rule(edge);
                List<Integer> word = rule.pushed();
                budget.tick(1 + word.size());
                int target = rule.target();
                for (int i = word.size() - 1; i > 0; i--) {
                    target = original.vertexCount()
                            + pushes.intern(Rule.push(word.get(i - 1), word.get(i), target, Label.EMPTY));
                }
                builder.rule(
                        word.size() <= 1
                                ? rule
                                : new Rule(rule.top(), rule.pops(), word.subList(0, 1), target, rule.label()));
            }
        }
        for (int id = 0; id < pushes.size(); id++) {
            builder.state(Player.EVE).rule(pushes.get(id));
        }
        return new Elementary(original, pushes.size() == 0 ? original : builder.build());
    }

    public boolean isSilent(int rule) {
        return rule >= original.edgeCount();
    }

    /** The same strategy, taking the rules of the original. */
    PushdownStrategy lift(PushdownStrategy strategy) {
        return new Lifted(this, strategy);
    }

    private record Lifted(Elementary steps, PushdownStrategy inner) implements PushdownStrategy {
        @Override
        public int emptyStack() {
            return inner.emptyStack();
        }

        @Override
        public int gist(int note) {
            return inner.gist(note);
        }

        @Override
        public int read(int note, int symbol) {
            return inner.read(note, symbol);
        }

        @Override
        public int start(int state, int note) {
            return inner.start(state, note);
        }

        @Override
        public int move(int memory, int state, int top) {
            return inner.move(memory, state, top);
        }

        @Override
        public int next(int memory, int rule) {
            int after = inner.next(memory, rule);
            for (int step = rule; continues(step); ) {
                step = following(step);
                after = inner.next(after, step);
            }
            return after;
        }

        @Override
        public int note(int memory, int rule, int index) {
            int before = memory;
            int step = rule;
            for (int i = 0; i < index; i++) {
                before = inner.next(before, step);
                step = following(step);
            }
            return inner.note(before, step, 0);
        }

        @Override
        public int resume(int memory, int note) {
            return inner.resume(memory, note);
        }

        private boolean continues(int rule) {
            return steps.arena().target(rule) >= steps.original().vertexCount();
        }

        private int following(int rule) {
            return steps.arena().firstEdge(steps.arena().target(rule));
        }
    }
}
