/** Checkers for games with counters. */
package agon.solver.check.counters;
