package agon.report;

import agon.solver.core.Label;
import agon.solver.core.Rational;
import java.util.List;

/**
 * One thing that can be done at a vertex. Without chance it is an edge, and has one outcome with the same id.
 *
 * @param action its name; empty if it has none
 */
public record Move(int id, String action, List<Outcome> outcomes) {
    public record Outcome(int id, int target, Rational probability, Label label) {}
}
