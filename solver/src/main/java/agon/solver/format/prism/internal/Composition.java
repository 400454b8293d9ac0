package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The choices of a state: each enabled command without an action, and each way for all modules to take an action together. */
final class Composition {
    /** What a command does in some state: for each branch its probability, the bits that it writes, their values, and its late updates. */
    record Effect(int[] probabilities, long[] masks, long[] bits, List<List<Program.Assignment>> late) {}

    record Rule(Program.Command command, int player, Memo<Effect> effect) {}

    /** The enabled commands of a module, by action, and the actions among them that no earlier module has. */
    private record Enabled(Rule[][] byAction, int[] leading) {}

    private static final Rule[] NONE = {};

    private final Program program;
    private final IntList steps = new IntList();
    private final Layout layout;
    private final ToIntFunction<Rational> probabilityIds;
    private final List<Memo<Enabled>> modules = new ArrayList<>();
    /** By action: the modules that have it. */
    private final int[][] partners;

    private final Enabled[] enabled;
    private final int[] picked;
    private final List<Rule> rules = new ArrayList<>();
    private final IntList firstRule = new IntList();
    private final Budget budget;
    private long[] packed = new long[0];
    private int offset;

    Composition(Program program, Layout layout, ToIntFunction<Rational> probabilityIds, Budget budget) {
        this.program = program;
        this.budget = budget;
        this.layout = layout;
        this.probabilityIds = probabilityIds;
        List<Set<Integer>> sharing = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(program.actions.size())
                .toList();
        program.commands.forEach(commands ->
                commands.forEach(command -> sharing.get(command.action()).add(command.module())));
        partners = sharing.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        for (List<Program.Command> commands : program.commands) {
            List<Rule> all = commands.stream()
                    .map(command -> new Rule(command, program.player(command), memo(command)))
                    .toList();
            BitSet reads =
                    Term.reads(commands.stream().map(Program.Command::guard).toList());
            modules.add(new Memo<>(layout, reads, state -> enabled(all, state)));
        }
        enabled = new Enabled[modules.size()];
        picked = new int[modules.size()];
    }

    private Enabled enabled(List<Rule> all, int[] state) {
        Rule[][] byAction = new Rule[partners.length][];
        Arrays.fill(byAction, NONE);
        IntList leading = new IntList();
        for (Rule rule : all) {
            Program.Command command = rule.command();
            if (command.guard().test().test(state)) {
                int action = command.action();
                int count = byAction[action].length;
                if (count == 0 && action != Program.SILENT && partners[action][0] == command.module()) {
                    leading.add(action);
                }
                byAction[action] = Arrays.copyOf(byAction[action], count + 1);
                byAction[action][count] = rule;
            }
        }
        return new Enabled(byAction, leading.toArray());
    }

    private Memo<Effect> memo(Program.Command command) {
        List<Term> terms = new ArrayList<>();
        for (Program.Branch branch : command.branches()) {
            terms.add(branch.probability());
            branch.assignments().stream()
                    .filter(assignment -> !program.isLate(assignment))
                    .forEach(assignment -> terms.add(assignment.value()));
        }
        Memo<int[]> distribution = new Memo<>(
                layout,
                Term.reads(command.branches().stream()
                        .map(Program.Branch::probability)
                        .toList()),
                state -> distribution(command, state));
        return new Memo<>(
                layout, Term.reads(terms), state -> effect(command, distribution.get(packed, offset, state), state));
    }

    /** The probability id of each branch, or -1 if its probability is 0. */
    private int[] distribution(Program.Command command, int[] state) {
        int[] ids = new int[command.branches().size()];
        Rational sum = Rational.ZERO;
        for (int i = 0; i < ids.length; i++) {
            Program.Branch branch = command.branches().get(i);
            Rational probability = branch.probability().number().apply(state);
            if (probability.signum() < 0) {
                throw branch.at().error("the probability " + probability + " is negative");
            }
            ids[i] = probability.signum() == 0 ? -1 : probabilityIds.applyAsInt(probability);
            sum = sum.add(probability);
        }
        if (!sum.equals(Rational.ONE)) {
            boolean close = Math.abs(sum.doubleValue() - 1) < 1e-3;
            throw command.at()
                    .error("the probabilities sum to " + sum + ", not 1"
                            + (close ? " (write exact fractions, such as 1/3)" : ""));
        }
        return ids;
    }

    private Effect effect(Program.Command command, int[] distribution, int[] state) {
        int[] probabilities = new int[distribution.length];
        long[] masks = new long[distribution.length * layout.words];
        long[] bits = new long[masks.length];
        List<List<Program.Assignment>> late = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < distribution.length; i++) {
            if (distribution[i] >= 0) {
                late.add(command.branches().get(i).assignments().stream()
                        .filter(program::isLate)
                        .toList());
                for (Program.Assignment assignment : command.branches().get(i).assignments()) {
                    layout.addMask(assignment.variable(), masks, count * layout.words);
                    if (!program.isLate(assignment)) {
                        long value = assignment.value().integer().applyAsLong(state);
                        layout.put(assignment.variable(), value, bits, count * layout.words, assignment.at());
                    }
                }
                probabilities[count++] = distribution[i];
            }
        }
        return new Effect(Arrays.copyOf(probabilities, count), masks, bits, late);
    }

    /** Finds the choices of a state, which is given packed and unpacked, and returns how many there are. */
    int enter(long[] states, int at, int[] state) {
        packed = states;
        offset = at;
        rules.clear();
        firstRule.clear();
        for (int module = 0; module < enabled.length; module++) {
            enabled[module] = modules.get(module).get(packed, offset, state);
        }
        if (program.isConcurrent()) {
            addJointActions();
        } else {
            interleave();
        }
        firstRule.add(rules.size());
        return firstRule.size() - 1;
    }

    private void addJointActions() {
        steps.clear();
        for (JointActions.Choice choice : new JointActions(program, budget)
                .of(Stream.of(enabled).map(Enabled::byAction).toList())) {
            firstRule.add(rules.size());
            rules.addAll(choice.rules());
            steps.add(program.joints.intern(choice.actions()));
        }
    }

    private void interleave() {
        for (Enabled module : enabled) {
            for (Rule rule : module.byAction()[Program.SILENT]) {
                firstRule.add(rules.size());
                rules.add(rule);
            }
            for (int action : module.leading()) {
                synchronise(action);
            }
        }
    }

    private void synchronise(int action) {
        int[] involved = partners[action];
        for (int module : involved) {
            if (enabled[module].byAction()[action].length == 0) {
                return;
            }
        }
        for (int turned = 0; turned < involved.length; ) {
            budget.checkSize("the model", 0, rules.size());
            firstRule.add(rules.size());
            for (int i = 0; i < involved.length; i++) {
                rules.add(enabled[involved[i]].byAction()[action][picked[i]]);
            }
            for (turned = 0;
                    turned < involved.length
                            && ++picked[turned] == enabled[involved[turned]].byAction()[action].length; ) {
                picked[turned++] = 0;
            }
        }
    }

    /** How many commands make up a choice of the state entered last. */
    int size(int choice) {
        return firstRule.get(choice + 1) - firstRule.get(choice);
    }

    /** See {@link Program#stepCount}. */
    int step(int choice) {
        return program.isConcurrent()
                ? steps.get(choice)
                : rule(choice, 0).command().action();
    }

    Rule rule(int choice, int index) {
        return rules.get(firstRule.get(choice) + index);
    }

    Effect effect(int choice, int index, int[] state) {
        return rule(choice, index).effect().get(packed, offset, state);
    }
}
