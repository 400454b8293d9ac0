package agon.solver.regular;

import static agon.solver.regular.ColourFormula.colour;
import static agon.solver.regular.Objective.and;
import static agon.solver.regular.Objective.fin;
import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.or;
import static agon.solver.regular.Objective.reach;
import static agon.solver.testing.Arenas.parse;
import static agon.solver.testing.Arenas.set;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static agon.solver.testing.Objectives.muller;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.testing.Objectives;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of chapters 1 to 3, and the games on which the printed algorithms fail. */
class RegularSolverTest {
    private static final Objective PARITY = Objective.parity(ParityConvention.MAX_EVEN);

    @Test
    void reachabilityFigureHasItsRegionsRanksAndMoves() {
        Arena arena = parse("E 1 4", "A 0 2 4", "A 3 7", "E 2 7", "A 0 5", "A 5 6", "E 2 5", "E 7:a");
        RegularSolution result = RegularSolver.solve(arena, reach(A), Budget.standard());

        assertThat(result.solution().region(Player.EVE)).isEqualTo(set(2, 3, 6, 7));
        assertThat(IntStream.range(0, 8).map(v -> result.rank(v).orElse(0))).containsExactly(0, 0, 3, 2, 0, 0, 4, 1);
        assertThat(arena.target(result.solution().strategy(Player.EVE).move(3, 0)))
                .isEqualTo(7);
        assertThat(arena.target(result.solution().strategy(Player.EVE).move(6, 0)))
                .isEqualTo(2);
    }

    @Test
    void plainArenaUnderThreeObjectives() {
        Arena arena = parse("E 1 4", "E 2 6", "E 3 6", "A 2 7", "A 0 5", "E 5:c 6:c", "A 5:b 7:b", "E 7:a");

        assertThat(eveRegion(arena, reach(A))).isEqualTo(set(7));
        assertThat(eveRegion(arena, reach(B))).isEqualTo(set(0, 1, 2, 4, 5, 6));
        assertThat(eveRegion(arena, inf(C))).isEqualTo(set(5));
    }

    @Test
    void twoLoopsThatMustBothRecurNeedTwoStates() {
        Arena arena = parse("E 0:a 0:b");
        Objective both = and(inf(A), inf(B));

        assertThat(solve(arena, both).strategy(Player.EVE).memorySize()).isEqualTo(2);
        assertThat(positionalWinners(arena, both)).isZero();
    }

    @Test
    void buchiCountsAnAdamVertexWhoseEdgesAcceptOrComeCloser() {
        assertThat(eveRegion(parse("A 0:a 1", "E 0:a"), inf(A))).isEqualTo(set(0, 1));
    }

    @Test
    void oneSetOfGeneralisedBuchiStillHasToRecur() {
        assertThat(eveRegion(parse("E 1:a", "E 1"), and(inf(A)))).isEqualTo(set());
    }

    @Test
    void parityExamplesOfChapterTwo() {
        assertThat(eveRegion(parse("A 1:2", "A 0:1 2:3", "A 1:4"), PARITY)).isEqualTo(set(0, 1, 2));
        assertThat(eveRegion(parse("A 0:2 0:4"), PARITY)).isEqualTo(set(0));
        assertThat(eveRegion(parse("E 0:1"), PARITY)).isEqualTo(set());
        assertThat(eveRegion(parse("E 1:2", "E 0:3"), PARITY)).isEqualTo(set());
        assertThat(eveRegion(parse("A 0:3 1:4", "E 1:1 0:2"), PARITY)).isEqualTo(set());
    }

    @Test
    void parityRefusesACycleWithoutAPriority() {
        assertThatThrownBy(() -> solve(parse("E 1:2", "E 1 0"), PARITY))
                .hasMessageContaining("vertex 1 has no priority");
    }

    @Test
    void mullerAttractsToTheColoursOutsideAChild() {
        assertThat(eveRegion(parse("E 0:a 0:b"), muller(3, "abc"))).isEqualTo(set());
    }

    /** The literals x, X, y, Y, z, Z are the colours a to f. */
    @Test
    void satisfiabilityGameIsWonByTwelvePositionalStrategies() {
        Arena arena = parse("A 1 2 3", "E 0:a 0:c 0:e", "E 0:a 0:d 0:f", "E 0:b 0:c 0:f");
        Objective consistent = or(IntStream.range(0, 6)
                .mapToObj(l -> and(inf(colour(l)), fin(colour(l ^ 1))))
                .toArray(Objective[]::new));

        assertThat(eveRegion(arena, consistent)).isEqualTo(set(0, 1, 2, 3));
        assertThat(solve(arena, consistent).strategy(Player.EVE).memorySize()).isOne();
        assertThat(positionalWinners(arena, consistent)).isEqualTo(12);
    }

    @Test
    void quantifiedFormulaGameNeedsMemory() {
        Arena arena = parse("E 1 2 3", "A 0:acdef 0:cef 0:e", "A 0:acdef 0:def 0:f", "A 0:bcdef 0:cef 0:f");
        Objective objective = muller(6, "cdef", "acdef", "bcdef", "e", "f");
        ZielonkaTree tree = ZielonkaTree.of(objective, Budget.standard());

        assertThat(eveRegion(arena, objective)).isEqualTo(set(0, 1, 2, 3));
        assertThat(positionalWinners(arena, objective)).isZero();
        assertThat(tree.memory(Player.EVE)).isEqualTo(4);
        assertThat(tree.memory(Player.ADAM)).isEqualTo(4);
    }

    @Test
    void anArbiterOfEightClientsGetsEightStatesAndNotEightFactorial() {
        int clients = 8;
        int sets = 1 << clients;
        Arena.Builder builder = Arena.builder();
        for (int waiting = 0; waiting < sets; waiting++) {
            builder.vertex(Player.ADAM);
            for (int more = 1; more < sets; more++) {
                if ((more & waiting) == waiting) {
                    builder.edge(
                            sets + more - 1,
                            Label.ofColours(
                                    members(more).map(client -> 2 * client).toArray()));
                }
            }
        }
        for (int waiting = 1; waiting < sets; waiting++) {
            builder.vertex(Player.EVE);
            for (int client : members(waiting).toArray()) {
                builder.edge(waiting - (1 << client), Label.ofColours(2 * client + 1));
            }
        }
        Solution solution = solve(builder.build(), Objective.streett(Objectives.pairs(clients)));

        assertThat(solution.region(Player.ADAM)).isEqualTo(set());
        assertThat(solution.strategy(Player.EVE).memorySize()).isLessThanOrEqualTo(clients);
    }

    @Test
    void longPathsAndDeepTreesNeedNoDeepStack() {
        int n = 200_000;
        Arena.Builder builder = Arena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(Player.ADAM)
                    .edge((vertex + 1) % n, Label.ofColours(vertex % 2).withNumber(0, Rational.of(vertex % 5001)));
        }

        assertThat(eveRegion(builder.build(), and(PARITY, inf(A))).cardinality())
                .isEqualTo(n);
    }

    @Test
    void stopsWhenCancelled() {
        Budget cancelled = Budget.standard().withCancellation(() -> true);

        assertThatThrownBy(() -> RegularSolver.solve(parse("E 0:a"), inf(A), cancelled))
                .isInstanceOf(NotSolvedException.class);
    }

    private static IntStream members(int mask) {
        return BitSet.valueOf(new long[] {mask}).stream();
    }

    private static BitSet eveRegion(Arena arena, Objective objective) {
        return solve(arena, objective).region(Player.EVE);
    }

    private static Solution solve(Arena arena, Objective objective) {
        Solution solution =
                RegularSolver.solve(arena, objective, Budget.standard()).solution();
        RegularCheck.verify(arena, objective, solution, Budget.standard());
        return solution;
    }

    /** How many positional strategies of Eve win from vertex 0. */
    private static int positionalWinners(Arena arena, Objective objective) {
        int[] moves =
                IntStream.range(0, arena.vertexCount()).map(arena::firstEdge).toArray();
        int winners = 0;
        for (int vertex = 0; vertex < moves.length; ) {
            Strategy strategy = Strategy.positional(moves);
            winners += RegularCheck.losingPlay(arena, objective, Player.EVE, set(0), strategy, Budget.standard())
                            .isEmpty()
                    ? 1
                    : 0;
            for (vertex = 0;
                    vertex < moves.length
                            && (arena.owner(vertex) == Player.ADAM || ++moves[vertex] == arena.endEdge(vertex));
                    vertex++) {
                moves[vertex] = arena.firstEdge(vertex);
            }
        }
        return winners;
    }
}
