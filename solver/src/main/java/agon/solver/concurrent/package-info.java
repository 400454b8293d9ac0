/** Concurrent games: both players see the vertex, and pick their actions at the same time (chapter 8). */
package agon.solver.concurrent;
