/** Checkers for two-player games with several objectives. */
package agon.solver.check.multiobjective;
