package agon.solver.multiplayer;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.multiplayer.AdmissibilityCheck;
import agon.solver.check.multiplayer.EquilibriumCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class MultiplayerPropertyTest {
    private final Budget budget = Budget.standard();

    @Property(seed = "1")
    void theEquilibriaOfAcyclicGamesAreThoseAmongAllProfiles(@ForAll long seed) {
        Random random = new Random(seed);
        Stability stability = Games.stability(random);
        MultiplayerGame game = small(() -> Games.acyclic(random, 2 + random.nextInt(3), 3), stability.hiddenActions());
        assertThat(equilibria(game, stability))
                .containsExactlyInAnyOrderElementsOf(
                        new GameTree(game, stability.hiddenActions()).equilibria(stability));
    }

    /** Hiding the actions seldom matters in a random game. Here any deviation at the start has two suspects. */
    @Example
    void theSuspectsOfHiddenActionsArePunishedTogether() {
        Random random = new Random(1);
        int different = 0;
        for (int i = 0; i < 150; i++) {
            MultiplayerGame game = Games.withLeaves(random, "221: 1 2 2 1", "112: ? ?", "112: ? ?");
            Stability hidden = new Stability(1 + i % 3 / 2, i % 5 / 4, true);
            List<PlayerSet> listed = equilibria(game, hidden);
            assertThat(listed).containsExactlyInAnyOrderElementsOf(new GameTree(game, true).equilibria(hidden));
            different += listed.equals(equilibria(game, new Stability(hidden.resilience(), hidden.immunity(), false)))
                    ? 0
                    : 1;
        }
        assertThat(different).isPositive();
    }

    /** Nor does a second round of elimination, unless the players take turns along a chain. */
    @Example
    void laterRoundsOfEliminationFollowTheDefinition() {
        Random random = new Random(1);
        int longer = 0;
        for (int i = 0; i < 100; i++) {
            MultiplayerGame game = Games.withLeaves(
                    random, "211: 1 4", "121: 2 5", "112: 3 6", "211: ? ?", "112: ? ?", "211: ? ?", "121: ? ?");
            Admissibility iterated = AdmissibilitySolver.iterate(game, 0, Wanted.ALL, budget);
            assertThat(winners(game, iterated))
                    .containsExactlyInAnyOrderElementsOf(new GameTree(game, false).admissible(5));
            longer += iterated.roundCount() > 1 ? 1 : 0;
        }
        assertThat(longer).isGreaterThan(10);
    }

    @Property(seed = "2")
    void noStableProfileOfACyclicGameHasAPayoffThatIsMissing(@ForAll long seed) {
        Random random = new Random(seed);
        Stability stability = Games.stability(random);
        MultiplayerGame game = Games.cyclic(random, 2 + random.nextInt(2), 3, 2);
        List<PlayerSet> listed = equilibria(game, stability);
        for (int[] moves : positionalProfiles(game.arena())) {
            Strategy profile = Strategy.positional(moves);
            PlayerSet winners =
                    EquilibriumSolver.outcome(game, 0, profile, budget).winners();
            assertThat(listed.contains(winners) || !isStable(game, moves, winners, stability))
                    .isTrue();
        }
    }

    @Property(seed = "3")
    void theCheckerConfirmsLargerGames(@ForAll long seed) {
        Random random = new Random(seed);
        int mostChoosers = 1 + random.nextInt(3);
        MultiplayerGame game = Games.cyclic(random, 2 + random.nextInt(3), 9, mostChoosers);
        Stability stability = Games.stability(random);
        List<PlayerSet> listed = equilibria(game, stability);
        if (mostChoosers == 1 && stability.equals(Stability.NASH)) {
            assertThat(listed).as("a turn-based game has an equilibrium").isNotEmpty();
        }
        PayoffBounds bounds = PayoffBounds.ANY.with(1, random.nextBoolean());
        assertThat(EquilibriumSolver.find(game, 0, stability, new Wanted(List.of(bounds), 1), budget).found().stream()
                        .map(found -> found.outcome().winners()))
                .containsExactlyElementsOf(
                        listed.stream().filter(bounds::admits).limit(1).toList());
    }

    @Example
    void aPlayerMayNeedTwoPrioritiesOfOneNumberToWin() {
        theCheckerConfirmsLargerGames(134);
    }

    @Property(seed = "4")
    void aGivenProfileHasADeviationExactlyIfTheSolverOfZeroSumGamesFindsOne(@ForAll long seed) {
        Random random = new Random(seed);
        MultiplayerGame game = Games.cyclic(random, 2 + random.nextInt(2), 4, 2);
        Stability stability = Games.stability(random);
        Strategy profile = Games.profile(random, game.arena(), 1 + random.nextInt(2));
        Outcome outcome = EquilibriumSolver.outcome(game, 0, profile, budget);
        Optional<Deviation> deviation = EquilibriumSolver.deviation(game, 0, profile, stability, budget);
        EquilibriumCheck.verifyProfile(game, 0, stability, profile, outcome, deviation, budget);
        if (profile.memorySize() == 1) {
            assertThat(deviation.isEmpty())
                    .isEqualTo(isStable(game, moves(game, profile), outcome.winners(), stability));
        }
    }

    @Property(seed = "5")
    void subgamePerfectPayoffsAreThoseAmongAllProfiles(@ForAll long seed) {
        Random random = new Random(seed);
        MultiplayerGame game = small(() -> Games.acyclic(random, 2 + random.nextInt(2), 1), false);
        Equilibria found = EquilibriumSolver.subgamePerfect(game, 0, Wanted.ALL, budget);
        EquilibriumCheck.verifySubgamePerfect(game, 0, Wanted.ALL, found, budget);
        assertThat(found.found().stream()
                        .map(equilibrium -> equilibrium.outcome().winners()))
                .containsExactlyInAnyOrderElementsOf(new GameTree(game, false).subgamePerfect());
    }

    @Property(seed = "6")
    void dominanceInAcyclicGamesFollowsItsDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        MultiplayerGame game = small(() -> Games.acyclic(random, 2 + random.nextInt(2), 1), false);
        GameTree tree = new GameTree(game, false);
        assertThat(winners(game, AdmissibilitySolver.solve(game, 0, Wanted.ALL, budget)))
                .containsExactlyInAnyOrderElementsOf(tree.admissible(1));
        assertThat(winners(game, AdmissibilitySolver.iterate(game, 0, Wanted.ALL, budget)))
                .containsExactlyInAnyOrderElementsOf(tree.admissible(6));
        Strategy profile = Games.profile(random, game.arena(), 1);
        for (StrategyAssessment assessment : assess(game, profile)) {
            assertThat(assessment.flaw().isEmpty())
                    .isEqualTo(tree.isAdmissible(assessment.player(), moves(game, profile)));
        }
    }

    @Property(seed = "7")
    void valuesAreThoseOfZeroSumGamesAndAdmissibleProfilesHaveListedPayoffs(@ForAll long seed) {
        Random random = new Random(seed);
        MultiplayerGame game = Games.cyclic(random, 2 + random.nextInt(2), 5, 1);
        MultiplayerArena arena = game.arena();
        Admissibility admissibility = AdmissibilitySolver.solve(game, 0, Wanted.ALL, budget);
        List<PlayerSet> listed = winners(game, admissibility);
        for (int player : game.players().toArray()) {
            Objective objective = game.objectives().get(player);
            BitSet alone = eveRegion(
                    Games.zeroSum(arena, v -> arena.choosers(v).contains(player) ? Player.EVE : Player.ADAM),
                    objective);
            BitSet helped = eveRegion(Games.zeroSum(arena, v -> Player.EVE), objective);
            for (int v = 0; v < arena.vertexCount(); v++) {
                assertThat(admissibility.values().prospect(player, v))
                        .isEqualTo(alone.get(v) ? Prospect.WINS : helped.get(v) ? Prospect.NEEDS_HELP : Prospect.LOSES);
            }
        }
        Strategy profile = Games.profile(random, arena, 1 + random.nextInt(2));
        if (assess(game, profile).stream()
                .allMatch(assessment -> assessment.flaw().isEmpty())) {
            assertThat(listed)
                    .contains(
                            EquilibriumSolver.outcome(game, 0, profile, budget).winners());
        }
    }

    @Property(seed = "8")
    void iteratedEliminationOnCyclesLeavesSomeAdmissiblePlays(@ForAll long seed) {
        Random random = new Random(seed);
        MultiplayerGame game = Games.game(Games.cyclic(random, 3, 9, 1).arena(), Objective::avoid);
        assertThat(winners(game, AdmissibilitySolver.iterate(game, 0, Wanted.ALL, budget)))
                .isNotEmpty()
                .isSubsetOf(winners(game, AdmissibilitySolver.solve(game, 0, Wanted.ALL, budget)));
    }

    private List<PlayerSet> equilibria(MultiplayerGame game, Stability stability) {
        Equilibria all = EquilibriumSolver.find(game, 0, stability, Wanted.ALL, budget);
        EquilibriumCheck.verify(game, 0, stability, Wanted.ALL, all, budget);
        return all.found().stream().map(found -> found.outcome().winners()).toList();
    }

    private List<PlayerSet> winners(MultiplayerGame game, Admissibility admissibility) {
        AdmissibilityCheck.verify(game, 0, Wanted.ALL, admissibility, budget);
        return admissibility.plays().outcomes().stream().map(Outcome::winners).toList();
    }

    private List<StrategyAssessment> assess(MultiplayerGame game, Strategy profile) {
        List<StrategyAssessment> assessments = game.players().stream()
                .mapToObj(player -> AdmissibilitySolver.assess(game, 0, profile, player, budget))
                .toList();
        assessments.forEach(assessment -> AdmissibilityCheck.verify(game, 0, profile, assessment, budget));
        return assessments;
    }

    private static MultiplayerGame small(Supplier<MultiplayerGame> games, boolean hiddenActions) {
        return Stream.generate(games)
                .filter(game -> new GameTree(game, hiddenActions).profileCount() <= 1100)
                .findFirst()
                .orElseThrow();
    }

    private static BitSet eveRegion(Arena arena, Objective objective) {
        return RegularSolver.solve(arena, objective, Budget.standard())
                .solution()
                .region(Player.EVE);
    }

    private static int[] moves(MultiplayerGame game, Strategy positional) {
        return IntStream.range(0, game.arena().vertexCount())
                .map(vertex -> positional.move(vertex, 0))
                .toArray();
    }

    private static List<int[]> positionalProfiles(MultiplayerArena arena) {
        List<int[]> all = List.of(new int[arena.vertexCount()]);
        for (int v = 0; v < arena.vertexCount(); v++) {
            int vertex = v;
            all = all.stream()
                    .flatMap(moves -> IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                            .mapToObj(edge -> {
                                int[] changed = moves.clone();
                                changed[vertex] = edge;
                                return changed;
                            }))
                    .toList();
        }
        return all;
    }

    private static boolean isStable(MultiplayerGame game, int[] moves, PlayerSet winners, Stability stability) {
        MultiplayerArena arena = game.arena();
        for (long bits = 1; bits < 1L << arena.playerCount(); bits++) {
            PlayerSet coalition = new PlayerSet(bits);
            Arena.Builder plays = Arena.builder();
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                plays.vertex(Player.EVE);
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    if (coalition.containsAll(arena.deviators(vertex, moves[vertex], edge))) {
                        plays.edge(arena.target(edge), arena.label(edge));
                    }
                }
            }
            for (int player : game.players().toArray()) {
                Objective objective = game.objectives().get(player);
                boolean member = coalition.contains(player);
                if (member != winners.contains(player)
                        && coalition.size() <= (member ? stability.resilience() : stability.immunity())
                        && eveRegion(plays.build(), member ? objective : Objective.not(objective))
                                .get(0)) {
                    return false;
                }
            }
        }
        return true;
    }
}
