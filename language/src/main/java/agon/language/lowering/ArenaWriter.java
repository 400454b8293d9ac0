package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.function.ToIntFunction;

/** Writes everything that an {@link Explorer} finds into one of the solver's kinds of arena. */
abstract class ArenaWriter {
    private final LabelTable table;
    /** The builder's id for each id of the table, or -1. The table also holds labels that were only passed through. */
    private final IntList labelIds = new IntList();

    ArenaWriter(LabelTable table) {
        this.table = table;
    }

    static BuiltArena write(Explorer explorer, Budget budget) {
        ArenaWriter writer = explorer.arena.kind() != ArenaKind.ORDINARY
                ? new ControlWriter(explorer)
                : explorer.arena.isConcurrent()
                        ? new ConcurrentWriter(explorer)
                        : explorer.arena.hasChance() ? new WithChance(explorer.labels) : new TurnBased(explorer.labels);
        String subject = "the arena " + Words.quote(explorer.arena.name());
        if (explorer.vertices.count() == 0 && explorer.arena.kind() != ArenaKind.TABLE) {
            throw new ModelException(Problem.error(
                    Spans.ofName(explorer.arena.syntax()),
                    Words.capitalise(subject) + " has no vertex: its ranges are empty."));
        }
        IntList vertexLabels = new IntList();
        long edges = 0;
        budget.doing(() -> "building " + subject + ": " + Words.vertices(explorer.vertices.count()));
        for (int vertex = 0; vertex < explorer.vertices.count(); vertex++) {
            budget.tick();
            Moves moves;
            try {
                moves = explorer.expand(vertex, false);
            } catch (ModelException e) {
                throw new ModelException(Trace.locate(e.problem(), vertex, explorer));
            }
            edges += moves.targets.size();
            budget.checkSize(subject, explorer.vertices.count(), edges);
            writer.add(explorer.ruleOf(vertex).syntax().getOwner(), moves);
            if (moves.label != LabelTable.EMPTY) {
                vertexLabels.growTo(vertex, LabelTable.EMPTY);
                vertexLabels.add(moves.label);
            }
        }
        explorer.release();
        return new BuiltArena(explorer, writer.finish(), vertexLabels);
    }

    /** The owner is a keyword. A sink offers no choice, and is given to Eve. */
    abstract void add(String owner, Moves moves);

    abstract Graph finish();

    final int labelId(int label, ToIntFunction<Label> register) {
        labelIds.growTo(label + 1, -1);
        if (labelIds.get(label) < 0) {
            labelIds.set(label, register.applyAsInt(table.get(label)));
        }
        return labelIds.get(label);
    }

    private static Player player(String owner) {
        return owner.equals("adam") ? Player.ADAM : Player.EVE;
    }

    private static final class TurnBased extends ArenaWriter {
        private final Arena.Builder builder = Arena.builder();
        private final ToIntFunction<Label> register = builder::labelId;

        TurnBased(LabelTable table) {
            super(table);
        }

        @Override
        void add(String owner, Moves moves) {
            builder.vertex(player(owner));
            for (int i = 0; i < moves.targets.size(); i++) {
                builder.edge(moves.targets.get(i), labelId(moves.labels.get(i), register));
            }
        }

        @Override
        Graph finish() {
            return builder.build();
        }
    }

    private static final class WithChance extends ArenaWriter {
        private final StochasticArena.Builder builder = StochasticArena.builder();
        private final ToIntFunction<Label> register = builder::labelId;

        WithChance(LabelTable table) {
            super(table);
        }

        /** A random vertex draws one of its edges uniformly, so they all become its one choice. */
        @Override
        void add(String owner, Moves moves) {
            boolean random = owner.equals("random");
            int choices = moves.choiceEnds.size();
            if (random) {
                builder.chanceVertex().choice();
            } else {
                builder.vertex(player(owner));
            }
            for (int choice = 0; choice < choices; choice++) {
                if (!random) {
                    builder.choice();
                }
                for (int i = moves.firstOutcome(choice); i < moves.choiceEnds.get(choice); i++) {
                    Rational written = moves.probabilities.get(i);
                    Rational probability = random && choices > 1 ? written.divide(Rational.of(choices)) : written;
                    builder.outcome(
                            moves.targets.get(i),
                            builder.probabilityId(probability),
                            labelId(moves.labels.get(i), register));
                }
            }
        }

        @Override
        Graph finish() {
            return builder.build();
        }
    }
}
