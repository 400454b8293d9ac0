package agon.analysis.pareto;

/**
 * What the user calls a dimension of a query.
 *
 * @param measure such as "probability(reach(a))"
 * @param subject what that is of, such as "reach(a)"
 * @param counter what a strategy counts for it, such as "time" or "step"
 */
public record DimensionName(String measure, String subject, String counter) {}
