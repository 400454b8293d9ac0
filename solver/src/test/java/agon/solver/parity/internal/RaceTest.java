package agon.solver.parity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.parity.ParityGame;
import agon.solver.testing.ParityGames;
import java.time.Duration;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static final long STEP = 10_000;

    @Test
    void lessWorkWinsHoweverSlowlyItIsDone() {
        assertThat(winner(runner(1, 30, false), runner(2, 10, true))).isEqualTo(2);
        assertThat(winner(runner(1, 10, true), runner(2, 30, false))).isEqualTo(1);
    }

    @Test
    void theHeadStartCountsAgainstTheRival() {
        assertThat(winner(runner(1, 12, true), runner(2, 10, false))).isEqualTo(1);
        assertThat(winner(runner(1, 13, false), runner(2, 10, true))).isEqualTo(2);
    }

    @Test
    void aRivalsOwnRaceEndsWhenTheLeaderWins() {
        Consumer<Subgame> endless = runner(9, Long.MAX_VALUE, false);
        assertThat(winner(runner(1, 20, true), game -> Race.run(game, endless, STEP, endless)))
                .isEqualTo(1);
        assertThat(winner(endless, game -> Race.run(game, endless, STEP, runner(3, 10, true))))
                .isEqualTo(3);
    }

    @Test
    void aTimeLimitEndsBoth() {
        Consumer<Subgame> endless = runner(9, Long.MAX_VALUE, false);
        Subgame game = whole(ParityGames.parse("0 0 0 0;"), Budget.standard().withTimeLimit(Duration.ofMillis(300)));
        assertThatThrownBy(() -> Race.run(game, endless, STEP, endless)).isInstanceOf(NotSolvedException.class);
    }

    @Test
    void aFaultOfTheRivalIsNotHidden() {
        assertThatThrownBy(() -> winner(runner(1, 20, false), game -> {
                    throw new IllegalStateException("broken");
                }))
                .hasMessage("broken");
    }

    @Test
    void solvingByComponentsAgreesWithBruteForce() {
        Random random = new Random(5);
        for (int i = 0; i < 1000; i++) {
            ParityGame game = ParityGames.random(random, 10, 2, 6);
            Subgame solved = whole(game, Budget.standard());
            Portfolio.byComponents(solved);
            BitSet region = new BitSet();
            for (int v = 0; v < solved.board.size; v++) {
                region.set(solved.board.origin[v], solved.winner(v) == 0);
            }
            assertThat(region).as(() -> ParityGames.show(game)).isEqualTo(ParityGames.eveRegion(game));
        }
    }

    /** Works for that many steps, and signs the result. */
    private static Consumer<Subgame> runner(int signature, long steps, boolean slow) {
        return game -> {
            for (long step = 0; step < steps; step++) {
                LockSupport.parkNanos(slow ? 2_000_000 : 0);
                game.meter.add(STEP);
            }
            game.move[0] = signature;
        };
    }

    private static int winner(Consumer<Subgame> leader, Consumer<Subgame> rival) {
        Subgame game = whole(ParityGames.parse("0 0 0 0;"), Budget.standard());
        Race.run(game, leader, 2 * STEP, rival);
        return game.move[0];
    }

    private static Subgame whole(ParityGame game, Budget budget) {
        return new Subgame(Board.of(game, budget), new Meter(budget));
    }
}
