/** Linear programs and matrix games, with exact answers and their proofs. */
package agon.solver.linear;
