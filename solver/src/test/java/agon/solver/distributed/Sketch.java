package agon.solver.distributed;

import agon.solver.ltl.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An architecture written as {@code p(u v; x) q(x; y)}, with what each process reads and writes, and games on it. */
final class Sketch {
    private static final Pattern PROCESS = Pattern.compile("(\\w+)\\(([^;]*);([^)]*)\\)");

    final Architecture architecture;
    private final List<String> variables = new ArrayList<>();
    private final List<String> processes = new ArrayList<>();
    private final List<Proposition> propositions = new ArrayList<>();

    Sketch(String text) {
        this(text, 2);
    }

    Sketch(String text, int values, String... unread) {
        Architecture.Builder builder = Architecture.builder();
        Arrays.stream(unread).forEach(name -> declare(name, values, builder));
        for (Matcher process = PROCESS.matcher(text); process.find(); ) {
            processes.add(process.group(1));
            builder.process(declare(process.group(2), values, builder), declare(process.group(3), values, builder));
        }
        architecture = builder.build();
    }

    private List<Integer> declare(String names, int values, Architecture.Builder builder) {
        List<Integer> declared = new ArrayList<>();
        for (String name : names.strip().split(" ", -1)) {
            if (!name.isEmpty() && !variables.contains(name)) {
                variables.add(name);
                builder.variable(values);
            }
            if (!name.isEmpty()) {
                declared.add(variable(name));
            }
        }
        return declared;
    }

    int variable(String name) {
        return variables.indexOf(name);
    }

    int process(String name) {
        return processes.indexOf(name);
    }

    String variables(List<Integer> numbers) {
        return String.join(" ", numbers.stream().map(variables::get).toList());
    }

    String processes(List<Integer> numbers) {
        return String.join(" ", numbers.stream().map(processes::get).toList());
    }

    Formula holds(String name) {
        return holds(name, value -> value == 1);
    }

    Formula holds(String name, IntPredicate test) {
        int variable = variable(name);
        propositions.add(new Proposition(List.of(variable), global -> test.test(global[variable])));
        return Formula.colour(propositions.size() - 1);
    }

    DistributedGame game(Formula... conjuncts) {
        return new DistributedGame(architecture, propositions, new WinningCondition.Temporal(Formula.and(conjuncts)));
    }

    /** Gives the next state of a machine. */
    interface Update {
        int next(int state, int[] global);
    }

    /** The outputs are valuations of what the process writes. */
    MooreMachine machine(String name, int[] outputs, Update update) {
        Valuations reads = Valuations.of(architecture, architecture.reads(process(name)));
        int[][] next = new int[outputs.length][reads.count()];
        int[] global = new int[variables.size()];
        for (int state = 0; state < outputs.length; state++) {
            for (int read = 0; read < reads.count(); read++) {
                reads.write(read, global);
                next[state][read] = update.next(state, global);
            }
        }
        return new MooreMachine(reads, Valuations.of(architecture, architecture.writes(process(name))), outputs, next);
    }
}
