/** Games with counters (chapter 13). Start at {@code CounterSolver}. */
package agon.solver.counters;
