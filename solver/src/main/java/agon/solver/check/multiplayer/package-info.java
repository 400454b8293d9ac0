/** Checkers for games of several players. Each question becomes one about the plays of a graph without an opponent. */
package agon.solver.check.multiplayer;
