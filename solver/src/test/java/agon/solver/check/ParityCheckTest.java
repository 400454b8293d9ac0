package agon.solver.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.internal.OddCycles;
import agon.solver.check.internal.PriorityGraph;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.parity.ParityGame;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.testing.ParityGames;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParityCheckTest {
    @Test
    void acceptsExactlyTheSolutionsThatBruteForceAccepts() {
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 3000; i++) {
            ParityGame game = ParityGames.random(random, 7, 3, 7);
            BitSet region = ParityGames.eveRegion(game);
            if (i % 5 == 0) {
                region.flip(random.nextInt(game.vertexCount()));
            }
            int[] moves = new int[game.vertexCount()];
            Arrays.setAll(moves, v -> random.nextInt(game.firstEdge(v), game.endEdge(v)));
            Solution solution =
                    new Solution(moves.length, region, Strategy.positional(moves), Strategy.positional(moves));
            boolean right = wins(game, solution, Player.EVE) && wins(game, solution, Player.ADAM);
            assertThat(passes(() -> ParityCheck.verify(game, solution, Budget.standard())))
                    .as(() -> ParityGames.show(game) + region + Arrays.toString(moves))
                    .isEqualTo(right);
            Objective parity = Objective.parity(ParityConvention.MAX_EVEN);
            assertThat(passes(() -> RegularCheck.verify(arena(game), parity, solution, Budget.standard())))
                    .isEqualTo(right);
            accepted += right ? 1 : 0;
        }
        assertThat(accepted).isBetween(500, 2500);
    }

    /** Each odd priority lies only on cycles with a higher even one, so that little can be shed in any round. */
    @Test
    void findsAnOddCycleAtEveryDepthOfANest() {
        int size = 200;
        assertThat(OddCycles.find(nest(size, -1), Budget.standard())).isEmpty();
        for (int spoilt = 0; spoilt < size - 1; spoilt++) {
            assertThat(OddCycles.find(nest(size, spoilt), Budget.standard()))
                    .containsExactlyInAnyOrder(spoilt, spoilt + 1);
        }
    }

    @Test
    void aDeepNestTakesFewRounds() {
        int[] polls = {0};
        assertThat(OddCycles.find(nest(50_000, -1), Budget.standard().withCancellation(() -> ++polls[0] > 2000)))
                .isEmpty();
    }

    @Test
    void theFaultShowsTheCycle() {
        ParityGame game = ParityGames.parse("0 2 0 1; 1 3 1 2; 2 0 1 0,2;");
        BitSet all = new BitSet();
        all.set(0, 3);
        Strategy first = Strategy.positional(new int[] {0, 1, 2});
        assertThatThrownBy(() -> ParityCheck.verify(game, new Solution(3, all, first, first), Budget.standard()))
                .hasMessage("Eve's strategy allows the cycle 1 -> 2 -> 0 -> 1,"
                        + " which Adam wins by the priority of vertex 1");
    }

    private static PriorityGraph nest(int size, int spoilt) {
        PriorityGraph graph = new PriorityGraph(size, 2 * size);
        for (int v = 0; v < size; v++) {
            if (v + 1 < size) {
                graph.addEdge(v + 1, 2 * v + 1);
            }
            if (v > 0) {
                graph.addEdge(v - 1, v - 1 == spoilt ? 0 : 2 * v);
            }
            graph.endVertex();
        }
        return graph;
    }

    private static boolean wins(ParityGame game, Solution solution, Player player) {
        int[] moves = new int[game.vertexCount()];
        Arrays.setAll(
                moves, v -> game.owner(v) == player ? solution.strategy(player).move(v, 0) : game.firstEdge(v));
        BitSet lost = solution.region(player);
        lost.andNot(ParityGames.wonWith(game, player, moves));
        return lost.isEmpty();
    }

    private static boolean passes(Runnable check) {
        try {
            check.run();
            return true;
        } catch (VerificationException e) {
            return false;
        }
    }

    private static Arena arena(ParityGame game) {
        Arena.Builder builder = Arena.builder();
        for (int v = 0; v < game.vertexCount(); v++) {
            builder.vertex(game.owner(v));
            for (int edge = game.firstEdge(v); edge < game.endEdge(v); edge++) {
                builder.edge(game.target(edge), Label.ofNumber(game.priority(v)));
            }
        }
        return builder.build();
    }
}
