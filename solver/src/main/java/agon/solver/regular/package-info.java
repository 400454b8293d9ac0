/** Games with ω-regular objectives on finite arenas, and Zielonka trees (chapters 1 and 3). */
package agon.solver.regular;
