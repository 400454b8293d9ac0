package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.Lasso;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Machines running together, explored on demand. A <em>configuration</em> is a state of each; configuration 0 is initial.
 * A <em>letter</em> is a set of colours, by number.
 */
final class ClosedSystem {
    private final List<MooreMachine> machines;
    private final Valuations inputs;
    private final Conditions.Alphabet alphabet;
    private final Budget budget;
    private final int[] global;
    private final Interner<Key> configurations = new Interner<>();
    private final Interner<BitSet> letters = new Interner<>();
    /** For each configuration that has been explored and each input. */
    private final IntList next = new IntList();

    private final IntList letter = new IntList();
    private final List<BitSet> used = new ArrayList<>();

    ClosedSystem(DistributedGame game, List<MooreMachine> machines, Valuations inputs, Budget budget) {
        this.machines = machines;
        this.inputs = inputs;
        this.budget = budget;
        alphabet = new Conditions.Alphabet(game, game.condition());
        global = new int[game.architecture().variableCount()];
        configurations.intern(new Key(new int[machines.size()]));
        machines.forEach(machine -> used.add(new BitSet()));
    }

    int next(int configuration, int input) {
        exploreTo(configuration);
        return next.get(configuration * inputs.count() + input);
    }

    int letter(int configuration, int input) {
        exploreTo(configuration);
        return letter.get(configuration * inputs.count() + input);
    }

    BitSet colours(int ofLetter) {
        return letters.get(ofLetter);
    }

    Lasso.Round round(int configuration, int input) {
        int[] states = configurations.get(configuration).items;
        writeOutputs(states);
        inputs.write(input, global);
        return new Lasso.Round(
                Arrays.stream(global).boxed().toList(),
                Arrays.stream(states).boxed().toList());
    }

    /** Whether the process, in some play, reads this valuation in this state. */
    boolean takes(int process, int state, int valuation) {
        while (next.size() < (long) configurations.size() * inputs.count()) {
            exploreTo(configurations.size() - 1);
        }
        return used.get(process).get(state * machines.get(process).reads().count() + valuation);
    }

    private void exploreTo(int configuration) {
        while (next.size() <= (long) configuration * inputs.count()) {
            int[] states = configurations.get(next.size() / inputs.count()).items;
            Limits.check("the product of the machines", configurations.size(), next.size() + inputs.count(), budget);
            writeOutputs(states);
            for (int input = 0; input < inputs.count(); input++) {
                budget.tick(1 + (machines.size() + alphabet.colourCount()) / 8);
                inputs.write(input, global);
                int[] after = new int[states.length];
                for (int process = 0; process < after.length; process++) {
                    MooreMachine machine = machines.get(process);
                    int read = machine.reads().read(global);
                    used.get(process).set(states[process] * machine.reads().count() + read);
                    after[process] = machine.next(states[process], read);
                }
                next.add(configurations.intern(new Key(after)));
                letter.add(letters.intern(alphabet.colours(global)));
            }
            Limits.require("the product of the machines", letters.size(), Valuations.MAX_COUNT, "sets of colours");
        }
    }

    private void writeOutputs(int[] states) {
        for (int process = 0; process < states.length; process++) {
            MooreMachine machine = machines.get(process);
            machine.writes().write(machine.output(states[process]), global);
        }
    }
}
