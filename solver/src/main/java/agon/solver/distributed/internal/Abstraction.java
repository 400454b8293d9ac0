package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.DistributedSolution;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Proposition;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A game in which the values that the condition cannot tell apart are one, such as the odd faces of a die. This holds for
 * the inputs, since a machine can treat such values alike, and for what nobody reads. A variable that carries messages
 * keeps all its values. The verdict stays the same, and so do the sizes of machines.
 */
public final class Abstraction {
    private final Architecture concrete;
    private final DistributedGame game;
    private final Budget budget;
    /** For each variable, the abstract value of each concrete one, and a concrete value for each abstract one. */
    private final int[][] classOf;

    private final int[][] member;

    public Abstraction(DistributedGame original, Budget budget) {
        this.budget = budget;
        concrete = original.architecture();
        BitSet colours = original.condition().colours();
        BitSet read = new BitSet();
        IntStream.range(0, concrete.processCount())
                .forEach(process -> concrete.reads(process).forEach(read::set));
        classOf = new int[concrete.variableCount()][];
        member = new int[classOf.length][];
        long values =
                IntStream.range(0, classOf.length).mapToLong(concrete::size).sum();
        Limits.require("the architecture", values, Limits.MAX_ENTRIES, "values");
        Arrays.setAll(classOf, variable -> new int[concrete.size(variable)]);
        colours.stream().mapToObj(original.propositions()::get).forEach(this::refine);
        Architecture.Builder smaller = Architecture.builder();
        for (int variable = 0; variable < classOf.length; variable++) {
            if (read.get(variable) && concrete.writer(variable).isPresent()) {
                Arrays.setAll(classOf[variable], value -> value);
            }
            IntList firsts = new IntList();
            for (int value = 0; value < classOf[variable].length; value++) {
                if (classOf[variable][value] == firsts.size()) {
                    firsts.add(value);
                }
            }
            member[variable] = firsts.toArray();
            smaller.variable(firsts.size());
        }
        for (int process = 0; process < concrete.processCount(); process++) {
            smaller.process(concrete.reads(process), concrete.writes(process));
        }
        int[] scratch = new int[classOf.length];
        List<Proposition> propositions = original.propositions().stream()
                .map(proposition -> new Proposition(proposition.variables(), global -> {
                    for (int variable : proposition.variables()) {
                        scratch[variable] = member[variable][global[variable]];
                    }
                    return proposition.test().test(scratch);
                }))
                .toList();
        game = new DistributedGame(smaller.build(), propositions, original.condition());
    }

    /** Separates the values that make a difference to the proposition, for some values of its other variables. */
    private void refine(Proposition proposition) {
        // Refuses a proposition whose table is too large.
        Valuations all = Valuations.of(concrete, proposition.variables());
        int[] global = new int[classOf.length];
        for (int variable : all.variables()) {
            List<Integer> rest = new ArrayList<>(all.variables());
            rest.remove(Integer.valueOf(variable));
            Valuations others = Valuations.of(concrete, rest);
            Interner<List<Object>> classes = new Interner<>();
            for (int value = 0; value < classOf[variable].length; value++) {
                global[variable] = value;
                BitSet holds = new BitSet();
                for (int valuation = 0; valuation < others.count(); valuation++) {
                    budget.tick();
                    others.write(valuation, global);
                    holds.set(valuation, proposition.test().test(global));
                }
                classOf[variable][value] = classes.intern(List.of(classOf[variable][value], holds));
            }
        }
    }

    public DistributedGame game() {
        return game;
    }

    public DistributedSolution concrete(DistributedSolution solution) {
        if (solution instanceof DistributedSolution.Realisable won) {
            return new DistributedSolution.Realisable(concrete(won.machines()), won.algorithm());
        }
        DistributedSolution.Unrealisable lost = (DistributedSolution.Unrealisable) solution;
        return new DistributedSolution.Unrealisable(
                lost.splitOff(), lost.environment().map(this::concrete));
    }

    public List<MooreMachine> concrete(List<MooreMachine> machines) {
        return machines.stream().map(this::concrete).toList();
    }

    private MooreMachine concrete(MooreMachine machine) {
        Valuations reads = observed(machine.reads(), machine.stateCount());
        Valuations writes = Valuations.of(concrete, machine.writes().variables());
        int[] abstracted = translated(reads, machine.reads(), classOf);
        int[] written = translated(machine.writes(), writes, member);
        int[] output = new int[machine.stateCount()];
        int[][] next = new int[output.length][reads.count()];
        for (int state = 0; state < output.length; state++) {
            int from = state;
            budget.tick(reads.count());
            output[state] = written[machine.output(state)];
            Arrays.setAll(next[state], read -> machine.next(from, abstracted[read]));
        }
        return new MooreMachine(reads, writes, output, next);
    }

    private CounterStrategy concrete(CounterStrategy strategy) {
        Valuations sees = observed(strategy.sees(), strategy.stateCount());
        Valuations sets = Valuations.of(concrete, varying(strategy.sets()));
        int[] abstracted = translated(sees, strategy.sees(), classOf);
        int[] answered = translated(strategy.sets(), sets, member);
        int[][] answer = new int[strategy.stateCount()][sees.count()];
        int[][] next = new int[answer.length][sees.count()];
        for (int state = 0; state < answer.length; state++) {
            int from = state;
            budget.tick(sees.count());
            Arrays.setAll(answer[state], seen -> answered[strategy.answer(from, abstracted[seen])]);
            Arrays.setAll(next[state], seen -> strategy.next(from, abstracted[seen]));
        }
        return new CounterStrategy(sees, sets, answer, next);
    }

    private Valuations observed(Valuations variables, int states) {
        Valuations observed = Valuations.of(concrete, varying(variables));
        Limits.check("a machine", states, (long) states * observed.count(), budget);
        return observed;
    }

    private List<Integer> varying(Valuations variables) {
        return variables.variables().stream()
                .filter(variable -> member[variable].length > 1)
                .toList();
    }

    /** For each valuation on one side, the one on the other side that its values are mapped to. */
    private int[] translated(Valuations from, Valuations to, int[][] map) {
        int[] global = new int[map.length];
        int[] image = new int[from.count()];
        for (int valuation = 0; valuation < image.length; valuation++) {
            budget.tick(from.variables().size());
            from.write(valuation, global);
            from.variables().forEach(variable -> global[variable] = map[variable][global[variable]]);
            image[valuation] = to.read(global);
        }
        return image;
    }
}
