package agon.analysis.distributed;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.language.lowering.DeclaredMachine;
import agon.language.lowering.Goal;
import agon.language.lowering.SharedTest;
import agon.language.lowering.VariableRange;
import agon.language.lowering.Vocabulary;
import agon.language.lowering.Wiring;
import agon.language.scoping.ArenaKind;
import agon.report.Result;
import agon.solver.check.distributed.DistributedCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.internal.Effort;
import agon.solver.distributed.CounterStrategy;
import agon.solver.distributed.DistributedAlgorithm;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.DistributedSolution;
import agon.solver.distributed.DistributedSolver;
import agon.solver.distributed.Lasso;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Proposition;
import agon.solver.distributed.WinningCondition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Games on an architecture. */
public final class DistributedFamily implements Family {
    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.ARCHITECTURE;
    }

    @Override
    public List<String> algorithms() {
        return Arrays.stream(DistributedAlgorithm.values())
                .map(DistributedAlgorithm::keyword)
                .toList();
    }

    @Override
    public Result solve(GameTask task) {
        DistributedGame game = game(task);
        DistributedAlgorithm algorithm = task.options()
                .algorithm()
                .map(name -> DistributedAlgorithm.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(DistributedAlgorithm.PORTFOLIO);
        Optional<Rational> bound = task.inquiry().request().flatMap(call -> call.value("states"));
        Finding finding = !task.inquiry().checked().isEmpty()
                ? check(game, task)
                : bound.isPresent()
                        ? within(game, bound.get().numerator().intValueExact(), algorithm, task)
                        : synthesise(game, algorithm, task);
        return new DistributedResult(task.control(), finding);
    }

    private static Finding synthesise(DistributedGame game, DistributedAlgorithm algorithm, GameTask task) {
        DistributedSolution solution = DistributedSolver.solve(game, algorithm, task.budget());
        if (solution instanceof DistributedSolution.Realisable won) {
            return found(game, won.machines(), won.algorithm(), task);
        }
        DistributedSolution.Unrealisable lost = (DistributedSolution.Unrealisable) solution;
        lost.environment().ifPresent(strategy -> DistributedCheck.verify(game, strategy, task.budget()));
        return new Finding.Lost(lost);
    }

    private static Finding within(DistributedGame game, int states, DistributedAlgorithm algorithm, GameTask task) {
        List<Integer> bounds = Collections.nCopies(game.architecture().processCount(), states);
        return DistributedSolver.solveWithin(game, bounds, algorithm, task.budget())
                .map(machines -> found(game, machines, DistributedAlgorithm.BOUNDED, task))
                .orElseGet(() -> new Finding.TooSmall(states, counterStrategy(game, task.budget())));
    }

    /** A checked strategy that beats machines of every size, if a brief effort finds one. */
    private static Optional<CounterStrategy> counterStrategy(DistributedGame game, Budget budget) {
        Effort effort = new Effort(budget);
        List<CounterStrategy> checked = new ArrayList<>();
        effort.attempt(Effort.BRIEF / 2, () -> {
            if (DistributedSolver.solve(game.relaxation(), DistributedAlgorithm.EXACT, effort.budget())
                    instanceof DistributedSolution.Unrealisable lost) {
                lost.environment().ifPresent(strategy -> {
                    DistributedCheck.verify(game, strategy, effort.budget());
                    checked.add(strategy);
                });
            }
        });
        return checked.stream().findFirst();
    }

    private static Finding found(
            DistributedGame game, List<MooreMachine> machines, DistributedAlgorithm algorithm, GameTask task) {
        task.budget().doing(() -> "checking the machines");
        DistributedCheck.verify(game, machines, task.budget());
        List<NamedMachine> named = machines.stream()
                .map(machine -> new NamedMachine(machine, state -> "s" + (state + 1)))
                .toList();
        return new Finding.Found(named, algorithm);
    }

    private static Finding check(DistributedGame game, GameTask task) {
        Map<String, DeclaredMachine.Member> byProcess = new HashMap<>();
        task.inquiry().checked().stream()
                .flatMap(checked -> ((DeclaredMachine) checked).members().stream())
                .forEach(member -> byProcess.put(member.process(), member));
        List<NamedMachine> named = IntStream.range(0, game.architecture().processCount())
                .mapToObj(process ->
                        Objects.requireNonNull(byProcess.get(task.names().vertex(process))))
                .map(member -> new NamedMachine(member.machine(), member.states()::get))
                .toList();
        List<MooreMachine> machines = named.stream().map(NamedMachine::machine).toList();
        Optional<Lasso> lost = DistributedSolver.losingPlay(game, machines, task.budget());
        lost.ifPresentOrElse(
                play -> DistributedCheck.verifyLoss(game, machines, play, task.budget()),
                () -> DistributedCheck.verify(game, machines, task.budget()));
        return new Finding.Checked(named, lost);
    }

    private static DistributedGame game(GameTask task) {
        Wiring wiring = task.control().arena().wiring();
        WinningCondition condition = condition(task.goal());
        Vocabulary vocabulary = task.names().vocabulary();
        Map<String, Integer> variables = new HashMap<>();
        wiring.ranges().forEach(range -> variables.put(range.name(), variables.size()));
        BitSet colours = condition.colours();
        List<Proposition> propositions =
                new ArrayList<>(Collections.nCopies(colours.length(), new Proposition(List.of(), global -> false)));
        colours.stream()
                .forEach(colour -> propositions.set(
                        colour,
                        proposition(
                                (SharedTest) Objects.requireNonNull(
                                        vocabulary.tests().get(colour)),
                                variables,
                                wiring)));
        return new DistributedGame(wiring.architecture(), propositions, condition);
    }

    private static WinningCondition condition(Goal goal) {
        if (goal.formula().isPresent()) {
            return new WinningCondition.Temporal(goal.formula().get());
        } else if (goal.criterion() instanceof Goal.Unsupported unsupported) {
            throw new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, unsupported.reason());
        }
        return new WinningCondition.Regular(((Goal.Regular) goal.criterion()).objective());
    }

    /** An objective that stands on its own may have been tabulated for wider ranges, in another architecture. */
    private static Proposition proposition(SharedTest test, Map<String, Integer> variables, Wiring wiring) {
        int[] read = test.parts()
                .mapToInt(name -> Objects.requireNonNull(variables.get(name)))
                .toArray();
        int[][] indices = new int[read.length][];
        for (int place = 0; place < read.length; place++) {
            VariableRange assumed = test.ranges().get(place);
            indices[place] = wiring.ranges().get(read[place]).values().stream()
                    .mapToInt(assumed::indexOf)
                    .toArray();
        }
        return new Proposition(
                IntStream.of(read).boxed().toList(),
                global -> test.holdsAt(place -> indices[place][global[read[place]]]));
    }
}
