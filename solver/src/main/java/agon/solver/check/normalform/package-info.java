/** Confirms equilibria and eliminations of games in normal form, from their definitions. */
package agon.solver.check.normalform;
