/** Games with counters (chapter 13). Start at {@link agon.solver.counters.CounterSolver}. */
package agon.solver.counters;
