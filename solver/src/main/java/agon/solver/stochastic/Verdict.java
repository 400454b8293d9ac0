package agon.solver.stochastic;

import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import java.util.Optional;

/**
 * Who wins an objective with some {@link Certainty}. The strategies move by choices.
 *
 * @param luck for winning surely: the outcomes with which Adam's strategy wins. It "moves" at a choice, by an outcome.
 */
public record Verdict(Solution solution, Optional<Strategy> luck, String algorithm) {}
