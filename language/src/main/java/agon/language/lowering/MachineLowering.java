package agon.language.lowering;

import agon.language.ast.AstPackage;
import agon.language.ast.MachineDeclaration;
import agon.language.ast.Output;
import agon.language.ast.Reaction;
import agon.language.ast.Reference;
import agon.language.ast.State;
import agon.language.ast.StateInstance;
import agon.language.expression.Arguments;
import agon.language.expression.BrokenCode;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Family;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.expression.Type;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Tabulates a {@code machine}, and checks that it is deterministic and complete, and keeps to its process's variables. */
final class MachineLowering {
    private static final int MAX_TRANSITIONS = 4_000_000;

    private record OutputRule(
            Output syntax,
            Loop loop,
            ToIntFunction<Frame> variable,
            @Nullable Code value) {}

    private record Target(State state, Code[] arguments) {}

    private record ReactionRule(Reaction syntax, @Nullable Code guard, Target target) {}

    private record StateRule(List<OutputRule> outputs, List<ReactionRule> reactions) {}

    /** A state of the machine: a line, and the key of its arguments. */
    private record Place(State line, long key) {}

    private final MachineDeclaration syntax;
    private final ArenaRules arena;
    private final Evaluator evaluator;
    private final ExpressionCompiler compiler;
    private final SharedTests shared;
    private final Budget budget;
    private final Frame frame;
    private final Map<State, Loop> parameters = new HashMap<>();
    private final Map<State, StateRule> rules = new HashMap<>();
    private long transitionCount;

    MachineLowering(MachineDeclaration syntax, ArenaRules arena, Evaluator evaluator, Budget budget) {
        this.syntax = syntax;
        this.arena = arena;
        this.evaluator = evaluator;
        this.budget = budget;
        compiler = evaluator.compiler;
        shared = evaluator.shared;
        frame = compiler.newFrame();
    }

    DeclaredMachine lower() {
        if (arena.kind() != ArenaKind.ARCHITECTURE) {
            throw new ModelException(Problem.error(
                    Spans.of(syntax, AstPackage.Literals.MACHINE_DECLARATION__ARENA),
                    Words.quote(arena.name()) + " is " + arena.kind()
                            + ", but a machine is for a process of an architecture."));
        }
        Loop instances = compiler.loop(syntax.getParameters());
        ArenaRules.Target process = arena.target(syntax.getProcess());
        syntax.getStates().forEach(state -> parameters.put(state, compiler.loop(state.getParameters())));
        syntax.getStates().forEach(state -> rules.put(state, compile(state)));
        Target initial = initial();
        if (process.rule() < 0 || arena.ranges().isEmpty()) {
            throw new BrokenCode();
        }
        ArenaRules.VertexRule line = arena.rules().get(process.rule());
        Family processes = new Family(line.syntax().getName(), line.parameters(), budget);
        Architecture.Builder sizes = Architecture.builder();
        arena.ranges().forEach(range -> sizes.variable(range.values().size()));
        Architecture variables = sizes.build();
        List<DeclaredMachine.Member> members = new ArrayList<>();
        instances.run(frame, () -> {
            long key = processes.key(process.arguments(), frame);
            processes.bind(key, frame);
            ControlGraph.Site site = Objects.requireNonNull(line.site()).at(frame);
            members.add(new Table(processes.name(key), site, variables).build(initial));
        });
        return new DeclaredMachine(syntax.getName(), arena, members);
    }

    private Target initial() {
        syntax.getStarts().stream()
                .skip(1)
                .forEach(second -> compiler.report(second, "A machine has only one initial state."));
        if (!syntax.getStarts().isEmpty()) {
            return target(syntax.getStarts().get(0).getTarget());
        } else if (syntax.getStates().isEmpty()
                || !syntax.getStates().get(0).getParameters().isEmpty()) {
            throw new ModelException(Problem.error(
                    Spans.ofName(syntax),
                    "The machine " + Words.quote(syntax.getName())
                            + (syntax.getStates().isEmpty()
                                    ? " has no state."
                                    : " does not say where it starts. Add a line such as 'initial "
                                            + syntax.getStates().get(0).getName() + "(...)'.")));
        }
        return new Target(syntax.getStates().get(0), new Code[0]);
    }

    private StateRule compile(State state) {
        return new StateRule(
                state.getOutputs().stream().map(this::compile).toList(),
                state.getReactions().stream()
                        .map(reaction -> shared.compile(() -> new ReactionRule(
                                reaction,
                                reaction.getGuard() == null
                                        ? null
                                        : compiler.compile(reaction.getGuard(), Type.BOOLEAN),
                                target(reaction.getTarget()))))
                        .toList());
    }

    private OutputRule compile(Output output) {
        Reference variable = output.getVariable();
        if (output.getValue() != null && SharedTests.areRead(output.getValue())) {
            throw new ModelException(
                    output.getValue(),
                    "What a machine writes depends on its state alone. Keep what it reads in a parameter of the next state.");
        }
        Loop loop = compiler.loop(output.getRepetition());
        ToIntFunction<Frame> index = evaluator.palette.part(variable);
        if (!SharedTests.areRead(variable)) {
            throw new BrokenCode();
        }
        Type type = shared.type(variable);
        if (output.getValue() == null && !type.fits(Type.BOOLEAN)) {
            throw new ModelException(output, "This variable is not true or false, so it needs '=' and a value.");
        }
        return new OutputRule(
                output, loop, index, output.getValue() == null ? null : compiler.compile(output.getValue(), type));
    }

    private Target target(StateInstance use) {
        Loop expected = parameters.get(use.getState());
        if (expected == null) {
            throw new BrokenCode();
        }
        return new Target(
                use.getState(), Arguments.compile(use, use.getState(), expected, use.getArguments(), compiler));
    }

    /** The machine of one process. The frame holds the machine's parameters. */
    private final class Table {
        private final String process;
        private final ControlGraph.Site site;
        private final Architecture variables;
        private final Valuations writes;
        private final Map<State, Family> families = new HashMap<>();
        private final IntList outputs = new IntList();
        private final List<int[]> rows = new ArrayList<>();
        private Interner<Place> places = new Interner<>();

        Table(String process, ControlGraph.Site site, Architecture variables) {
            this.process = process;
            this.site = site;
            this.variables = variables;
            writes = Valuations.of(variables, site.writes());
            parameters.forEach((state, loop) -> families.put(state, new Family(state.getName(), loop, budget, frame)));
        }

        DeclaredMachine.Member build(Target initial) {
            Map<String, Integer> readable = new HashMap<>();
            site.reads().forEach(variable -> readable.put(arena.parts().get(variable), variable));
            List<VariableRange> read = shared.overAll(
                    Comparator.comparing(range -> readable.getOrDefault(range.name(), -1)),
                    (use, range) -> {
                        if (!readable.containsKey(range.name())) {
                            throw new ModelException(use, notIts("read", range.name()));
                        }
                    },
                    (watched, valuations) -> explore(initial, watched, valuations));
            transitionCount += (long) rows.size() * rows.get(0).length;
            Valuations reads = Valuations.of(
                    variables,
                    read.stream()
                            .map(range -> readable.getOrDefault(range.name(), -1))
                            .toList());
            return new DeclaredMachine.Member(
                    process,
                    new MooreMachine(reads, writes, outputs.toArray(), rows.toArray(int[][]::new)),
                    places.values().stream().map(this::name).toList());
        }

        private void explore(Target initial, List<VariableRange> watched, int valuations) {
            places = new Interner<>();
            outputs.clear();
            rows.clear();
            number(initial);
            for (int state = 0; state < places.size(); state++) {
                if (transitionCount + (long) places.size() * Math.max(8, valuations) > MAX_TRANSITIONS) {
                    throw new ModelException(Problem.error(
                            Spans.ofName(syntax),
                            "A machine can have at most 500,000 states and 4,000,000 transitions."));
                }
                Place place = places.get(state);
                family(place.line()).bind(place.key(), frame);
                StateRule rule = Objects.requireNonNull(rules.get(place.line()));
                outputs.add(output(place, rule));
                int[] row = new int[valuations];
                for (int valuation = 0; valuation < valuations; valuation++) {
                    shared.assign(watched, valuation);
                    row[valuation] = rule.reactions().isEmpty()
                            ? state
                            : number(reaction(place, rule, watched).target());
                }
                rows.add(row);
            }
        }

        private ReactionRule reaction(Place place, StateRule rule, List<VariableRange> watched) {
            List<ReactionRule> taken = rule.reactions().stream()
                    .filter(reaction -> !reaction.syntax().isOtherwise())
                    .filter(reaction ->
                            reaction.guard() == null || reaction.guard().holds(frame))
                    .toList();
            if (taken.isEmpty()) {
                taken = rule.reactions().stream()
                        .filter(reaction -> reaction.syntax().isOtherwise())
                        .toList();
            }
            if (taken.size() == 1) {
                return taken.get(0);
            }
            String state = "The state " + Words.quote(name(place));
            String when = watched.isEmpty() ? "" : " for " + shared.describe(watched);
            if (taken.size() > 1) {
                throw new ModelException(
                        taken.get(1).syntax(),
                        state + " has two transitions" + when + ". A machine must be deterministic.");
            }
            State line = place.line();
            String same = line.getParameters().isEmpty()
                    ? line.getName()
                    : line.getName() + "("
                            + String.join(
                                    ", ",
                                    line.getParameters().stream()
                                            .map(parameter -> parameter.getName())
                                            .toList())
                            + ")";
            throw new ModelException(Problem.error(
                    Spans.ofName(line),
                    state + " has no transition" + when + ". A machine must be complete.",
                    new Fix(
                            "Stay in " + Words.quote(line.getName()) + " otherwise",
                            new Edit(Span.at(Spans.of(line).end()), ", " + same + " otherwise"))));
        }

        /** A variable that is true or false is false unless it is listed. */
        private int output(Place place, StateRule rule) {
            Map<Integer, Integer> written = new HashMap<>();
            for (OutputRule output : rule.outputs()) {
                output.loop().run(frame, () -> {
                    int variable = output.variable().applyAsInt(frame);
                    VariableRange range = arena.ranges().get(variable);
                    long value = output.value() == null ? 1 : output.value().integer(frame);
                    if (!site.writes().contains(variable)) {
                        throw new ModelException(output.syntax().getVariable(), notIts("write", range.name()));
                    } else if (range.indexOf(value) < 0) {
                        throw new ModelException(
                                output.syntax(),
                                "The state " + Words.quote(name(place)) + " writes "
                                        + range.type().show(value) + ", but " + Words.quote(range.name()) + " is in "
                                        + range.domain() + ".");
                    } else if (written.put(variable, range.indexOf(value)) != null) {
                        throw new ModelException(
                                output.syntax(),
                                "The state " + Words.quote(name(place)) + " writes " + Words.quote(range.name())
                                        + " twice.");
                    }
                });
            }
            int valuation = 0;
            for (int variable : writes.variables()) {
                VariableRange range = arena.ranges().get(variable);
                if (!written.containsKey(variable) && !range.isBoolean()) {
                    throw new ModelException(Problem.error(
                            Spans.ofName(place.line()),
                            "The state " + Words.quote(name(place)) + " gives " + Words.quote(range.name())
                                    + " no value. Write one, as in [" + range.name() + " = " + range.show(0) + "]."));
                }
                valuation = valuation * range.values().size() + written.getOrDefault(variable, 0);
            }
            return valuation;
        }

        private int number(Target target) {
            return places.intern(
                    new Place(target.state(), family(target.state()).key(target.arguments(), frame)));
        }

        private Family family(State line) {
            return Objects.requireNonNull(families.get(line));
        }

        private String name(Place place) {
            return family(place.line()).name(place.key());
        }

        private String notIts(String verb, String variable) {
            return "The process " + Words.quote(process) + " does not " + verb + " " + Words.quote(variable) + ".";
        }
    }
}
