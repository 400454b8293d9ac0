package agon.solver.memory.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Effort;
import agon.solver.regular.Objective;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bounds the memory of an objective from its {@link Tracker}: first by the Zielonka trees of the tracker's states, and
 * then, if the past matters in more than one way, by the residuals. What it has found stands if it is stopped.
 */
final class TrackerAnalysis {
    private static final int MAX_PRIORITIES = 64;

    private final Objective objective;
    private final Tracker tracker;
    private final Effort effort;
    private final Findings findings;

    TrackerAnalysis(Objective objective, Tracker tracker, Effort effort, Findings findings) {
        this.objective = objective;
        this.tracker = tracker;
        this.effort = effort;
        this.findings = findings;
    }

    void run() {
        for (Player player : Player.values()) {
            boundByTrees(player, state -> !tracker.isDecided(state));
            refuteByTrees(player);
        }
        if (IntStream.range(1, tracker.stateCount()).allMatch(tracker::isDecided)) {
            describeOnlyState();
            return;
        }
        requireOneOrderOfPriorities();
        Residuals residuals = new Residuals(new Dpa(tracker));
        List<Integer> antichain = Antichains.widest(residuals);
        findings.residuals(BigInteger.valueOf(residuals.representatives().size()), antichain.size() <= 1);
        for (Player player : Player.values()) {
            boundByResiduals(player, residuals, antichain.size());
        }
        for (Player player : Player.values()) {
            if (findings.witnessed(player) == 1
                    && !findings.isPositional(player).orElse(false)) {
                decidePositionality(player, residuals, antichain);
            }
        }
        for (Player player : Player.values()) {
            if (!findings.isPositional(player).orElse(true)) {
                raiseLowerBound(player, residuals, antichain);
            }
        }
    }

    /** A strategy can follow the tracker, and use the tree of its component. Where all is decided it needs nothing. */
    private void boundByTrees(Player player, IntPredicate isOpen) {
        List<LocalCondition> open = IntStream.range(0, tracker.stateCount())
                .filter(isOpen)
                .mapToObj(tracker::staying)
                .toList();
        findings.atMost(player, sum(open, condition -> condition.memory(player)));
        findings.chromaticAtMost(
                player, sum(open, c -> c.memory(player).equals(BigInteger.ONE) ? BigInteger.ONE : c.leafCount()));
    }

    private static BigInteger sum(List<LocalCondition> conditions, Function<LocalCondition, BigInteger> states) {
        return conditions.stream().map(states).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** An arena can lead the tracker to one state and keep it there. */
    private void refuteByTrees(Player player) {
        List<Integer> branching = IntStream.range(0, tracker.stateCount())
                .filter(state -> !tracker.isDecided(state)
                        && !tracker.looping(state).memory(player).equals(BigInteger.ONE))
                .boxed()
                .toList();
        for (int state : branching) {
            LocalCondition condition = tracker.looping(state);
            findings.atLeast(
                    player,
                    condition.hasNeutralLetter(tracker.loops(state)) ? condition.memory(player) : BigInteger.TWO);
        }
        branching.stream()
                .max(Comparator.comparing(state -> tracker.looping(state).memory(player)))
                .ifPresent(state -> {
                    Witnesses witnesses = witnesses(player);
                    witnesses.offer(() -> witnesses.twoLoops(TwoLoops.ofTree(tracker, branching.get(0), player)));
                    witnesses.offer(() -> witnesses.loopPerAtom(state));
                    if (fitsAWitness(player)) {
                        witnesses.offer(() -> ClaimGame.ofLeaves(tracker, player, state));
                    }
                });
    }

    /** Every play stays in the initial state or is decided, so its tree tells all, however large it is. */
    private void describeOnlyState() {
        List<Player> decided = IntStream.range(1, tracker.stateCount())
                .mapToObj(state -> tracker.staying(state).canWin(Player.EVE) ? Player.EVE : Player.ADAM)
                .toList();
        List<Player> hopeful = Stream.of(Player.values())
                .filter(player -> decided.contains(player) || tracker.staying(0).canWin(player))
                .toList();
        findings.residuals(BigInteger.valueOf(hopeful.size() == 1 ? 1 : 1 + decided.size()), true);
        for (Player player : Player.values()) {
            findings.safety(player, hopeful.size() == 1 || !tracker.staying(0).canWin(player.opponent()));
        }
    }

    private void requireOneOrderOfPriorities() {
        if (tracker.letters().prioritiesByNumber().stream().anyMatch(set -> set.cardinality() > MAX_PRIORITIES)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "residuals are not compared for over 64 priorities");
        }
        long orders = Shortcuts.parityTerms(objective)
                .map(parity -> List.of(parity.number(), parity.convention().largestDecides()))
                .distinct()
                .count();
        if (orders > tracker.letters().prioritiesByNumber().size()) {
            // No priority could then stand in for an edge that has none.
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "residuals are not compared where one number is read by both min and max parity");
        }
    }

    private void boundByResiduals(Player player, Residuals residuals, int width) {
        boundByTrees(player, state -> !residuals.isDecided(state));
        if (residuals.isWeak()) {
            findings.chromaticAtMost(
                    player, BigInteger.valueOf(residuals.undecided().size()));
        }
        boolean safety = residuals.isSafety(player);
        findings.safety(player, safety);
        if (safety) {
            findings.atMost(player, BigInteger.valueOf(width));
        }
    }

    private void decidePositionality(Player player, Residuals residuals, List<Integer> antichain) {
        Witnesses witnesses = witnesses(player);
        if (antichain.size() > 1) {
            findings.atLeast(player, BigInteger.TWO);
            witnesses.offer(() -> ClaimGame.ofAntichain(tracker, residuals, player, antichain.subList(0, 2)));
            return;
        }
        Optional<Words.Path> progress = IntStream.range(0, residuals.dpa().stateCount())
                .filter(goal -> !residuals.isDecided(goal))
                .mapToObj(goal -> residuals.falseProgress(
                        player,
                        residuals.undecided().stream().mapToInt(s -> s).filter(s -> residuals.isBelow(player, s, goal)),
                        goal))
                .flatMap(Optional::stream)
                .findFirst();
        if (progress.isPresent()) {
            findings.atLeast(player, BigInteger.TWO);
            witnesses.offer(() -> witnesses.loopThenExit(residuals, progress.get()));
            return;
        }
        // Short loops are usually found at once, and spare the long way to a "no".
        effort.attempt(Effort.BRIEF / 20, () -> searchLoops(player, residuals));
        if (findings.witnessed(player) > 1) {
            return;
        }
        effort.attempt("deciding positionality", Effort.THOROUGH, findings::stoppedBy, () -> {
            if (Completion.exists(residuals, player)) {
                findings.atMost(player, BigInteger.ONE);
            } else {
                findings.atLeast(player, BigInteger.TWO);
            }
        });
        if (!findings.isPositional(player).orElse(false)) {
            effort.attempt(
                    "finding a witness", Effort.THOROUGH, findings::stoppedBy, () -> searchLoops(player, residuals));
        }
    }

    private void searchLoops(Player player, Residuals residuals) {
        Witnesses witnesses = witnesses(player);
        TwoLoops.search(residuals, player).ifPresent(loops -> witnesses.offer(() -> witnesses.twoLoops(loops)));
    }

    private void raiseLowerBound(Player player, Residuals residuals, List<Integer> antichain) {
        Witnesses witnesses = witnesses(player);
        List<Integer> apart = Antichains.needingAState(residuals, player, antichain);
        findings.atLeast(player, BigInteger.valueOf(apart.size()));
        List<Integer> some = (apart.size() > 2 ? apart : antichain)
                .stream().limit(ClaimGame.MAX_CLAIMS).toList();
        if (!fitsAWitness(player)) {
            return;
        }
        if (some.size() > findings.witnessed(player)) {
            witnesses.offer(() -> ClaimGame.ofAntichain(tracker, residuals, player, some));
        }
        Stream.of(Stream.concat(some.stream(), residuals.undecided().stream()), residuals.undecided().stream())
                .map(candidates ->
                        candidates.distinct().limit(4L * ClaimGame.MAX_CLAIMS).toList())
                .distinct()
                .filter(candidates -> candidates.size() > 1)
                .forEach(candidates ->
                        witnesses.offer(() -> ClaimGame.ofRivals(tracker, residuals, player, candidates)));
    }

    /** Whether a small arena can show as much memory as is known to be needed. */
    private boolean fitsAWitness(Player player) {
        return findings.lower(player).compareTo(BigInteger.valueOf(ClaimGame.MAX_CLAIMS)) <= 0;
    }

    private Witnesses witnesses(Player player) {
        return new Witnesses(objective, tracker, player, effort, findings);
    }
}
