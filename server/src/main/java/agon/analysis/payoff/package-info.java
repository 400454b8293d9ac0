/** Games with payoffs, in the terms of a report. */
package agon.analysis.payoff;
