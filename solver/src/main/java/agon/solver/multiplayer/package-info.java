/** Games of several players, each with an ω-regular objective: equilibria and admissibility (chapter 15). */
package agon.solver.multiplayer;
