package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Smaller machines that do the same. */
final class Machines {
    private Machines() {}

    /** The least machine that writes these of the variables as the given one does. Its states are in breadth-first order. */
    static MooreMachine minimal(Architecture architecture, MooreMachine machine, List<Integer> written, Budget budget) {
        Valuations writes = Valuations.of(architecture, written);
        int[] global = new int[architecture.variableCount()];
        int[] output = new int[machine.stateCount()];
        for (int state = 0; state < output.length; state++) {
            machine.writes().write(machine.output(state), global);
            output[state] = writes.read(global);
        }
        int width = machine.reads().count();
        Refinement blocks = new Refinement(
                output.length,
                (state, blockOf) -> {
                    int[] behaviour = new int[width + 1];
                    Arrays.setAll(
                            behaviour, i -> i == width ? output[state] : blockOf.applyAsInt(machine.next(state, i)));
                    return behaviour;
                },
                budget);
        LongInterner order = new LongInterner();
        order.intern(0);
        IntList outputs = new IntList();
        List<int[]> rows = new ArrayList<>();
        for (int state = 0; state < order.size(); state++) {
            int member = blocks.member(order.low(state));
            int[] row = new int[width];
            budget.tick(width);
            Arrays.setAll(row, read -> order.intern(blocks.blockOf(machine.next(member, read))));
            outputs.add(output[member]);
            rows.add(row);
        }
        return new MooreMachine(machine.reads(), writes, outputs.toArray(), rows.toArray(int[][]::new));
    }

    static CounterStrategy minimal(CounterStrategy strategy, Budget budget) {
        int width = strategy.sees().count();
        Refinement blocks = new Refinement(
                strategy.stateCount(),
                (state, blockOf) -> {
                    int[] behaviour = new int[2 * width];
                    for (int seen = 0; seen < width; seen++) {
                        behaviour[2 * seen] = strategy.answer(state, seen);
                        behaviour[2 * seen + 1] = blockOf.applyAsInt(strategy.next(state, seen));
                    }
                    return behaviour;
                },
                budget);
        int[][] answer = new int[blocks.count()][width];
        int[][] next = new int[blocks.count()][width];
        for (int block = 0; block < blocks.count(); block++) {
            int member = blocks.member(block);
            budget.tick(width);
            Arrays.setAll(answer[block], seen -> strategy.answer(member, seen));
            Arrays.setAll(next[block], seen -> blocks.blockOf(strategy.next(member, seen)));
        }
        return new CounterStrategy(strategy.sees(), strategy.sets(), answer, next);
    }
}
