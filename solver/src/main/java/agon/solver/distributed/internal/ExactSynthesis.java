package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.Interner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.DistributedAlgorithm;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.DistributedSolution;
import agon.solver.distributed.InformationPreorder;
import agon.solver.distributed.MooreMachine;
import agon.solver.distributed.Valuations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides a game whose information preorder is total (chapter 10), with one exponential for each class after the first.
 *
 * <p>A <em>level</em> is a class of the quotient, fused with all the less informed ones. The automaton of the first level
 * is deterministic, and each next one is a {@link Residue}. If nobody reads some input, a level that sees it and adds no
 * writes is put first. Machines are then found from the last level up, each by a {@link Membership} game.
 *
 * <p>Two cheaper questions come first. Residues start narrow, with only the moves that tell the rest most, and are widened
 * while the answer is "no" and moves were left out. And a game that is lost even if every infinite run accepts is lost,
 * which takes only subset constructions to see.
 *
 * <p>If the budget ends {@link #solve}, the next call takes up the question that was cut short.
 */
final class ExactSynthesis {
    private record Level(List<Integer> reads, List<Integer> writes, List<Integer> members) {}

    /** The reduced automata of the levels above the last one reached, and the emptiness game of that. */
    private record Descent(List<TreeAutomaton> automata, Membership last, boolean narrowed) {}

    private static final int WIDENING = 8;

    private final DistributedGame game;
    private final Architecture architecture;
    private final Budget budget;
    private final List<Level> levels = new ArrayList<>();
    private final int hiddenLevels;
    private @Nullable TreeAutomaton first;
    private int width = 1;
    private boolean safetyWon;

    ExactSynthesis(DistributedGame game, InformationPreorder preorder, Budget budget) {
        this.game = game;
        this.budget = budget;
        architecture = game.architecture();

        Architecture quotient = preorder.quotient();
        List<Integer> writes = new ArrayList<>();
        for (int merged = quotient.processCount() - 1; merged >= 0; merged--) {
            writes.addAll(quotient.writes(merged));
            levels.add(
                    0,
                    new Level(
                            varying(quotient.reads(merged)),
                            List.copyOf(writes),
                            preorder.classes().get(merged)));
        }
        List<Integer> inputs = varying(architecture.inputs());
        hiddenLevels = levels.isEmpty() || !levels.get(0).reads().equals(inputs) ? 1 : 0;
        if (hiddenLevels > 0) {
            levels.add(0, new Level(inputs, writes, List.of()));
        }
    }

    private List<Integer> varying(List<Integer> variables) {
        return variables.stream()
                .filter(variable -> architecture.size(variable) > 1)
                .toList();
    }

    /** Whether {@link #solve} has got as far as splitting: a team that saw every input would win. */
    boolean isSplitting() {
        return first != null;
    }

    DistributedSolution solve() {
        if (first == null) {
            TreeAutomaton automaton = branches();
            Membership emptiness = Membership.emptiness(architecture, automaton, budget);
            if (!emptiness.isWon()) {
                return new DistributedSolution.Unrealisable(0, Optional.of(emptiness.counterStrategy()));
            }
            if (levels.size() == 1) {
                return won(List.of(), emptiness);
            }
            first = automaton.reduced(emptiness::acceptsSome, budget);
        }
        while (true) {
            boolean relaxed = !safetyWon && !first.isSafety();
            Descent descent = descend(relaxed ? first.withoutLiveness(budget) : first);
            if (descent.last().isWon() && relaxed) {
                safetyWon = true;
            } else if (descent.last().isWon()) {
                return won(descent.automata(), descent.last());
            } else if (descent.narrowed()) {
                width = (int) Math.min(Integer.MAX_VALUE, (long) WIDENING * width);
            } else {
                return new DistributedSolution.Unrealisable(descent.automata().size() - hiddenLevels, Optional.empty());
            }
        }
    }

    /** Splits off one level after the other, until an automaton is empty or the last. */
    private Descent descend(TreeAutomaton top) {
        List<TreeAutomaton> automata = new ArrayList<>(List.of(top));
        boolean narrowed = false;
        while (true) {
            Level level = levels.get(automata.size());
            Residue residue = new Residue(
                    architecture,
                    automata.get(automata.size() - 1),
                    Valuations.of(architecture, level.reads()),
                    Valuations.of(architecture, level.writes()),
                    width,
                    budget);
            TreeAutomaton automaton = residue.build();
            narrowed |= residue.isNarrowed();
            Membership emptiness = Membership.emptiness(architecture, automaton, budget);
            if (!emptiness.isWon() || automata.size() == levels.size() - 1) {
                return new Descent(automata, emptiness, narrowed);
            }
            automata.add(automaton.reduced(emptiness::acceptsSome, budget));
        }
    }

    /** The deterministic automaton of the trees all of whose branches meet the condition. */
    private TreeAutomaton branches() {
        Valuations reads = Valuations.of(architecture, levels.get(0).reads());
        Valuations writes = Valuations.of(architecture, levels.get(0).writes());
        budget.doing(() -> "building the automaton of the condition");
        long rounds = (long) reads.count() * writes.count();
        Limits.check("the automaton of the condition", 1, rounds, budget);
        Interner<Label> letters = new Interner<>();
        int[] letterOfRound = new int[(int) rounds];
        int[] global = new int[architecture.variableCount()];
        Conditions.Alphabet alphabet = new Conditions.Alphabet(game, game.condition());
        for (int round = 0; round < rounds; round++) {
            budget.tick(alphabet.colourCount() + 1);
            writes.write(round / reads.count(), global);
            reads.write(round % reads.count(), global);
            letterOfRound[round] = letters.intern(Label.ofColours(alphabet.colours(global)));
            Limits.require("the automaton of the condition", letters.size(), Conditions.MAX_LETTERS, "letters");
        }
        WordAutomaton word =
                new WordAutomaton(Conditions.objective(game.condition(), budget), letters.values(), budget);
        Limits.check("the automaton of the condition", word.stateCount(), word.stateCount() * rounds, budget);
        TreeAutomaton automaton = new TreeAutomaton(reads, writes);
        int[] move = new int[1 + 2 * reads.count()];
        for (int state = 0; state < word.stateCount(); state++) {
            automaton.addState();
            for (int label = 0; label < writes.count(); label++) {
                budget.tick(reads.count());
                move[0] = label;
                for (int direction = 0; direction < reads.count(); direction++) {
                    int letter = letterOfRound[label * reads.count() + direction];
                    move[1 + 2 * direction] = word.target(state, letter);
                    move[2 + 2 * direction] = word.priority(state, letter);
                }
                automaton.addMove(move);
            }
        }
        return automaton;
    }

    private DistributedSolution won(List<TreeAutomaton> automata, Membership last) {
        MooreMachine[] machines = new MooreMachine[architecture.processCount()];
        MooreMachine fused = last.machine();
        for (int index = levels.size() - 1; index >= hiddenLevels; index--) {
            if (index < levels.size() - 1) {
                fused = new Membership(architecture, automata.get(index), fused, budget).machine();
            }
            fused = Machines.minimal(architecture, fused, levels.get(index).writes(), budget);
            for (int process : levels.get(index).members()) {
                machines[process] = Machines.minimal(architecture, fused, architecture.writes(process), budget);
            }
        }
        return new DistributedSolution.Realisable(Arrays.asList(machines), DistributedAlgorithm.EXACT);
    }
}
