/**
 * Confirms solutions. Nothing here uses a solver: the checkers read the definitions of games and objectives, and share
 * only collections and strongly connected components with the code that they check.
 */
package agon.solver.check;
