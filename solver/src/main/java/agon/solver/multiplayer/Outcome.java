package agon.solver.multiplayer;

/** A play, and the players who win it. */
public record Outcome(Play play, PlayerSet winners) {}
