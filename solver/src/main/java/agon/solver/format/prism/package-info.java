/** Models and properties in the PRISM language: Markov chains, MDPs and turn-based stochastic games. */
package agon.solver.format.prism;
