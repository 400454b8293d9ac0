/**
 * What an analysis has found, as values that every front renders, and the wording that the fronts share. Nothing here
 * knows a family of games, a protocol or a terminal.
 */
package agon.report;
