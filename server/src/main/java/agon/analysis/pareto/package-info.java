/** Several objectives on MDPs: percentile queries, constrained optima and Pareto curves. */
package agon.analysis.pareto;
