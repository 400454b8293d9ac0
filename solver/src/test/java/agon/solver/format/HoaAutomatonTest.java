package agon.solver.format;

import static agon.solver.testing.ParityGames.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.RegularCheck;
import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolver;
import agon.solver.testing.BruteForce;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoaAutomatonTest {
    /** Proposition 0 is the environment's and 1 the controller's. There is no {@code States:} line. */
    private static final String HEADER = "HOA: v1 Start: 0 AP: 2 \"i\" \"o\" controllable-AP: 1 ";

    @Test
    void theControllerSeesTheInputsOfTheSameRound() {
        assertThat(realizable("Acceptance: 1 Fin(0)", "State: 0 [0&1 | !0&!1] 0 [0&!1 | !0&1] 0 {0}"))
                .isTrue();
    }

    @Test
    void theFormulaDecidesAndNotItsName() {
        assertThat(realizable("acc-name: Buchi Acceptance: 1 Fin(0)", "State: 0 [t] 0 {0}"))
                .isFalse();
    }

    @Test
    void parallelEdgesWithDifferentMarksStayApart() {
        assertThat(realizable("Acceptance: 2 Inf(0) & Fin(1)", "State: 0 [1] 0 {0} [!1] 0 {1}"))
                .isTrue();
        assertThat(realizable("Acceptance: 2 Inf(0) & Inf(1)", "State: 0 [0] 0 {0} [!0] 0 {1}"))
                .isFalse();
    }

    @Test
    void aLabelThatNoLetterSatisfiesIsNoEdge() {
        assertThat(realizable("Acceptance: 1 Inf(0)", "State: 0 [1&!1] 0 {0} [t] 0"))
                .isFalse();
    }

    @Test
    void aLetterWithoutAnEdgeLosesUnderEveryCondition() {
        assertThat(realizable("Acceptance: 0 t", "State: 0 [1] 0")).isTrue();
        assertThat(realizable("Acceptance: 0 t", "State: 0 [0] 0")).isFalse();
        assertThat(realizable("Acceptance: 2 Fin(0) | Fin(1)", "State: 0 [t] 1"))
                .isFalse();
    }

    @Test
    void readsEveryWayToWriteALabel() {
        String acceptance = "Alias: @o 1 Alias: @not-o !@o tool: \"x\" \"1.0\" v: 2.1 Acceptance: 1 Inf(0)";
        assertThat(realizable(acceptance, "State: 0 /* a /* nested */ comment */ 0 0 0 {0} 0 {0}"))
                .isTrue();
        assertThat(realizable(acceptance, "State: 0 0 0 {0} 0 0 {0}")).isFalse();
        assertThat(realizable(acceptance, "State: [@not-o] 0 \"a \\\" b\" {0} 0"))
                .isTrue();
        assertThat(realizable(acceptance, "State: [!(@o | !0)] 0 {0} 0")).isFalse();
    }

    @Test
    void aStreamMayHoldSeveralAutomataAndAbortedOnes() {
        String whole = HEADER + "Acceptance: 0 t --BODY-- --END-- ";
        assertThat(HoaAutomaton.read(text(whole + HEADER + "Acceptance: 1 --ABORT-- " + whole), Budget.standard()))
                .hasSize(2);
    }

    @Test
    void lettersAreNeverListed() {
        int pairs = 60;
        String names = " \"p\"".repeat(2 * pairs);
        String outputs =
                IntStream.range(0, pairs).mapToObj(i -> " " + (2 * i + 1)).collect(Collectors.joining());
        String copies = IntStream.range(0, pairs)
                .mapToObj(i -> "(%d&%d | !%1$d&!%2$d)".formatted(2 * i, 2 * i + 1))
                .collect(Collectors.joining("&"));
        assertThat(realizable(read("HOA: v1 Start: 0 AP: 120" + names + " controllable-AP:" + outputs
                        + " Acceptance: 1 Inf(0) --BODY-- State: 0 [" + copies + "] 0 {0} [!(" + copies
                        + ")] 0 --END--")))
                .isTrue();
    }

    @Test
    void longParityConditionsMayNestToAnyDepthAndBeCombined() {
        String acceptance = "Acceptance: 20000 " + maxEven(0, 10_000) + " & " + maxEven(10_000, 20_000);
        assertThat(realizable(acceptance, "State: 0 [1] 0 {4 10001} [!1] 0 {3 10002}"))
                .isTrue();
        assertThat(realizable(acceptance, "State: 0 [1] 0 {4 10003} [!1] 0 {5 10002}"))
                .isFalse();
    }

    @Test
    void otherDeepFormulasMeetANamedLimit() {
        String formula = "Inf(0) & (Fin(1) | (".repeat(5000) + "t" + "))".repeat(4999) + "& Inf(1)))";
        assertThatThrownBy(() -> realizable("Acceptance: 2 " + formula, "State: 0 [t] 0"))
                .isInstanceOf(NotSolvedException.class);
    }

    @ParameterizedTest
    @CsvSource({"MAX_EVEN, true, false", "MAX_ODD, false, true", "MIN_EVEN, false, false", "MIN_ODD, true, true"})
    void theSetsCanBeReadAsPriorities(ParityConvention convention, boolean withMarks, boolean without) {
        String start = HEADER + "Acceptance: 3 f --BODY-- State: 0 [t] 0 ";
        assertThat(realizable(read(start + "{1 2} --END--").readAs(convention))).isEqualTo(withMarks);
        assertThat(realizable(read(start + "--END--").readAs(convention))).isEqualTo(without);
    }

    @Test
    void aPlainAutomatonIsCompleted() {
        NamedAutomaton until = read("""
                HOA: v1 Start: 0 AP: 2 "a" "b" Acceptance: 2 Fin(0) | Fin(1) --BODY--
                State: 0 "waiting" [0 & !1] 0 {0 1} [1] 1
                State: 1 [t] 1 --END--""").automaton(Budget.standard());
        Objective accepts = new Objective.Accepts(until.automaton());
        List<Label> a = List.of(Label.ofColours(0));
        List<Label> b = List.of(Label.ofColours(1));
        assertThat(until.states()).containsExactly("waiting", "", "stuck");
        assertThat(BruteForce.satisfies(accepts, a, b)).isTrue();
        assertThat(BruteForce.satisfies(accepts, a, a)).isFalse();
        assertThat(BruteForce.satisfies(accepts, List.of(Label.EMPTY), b)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            States: 1          # State: 0 [t] 1           # 4:14 # 1 is out of range for a state
            ``                 # State: 0 [2] 0           # 4:11 # 2 is out of range for a proposition
            ``                 # State: 0 [t] 0 {1}       # 4:17 # 1 is out of range for an acceptance set
            ``                 # State: 0 [t] 0 State: 0  # 4:23 # state 0 is defined twice
            ``                 # State: 0 [0] 0 [1] 1     # 4:16 # are both taken on the letter {i, o}
            ``                 # State: 0 [t] 0&1         # 4:14 # several states at once
            Start: 1           # State: 0 [t] 0           # 2:8  # several initial states
            ``                 # State: 0 0 0 0           # 4:8  # needs 2^2 edges
            ``                 # State: 0 [0] 0 0         # 4:16 # either all edges
            ``                 # State: [0] 0 [0] 0       # 4:14 # cannot have labels
            ``                 # State: 0 [@a] 0          # 4:11 # the alias @a is not defined
            ``                 # State: 0 [(0 | 1] 0      # 4:17 # expected '&', '|' or ')', but found ']'
            ``                 # State: 0 [0 &] 0         # 4:14 # expected a proposition
            ``                 # State: 0 /* [t] 0        # 4:10 # this comment is never closed
            Acceptance: 0 t    # State: 0                 # 3:1  # 'Acceptance:' is given twice
            Magic: 1           # State: 0                 # 2:1  # may change what the automaton means
            """)
    void badInputIsLocated(String item, String body, String place, String message) {
        String file = HEADER + "\n" + item + "\nAcceptance: 1 Inf(0) --BODY--\n" + body + "\n--END--";
        assertThatThrownBy(() -> read(file).game(Budget.standard()))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.line() + ":" + e.column()).isEqualTo(place));
    }

    @Test
    void aFileThatIsCutOffAnywhereIsAnError() {
        String whole = HEADER + "Acceptance: 1 Inf(0) --BODY-- State: 0 \"s\" [0|!0] 0 {0} --END--";
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
        }
    }

    private static String maxEven(int lowest, int end) {
        StringBuilder formula = new StringBuilder();
        for (int set = end - 1; set >= lowest; set--) {
            formula.append(set % 2 == 0 ? "(Inf(" + set + ") | " : "(Fin(" + set + ") & ");
        }
        return formula + "f" + ")".repeat(end - lowest);
    }

    static HoaAutomaton read(String file) {
        return HoaAutomaton.read(text(file), Budget.standard()).get(0);
    }

    private static boolean realizable(String items, String body) {
        return realizable(read(HEADER + items + " --BODY-- " + body + " --END--"));
    }

    static boolean realizable(HoaAutomaton automaton) {
        NamedGame game = automaton.game(Budget.standard());
        Solution solution = RegularSolver.solve(game.arena(), game.objective(), Budget.standard())
                .solution();
        RegularCheck.verify(game.arena(), game.objective(), solution, Budget.standard());
        return solution.winner(game.initial().orElseThrow()) == Player.EVE;
    }
}
