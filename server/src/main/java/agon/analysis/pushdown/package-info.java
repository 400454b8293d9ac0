/** Pushdown games: calls their solver and checker, and says regions and strategies in terms of stacks. */
package agon.analysis.pushdown;
