/** Several objectives on a Markov decision process: percentile queries, constrained optima and Pareto curves (chapter 14). */
package agon.solver.pareto;
