package agon.solver.stochastic;

/** How certain Eve has to be of her objective in order to win. */
public enum Certainty {
    /** On every play, whatever chance does. */
    SURELY,
    /** With probability 1. */
    ALMOST_SURELY,
    /** With a probability above 0. */
    POSITIVELY
}
