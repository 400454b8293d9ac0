/** Markov chains, Markov decision processes and turn-based stochastic games (chapters 6 and 7). */
package agon.solver.stochastic;
