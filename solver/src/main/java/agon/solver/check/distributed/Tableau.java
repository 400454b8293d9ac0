package agon.solver.check.distributed;

import agon.solver.check.distributed.Subformulas.Kind;
import agon.solver.check.distributed.Subformulas.Node;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.ltl.Formula;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tableau of a formula with past, one round at a time. A <em>claim</em> is twice the number of a subformula, plus one
 * if it is denied. A <em>way</em> to meet claims in a round is a set with the bit 2c for each claim c that is left to the
 * next round, and also 2c + 1 if that puts off an eventuality.
 *
 * <p>Operators that look back are computed from the round before. Where they need the truth of a subformula that looks
 * ahead, it is guessed in every round, and the guess becomes a claim.
 */
final class Tableau {
    /** What the rest of the play must meet, and what the operators that look back remember. */
    record State(BitSet claims, BitSet past) {}

    record Step(State next, BitSet postponed) {}

    private static final int MAX_GUESSES = 16;
    private static final int MAX_WAYS = 100_000;
    private static final List<BitSet> MET = List.of(new BitSet());
    private static final List<BitSet> BROKEN = List.of();

    private final Subformulas subformulas;
    private final Budget budget;
    /** The subformulas whose truth is needed in every round. */
    private final BitSet evaluated = new BitSet();

    private final List<Integer> guessed = new ArrayList<>();

    Tableau(Formula formula, Budget budget) {
        this.budget = budget;
        subformulas = new Subformulas(formula, budget);
        for (int number = subformulas.count() - 1; number >= 0; number--) {
            Node node = subformulas.get(number);
            if (node.kind().looksBack()) {
                evaluated.set(number);
            }
            if (evaluated.get(number) && node.kind().looksAhead()) {
                guessed.add(number);
            } else if (evaluated.get(number)) {
                node.operands().forEach(evaluated::set);
            }
        }
        if (guessed.size() > MAX_GUESSES) {
            throw tooLarge(MAX_GUESSES + " future operators inside past ones");
        }
    }

    State initial() {
        BitSet claims = new BitSet();
        claims.set(2 * subformulas.root());
        BitSet past = new BitSet();
        evaluated.stream()
                .forEach(number -> past.set(number, subformulas.get(number).kind() == Kind.HISTORICALLY));
        return new State(claims, past);
    }

    List<Step> steps(State state, Label letter) {
        List<Step> steps = new ArrayList<>();
        for (int guess = 0; guess < 1 << guessed.size(); guess++) {
            BitSet truth = new BitSet();
            BitSet claims = (BitSet) state.claims().clone();
            for (int i = 0; i < guessed.size(); i++) {
                boolean holds = (guess >> i & 1) == 1;
                truth.set(guessed.get(i), holds);
                claims.set(2 * guessed.get(i) + (holds ? 0 : 1));
            }
            BitSet past = evaluate(state.past(), letter, truth);
            for (BitSet way : ways(claims, letter, truth)) {
                BitSet next = new BitSet();
                BitSet postponed = new BitSet();
                way.stream().forEach(bit -> (bit % 2 == 0 ? next : postponed).set(bit / 2));
                steps.add(new Step(new State(next, past), postponed));
            }
        }
        return steps;
    }

    /** Adds the truth of what is not guessed, and returns what must be remembered of it. */
    private BitSet evaluate(BitSet before, Label letter, BitSet truth) {
        BitSet past = new BitSet();
        for (int number = evaluated.nextSetBit(0); number >= 0; number = evaluated.nextSetBit(number + 1)) {
            budget.tick();
            Node node = subformulas.get(number);
            List<Integer> operands = node.operands();
            boolean holds = switch (node.kind()) {
                case NOW -> node.test().holds(letter);
                case NOT -> !truth.get(operands.get(0));
                case AND -> operands.stream().allMatch(truth::get);
                case OR -> operands.stream().anyMatch(truth::get);
                case IFF -> truth.get(operands.get(0)) == truth.get(operands.get(1));
                case PREVIOUSLY -> before.get(number);
                case ONCE -> before.get(number) || truth.get(operands.get(0));
                case HISTORICALLY -> before.get(number) && truth.get(operands.get(0));
                case SINCE -> truth.get(operands.get(1)) || (before.get(number) && truth.get(operands.get(0)));
                case NEXT, EVENTUALLY, ALWAYS, UNTIL, WEAK_UNTIL, RELEASE -> truth.get(number);
            };
            truth.set(number, holds);
            if (node.kind().looksBack()) {
                past.set(number, node.kind() == Kind.PREVIOUSLY ? truth.get(operands.get(0)) : holds);
            }
        }
        return past;
    }

    private List<BitSet> ways(BitSet claims, Label letter, BitSet truth) {
        BitSet needed = (BitSet) claims.clone();
        for (int claim = needed.length() - 1; claim >= 0; claim = needed.previousSetBit(claim - 1)) {
            Node node = subformulas.get(claim / 2);
            int denied = claim % 2 ^ (node.kind() == Kind.NOT ? 1 : 0);
            if (node.kind() != Kind.NEXT && !node.kind().looksBack()) {
                for (int operand : node.operands()) {
                    needed.set(2 * operand + denied);
                    needed.set(2 * operand + (node.kind() == Kind.IFF ? 1 - denied : denied));
                }
            }
        }
        Map<Integer, List<BitSet>> known = new HashMap<>();
        needed.stream().forEach(claim -> known.put(claim, ways(claim, letter, truth, known)));
        List<BitSet> ways = MET;
        for (int claim = claims.nextSetBit(0); claim >= 0; claim = claims.nextSetBit(claim + 1)) {
            ways = both(ways, Objects.requireNonNull(known.get(claim)));
        }
        return ways;
    }

    private List<BitSet> ways(int claim, Label letter, BitSet truth, Map<Integer, List<BitSet>> known) {
        budget.tick();
        Node node = subformulas.get(claim / 2);
        int denied = claim % 2;
        boolean affirmed = denied == 0;
        List<List<BitSet>> same = operands(node, denied, known);
        List<List<BitSet>> opposite = operands(node, 1 - denied, known);
        return switch (node.kind()) {
            case NOW -> node.test().holds(letter) == affirmed ? MET : BROKEN;
            case PREVIOUSLY, ONCE, HISTORICALLY, SINCE -> truth.get(claim / 2) == affirmed ? MET : BROKEN;
            case NOT -> opposite.get(0);
            case AND, OR ->
                (node.kind() == Kind.AND) == affirmed
                        ? same.stream().reduce(MET, this::both)
                        : same.stream().reduce(BROKEN, this::either);
            case IFF ->
                affirmed
                        ? either(both(same.get(0), same.get(1)), both(opposite.get(0), opposite.get(1)))
                        : either(both(same.get(0), opposite.get(1)), both(opposite.get(0), same.get(1)));
            case NEXT -> later(2 * node.operands().get(0) + denied, false);
            case EVENTUALLY, ALWAYS ->
                (node.kind() == Kind.EVENTUALLY) == affirmed
                        ? either(same.get(0), later(claim, true))
                        : both(same.get(0), later(claim, false));
            case UNTIL, WEAK_UNTIL, RELEASE -> {
                List<BitSet> goesOn = later(claim, (node.kind() == Kind.UNTIL) == affirmed);
                yield (node.kind() == Kind.RELEASE) == affirmed
                        ? both(same.get(1), either(same.get(0), goesOn))
                        : either(same.get(1), both(same.get(0), goesOn));
            }
        };
    }

    private static List<List<BitSet>> operands(Node node, int denied, Map<Integer, List<BitSet>> known) {
        return node.operands().stream()
                .map(operand -> known.getOrDefault(2 * operand + denied, BROKEN))
                .toList();
    }

    private static List<BitSet> later(int claim, boolean eventuality) {
        BitSet way = new BitSet();
        way.set(2 * claim);
        way.set(2 * claim + 1, eventuality);
        return List.of(way);
    }

    private List<BitSet> either(List<BitSet> one, List<BitSet> other) {
        List<BitSet> ways = new ArrayList<>(one);
        other.forEach(way -> addIfLeast(ways, way));
        return ways;
    }

    private List<BitSet> both(List<BitSet> one, List<BitSet> other) {
        List<BitSet> ways = new ArrayList<>();
        for (BitSet first : one) {
            for (BitSet second : other) {
                BitSet way = (BitSet) first.clone();
                way.or(second);
                addIfLeast(ways, way);
            }
        }
        return ways;
    }

    private void addIfLeast(List<BitSet> ways, BitSet way) {
        budget.tick(4 * ways.size() + 1);
        if (ways.stream().noneMatch(known -> within(known, way))) {
            ways.removeIf(known -> within(way, known));
            ways.add(way);
        }
        if (ways.size() > MAX_WAYS) {
            throw tooLarge("100,000 cases in one round");
        }
    }

    private static boolean within(BitSet small, BitSet large) {
        BitSet rest = (BitSet) small.clone();
        rest.andNot(large);
        return rest.isEmpty();
    }

    private static NotSolvedException tooLarge(String limit) {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT, "checking the formula exceeds the limit of " + limit);
    }
}
