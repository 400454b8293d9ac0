package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PushdownCommandTest {
    /** Eve must take a and b again and again, which takes memory. */
    private static final String TURNS = """
            colours a, b
            pushdown arena P {
              stack x, y
              eve  pick -> wait push x [a], wait push y push x [b]
              adam wait -> wait on _ pop, wait on x replace y, pick
            }
            game G = P with (inf(a) and inf(b)) or fin(a or b)
            """;

    @Test
    void regionsAndMovesAreToldInPatterns() {
        String model = """
                colours won
                pushdown arena P {
                  stack a, b
                  initial ask <a b>
                  eve ask -> down: seek, up: top
                  eve seek -> seek on b pop, goal on a, lost on bottom
                  eve top -> goal on bottom, lost on a or b
                  sink goal [won]
                  sink lost
                }
                game G = P with reach(won)
                """;
        assertThat(solve(model, "--strategy").out().replaceAll(" +", " "))
                .contains(
                        "Eve wins from ask <a b>, the initial configuration.",
                        "seek Eve wins on <... a ...>",
                        "top Eve wins on <>",
                        "Eve's strategy needs only the top of the stack.",
                        "ask bottom up: top",
                        "ask any symbol down: seek",
                        "Verified.");
        assertThat(solve(model, "--vertex", "ask <b a b>", "--vertex", "ask <b b>")
                        .out())
                .contains("Eve wins from ask <b a b>: down: seek.", "Adam wins from ask <b b>.");
        JsonObject game = solve(model, "--json").firstGame();
        assertThat(game.get("regionAutomaton")).hasToString("{\"nodes\":3,\"next\":[[2,3],[2,2],[2,3]]}");
        assertThat(game.getAsJsonArray("results").get(1))
                .hasToString("{\"vertex\":\"seek\",\"eveWins\":\"some\",\"region\":\"<... a ...>\",\"nodes\":[2]}");
    }

    /** The book's example has no rule for r on the empty stack, where colour 0 is reached all the same. */
    @Test
    void theColoursOfADeadEndAreSeen() {
        Run run = check("""
                colours zero, two
                pushdown arena P {
                  stack g
                  adam p -> p push g, q on g pop
                  eve  q [two] -> q on g pop, r on bottom push g
                  eve  r [zero] -> q on g pop
                }
                game Reach = P with reach(zero)
                game Buchi = P with inf(zero or two)
                game Alive = P with forever
                expect Reach: eve wins q, q <g>, r, r <g g>
                expect Reach: adam wins p, p <g>
                expect Buchi: eve wins q, r <g>
                expect Buchi: adam wins p, r
                expect Alive: eve wins p, r <g>
                expect Alive: adam wins r
                """);
        assertThat(run.out()).contains("6 expectations hold");
    }

    @Test
    void aDeadEndWithoutColoursIsSeenToo() {
        assertThat(check("""
                colours a, b
                pushdown arena P {
                  stack g
                  eve  p [a] -> blank
                  eve  blank -> p pop
                  adam trap -> trap pop
                  eve  other [b] -> p pop
                }
                game Reach = P with reach(not a)
                game Avoid = P with avoid(not a) and forever
                expect Reach: eve wins everywhere
                expect Avoid: adam wins everywhere
                """).out()).contains("2 expectations hold");
    }

    @Test
    void constantsAreSettledFromTheStartAndForeverNever() {
        assertThat(check("""
                colours a
                pushdown arena P { stack g eve mine [a] -> mine pop adam his [a] -> his pop }
                game True = P with true
                game False = P with false
                game Neutral = P with true and reach(a)
                game Forever = P with forever and reach(a)
                expect True: eve wins everywhere
                expect False: adam wins everywhere
                expect Neutral: eve wins everywhere
                expect Forever: adam wins mine, mine <g>
                expect Forever: eve wins his, his <g>
                """).out()).contains("5 expectations hold");
    }

    @Test
    void aPlayerWhoWinsOnlyWithoutChoosingHasNoStrategyToShow() {
        String model = "pushdown arena P { stack a, b eve p -> p on a, q on b, q on b pop eve q -> q on a pop }";
        assertThat(solve(model + " game G = P with forever", "--strategy").out())
                .contains("Eve wins on <... a>")
                .doesNotContain("Eve's strategy");
    }

    @Test
    void configurationsAreAnsweredWhereTheRegionIsTooLarge() {
        String model = """
                colours good
                pushdown arena P {
                  stack m
                  initial s <m m m>
                  eve s -> c(k, 0) for k in {5, 7, 8, 9, 11, 13}
                  eve c(k in {5, 7, 8, 9, 11, 13}, i in 0..12) ->
                    c(k, (i + 1) mod k) on m pop, yes on bottom if i == 4
                  sink yes [good]
                }
                game G = P with reach(good)
                expect G: adam wins s, s <m m m>
                expect G: eve wins c(13, 2) <m m>
                """;
        assertThat(solve(model, "--max-vertices", "2000").out())
                .contains("Adam wins from s <m m m>", "The whole region is not known");
        assertThat(solve(model, "--max-vertices", "2000", "--vertex", "s <" + "m ".repeat(17) + ">")
                        .out())
                .contains("Eve wins", ": c(13,0)");
        Run run = Run.withInput(model + "expect G: adam wins everywhere", "check", "--max-vertices", "2000", "-");
        assertThat(run.out()).contains("1 not solved, 2 expectations hold");
    }

    @Test
    void aChoiceAfterATargetIsListedButIsNoAdviceForAPlayThatStartsThere() {
        String model = """
                colours a, b
                pushdown arena P { stack g  eve p -> q [b]  eve q -> work: q [a], idle: q }
                game G = P with reach(b) and inf(a)
                """;
        assertThat(solve(model, "--strategy").out())
                .containsPattern("q +Adam wins\\R")
                .containsPattern("(?s)Eve's strategy\\R.*work: q");
        assertThat(solve(model, "--vertex", "q").out().replaceAll("\\s+", " "))
                .contains("In a play that began where Eve wins");
    }

    @Test
    void aDeadEndIsPointedOutOnlyIfAPlayGetsThere() {
        String model =
                "pushdown arena P { stack a, b initial p <%s> eve p -> p on a, p on b pop } game G = P with forever";
        assertThat(solve(model.formatted("b")).out()).contains("Eve can get stuck at p on bottom.");
        assertThat(solve(model.formatted("a b")).out()).doesNotContain("stuck");
    }

    @Test
    void impossibleOperationsAreErrorsAtTheirEdge() {
        assertThat(check("pushdown arena P { stack a\n eve p -> p, p on bottom pop }")
                        .err())
                .contains(":2:14: error: On 'bottom' the stack is empty");
        assertThat(check("pushdown arena P { stack a\n eve p -> p pop replace a }")
                        .err())
                .contains(":2:11: error: An edge can change only the top of the stack");
        assertThat(check("pushdown arena P { stack a eve p -> p on bottom push a pop }")
                        .status())
                .isZero();
    }

    @Test
    void onlyInfinitePlaysNeedPriorities() {
        String model = "pushdown arena P { stack a eve p -> p on a %s, p on bottom push a [2] } game G = P with parity";
        assertThat(solve(model.formatted("pop")).out()).contains("Eve wins from every configuration.");
        assertThat(solve(model.formatted("push a")).err()).contains("again and again without seeing a priority");
    }

    @Test
    void whatCannotBeSolvedSaysWhy() {
        String arena = "colours c pushdown arena P { stack a eve p -> p push a [1, c] }\n";
        for (String objective : List.of("meanpayoff", "energy <= 3")) {
            assertThat(solve(arena + "game G = P with " + objective).transcript())
                    .contains("only ω-regular")
                    .doesNotContain("undecidable");
            Run run = solve("pushdown arena P { stack a, b eve p -> q push a [1], q push b adam q -> p, p pop }"
                    + " game G = P with " + objective);
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.transcript()).contains("undecidable");
        }
        assertThat(solve(arena + "game G = P with discounted(1/2)").transcript())
                .contains("only ω-regular");
        assertThat(check(arena + "pushdown automaton Mirror { }").err()).contains("undecidable, even for one player");
        assertThat(solve("pushdown arena P { stack a random p -> p pop, p push a } game G = P with forever")
                        .transcript())
                .contains("chance is not supported");
    }

    /** Follows the manual, with nothing but the JSON, against an Adam who moves at random. */
    @Test
    void theMachineInJsonCanBeRun() {
        JsonObject machine = solve(TURNS, "--json", "--strategy")
                .firstGame()
                .getAsJsonObject("strategies")
                .getAsJsonObject("eve")
                .getAsJsonObject("machine");
        List<String> stack = new ArrayList<>(List.of("y", "x", "x"));
        List<Integer> notes = new ArrayList<>();
        int note = 1;
        for (String symbol : stack) {
            notes.add(note);
            note = only(machine, "read", Map.of("note", note, "symbol", symbol))
                    .get("next")
                    .getAsInt();
        }
        String vertex = "wait";
        int memory = only(machine, "start", Map.of("vertex", vertex, "note", note))
                .get("memory")
                .getAsInt();
        Random random = new Random(3);
        StringBuilder picked = new StringBuilder();
        for (int round = 0; round < 400; round++) {
            List<JsonObject> steps = rows(
                            machine, "steps", Map.of("vertex", vertex, "top", top(stack), "memory", memory))
                    .toList();
            JsonObject step = steps.get(random.nextInt(steps.size()));
            String move = step.get("move").getAsString();
            memory = step.get("next").getAsInt();
            vertex = move.substring(0, 4);
            picked.append(move.contains("[") ? move.charAt(move.length() - 2) : "");
            JsonArray written = step.getAsJsonArray("notes");
            written.forEach(each -> notes.add(each.getAsInt()));
            stack.addAll(List.of("y", "x").subList(2 - written.size(), 2));
            if (move.contains("replace")) {
                stack.set(stack.size() - 1, "y");
            } else if (move.contains("pop")) {
                stack.remove(stack.size() - 1);
                Map<String, Object> popped = Map.of(
                        "vertex", vertex, "top", top(stack), "memory", memory, "note", notes.remove(notes.size() - 1));
                memory = only(machine, "resume", popped).get("next").getAsInt();
            }
        }
        assertThat(picked.toString()).hasSizeGreaterThan(50).doesNotContain("aaaa", "bbbb");
    }

    private static String top(List<String> stack) {
        return stack.isEmpty() ? "bottom" : stack.get(stack.size() - 1);
    }

    private static JsonObject only(JsonObject machine, String table, Map<String, Object> key) {
        List<JsonObject> rows = rows(machine, table, key).toList();
        assertThat(rows).as("%s %s", table, key).hasSize(1);
        return rows.get(0);
    }

    private static Stream<JsonObject> rows(JsonObject machine, String table, Map<String, Object> key) {
        return machine.getAsJsonArray(table).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> key.entrySet().stream()
                        .allMatch(field -> row.get(field.getKey())
                                .getAsString()
                                .equals(field.getValue().toString())));
    }

    private static Run solve(String model, String... options) {
        return Run.withInput(
                model,
                Stream.concat(Stream.of("solve", "-"), Stream.of(options)).toArray(String[]::new));
    }

    private static Run check(String model) {
        return Run.withInput(model, "check", "-");
    }
}
