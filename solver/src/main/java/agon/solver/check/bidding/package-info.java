/** Confirms the solutions of bidding games, from the rules of bidding and in exact arithmetic. */
package agon.solver.check.bidding;
