/**
 * Bidding games (chapter 16). Before each move both players bid, and the higher bidder pays and picks an edge. The owners
 * of the arena's vertices are ignored, and a label counts when its edge is taken.
 */
package agon.solver.bidding;
