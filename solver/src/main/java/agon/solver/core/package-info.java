/** What every family of games is built on: numbers, arenas, strategies and budgets. */
package agon.solver.core;
