package agon.solver.normalform;

/**
 * One step of iterated elimination. A round removes every strategy of every player that is dominated at its start.
 *
 * @param round counted from 1
 * @param by a strategy that dominates it in that round
 */
public record Removal(int round, int player, int strategy, int by) {}
