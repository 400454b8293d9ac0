/**
 * Synchronous distributed games (chapter 10): a team of processes, each of which reads only some of the variables, plays
 * against the environment.
 *
 * <p>A <em>global state</em> is an array with a value for each variable; values count from 0. Every hop takes one round:
 * what a process writes in a round depends on what it has read in earlier rounds only.
 */
package agon.solver.distributed;
