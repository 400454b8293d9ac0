package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.TimedCertificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The explored cells and the steps of a propagation, written out only as the checker asks for them. */
final class CellCertificate implements TimedCertificate {
    private final ScaledGame game;
    private final List<Node> explored;
    private final List<Propagation.Step> steps;
    private final boolean isClosed;

    /** By the id of a cell: its place among the explored ones. */
    private final int[] numbers;

    CellCertificate(Propagation propagation, List<Node> explored, boolean isClosed) {
        game = propagation.game;
        steps = propagation.steps;
        this.explored = explored;
        this.isClosed = isClosed;
        numbers = new int[propagation.cells.size()];
        Arrays.fill(numbers, NONE);
        for (int number = 0; number < explored.size(); number++) {
            numbers[explored.get(number).id] = number;
        }
    }

    @Override
    public int cellCount() {
        return explored.size();
    }

    @Override
    public Cell cell(int number) {
        Node cell = explored.get(number);
        List<Integer> successors = new ArrayList<>();
        for (Node successor : cell.successors) {
            successors.add(successor == null ? NONE : numbers[successor.id]);
        }
        return new Cell(cell.location, game.scale.zone(cell.zone), successors);
    }

    @Override
    public int stepCount() {
        return steps.size();
    }

    @Override
    public Step step(int number) {
        Propagation.Step step = steps.get(number);
        return new Step(numbers[step.cell().id], game.scale.federation(step.gained()), written(step.plans()));
    }

    @Override
    public boolean isClosed() {
        return isClosed;
    }

    @Override
    public List<Rule> safeRules(int cell, Budget budget) {
        return written(new Race(game, new Federations(game.scale.clocks(), budget), explored.get(cell)).safePlans());
    }

    private List<Rule> written(List<Plan> plans) {
        return plans.stream().map(plan -> plan.written(game.scale)).toList();
    }
}
