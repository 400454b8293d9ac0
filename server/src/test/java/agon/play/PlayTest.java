package agon.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.draw.ArenaFigure;
import agon.draw.Games;
import agon.report.Answer;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PlayTest {
    private final Random dice = new Random(1);

    private Play start(Result result, Player side, String vertex) {
        Play play = new Play(result, side, ArenaFigure.find(result.board(), vertex), dice);
        play.answer(8);
        return play;
    }

    private static void go(Play play, String... targets) {
        for (String target : targets) {
            int vertex = ArenaFigure.find(play.result().board(), target);
            play.choose(play.options().stream()
                    .filter(move -> move.outcomes().get(0).target() == vertex)
                    .findFirst()
                    .orElseThrow()
                    .id());
            play.answer(8);
        }
    }

    private static String remark(Play play) {
        return new Commentary(play).remark(Budget.standard()).orElse("");
    }

    /** The objective is evaluated here by hand, on each loop that the user could repeat for ever. */
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void theUserLosesEveryLoopFromALosingVertex(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder model =
                new StringBuilder("colours a, b, c game G = A with inf(a) and inf(b) or fin(a) and fin(c) arena A {");
        for (int vertex = 0; vertex < 5; vertex++) {
            model.append(random.nextBoolean() ? " eve v" : " adam v")
                    .append(vertex)
                    .append(" -> ");
            model.append("v%d [%s], v%d [%s]"
                    .formatted(
                            random.nextInt(5),
                            "abc".charAt(random.nextInt(3)),
                            random.nextInt(5),
                            "abc".charAt(random.nextInt(3))));
        }
        Result result = Games.solve(model + "}");
        Player winner = ((Answer.Winner) result.answer(0)).player();
        Play play = new Play(result, winner.opponent(), 0, random);
        Map<List<Integer>, Integer> visits = new HashMap<>();
        for (int step = 0; step < 40; step++) {
            Integer earlier = visits.put(List.of(play.vertex(), play.memory()), step);
            if (earlier != null) {
                BitSet seen = new BitSet();
                play.steps()
                        .subList(earlier, step)
                        .forEach(taken -> seen.or(taken.outcome().label().colours()));
                assertThat(seen.get(0) ? seen.get(1) : !seen.get(2)).isEqualTo(winner == Player.EVE);
                assertThat(remark(play)).endsWith(winner + " wins this play.");
            }
            List<Move> options = play.options();
            if (options.isEmpty()) {
                play.answer(1);
            } else {
                play.choose(options.get(random.nextInt(options.size())).id());
            }
        }
    }

    @Example
    void theMemoryAndTheColoursAreShown() {
        Result result = Games.solve(Games.SERVER);
        assertThat(Play.instructiveSide(result, 0)).isEqualTo(Player.ADAM);
        Play play = start(result, Player.ADAM, "idle");
        assertThat(remark(play)).startsWith("Eve wins from idle.");
        go(play, "both", "one");
        assertThat(new Commentary(play).facts())
                .containsExactly(
                        new Commentary.Fact("Eve's memory", List.of("state 2: waiting for ans2")),
                        new Commentary.Fact("Colours seen", List.of("req1 ×2", "req2", "ans1 ×2")));
        assertThat(remark(play))
                .isEqualTo(
                        "That closes a loop of 2 moves. Repeated for ever, it shows req1, ans1, and Eve wins this play.");
    }

    @Example
    void aSlipIsPunished() {
        Play play = start(Games.solve(Games.NIM), Player.EVE, "mine(6)");
        go(play, "theirs(5)");
        assertThat(remark(play)).startsWith("Adam wins a game that starts at theirs(5)");
        go(play, "theirs(2)", "defeat");
        assertThat(new Commentary(play).prompt()).isEqualTo("The play stays at defeat for ever.");
        assertThat(remark(play)).isEqualTo("Adam wins this play.");
    }

    @Example
    void aTargetOnceReachedStaysReached() {
        Play play = start(
                Games.solve(
                        "colours t arena A { eve a -> b [t], a  eve b -> b, c  eve c -> b } game G = A with reach(t)"),
                Player.EVE,
                "a");
        go(play, "b", "b");
        assertThat(remark(play)).isEqualTo("Eve has won, however the play goes on.");
    }

    @Example
    void theDiceFollowTheProbabilities() {
        Result result = Games.solve(Games.GAMBLE);
        int rich = ArenaFigure.find(result.board(), "rich");
        long wins = IntStream.range(0, 6000)
                .filter(round -> start(result, Player.ADAM, "s").vertex() == rich)
                .count();
        // 5/12 of the plays, give or take four standard deviations.
        assertThat(wins).isBetween(2350L, 2650L);
    }

    @Example
    void onlyMovesOfTheCurrentVertexAreTaken() {
        Play play = start(Games.solve(Games.SERVER), Player.ADAM, "idle");
        assertThatThrownBy(() -> play.choose(6)).hasMessageContaining("no such move at idle");
        assertThatThrownBy(() -> play.repeat(6)).hasMessageContaining("does not start at idle");
        assertThat(play.steps()).isEmpty();
    }
}
