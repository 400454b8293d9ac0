/**
 * Timed games (chapter 11): reachability and safety, by a backward and a forward algorithm on zones.
 *
 * <p>Both players propose a delay and an edge of their own, or decline to move. The shorter delay is played, and ties go
 * to Adam. Plays in which time converges count like any other. These games are not determined, so the answer is whether
 * Eve has a winning strategy, and never that Adam has one.
 */
package agon.solver.timed;
