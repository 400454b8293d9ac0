package agon.analysis.distributed;

import agon.language.lowering.VariableRange;
import agon.language.lowering.Wiring;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.report.Illustration;
import agon.report.Illustration.Arrow;
import agon.report.Illustration.Node;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Machines as Agon source, as JSON and as a picture; and the environment's strategy as a table and as JSON. */
final class StrategyTexts {
    /** Wording a state takes time that is up to quadratic in its transitions. */
    private static final int MOST_VALUATIONS = 4_096;

    private static final int MOST_TRANSITIONS = 100_000;

    private static final int LONGEST_BRIEF_SOURCE = 4_000;

    private final ControlBoard board;
    private final Wiring wiring;

    StrategyTexts(ControlBoard board) {
        this.board = board;
        wiring = board.arena().wiring();
    }

    static boolean canList(int states, Valuations read) {
        return read.count() <= MOST_VALUATIONS && (long) states * read.count() <= MOST_TRANSITIONS;
    }

    /** A declaration that can be pasted into the model and checked; or, if there are more states, their number. */
    Block source(int process, NamedMachine named, int mostStates) {
        MooreMachine machine = named.machine();
        String owner = board.names().vertex(process);
        if (named.size() > mostStates || !canList(named.size(), machine.reads())) {
            return new Block.Paragraph("The machine of " + owner + " has " + Words.count(named.size(), "state")
                    + (canList(named.size(), machine.reads())
                            ? "; --strategy lists them."
                            : ", and too many transitions to list."));
        }
        Guards guards = new Guards(machine.reads(), wiring.ranges());
        StringBuilder text = new StringBuilder("machine "
                + Words.capitalise(
                        owner.replace("-", "m").replaceAll("[(,]", "_").replace(")", "")) + " for " + owner + " on "
                + board.arena().rules().name() + " {\n");
        for (int state = 0; state < named.size(); state++) {
            String written = output(machine, state);
            text.append("  state ").append(named.state(state)).append(written.isEmpty() ? "" : " [" + written + "]");
            List<Guards.Case> cases = cases(guards, machine, state);
            if (cases.size() > 1 || cases.get(0).value() != state) {
                text.append(cases.stream()
                        .map(next -> named.state(next.value()) + next.suffix())
                        .collect(Collectors.joining(", ", " -> ", "")));
            }
            text.append('\n');
        }
        return mostStates < Integer.MAX_VALUE && text.length() > LONGEST_BRIEF_SOURCE
                ? new Block.Paragraph("The machine of " + owner + " has long guards; --strategy lists them.")
                : new Block.Verbatim(text + "}", true);
    }

    Map<String, Object> fields(int process, NamedMachine named) {
        MooreMachine machine = named.machine();
        Map<String, Object> fields =
                new LinkedHashMap<>(Map.of("process", board.names().vertex(process)));
        if (canList(named.size(), machine.reads())) {
            Guards guards = new Guards(machine.reads(), wiring.ranges());
            List<Object> states = new ArrayList<>();
            for (int state = 0; state < named.size(); state++) {
                states.add(object(
                        "state", named.state(state),
                        "writes", values(machine.writes(), machine.output(state)),
                        "transitions",
                                cases(guards, machine, state).stream()
                                        .map(next -> object("on", guard(next), "to", named.state(next.value())))
                                        .toList()));
            }
            fields.put("states", states);
        }
        return fields;
    }

    /** As many whole machines as fit, from that of the given process on. */
    Illustration diagram(List<NamedMachine> machines, int limit, int first, Budget budget) {
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        int shown = 0;
        for (int i = 0; i < machines.size(); i++) {
            int process = (Math.max(0, first) + i) % machines.size();
            NamedMachine named = machines.get(process);
            MooreMachine machine = named.machine();
            if (nodes.size() + named.size() <= limit && canList(named.size(), machine.reads())) {
                Guards guards = new Guards(machine.reads(), wiring.ranges());
                int offset = nodes.size();
                shown++;
                for (int state = 0; state < named.size(); state++) {
                    budget.check();
                    String name = board.names().vertex(process) + ": " + named.state(state);
                    nodes.add(new Node(name, output(machine, state), Illustration.Outline.TAG, Tint.EVE, state == 0));
                    for (Guards.Case next : cases(guards, machine, state)) {
                        String label = next.isLast() && next.guard().length() > 24 ? "otherwise" : next.guard();
                        arrows.add(new Arrow(offset + state, offset + next.value(), List.of(label), Tint.PLAIN, false));
                    }
                }
            }
        }
        return new Illustration.Diagram(
                nodes,
                arrows,
                "Under each state stands what it writes; a variable that is not named there is false."
                        + (shown < machines.size()
                                ? " Shown: " + shown + " of " + Words.count(machines.size(), "machine") + "."
                                : ""));
    }

    List<Block> table(CounterStrategy strategy, int mostStates) {
        if (strategy.stateCount() > mostStates || !canList(strategy.stateCount(), strategy.sees())) {
            return List.of(
                    new Block.Paragraph("The environment's strategy has " + Words.count(strategy.stateCount(), "state")
                            + (canList(strategy.stateCount(), strategy.sees())
                                    ? "; --strategy lists them."
                                    : ", and too many transitions to list.")));
        } else if (strategy.sets().variables().isEmpty()) {
            return List.of(new Block.Paragraph("No play meets the condition, whatever the inputs are."));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Reply reply : replies(strategy)) {
            rows.add(List.of(
                    String.valueOf(reply.state() + 1),
                    reply.when().guard().isEmpty()
                            ? "anything"
                            : reply.when().isLast()
                                    ? "anything else"
                                    : reply.when().guard(),
                    values(strategy.sets(), reply.answer()).entrySet().stream()
                            .map(entry -> entry.getKey() + " = " + entry.getValue())
                            .collect(Collectors.joining(", ")),
                    String.valueOf(reply.next() + 1)));
        }
        return List.of(
                new Block.Paragraph(
                        "The environment's strategy, which starts in state 1 and answers within the round:"),
                new Block.Table(List.of("State", "The team writes", "Inputs", "Next state"), rows));
    }

    List<Map<String, Object>> fields(CounterStrategy strategy) {
        return !canList(strategy.stateCount(), strategy.sees())
                ? List.of()
                : replies(strategy).stream()
                        .map(reply -> object(
                                "state",
                                reply.state() + 1,
                                "on",
                                guard(reply.when()),
                                "inputs",
                                values(strategy.sets(), reply.answer()),
                                "nextState",
                                reply.next() + 1))
                        .toList();
    }

    private record Reply(int state, Guards.Case when, int answer, int next) {}

    private List<Reply> replies(CounterStrategy strategy) {
        Guards guards = new Guards(strategy.sees(), wiring.ranges());
        List<Reply> replies = new ArrayList<>();
        for (int state = 0; state < strategy.stateCount(); state++) {
            int from = state;
            Map<List<Integer>, Integer> firstAlike = new LinkedHashMap<>();
            int[] alike = IntStream.range(0, strategy.sees().count())
                    .map(seen -> firstAlike.computeIfAbsent(
                            List.of(strategy.answer(from, seen), strategy.next(from, seen)), key -> seen))
                    .toArray();
            guards.of(seen -> alike[seen])
                    .forEach(when -> replies.add(new Reply(
                            from, when, strategy.answer(from, when.value()), strategy.next(from, when.value()))));
        }
        return replies;
    }

    private static List<Guards.Case> cases(Guards guards, MooreMachine machine, int state) {
        return guards.of(read -> machine.next(state, read));
    }

    private static String guard(Guards.Case when) {
        return when.guard().isEmpty() ? "true" : when.guard();
    }

    /** What stands in a state's brackets. */
    private String output(MooreMachine machine, int state) {
        int[] global = new int[wiring.ranges().size()];
        machine.writes().write(machine.output(state), global);
        List<String> written = new ArrayList<>();
        for (int variable : machine.writes().variables()) {
            VariableRange range = wiring.ranges().get(variable);
            if (!range.isBoolean() || global[variable] == 1) {
                written.add(range.name() + (range.isBoolean() ? "" : " = " + range.show(global[variable])));
            }
        }
        return String.join(", ", written);
    }

    private Map<String, String> values(Valuations variables, int valuation) {
        int[] global = new int[wiring.ranges().size()];
        variables.write(valuation, global);
        Map<String, String> values = new LinkedHashMap<>();
        for (int variable : variables.variables()) {
            values.put(
                    wiring.ranges().get(variable).name(),
                    wiring.ranges().get(variable).show(global[variable]));
        }
        return values;
    }

    /** Takes keys and values in turn, and keeps their order. */
    static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }
}
