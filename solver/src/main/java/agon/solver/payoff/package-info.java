/** Turn-based games with payoffs: exact values, optimal strategies and thresholds (chapter 5). */
package agon.solver.payoff;
