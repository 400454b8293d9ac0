package agon.language.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Variables that run through their domains, the last one fastest, and a guard. Also the parameters of a family. */
public final class Loop {
    static final Loop ONCE = new Loop(new int[0], List.of(), null);

    final int[] slots;
    final List<Domain> domains;
    private final @Nullable Code guard;
    /** The values of the constant domains, once they have been computed. Threads may race to compute them. */
    private final Domain.@Nullable Values[] known;

    Loop(int[] slots, List<Domain> domains, @Nullable Code guard) {
        this.slots = slots;
        this.domains = List.copyOf(domains);
        this.guard = guard;
        known = new Domain.Values[slots.length];
    }

    Loop guardedBy(Code condition) {
        return new Loop(slots, domains, condition);
    }

    /** Whether there are neither variables nor a guard. */
    public boolean runsOnce() {
        return slots.length == 0 && guard == null;
    }

    public int variableCount() {
        return slots.length;
    }

    public Type type(int variable) {
        return domains.get(variable).type();
    }

    /** The value that the variable has in the present run of the body. */
    public long value(int variable, Frame frame) {
        return frame.integers[slots[variable]];
    }

    /** Runs the body for each choice of values that passes the guard, with the variables set in the frame. */
    public void run(Frame frame, Runnable body) {
        run(0, frame, body);
    }

    private void run(int variable, Frame frame, Runnable body) {
        if (variable == slots.length) {
            if (guard == null || guard.holds(frame)) {
                body.run();
            }
            return;
        }
        Domain.Values values = values(variable, frame);
        frame.plan(values.size());
        for (long i = 0; i < values.size(); i++) {
            frame.tick();
            frame.set(slots[variable], values.get(i));
            run(variable + 1, frame, body);
        }
    }

    Domain.Values values(int variable, Frame frame) {
        Domain.Values values = known[variable];
        if (values == null) {
            values = domains.get(variable).values().apply(frame);
            known[variable] = domains.get(variable).isConstant() ? values : null;
        }
        return values;
    }
}
