/** The algorithms for games with several objectives. */
package agon.solver.multiobjective.internal;
