package agon.solver.check.internal.timed;

import java.util.ArrayList;
import java.util.List;

/** A cell of a certificate, with the part of its attractor that has been confirmed. */
record Claim(int location, Polytope zone, List<Integer> successors, List<Polytope> attractor) {
    Claim(int location, Polytope zone, List<Integer> successors) {
        this(location, zone, successors, new ArrayList<>(1));
    }
}
