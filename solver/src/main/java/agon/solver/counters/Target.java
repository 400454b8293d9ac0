package agon.solver.counters;

/** Configurations in which Eve has won. */
public record Target(int location, Box counters) {}
