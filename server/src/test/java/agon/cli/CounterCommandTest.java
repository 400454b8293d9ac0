package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CounterCommandTest {
    private static final String BOOK = "colours home counter arena A { counters x, y semantics %s"
            + " eve l [home] -> l [x = -1, y = -1], m [x = -1] adam m -> l [x = -1], l [x = 2, y = 1] }"
            + " game G = A with %s ";
    private static final String COVER = BOOK.formatted("energy", "reach(home and x >= 2 and y >= 2)");
    private static final String ENDS = "colours g counter arena A { counters x semantics energy"
            + " eve l -> t [x = -2], u [g, x = -5] eve t [g] eve u [0] -> u } game G = A with ";

    @Test
    void jsonGivesTheRegionAndItsLeastCredits() {
        JsonObject game = solve(COVER, "--json", "--strategy").firstGame();
        JsonObject m = game.getAsJsonArray("results").get(1).getAsJsonObject();
        assertThat(m.toString())
                .isEqualTo("{\"vertex\":\"m\",\"eveWins\":\"some\",\"region\":\"(x, y) >= (3, 2)\","
                        + "\"withSomeCredit\":\"eve\",\"leastCredits\":[[\"3\",\"2\"]]}");
        assertThat(game.get("asymmetric").getAsBoolean()).isFalse();
        assertThat(game.getAsJsonObject("strategies").get("adam").toString())
                .isEqualTo(
                        "{\"positional\":true,\"rules\":[{\"vertex\":\"m\",\"if\":\"true\",\"move\":\"l [x = -1]\"}]}");
    }

    @Test
    void anExpectationOnARegionCanFail() {
        holds(COVER + "expect G: eve wins m iff (x == 3 or x > 3) and 2 * y >= 3 expect G: eve wins m");
        fails(COVER + "expect G: eve wins m iff x >= 3 and y >= 2 and x <= 1000000");
        fails(COVER + "expect G: eve wins m <x = 2, y = 9>");
        fails(COVER + "expect G: eve wins everywhere");
        String even =
                "counter arena A { counters x semantics natural eve l -> l [x = -2] } game G = A with reach(x == 0) ";
        holds(even + "expect G: eve wins l iff x mod 4 == 0 or x mod 4 == 2");
        fails(even + "expect G: eve wins l iff x mod 2 == 0 and x != 1000000000000000000000");
        fails(even + "expect G: eve wins l iff x mod 2 == 0 and x mod 1001 != 1000");
    }

    @Test
    void aTargetEndsThePlayOnlyIfItSettlesTheObjective() {
        holds(ENDS + "reach(g) expect G: eve wins l iff x >= 2 expect G: adam wins u");
        holds(ENDS + "forever or reach(g) expect G: eve wins l iff x >= 2 expect G: eve wins u");
        holds(ENDS + "forever and reach(g) expect G: eve wins l iff x >= 5 expect G: adam wins t");
        holds(ENDS + "parity and reach(g) expect G: eve wins l iff x >= 5");
        holds(ENDS + "ltl eventually g expect G: eve wins l iff x >= 2");
        holds(ENDS + "ltl g and next always x >= 1 expect G: eve wins l iff x >= 6");
    }

    @Test
    void whatHoldsOnEveryEndlessPlayNeitherHidesATargetNorEndsThePlay() {
        for (String always : List.of("true", "avoid(g)", "inf(g) or fin(g)")) {
            holds(ENDS + "reach(g) or " + always + " expect G: eve wins l iff x >= 2 expect G: eve wins t, u");
        }
        holds(ENDS + "not (avoid(g) and reach(g)) expect G: eve wins l iff x >= 2");
        holds(ENDS + "reach(g) and (inf(g) or fin(g)) expect G: eve wins l iff x >= 5");
        holds(ENDS + "reach(g) and true expect G: eve wins l iff x >= 2");
    }

    @Test
    void aLongPeriodIsToldInRangesOfRemainders() {
        String model = "counter arena A { counters x semantics natural eve l -> l [x = -997], m [x = 1000] eve m }"
                + " game G = A with reach(x >= 100 and x <= 333) ";
        assertThat(solve(model).out()).contains("Eve wins if x mod 997 >= 100 and x mod 997 <= 333");
        assertThat(Run.withInput(model, "draw", "-", "--show", "regions", "--format", "svg")
                        .out())
                .contains(">2000<");
        holds(model + "expect G: eve wins l iff (x - 100) mod 997 < 234");
        fails(model + "expect G: eve wins l iff (x - 100) mod 997 <= 234");
        fails(model + "expect G: eve wins l iff (x - 100) mod 997 < 234 and x mod 997000 < 996000");
    }

    @Test
    void guardsAndTestsMayBeSumsAndWithinABoundAnything() {
        String arena = "counter arena A { counters x, y semantics %s eve l -> l when %s } game G = A with forever ";
        holds(arena.formatted("natural", "x + 2 * y > 3")
                + "expect G: eve wins l iff x >= 4 or y >= 2 or (x >= 2 and y >= 1)");
        holds(arena.formatted("bounded(6)", "(x - y) mod 3 == 1") + "expect G: eve wins l iff (x + 2 * y) mod 3 == 1");
        refused(arena.formatted("natural", "x > y"), "needs 'semantics bounded(B)'");
    }

    @Test
    void theBoundingGameFindsTheLeastBound() {
        String dam =
                "counter arena A { counters x semantics %s eve l -> m [x = -1], m [x = -5] adam m -> l [x = 1], l [x = 4] }"
                        + " game G = A with forever ";
        assertThat(solve(dam.formatted("bounded"), "--vertex", "l <x = 4>").out())
                .contains("the least bound is 8");
        holds(dam.formatted("bounded(8)") + "expect G: eve wins l <x = 4>");
        holds(dam.formatted("bounded(7)") + "expect G: adam wins l <x = 4>");
        holds(
                "counter arena A { counters x semantics bounded eve l -> l [x = 1] } game G = A with forever expect G: adam wins l");
    }

    @Test
    void eachRefusalSaysWhy() {
        refused(BOOK.formatted("natural", "forever"), "undecidable (here: m -> l [x = -1])");
        refused(
                BOOK.formatted("energy", "reach(home and x == 2 and y == 2)"),
                "undecidable, even in asymmetric and energy games");
        String alone = "counter arena A { counters x, y semantics natural eve l -> %s } game G = A with %s";
        refused(
                alone.formatted("l when x == 0, l when y == 0", "forever"),
                "Minsky machine (here: l -> l when x == 0)");
        refused(
                alone.formatted("l [x = 1, y = -1], l [y = 2]", "reach(x == 3 and y == 1)"),
                "decidable, but not elementary");
        refused(alone.formatted("l [x = 1, y = 1, 1]", "meanpayoff"), "without payoffs");
    }

    @Test
    void aRegionTooLargeToListLeavesTheInitialCreditAnswered() {
        String model = "counter arena A { counters x, y semantics energy initial l <x = 5, y = 5>"
                + " eve l -> l [x = 1, y = -1], m eve m -> l [x = -1000000000, y = 1000000000] } game G = A with forever"
                + " expect G: adam wins l <x = 5, y = 5> expect G: eve wins l expect G: eve wins everywhere";
        Run run = Run.withInput(model, "check", "-");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).containsOnlyOnce("are not known in full").doesNotContain("Expected");
    }

    @Test
    void badArenasAreLocated() {
        String arena = "counter arena A { %s } game G = A with forever";
        assertThat(solve(arena.formatted("counters x semantics energy eve l -> l [x = 1/2]"))
                        .err())
                .contains(":1:56: error: This edge changes 'x' by 1/2");
        assertThat(solve(arena.formatted("counters x semantics bounded(3) initial l <x = 3> eve l -> l"))
                        .err())
                .contains("must be below the bound 3");
        assertThat(solve(arena.formatted("semantics energy eve l -> l")).err()).contains("needs counters");
    }

    /** The words for a table are read back as a claim, which is tested value by value. */
    @Test
    void aRegionInWordsIsTheRegion() {
        Random random = new Random(1);
        StringBuilder model = new StringBuilder("colours his\n");
        for (int i = 0; i < 45; i++) {
            String y = i % 3 == 2 ? ", y = %2$d" : "";
            String semantics = i % 3 == 0 ? "natural" : i % 3 == 1 ? "bounded(70)" : "bounded(9)";
            int span = i % 3 == 2 ? 3 : 9;
            String[] moves = IntStream.range(0, 2)
                    .mapToObj(side -> IntStream.range(0, 1 + random.nextInt(3))
                            .mapToObj(move -> ((side == 0 ? "m" : "l") + " [x = %1$d" + y + "]")
                                    .formatted(-random.nextInt(1, span), random.nextInt(-1, 2)))
                            .collect(Collectors.joining(", ")))
                    .toArray(String[]::new);
            model.append("counter arena A%d { counters x%s semantics %s eve l -> %s adam m [his] -> %s }\n"
                    .formatted(i, y.isEmpty() ? "" : ", y", semantics, moves[0], moves[1]));
            model.append("game G%d = A%d with reach(x == %d or (his and x <= 1))\n".formatted(i, i, random.nextInt(7)));
        }
        int claims = 0;
        for (JsonElement game : solve(model.toString(), "--json").json().getAsJsonArray("games")) {
            for (JsonElement result : game.getAsJsonObject().getAsJsonArray("results")) {
                JsonElement region = result.getAsJsonObject().get("region");
                if (region != null && !region.getAsString().startsWith("(x, y)")) {
                    claims++;
                    model.append("expect %s: eve wins %s iff %s\n"
                            .formatted(
                                    game.getAsJsonObject().get("name").getAsString(),
                                    result.getAsJsonObject().get("vertex").getAsString(),
                                    region.getAsString()));
                }
            }
        }
        assertThat(claims).isGreaterThan(60);
        holds(model.toString());
    }

    private static Run solve(String model, String... options) {
        String[] arguments = new String[2 + options.length];
        arguments[0] = "solve";
        arguments[1] = "-";
        System.arraycopy(options, 0, arguments, 2, options.length);
        return Run.withInput(model, arguments);
    }

    private static void holds(String model) {
        Run run = Run.withInput(model, "check", "-");
        assertThat(run.status()).as(run.err()).isZero();
    }

    private static void fails(String model) {
        Run run = Run.withInput(model, "check", "-");
        assertThat(run.status()).as(run.err()).isOne();
    }

    private static void refused(String model, String words) {
        Run run = solve(model, "--json");
        assertThat(run.status()).as(run.out()).isEqualTo(3);
        assertThat(run.firstGame().get("reason").getAsString()).contains(words);
    }
}
