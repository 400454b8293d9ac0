package agon.solver.pushdown.internal;

import agon.solver.core.Player;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import java.util.BitSet;

/** Avoids the target by staying in the winning region. It is positional: memory and notes are floors of the stack. */
final class AvoidingStrategy implements PushdownStrategy {
    private final PushdownArena arena;
    private final Player player;
    private final BitSet hitting;
    private final StackSets sets;

    AvoidingStrategy(PushdownArena arena, Player player, BitSet hitting, StackSets sets) {
        this.arena = arena;
        this.player = player;
        this.hitting = hitting;
        this.sets = sets;
    }

    @Override
    public int emptyStack() {
        return 0;
    }

    @Override
    public int gist(int note) {
        return sets.firstAlike(note);
    }

    @Override
    public int read(int note, int symbol) {
        return sets.above(note, symbol);
    }

    @Override
    public int start(int state, int note) {
        return note;
    }

    @Override
    public int move(int memory, int state, int top) {
        for (int rule : arena.rules(state, top)) {
            BitSet eveWins = onlyPops(rule) ? sets.eveWinsBelow(memory) : sets.eveWins(next(memory, rule));
            if (!hitting.get(rule) && eveWins.get(arena.target(rule)) == (player == Player.EVE)) {
                return rule;
            }
        }
        return ANY_RULE;
    }

    @Override
    public int next(int memory, int rule) {
        return onlyPops(rule) ? 0 : note(memory, rule, arena.rule(rule).pushed().size());
    }

    @Override
    public int note(int memory, int rule, int index) {
        Rule taken = arena.rule(rule);
        int floor = memory;
        for (int i = 0; i < index; i++) {
            int symbol = taken.pushed().get(i);
            floor = i == 0 && taken.pops() ? sets.replaced(floor, symbol) : sets.above(floor, symbol);
        }
        return floor;
    }

    @Override
    public int resume(int memory, int note) {
        return note;
    }

    private boolean onlyPops(int rule) {
        return Action.of(arena.rule(rule)) == Action.POP;
    }
}
