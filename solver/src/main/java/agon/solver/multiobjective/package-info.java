/** Two-player games with several bounds on energies and mean payoffs, and beyond-worst-case mean payoff (chapter 14). */
package agon.solver.multiobjective;
