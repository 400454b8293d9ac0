package agon.solver.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.TimedCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker is handed the solution of a slightly different game. */
class TimedCheckTest {
    private final Budget budget = Budget.standard();

    @Test
    void aTieIsNotEves() {
        TimedGame tie = Games.reach(Games.arena(1, 3, "E 0>1 [x>=1]", "A 0>2 [x>=1]"), 1);
        TimedGame ahead = Games.reach(Games.arena(1, 3, "E 0>1 [x>=1]", "A 0>2 [x>1]"), 1);
        assertRefused(tie, TimedSolver.backward(ahead, budget), "Adam's edge 1 beats Eve's rule");
        assertRefused(ahead, TimedSolver.backward(tie, budget), "Eve is said to lose where she has a good move");
    }

    @Test
    void aLoopIsNoProgress() {
        TimedGame loop = Games.reach(Games.arena(1, 2, "E 0>0 []"), 1);
        TimedGame exit = Games.reach(Games.arena(1, 2, "E 0>1 []"), 1);
        assertRefused(loop, TimedSolver.backward(exit, budget), "does not keep her winning");
    }

    @Test
    void aThreatThatHasPassedIsNone() {
        TimedGame brief = Games.avoid(Games.arena(1, 2, "A 0>1 [x<1]"), 1);
        TimedGame longer = Games.avoid(Games.arena(1, 2, "A 0>1 [x<=1]"), 1);
        assertRefused(brief, TimedSolver.backward(longer, budget), "where she can just wait");
    }

    @Test
    void aSearchMustHaveFollowedEveryEdge() {
        TimedGame shut = Games.reach(Games.arena(1, 3, "E 0>1 [x<0]", "E 1>2 []"), 2);
        TimedGame open = Games.reach(Games.arena(1, 3, "E 0>1 [x<1]", "E 1>2 []"), 2);
        assertRefused(open, TimedSolver.forward(shut, List.of(Games.at(0, "0")), budget), "leaves the zones");
    }

    @Test
    void whateverIsAcceptedIsRight() {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            TimedGame game = Games.random(random, 2, 2);
            TimedGame other = withOneEdgeChanged(game, random);
            List<Configuration> starts = List.of(new Configuration(0, Games.randomValuation(random, 2, 2)));
            TimedSolution claimed =
                    trial % 2 == 0 ? TimedSolver.backward(other, budget) : TimedSolver.forward(other, starts, budget);
            try {
                TimedCheck.verify(game, claimed, budget);
            } catch (VerificationException expected) {
                refused++;
                continue;
            }
            TimedSolution truth = TimedSolver.backward(game, budget);
            for (int location = 0; location < game.arena().vertexCount(); location++) {
                Federation wins = truth.winning(location, budget);
                assertThat(claimed.winning(location, budget).minus(wins, budget))
                        .isEqualTo(Federation.NONE);
                assertThat(claimed.losing(location, budget).and(wins, budget)).isEqualTo(Federation.NONE);
            }
        }
        assertThat(refused).isBetween(50, 550);
    }

    private static TimedGame withOneEdgeChanged(TimedGame game, Random random) {
        TimedArena arena = game.arena();
        int changed = random.nextInt(Math.max(1, arena.edgeCount()));
        int how = random.nextInt(3);
        TimedArena.Builder builder = TimedArena.builder(2);
        for (int location = 0; location < arena.vertexCount(); location++) {
            builder.location();
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                Player owner = arena.owner(edge);
                builder.edge(
                        edge == changed && how == 0 ? owner.opponent() : owner,
                        arena.target(edge),
                        edge == changed && how == 1 ? Games.randomSet(random, 2, 2, 1) : arena.guard(edge),
                        edge == changed && how == 2
                                ? Games.bits(random.nextInt(2))
                                : Games.bits(arena.resets(edge).stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray()),
                        arena.label(edge));
            }
        }
        int[] marks =
                IntStream.range(0, arena.edgeCount()).filter(game::decides).toArray();
        return game.isSafety()
                ? TimedGame.avoid(builder.build(), Games.bits(arena.vertexCount() - 1), Games.bits(marks))
                : TimedGame.reach(builder.build(), Games.bits(arena.vertexCount() - 1), Games.bits(marks));
    }

    private void assertRefused(TimedGame game, TimedSolution solution, String fault) {
        assertThatThrownBy(() -> TimedCheck.verify(game, solution, budget))
                .isInstanceOf(VerificationException.class)
                .hasMessageContaining(fault);
    }
}
