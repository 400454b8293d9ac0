/** The meaning of temporal formulas, straight from their definition, and the checks that rest on it. */
package agon.solver.check.ltl;
