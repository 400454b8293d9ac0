package agon.solver.format.internal;

import agon.solver.core.Arena;
import java.util.function.IntFunction;

/** An arena as read, with the id and the name of each vertex. A missing name is empty. */
public record WeightedContent(Arena arena, IntFunction<String> ids, IntFunction<String> names) {}
