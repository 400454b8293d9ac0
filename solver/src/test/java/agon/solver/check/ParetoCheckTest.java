package agon.solver.check;

import static agon.solver.pareto.Queries.checked;
import static agon.solver.pareto.Queries.demand;
import static agon.solver.pareto.Queries.max;
import static agon.solver.pareto.Queries.mdp;
import static agon.solver.pareto.Queries.min;
import static agon.solver.pareto.Queries.probability;
import static agon.solver.pareto.Queries.total;
import static agon.solver.regular.Objective.reach;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.ParetoSolution.Corner;
import agon.solver.pareto.Proof;
import agon.solver.pareto.Queries;
import agon.solver.payoff.Payoff;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ParetoCheckTest {
    private static final StochasticArena ARENA = mdp("1:a | 1:b | 1:ab 1:a 1:b", "1");
    private static final ParetoQuery CURVE =
            new ParetoQuery(ARENA, 0, List.of(max(probability(reach(A))), max(probability(reach(B)))), List.of());

    private static ParetoQuery both(String first, String second) {
        return new ParetoQuery(
                ARENA,
                0,
                List.of(),
                List.of(demand(probability(reach(A)), first), demand(probability(reach(B)), second)));
    }

    private static ParetoSolution with(ParetoSolution solution, List<Corner> corners, Proof proof) {
        return new ParetoSolution(
                corners, solution.slack(), false, solution.randomisation(), solution.infiniteMemory(), proof);
    }

    private static void assertRejected(ParetoQuery query, ParetoSolution solution, String fault) {
        assertThatThrownBy(() -> ParetoCheck.verify(query, solution, Budget.standard()))
                .isInstanceOf(VerificationException.class)
                .hasMessageContaining(fault);
    }

    @Test
    void aCurveWithoutOneOfItsCornersIsRejected() {
        ParetoSolution right = checked(CURVE);
        for (Corner missing : right.corners()) {
            List<Corner> rest = right.corners().stream()
                    .filter(corner -> !corner.equals(missing))
                    .toList();
            assertRejected(CURVE, with(right, rest, right.proof()), "may do better");
        }
    }

    @Test
    void aCornerWithAnotherCornersStrategyIsRejected() {
        ParetoSolution right = checked(CURVE);
        List<Corner> same = right.corners().stream()
                .map(corner ->
                        new Corner(corner.values(), right.corners().get(0).strategy(), Optional.empty()))
                .toList();
        assertRejected(CURVE, with(right, same, right.proof()), "falls short");
    }

    @Test
    void anAnswerDoesNotPassAcrossTheBorder() {
        assertRejected(both("> 2/3", ">= 2/3"), checked(both(">= 2/3", ">= 2/3")), "falls short");
        assertRejected(both(">= 2/3", ">= 2/3"), checked(both("> 2/3", ">= 2/3")), "nothing separates");
    }

    @Test
    void anInfiniteValueMustBeEarned() {
        ParetoQuery query = new ParetoQuery(mdp("1::1 | 1::2", "1"), 0, List.of(max(total(0))), List.of());
        ParetoSolution right = checked(query);
        Corner boast =
                new Corner(List.of(Value.INFINITY), right.corners().get(0).strategy(), Optional.empty());
        assertRejected(query, with(right, List.of(boast), right.proof()), "falls short");
    }

    @Test
    void strategiesWithAnInfiniteCostMustBeCovered() {
        ParetoQuery query = new ParetoQuery(
                mdp("1:a:2 | 1:b:1", "1"), 0, List.of(min(Queries.cost(A, 0)), max(probability(reach(B)))), List.of());
        ParetoSolution right = checked(query);
        Proof finiteOnly =
                new Proof(right.proof().cases().subList(0, 1), right.proof().prover());
        assertRejected(query, with(right, right.corners().subList(0, 1), finiteOnly), "infinite cost");
    }

    @Test
    void choicesMayNotBeRuledOutWithoutCause() {
        ParetoQuery query = both(">= 1/2", ">= 1/2");
        ParetoSolution right = checked(query);
        List<Rational> first = List.of(Rational.ONE, Rational.ZERO);
        Proof.Case narrow = new Proof.Case(Set.of(), List.of(first), List.of(List.of(Rational.ZERO, Rational.ONE)));
        assertRejected(
                query,
                with(right, List.of(), new Proof(List.of(narrow), right.proof().prover())),
                "leave room");
    }

    @Test
    void theProverIsNotTrusted() {
        Payoff peak = Payoff.of(Payoff.Kind.MEAN_PAYOFF_SUP);
        ParetoQuery peaks = new ParetoQuery(
                mdp("0::1,-1 | 0::-1,1"),
                0,
                List.of(),
                List.of(
                        demand(probability(peak, ">= 1"), ">= 1"),
                        demand(probability(peak.withNumber(1), ">= 1"), ">= 1")));
        ParetoSolution right = checked(peaks);
        Proof.Prover liar = new Proof.Prover() {
            @Override
            public StochasticSolution solve(StochasticGame game, boolean exactly, Budget budget) {
                return right.proof().prover().solve(game, exactly, budget);
            }

            @Override
            public IntFunction<Rational> potential(StochasticArena arena, boolean exactly, Budget budget) {
                return vertex -> Rational.ONE;
            }

            @Override
            public List<List<Rational>> weigh(StochasticArena component, List<Proof.Average> averages, Budget budget) {
                return List.of(averages.stream().map(average -> Rational.ONE).toList());
            }
        };
        Proof.Case even = new Proof.Case(Set.of(), List.of(), List.of(List.of(Rational.ONE, Rational.ONE)));
        ParetoSolution no = with(right, List.of(), new Proof(List.of(even), liar));
        assertRejected(peaks, no, "bounds nothing");
        assertRejected(both(">= 2/3", ">= 2/3"), no, "beats the bound");
    }
}
