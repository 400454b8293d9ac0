package agon.solver.stochastic.internal;

import java.util.BitSet;

/** Where one player wins, with moves for that player inside and for the opponent outside. */
record Region(BitSet vertices, int[] moves) {}
