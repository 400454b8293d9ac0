package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributedCommandTest {
    private static final String LINE = """
            architecture D {
              variables u, x, y
              process p reads u writes x
              process q reads x writes y
            }
            """;
    private static final String FORK = """
            architecture D {
              variables u, v, x, y
              process p reads u writes x
              process q reads v writes y
            }
            """;

    @Test
    void aWonGameListsItsMachinesAsSource() {
        Run run = Run.withInput(LINE + "game G = D with ltl always (y <=> Y Y u)", "solve", "--strategy", "-");
        assertThat(run.transcript()).isEqualTo("""
                G = D with ltl always (y <=> Y Y u)
                  The team wins, with machines of 2 states each.
                  Information: p > q.
                    machine P for p on D {
                      state s1 -> s2 on u, s1 otherwise
                      state s2 [x] -> s2 on u, s1 otherwise
                    }
                    machine Q for q on D {
                      state s1 -> s2 on x, s1 otherwise
                      state s2 [y] -> s2 on x, s1 otherwise
                    }
                  Verified. 2 processes, 3 shared variables; exact, 0 s.

                exit status 0
                """);
    }

    /** Only one function of the inputs wins, so each guard must be worded exactly. */
    @Test
    void machinesThatArePrintedWinWhenTheyAreReadBack() {
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            int density = 2 + round % 4;
            String rule = IntStream.range(0, 30)
                    .filter(valuation -> random.nextInt(density) == 0 || valuation % 5 == density - 2)
                    .mapToObj(v -> "n == " + (v % 5 - 2) + " and d == " + "abc".charAt(v / 5 % 3) + " and "
                            + (v < 15 ? "" : "not ") + "u(-1)")
                    .collect(Collectors.joining(" or "));
            String model = """
                    enum Door { a, b, c }
                    architecture D {
                      variables n in -2..2, d in Door, u(i in -1..-1), x in Door
                      process p(i in -1..-1) reads n, d, u(i) writes x
                    }
                    objective O = ltl always (x == c <=> previously (%s))
                    """.formatted(rule);
            String machines = Pattern.compile("(?s)machine P.*?}")
                    .matcher(Run.withInput(model + "game G = D with O", "solve", "--strategy", "-")
                            .out())
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining("\n"));
            Run run = Run.withInput(model + machines + "game G = D with O check P_m1 expect G: yes", "check", "-");
            assertThat(run.out()).as(machines + run.err()).contains("ok, 1 expectation holds");
        }
    }

    @Test
    void aLosingPlayIsInTheTextAndInJson() {
        String model = LINE + """
                machine P for p on D { state low -> high on u, low otherwise  state high [x] }
                machine Q for q on D { state idle }
                game G = D with ltl always (x => eventually y) check P, Q
                """;
        assertThat(Run.withInput(model, "solve", "-").out())
                .contains("The machines lose a play in which round 1 repeats for ever.", "p is in   low     high");
        JsonObject game = Run.withInput(model, "solve", "--json", "-").firstGame();
        assertThat(game.get("answer").getAsBoolean()).isFalse();
        assertThat(game.get("verified").getAsBoolean()).isTrue();
        assertThat(game.get("losingPlay").toString().replace('"', '\''))
                .isEqualTo("{'stem':[{'values':{'u':'true','x':'false','y':'false'},'states':{'p':'low','q':'idle'}}],"
                        + "'loop':[{'values':{'u':'false','x':'true','y':'false'},'states':{'p':'high','q':'idle'}}]}");
    }

    @Test
    void jsonHasThePreorderAndTheMachines() {
        JsonObject game = Run.withInput(
                        FORK + "game G = D with ltl always (x <=> Y u) and always y",
                        "solve",
                        "--json",
                        "--strategy",
                        "-")
                .firstGame();
        assertThat(game.get("information").toString().replace('"', '\''))
                .isEqualTo("{'total':false,'classes':[{'processes':['p'],'reads':['u'],'writes':['x']},"
                        + "{'processes':['q'],'reads':['v'],'writes':['y']}],"
                        + "'incomparable':[{'process':'p','chain':['u']},{'process':'q','chain':['v']}]}");
        assertThat(game.get("results").toString().replace('"', '\''))
                .isEqualTo("[{'vertex':'p','states':2},{'vertex':'q','states':1}]");
        assertThat(game.get("strategies").toString().replace('"', '\''))
                .contains(
                        "{'process':'q','states':[{'state':'s1','writes':{'y':'true'},'transitions':[{'on':'true','to':'s1'}]}]}");
    }

    @Test
    void onlyALossWithAStrategyOfTheEnvironmentIsVerified() {
        assertThat(Run.withInput(FORK + "game G = D with avoid(x == u)", "solve", "--strategy", "-")
                        .out())
                .contains("The environment beats even one process", "The team writes", "Verified");
        assertThat(Run.withInput(LINE + "game G = D with ltl always (u <=> X y)", "solve", "-")
                        .out())
                .contains("The team loses, with any memory", "It lacks information", "Not verified");
    }

    @Test
    void aBoundOnTheStatesKeepsTheStrategyOfTheEnvironment() {
        assertThat(Run.withInput(FORK + "game G = D with avoid(x == u) find machines(2)", "solve", "--strategy", "-")
                        .out())
                .contains("at most 2 states each win", "Nor do larger ones", "The team writes", "Verified");
        assertThat(Run.withInput(LINE + "game G = D with ltl always (x <=> Y u) find machines(1)", "solve", "-")
                        .out())
                .contains("at most 1 state each win", "Not verified")
                .doesNotContain("larger ones");
    }

    /** Nobody reads u, so Guess is lost. The Safra trees of the whole condition are out of reach. */
    @Test
    void aConjunctThatIsLostAloneDecidesTheGame() {
        String model = """
                architecture D {
                  variables u in 1..4, x in -1..1, y in -1..1, z in -1..1
                  process p reads x writes x
                  process q reads x writes y, z
                }
                fun even(n) = n mod 2 == 0
                objective Echo = ltl GF even(u + y) or FG (Y Y even(u + x) <=> even(z + u))
                objective Guess = ltl GF (u == 4 <=> next x == -1)
                objective Settle = ltl FG u == 1 => FG not even(y + u)
                game G = D with Echo and Guess and Settle
                """;
        assertThat(Run.withInput(model, "solve", "--timeout", "60", "-").out())
                .contains("The team loses, with any memory", "It lacks information");
    }

    @Test
    void incomparableProcessesAreNotSolvedUnlessABoundIsGiven() {
        String game = FORK + "game G = D with ltl always (u <=> next y)";
        Run open = Run.withInput(game, "solve", "-");
        assertThat(open.status()).isEqualTo(3);
        assertThat(open.out()).contains("Not solved: with incomparably informed processes the problem is undecidable");
        assertThat(open.err()).contains("'p' and 'q' are incomparably informed");
        assertThat(Run.withInput(game + " find machines(5)", "solve", "-").out())
                .contains("No machines with at most 5 states each win");
    }

    @Test
    void aVariableCanChooseBetweenFormulas() {
        String games =
                "game G = D with ltl always (u ? next x : next not x) game H = D with ltl always (u ? x : not x)";
        assertThat(Run.withInput(LINE + games + " expect G: yes expect H: no", "check", "-")
                        .out())
                .contains("ok, 2 expectations hold");
    }

    @Test
    void anAlgorithmCanBeChosen() {
        String game = LINE + "game G = D with ltl GF u <=> GF y";
        for (String algorithm : new String[] {"exact", "bounded"}) {
            JsonObject solved = Run.withInput(game, "solve", "--json", "--algorithm", algorithm, "-")
                    .firstGame();
            assertThat(solved.get("algorithm").getAsString()).isEqualTo(algorithm);
            assertThat(solved.get("answer").getAsBoolean()).isTrue();
        }
    }
}
