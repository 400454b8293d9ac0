/** Parity games (chapter 2). Eve wins a play if the largest priority that recurs is even. */
package agon.solver.parity;
