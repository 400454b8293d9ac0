package agon.solver.check.internal.timed;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.timed.Configuration;
import agon.solver.timed.TimedArena;
import agon.solver.timed.TimedCertificate;
import agon.solver.timed.TimedGame;
import agon.solver.timed.TimedSolution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Goes through a certificate. Its steps show by induction that the attractors are not too large, and one more round from
 * the rest of each cell shows that they are not too small.
 */
public final class Replay {
    private final TimedGame game;
    private final TimedArena arena;
    private final TimedCertificate certificate;
    private final Budget budget;
    private final Space space;
    private final List<Claim> cells = new ArrayList<>();

    public Replay(TimedGame game, TimedCertificate certificate, Budget budget) {
        this.game = game;
        this.certificate = certificate;
        this.budget = budget;
        arena = game.arena();
        space = new Space(arena, budget);
    }

    public void confirm(TimedSolution solution) {
        for (int cell = 0; cell < certificate.cellCount(); cell++) {
            cells.add(read(certificate.cell(cell)));
        }
        cells.forEach(this::confirmSuccessors);
        for (int step = 0; step < certificate.stepCount(); step++) {
            confirmStep(certificate.step(step));
        }
        for (int cell = 0; cell < cells.size() && certificate.isClosed(); cell++) {
            confirmRest(cell);
        }
        if (solution.isComplete()) {
            confirmRegions(solution);
        }
        confirmStarts(solution);
    }

    private static void require(boolean holds, int location, String fault) {
        if (!holds) {
            throw new VerificationException("at location " + location + ", " + fault);
        }
    }

    private Claim read(TimedCertificate.Cell cell) {
        space.tick();
        Polytope zone = space.read(cell.zone());
        if (zone == null || !zone.later().isWithin(zone)) {
            throw new VerificationException("at location " + cell.location() + ", waiting leaves a cell");
        }
        Claim claim = new Claim(cell.location(), zone, cell.successors());
        if (game.marksLocation(cell.location())) {
            claim.attractor().add(zone);
        }
        return claim;
    }

    private void confirmSuccessors(Claim cell) {
        if (game.marksLocation(cell.location())) {
            return;
        }
        int first = arena.firstEdge(cell.location());
        int count = arena.endEdge(cell.location()) - first;
        require(cell.successors().size() == count, cell.location(), "a cell leaves out an edge");
        for (int index = 0; index < count; index++) {
            budget.tick();
            int successor = cell.successors().get(index);
            require(
                    successor == TimedCertificate.NONE
                            || cells.get(successor).location() == arena.target(first + index),
                    cell.location(),
                    "an edge is said to lead elsewhere");
        }
    }

    private void confirmStep(TimedCertificate.Step step) {
        space.tick();
        Claim cell = cells.get(step.cell());
        require(!game.marksLocation(cell.location()), cell.location(), "a step starts from a mark");
        Round round = new Round(game, space, cells, cell);
        List<Polytope> gained = space.common(space.read(step.gained()), cell.zone());
        if (game.isSafety()) {
            round.confirmHelpless(gained);
        } else {
            List<Polytope> won = new ArrayList<>(cell.attractor());
            step.rules().forEach(rule -> won.addAll(round.confirm(rule)));
            gained.forEach(part -> round.require(space.covers(won, part), "Eve is said to win where she has no rule"));
        }
        gained.forEach(part -> space.include(cell.attractor(), part));
    }

    private void confirmRest(int number) {
        space.tick();
        Claim cell = cells.get(number);
        if (game.marksLocation(cell.location())) {
            return;
        }
        Round round = new Round(game, space, cells, cell);
        round.confirmClosed();
        if (!game.isSafety()) {
            round.confirmHelpless(space.without(List.of(cell.zone()), cell.attractor()));
        } else if (!space.covers(cell.attractor(), cell.zone())) {
            List<Polytope> settled = new ArrayList<>(cell.attractor());
            certificate.safeRules(number, budget).forEach(rule -> settled.addAll(round.confirm(rule)));
            round.require(space.covers(settled, cell.zone()), "Eve is said to win where she has no rule");
        }
    }

    private void confirmRegions(TimedSolution solution) {
        BitSet confirmed = new BitSet();
        for (Claim cell : cells) {
            if (certificate.isClosed() && space.everything().isWithin(cell.zone())) {
                List<Polytope> said = space.read(solution.winning(cell.location(), budget));
                boolean agrees = game.isSafety() ? complement(said, cell.attractor()) : same(said, cell.attractor());
                require(agrees, cell.location(), "the winning region is not the one that the certificate shows");
                confirmed.set(cell.location());
            }
        }
        int missing = confirmed.nextClearBit(0);
        require(missing == arena.vertexCount(), missing, "the certificate does not decide every valuation");
    }

    private boolean same(List<Polytope> first, List<Polytope> second) {
        return first.stream().allMatch(part -> space.covers(second, part))
                && second.stream().allMatch(part -> space.covers(first, part));
    }

    private boolean complement(List<Polytope> first, List<Polytope> second) {
        List<Polytope> both = new ArrayList<>(second);
        both.addAll(first);
        return first.stream().allMatch(part -> space.common(second, part).isEmpty())
                && space.covers(both, space.everything());
    }

    private void confirmStarts(TimedSolution solution) {
        Map<Integer, List<Claim>> byLocation = new HashMap<>();
        solution.starts().forEach(start -> byLocation.put(start.location(), new ArrayList<>()));
        for (Claim cell : cells) {
            List<Claim> wanted = byLocation.get(cell.location());
            if (wanted != null) {
                wanted.add(cell);
            }
        }
        for (Configuration start : solution.starts()) {
            List<Rational> readings = space.readings(start.valuation());
            boolean attracted = game.marksLocation(start.location());
            boolean decided = attracted;
            for (Claim cell : byLocation.getOrDefault(start.location(), List.of())) {
                space.tick();
                if (!attracted && cell.zone().contains(readings)) {
                    attracted = cell.attractor().stream().anyMatch(part -> part.contains(readings));
                    decided = attracted || certificate.isClosed();
                }
            }
            require(
                    decided && solution.eveWins(start).equals(Optional.of(attracted != game.isSafety())),
                    start.location(),
                    "the answer for a start is not the one that the certificate shows");
        }
    }
}
