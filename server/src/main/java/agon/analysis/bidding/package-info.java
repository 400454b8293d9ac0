/** Bidding games in the user's names: thresholds, bids and moves. */
package agon.analysis.bidding;
