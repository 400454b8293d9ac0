package agon.solver.multiplayer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.multiplayer.AdmissibilityCheck;
import agon.solver.check.multiplayer.EquilibriumCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Strategy;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The figures of chapter 15, and the places where its text is wrong. */
class ChapterExamplesTest {
    /** A colour stands for priority 1, and its absence for 0, so each player wants theirs only finitely often. */
    static final MultiplayerGame THREE_PLAYERS = Games.game(
            Games.parse(
                    "222 abc: 2 2 1 1 1 1 2 2",
                    "222 ab: 2 3 2 3 2 3 2 3",
                    "222 ab: 1 1 4 4 1 1 4 4",
                    "222 bc: 0 0 0 0 0 0 0 0",
                    "222 ac: 0 0 0 0 0 0 0 0"),
            Objective::fin);

    static final MultiplayerGame THREAT = Games.game(
            Games.parse("12: 1 2", "21: 3 4", "21: 5 6", "11 a: 3", "11 b: 4", "11 ab: 5", "11: 6"), Objective::reach);

    static final MultiplayerGame TWO_SUSPECTS = Games.game(
            Games.parse("221: 1 2 2 1", "112: 3 4", "112: 5 6", "111 a: 3", "111 b: 4", "111 c: 5", "111: 6"),
            Objective::reach);

    static final MultiplayerGame SIMPLE_SAFETY =
            Games.game(Games.parse("121: 1 2", "211: 2 3", "112: 1 4", "111 ab: 3", "111 ac: 4"), Objective::avoid);

    static final MultiplayerGame WAITING = Games.game(Games.parse("21: 0 1", "12: 0 2", "11 a: 2"), Objective::inf);

    private final Budget budget = Budget.standard();

    @Test
    void theProfileOfTheFirstFigureHasTheOutcomeOfTheText() {
        MultiplayerArena arena = THREE_PLAYERS.arena();
        int[][] moves = {
            IntStream.range(0, 5).map(v -> arena.firstEdge(v) + 0b001).toArray(),
            IntStream.range(0, 5).map(v -> arena.firstEdge(v) + 0b011).toArray()
        };
        int[] second = IntStream.generate(() -> 1).limit(arena.edgeCount()).toArray();
        Strategy profile = Strategy.ofTables(moves, new int[][] {second, second});
        Play play = EquilibriumSolver.outcome(THREE_PLAYERS, 0, profile, budget).play();
        assertThat(play.stem().stream().map(arena::source)).containsExactly(0, 2, 4);
        assertThat(play.loop().stream().map(arena::source)).containsExactly(0, 1, 3);
        assertThat(arena.deviators(2, moves[1][2], arena.firstEdge(2) + 0b001)
                        .union(arena.deviators(1, moves[1][1], arena.firstEdge(1) + 0b010)))
                .isEqualTo(PlayerSet.of(1, 2));
    }

    @Test
    void allThreePlayersDeviateBetweenOppositeMoves() {
        assertThat(THREE_PLAYERS.arena().deviators(0, 0b010, 0b101)).isEqualTo(PlayerSet.all(3));
    }

    @Test
    void aPayoffThatNoPlayHasIsNoEquilibrium() {
        assertThat(payoffs(THREE_PLAYERS, Stability.NASH)).containsExactly("001", "000");
    }

    @Test
    void anEmptyThreatSupportsAnEquilibriumThatIsNotSubgamePerfect() {
        assertThat(payoffs(THREAT, Stability.NASH)).containsExactly("11", "10");
        Equilibria perfect = EquilibriumSolver.subgamePerfect(THREAT, 0, Wanted.ALL, budget);
        assertThat(Games.payoffs(THREAT, perfect.found().stream().map(Equilibrium::outcome)))
                .containsExactly("11");
        Punishment threat = EquilibriumSolver.find(
                        THREAT, 0, Stability.NASH, new Wanted(List.of(PayoffBounds.ANY.with(1, false)), 1), budget)
                .found()
                .get(0)
                .punishments()
                .get(0);
        assertThat(threat.suspects()).containsExactly(PlayerSet.of(1));
        assertThat(threat.steps().stream().map(step -> THREAT.arena().target(step.edge())))
                .containsOnly(6);
    }

    @Test
    void twoSuspectsCannotBothBePunished() {
        assertThat(payoffs(TWO_SUSPECTS, Stability.NASH)).containsExactly("100", "010", "001");
        assertThat(payoffs(TWO_SUSPECTS, new Stability(1, 0, true))).containsExactly("100", "010");
    }

    @Test
    void matchingPenniesHasNoPureEquilibrium() {
        MultiplayerGame pennies = Games.game(Games.parse("22: 1 2 2 1", "11 a: 1", "11 b: 2"), Objective::reach);
        assertThat(payoffs(pennies, Stability.NASH)).isEmpty();
    }

    @Test
    void whereAllWinNoCoalitionIsTried() {
        MultiplayerGame crowd = Games.game(Games.parse("1".repeat(64) + ": 0"), Objective::fin);
        Stability anyCoalition = new Stability(64, 0, false);
        Wanted first = new Wanted(List.of(PayoffBounds.ANY), 1);
        Equilibria found = EquilibriumSolver.find(crowd, 0, anyCoalition, first, budget);
        EquilibriumCheck.verify(crowd, 0, anyCoalition, first, found, budget);
        assertThat(EquilibriumSolver.deviation(crowd, 0, found.found().get(0).profile(), anyCoalition, budget))
                .isEmpty();
    }

    @Test
    void oneRoundMakesTheSimpleSafetyGameSafeForAll() {
        Admissibility result = admissibility(SIMPLE_SAFETY);
        MultiplayerArena arena = SIMPLE_SAFETY.arena();
        assertThat(IntStream.range(0, arena.edgeCount())
                        .filter(edge -> result.dominated(edge) != Admissibility.Dominated.NEVER)
                        .mapToObj(edge -> arena.source(edge) + ">" + arena.target(edge)))
                .containsExactly("1>3", "2>4");
        assertThat(IntStream.range(0, 3)
                        .mapToObj(
                                v -> result.values().prospect(arena.choosers(v).first(), v)))
                .containsExactly(Prospect.NEEDS_HELP, Prospect.NEEDS_HELP, Prospect.WINS);
        assertThat(Games.payoffs(SIMPLE_SAFETY, result.plays().outcomes().stream()))
                .containsExactly("111");
        assertThat(AdmissibilitySolver.iterate(SIMPLE_SAFETY, 0, Wanted.ALL, budget)
                        .roundCount())
                .isOne();
    }

    @Test
    void waitingForEverIsDominatedThoughNoEdgeIs() {
        Admissibility result = admissibility(WAITING);
        assertThat(result.roundCount()).isZero();
        assertThat(IntStream.range(0, 3).filter(v -> result.values().offersHelp(0, v)))
                .containsExactly(1);
        assertThat(AdmissibilitySolver.assess(WAITING, 0, Strategy.positional(new int[] {0, 2, 4}), 0, budget)
                        .flaw())
                .contains(new StrategyAssessment.Flaw(List.of(), Prospect.NEEDS_HELP, Prospect.LOSES));
        assertThat(AdmissibilitySolver.assess(WAITING, 0, Strategy.positional(new int[] {1, 2, 4}), 0, budget)
                        .flaw())
                .isEmpty();
        assertThat(Games.payoffs(WAITING, result.plays().outcomes().stream())).containsExactly("10", "00");
    }

    @Test
    void helpIsNoExcuseForAPlayerWhoCanWinAlone() {
        MultiplayerGame game = Games.game(Games.parse("21: 1 2", "12: 0 2", "11 a: 2"), Objective::inf);
        assertThat(Games.payoffs(game, admissibility(game).plays().outcomes().stream()))
                .containsExactly("10");
    }

    @Test
    void whatHasNoAlgorithmIsRefused() {
        assertThatThrownBy(() -> AdmissibilitySolver.iterate(WAITING, 0, Wanted.ALL, budget))
                .isInstanceOf(NotSolvedException.class)
                .hasMessageContaining("safety objectives only");
        assertThatThrownBy(() -> AdmissibilitySolver.solve(TWO_SUSPECTS, 0, Wanted.ALL, budget))
                .hasMessageContaining("turn-based arenas only");
        assertThatThrownBy(() -> EquilibriumSolver.subgamePerfect(WAITING, 0, Wanted.ALL, budget))
                .hasMessageContaining("no choice lies on a cycle");
    }

    private List<String> payoffs(MultiplayerGame game, Stability stability) {
        Equilibria all = EquilibriumSolver.find(game, 0, stability, Wanted.ALL, budget);
        EquilibriumCheck.verify(game, 0, stability, Wanted.ALL, all, budget);
        return Games.payoffs(game, all.found().stream().map(Equilibrium::outcome));
    }

    private Admissibility admissibility(MultiplayerGame game) {
        Admissibility result = AdmissibilitySolver.solve(game, 0, Wanted.ALL, budget);
        AdmissibilityCheck.verify(game, 0, Wanted.ALL, result, budget);
        return result;
    }
}
