/** Two-player games with several bounds on payoffs. */
package agon.analysis.multiobjective;
