package agon.solver.pushdown.internal;

import agon.solver.core.internal.Interner;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the target by following the proofs of the {@link Saturation}. Staying in the winning region would not do: it
 * may push for ever. The memory is the proof for the current head, or the state after a pop. A note is the proof for a
 * push, or the complement of a floor. Proofs are numbered as they are met.
 */
final class SeekingStrategy implements PushdownStrategy {
    /** The target has been seen, or cannot be forced. */
    private static final int FREE = -1;

    private final PushdownArena arena;
    private final StackSets sets;
    private final Saturation saturation;
    private final Interner<Proof> proofs = new Interner<>();

    SeekingStrategy(PushdownArena arena, StackSets sets, Saturation saturation) {
        this.arena = arena;
        this.sets = sets;
        this.saturation = saturation;
        proofs.intern(Proof.EMPTY);
    }

    @Override
    public int emptyStack() {
        return ~0;
    }

    @Override
    public int gist(int note) {
        return ~sets.firstAlike(~note);
    }

    @Override
    public int read(int note, int symbol) {
        return ~sets.above(~note, symbol);
    }

    @Override
    public int start(int state, int note) {
        return number(saturation.proof(state, sets.top(~note), sets.eveWinsBelow(~note)));
    }

    @Override
    public int move(int memory, int state, int top) {
        return memory <= 0 ? ANY_RULE : proof(memory).key();
    }

    @Override
    public int next(int memory, int rule) {
        Action action = Action.of(arena.rule(rule));
        if (action == Action.POP) {
            return arena.target(rule);
        }
        Proof sequel = proof(memory).sequel(rule);
        return number(action == Action.PUSH && sequel != null ? sequel.sequel(Proof.ABOVE) : sequel);
    }

    @Override
    public int note(int memory, int rule, int index) {
        return Math.max(0, number(proof(memory).sequel(rule)));
    }

    @Override
    public int resume(int memory, int note) {
        return note < 0 ? start(memory, note) : number(proof(note).sequel(memory));
    }

    private synchronized Proof proof(int number) {
        return number == FREE ? Proof.EMPTY : proofs.get(number);
    }

    private synchronized int number(@Nullable Proof proof) {
        return proof == null ? FREE : proofs.intern(proof);
    }
}
