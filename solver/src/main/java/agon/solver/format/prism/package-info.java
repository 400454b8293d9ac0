/** Models and properties in the PRISM language: Markov chains, MDPs and stochastic games, turn-based or concurrent. */
package agon.solver.format.prism;
