package agon.solver.distributed;

import agon.solver.ltl.Formula;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.testing.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Small distributed games. The inputs come first, and colour c says that variable c has the value 1. */
public final class RandomGames {
    private RandomGames() {}

    /** Each process writes up to the given number of variables, and reads each variable with probability 2/5. */
    public static Architecture architecture(Random random, int inputs, int processes, int mostWritten) {
        return architecture(random, inputs, processes, mostWritten, () -> 2);
    }

    /** A third value is one that no colour tells from 0. */
    static Architecture withSomeThirdValues(Random random) {
        return architecture(
                random, 1 + random.nextInt(2), 1 + random.nextInt(3), 1, () -> random.nextInt(5) == 0 ? 3 : 2);
    }

    private static Architecture architecture(
            Random random, int inputs, int processes, int mostWritten, IntSupplier sizes) {
        int[] written = random.ints(processes, 1, mostWritten + 1).toArray();
        int count = inputs + Arrays.stream(written).sum();
        Architecture.Builder builder = Architecture.builder();
        IntStream.range(0, count).forEach(variable -> builder.variable(sizes.getAsInt()));
        int next = inputs;
        for (int own : written) {
            builder.process(
                    IntStream.range(0, count)
                            .filter(variable -> random.nextInt(5) < 2)
                            .boxed()
                            .toList(),
                    IntStream.range(next, next + own).boxed().toList());
            next += own;
        }
        return builder.build();
    }

    public static DistributedGame game(Architecture architecture, WinningCondition condition) {
        return new DistributedGame(
                architecture,
                IntStream.range(0, architecture.variableCount())
                        .mapToObj(variable -> Proposition.equal(variable, 1))
                        .toList(),
                condition);
    }

    static Formula formula(Random random, int depth, int colours) {
        Supplier<Formula> operand = () -> formula(random, depth - 1, colours);
        return switch (depth == 0 ? 0 : random.nextInt(12)) {
            case 0 -> Formula.colour(random.nextInt(colours));
            case 1 -> Formula.not(operand.get());
            case 2 -> Formula.and(operand.get(), operand.get());
            case 3 -> Formula.or(operand.get(), operand.get());
            case 4, 5, 6, 7 -> new Formula.Binary(operand.get(), pick(random, Formula.Infix.values()), operand.get());
            default -> new Formula.Unary(pick(random, Formula.Prefix.values()), operand.get());
        };
    }

    /** Ties what is written to other variables, so that the answer often turns on who knows what, and when. */
    static WinningCondition demands(Random random, Architecture architecture) {
        List<Formula> conjuncts = new ArrayList<>();
        List<Integer> written = architecture.written();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            Formula cause = random.nextInt(3) == 0
                    ? formula(random, 1, architecture.variableCount())
                    : Formula.colour(random.nextInt(architecture.inputs().size()));
            Formula effect = Formula.colour(written.get(random.nextInt(written.size())));
            Formula late = random.nextBoolean() ? Formula.next(effect) : Formula.next(Formula.next(effect));
            conjuncts.add(
                    switch (random.nextInt(7)) {
                        case 0, 1 -> Formula.always(Formula.iff(cause, late));
                        case 2 -> Formula.iff(recurs(cause), recurs(effect));
                        case 3 -> Formula.iff(recurs(cause), Formula.not(recurs(effect)));
                        case 4 -> Formula.iff(Formula.eventually(cause), Formula.eventually(effect));
                        case 5 -> Formula.eventually(Formula.always(Formula.iff(cause, late)));
                        default -> recurs(Formula.iff(cause, late));
                    });
        }
        return new WinningCondition.Temporal(new Formula.And(conjuncts));
    }

    private static Formula recurs(Formula formula) {
        return Formula.always(Formula.eventually(formula));
    }

    public static WinningCondition condition(Random random, Architecture architecture) {
        int colours = architecture.variableCount();
        Supplier<ColourFormula> test = () -> Objectives.randomFormula(random, colours);
        Supplier<Objective> term = () -> switch (random.nextInt(3)) {
            case 0 -> Objective.reach(test.get());
            case 1 -> Objective.inf(test.get());
            default -> new Objective.Accepts(Objectives.randomAutomaton(random, 3, colours));
        };
        return switch (random.nextInt(4)) {
            case 0 -> new WinningCondition.Regular(Objectives.randomCombination(random, 2, term));
            case 1 -> new WinningCondition.Temporal(formula(random, 3, colours));
            default -> demands(random, architecture);
        };
    }

    static MooreMachine machine(Random random, Architecture architecture, int process, int states) {
        Valuations reads = Valuations.of(architecture, architecture.reads(process));
        Valuations writes = Valuations.of(architecture, architecture.writes(process));
        int[][] next = new int[states][];
        Arrays.setAll(next, state -> random.ints(reads.count(), 0, states).toArray());
        return new MooreMachine(
                reads, writes, random.ints(states, 0, writes.count()).toArray(), next);
    }

    private static <T> T pick(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }
}
