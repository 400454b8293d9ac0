package agon.solver.check.internal.timed;

import static agon.solver.timed.TimedCertificate.NONE;

import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.timed.TimedArena;
import agon.solver.timed.TimedCertificate.Rule;
import agon.solver.timed.TimedGame;
import java.util.ArrayList;
import java.util.List;

/**
 * One round of the game from a cell, judged by the attractors confirmed so far. Eve's rules are confirmed by following
 * them forwards, where the solver computes predecessors.
 */
final class Round {
    private final TimedGame game;
    private final TimedArena arena;
    private final Space space;
    private final List<Claim> cells;
    private final Claim cell;
    private final int firstEdge;
    private final int endEdge;

    Round(TimedGame game, Space space, List<Claim> cells, Claim cell) {
        this.game = game;
        this.space = space;
        this.cells = cells;
        this.cell = cell;
        arena = game.arena();
        firstEdge = arena.firstEdge(cell.location());
        endEdge = arena.endEdge(cell.location());
    }

    void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException("at location " + cell.location() + ", " + fault);
        }
    }

    /** Confirms that each edge that does not decide the play leads into the cell that is named for it. */
    void confirmClosed() {
        for (int edge = firstEdge; edge < endEdge; edge++) {
            int successor = cell.successors().get(edge - firstEdge);
            for (Polytope enabled : space.common(space.guard(edge), cell.zone())) {
                require(
                        game.decides(edge)
                                || (successor != NONE
                                        && enabled.afterReset(arena.resets(edge))
                                                .isWithin(cells.get(successor).zone())),
                        "edge " + edge + " leaves the zones that were explored");
            }
        }
    }

    /** Confirms that following the rule is good for Eve, whenever Adam cuts in. Returns where it applies. */
    List<Polytope> confirm(Rule rule) {
        boolean waits = rule.edge() == NONE;
        require(
                waits
                        ? game.isSafety()
                        : rule.edge() >= firstEdge && rule.edge() < endEdge && arena.owner(rule.edge()) == Player.EVE,
                "Eve's rule names no edge of hers");
        Polytope until = waits ? space.everything() : space.read(rule.until());
        List<Polytope> from = space.common(space.read(rule.from()), cell.zone());
        for (Polytope start : from) {
            Polytope moment = until == null ? null : start.later().and(until);
            Polytope onTheWay = moment == null ? null : start.later().and(moment.earlier());
            if (moment == null || onTheWay == null || !start.isWithin(onTheWay)) {
                throw new VerificationException("at location " + cell.location() + ", Eve waits for what never comes");
            } else if (!waits) {
                require(space.covers(space.guard(rule.edge()), moment), "Eve takes an edge against its guard");
                require(suitsEve(rule.edge(), moment), "Eve's edge " + rule.edge() + " does not keep her winning");
            }
            for (int edge = firstEdge; edge < endEdge; edge++) {
                if (arena.owner(edge) == Player.ADAM) {
                    for (Polytope enabled : space.common(space.guard(edge), onTheWay)) {
                        require(suitsEve(edge, enabled), "Adam's edge " + edge + " beats Eve's rule");
                    }
                }
            }
        }
        return from;
    }

    private boolean suitsEve(int edge, Polytope taken) {
        if (game.decides(edge)) {
            return !game.isSafety();
        }
        Polytope after = taken.afterReset(arena.resets(edge));
        return game.isSafety()
                ? space.common(attractorAfter(edge), after).isEmpty()
                : space.covers(attractorAfter(edge), after);
    }

    private List<Polytope> attractorAfter(int edge) {
        int successor = cell.successors().get(edge - firstEdge);
        return successor == NONE ? List.of() : cells.get(successor).attractor();
    }

    /**
     * Confirms that from these valuations, Adam has a move that is bad for Eve no later than any move of hers that is
     * good for her; in a safety game, also if she never moves.
     */
    void confirmHelpless(List<Polytope> valuations) {
        if (valuations.isEmpty()) {
            return;
        }
        List<Polytope> threats = moves(Player.ADAM, game.isSafety());
        if (game.isSafety()) {
            List<Polytope> ahead = threats.stream().map(Polytope::earlier).toList();
            valuations.forEach(
                    start -> require(space.covers(ahead, start), "Eve is said to lose where she can just wait"));
        }
        for (Polytope chance : space.without(moves(Player.EVE, !game.isSafety()), threats)) {
            Polytope before = chance.earlier();
            // The chance is convex and holds no threat, so a threat that can reach it comes before all of it.
            List<Polytope> blocked = space.common(threats, before).stream()
                    .map(Polytope::earlier)
                    .toList();
            for (Polytope start : space.common(valuations, before)) {
                require(space.covers(blocked, start), "Eve is said to lose where she has a good move");
            }
        }
    }

    /** Where the player has an edge that sees a mark or enters an attractor; or else one that does neither. */
    private List<Polytope> moves(Player player, boolean attracted) {
        List<Polytope> union = new ArrayList<>();
        for (int edge = firstEdge; edge < endEdge; edge++) {
            if (arena.owner(edge) != player) {
                continue;
            }
            List<Polytope> enabled = space.common(space.guard(edge), cell.zone());
            List<Polytope> entering = game.decides(edge) ? enabled : entering(edge, enabled);
            for (Polytope polytope : attracted ? entering : space.without(enabled, entering)) {
                space.include(union, polytope);
            }
        }
        return union;
    }

    private List<Polytope> entering(int edge, List<Polytope> enabled) {
        List<Polytope> entering = new ArrayList<>();
        for (Polytope source : enabled) {
            for (Polytope target : attractorAfter(edge)) {
                space.tick();
                Space.addUnlessEmpty(entering, target.beforeReset(arena.resets(edge), source));
            }
        }
        return entering;
    }
}
