/** The strategies and certificates with which solutions of counter games prove themselves. Plain values. */
package agon.solver.counters.proof;
