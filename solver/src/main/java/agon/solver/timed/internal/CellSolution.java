package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.Configuration;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedCertificate;
import agon.solver.timed.TimedSolution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What a propagation has found, in the terms of the public API. */
final class CellSolution implements TimedSolution {
    /** Which configurations are decided. */
    enum Extent {
        ATTRACTORS,
        CELLS,
        EVERYWHERE
    }

    private final ScaledGame game;
    private final List<Configuration> starts;
    private final Extent extent;
    private final List<List<Node>> cellsAt;
    private final Map<Integer, List<Plan>> plansAt = new HashMap<>();
    private final TimedCertificate certificate;

    /** By location, if all is decided: the winning region, so that reading it takes no work. A whole one is one zone. */
    private final List<List<Dbm>> regions = new ArrayList<>();

    CellSolution(Propagation propagation, List<Configuration> starts, Extent extent) {
        game = propagation.game;
        this.starts = List.copyOf(starts);
        this.extent = extent;
        List<Node> explored =
                propagation.cells.stream().filter(cell -> cell.isExplored).toList();
        cellsAt = Node.byLocation(explored, game.arena.vertexCount());
        for (Propagation.Step step : propagation.steps) {
            if (!step.plans().isEmpty()) {
                plansAt.computeIfAbsent(step.cell().location, location -> new ArrayList<>(2))
                        .addAll(step.plans());
            }
        }
        Federations sets = propagation.sets;
        for (Node cell : extent == Extent.EVERYWHERE ? explored : List.<Node>of()) {
            regions.add(
                    game.game.isSafety()
                            ? sets.complement(cell.attractor)
                            : sets.covers(cell.attractor, cell.zone) ? List.of(cell.zone) : cell.attractor);
        }
        certificate = new CellCertificate(propagation, explored, extent != Extent.ATTRACTORS);
    }

    @Override
    public boolean isComplete() {
        return extent == Extent.EVERYWHERE;
    }

    @Override
    public List<Configuration> starts() {
        return starts;
    }

    @Override
    public Optional<Boolean> eveWins(Configuration configuration) {
        long[] point = game.scale.around(configuration.valuation());
        List<Node> cells = cellsAt.get(configuration.location());
        if (game.game.marksLocation(configuration.location())
                || cells.stream().anyMatch(cell -> cell.isAttracted(point))) {
            return Optional.of(!game.game.isSafety());
        }
        return extent != Extent.ATTRACTORS && cells.stream().anyMatch(cell -> cell.zone.includes(point))
                ? Optional.of(game.game.isSafety())
                : Optional.empty();
    }

    @Override
    public Federation winning(int location, Budget budget) {
        return regions.isEmpty()
                ? part(location, !game.game.isSafety(), budget)
                : game.scale.federation(regions.get(location), budget);
    }

    @Override
    public Federation losing(int location, Budget budget) {
        return part(location, game.game.isSafety(), budget);
    }

    private Federation part(int location, boolean attracted, Budget budget) {
        if (game.game.marksLocation(location)) {
            return attracted ? Federation.ALL : Federation.NONE;
        }
        Federations sets = new Federations(game.scale.clocks(), budget);
        List<Dbm> union = new ArrayList<>();
        for (Node cell : cellsAt.get(location)) {
            List<Dbm> zones = cell.attractor;
            if (!attracted) {
                zones = extent == Extent.ATTRACTORS ? List.of() : sets.subtract(List.of(cell.zone), zones);
            }
            if (union.isEmpty()) {
                union.addAll(zones);
            } else {
                sets.addAll(union, zones);
            }
        }
        return game.scale.federation(union, budget);
    }

    @Override
    public Optional<Move> move(Configuration configuration, Budget budget) {
        long[] point = game.scale.around(configuration.valuation());
        List<Node> around = cellsAt.get(configuration.location()).stream()
                .filter(cell -> cell.zone.includes(point))
                .toList();
        return new Timing(game, budget).move(plans(configuration.location(), around, budget), configuration);
    }

    @Override
    public List<Advice> advice(int location, Budget budget) {
        return new Advising(game, budget).of(plans(location, cellsAt.get(location), budget));
    }

    @Override
    public OptionalInt zenoEdge(Budget budget) {
        return game.game.isSafety()
                ? new ZenoCycles(game, location -> plans(location, cellsAt.get(location), budget), budget).find()
                : OptionalInt.empty();
    }

    private List<Plan> plans(int location, List<Node> cells, Budget budget) {
        if (!game.game.isSafety()) {
            return plansAt.getOrDefault(location, List.of());
        } else if (extent == Extent.ATTRACTORS || game.game.marksLocation(location)) {
            return List.of();
        }
        Federations sets = new Federations(game.scale.clocks(), budget);
        return cells.stream()
                .flatMap(cell -> new Race(game, sets, cell).safePlans().stream())
                .toList();
    }

    @Override
    public TimedCertificate certificate() {
        return certificate;
    }
}
