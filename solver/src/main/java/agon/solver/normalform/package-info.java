/** Games of one simultaneous move among any number of players, each with a payoff of their own (chapter 15). */
package agon.solver.normalform;
