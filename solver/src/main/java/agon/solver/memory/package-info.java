/** How simple a winning strategy can be: for an ω-regular objective on all arenas, and for one game (chapter 4). */
package agon.solver.memory;
