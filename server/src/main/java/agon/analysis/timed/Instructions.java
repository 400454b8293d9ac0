package agon.analysis.timed;

import agon.report.ControlBoard;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Configuration;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedSolution;
import agon.solver.timed.TimedSolution.Advice;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Eve's strategy in words, such as "wait until x = 2, then take a". */
record Instructions(TimedModel model, TimedSolution solution, ZoneTexts texts) {
    private static final int LONGEST_SUMMARY = 80;
    private static final int MAX_CASES_SUMMARISED = 3;
    private static final String DECLINE = "make no move";
    private static final String ALREADY_WON = "nothing is left to do";

    /**
     * What Eve does from some valuations of a location.
     *
     * @param until empty for at once
     * @param edge of the board; empty if she only waits
     */
    record Case(Federation from, Optional<Zone> until, OptionalInt edge, String text) {}

    /** The cases of a location, which do not overlap. */
    List<Case> cases(int location, Budget budget) {
        Map<String, Case> cases = new LinkedHashMap<>();
        for (Advice advice : solution.advice(location, budget)) {
            OptionalInt edge = advice.edge().isEmpty()
                    ? OptionalInt.empty()
                    : model.written().apply(advice.edge().getAsInt());
            String text = advice.edge().isEmpty() ? DECLINE : text(advice.until(), edge);
            cases.merge(
                    text,
                    new Case(advice.from(), advice.until(), edge, text),
                    (first, second) ->
                            new Case(first.from().or(second.from()).reduced(budget), first.until(), edge, text));
        }
        return List.copyOf(cases.values());
    }

    private String text(Optional<Zone> until, OptionalInt edge) {
        if (until.isEmpty()) {
            return edge.isEmpty() ? ALREADY_WON : take(edge.getAsInt()) + " at once";
        }
        Map<Boolean, List<ClockBound>> isLower = until.get().bounds().stream()
                .collect(Collectors.partitioningBy(bound -> bound.left() == ClockBound.ZERO));
        List<ClockBound> lower = isLower.getOrDefault(true, List.of());
        List<ClockBound> upper = isLower.getOrDefault(false, List.of());
        if (edge.isEmpty() || isInstant(until.get()) || upper.isEmpty()) {
            return "wait until " + texts.moment(until.get())
                    + (edge.isEmpty() ? "" : ", then " + take(edge.getAsInt()));
        }
        return (lower.isEmpty() ? "" : "wait until " + texts.moment(new Zone(lower)) + ", then ")
                + take(edge.getAsInt()) + " while " + texts.moment(new Zone(upper));
    }

    /** By the edge's action, or else its target; in full if that would fit another edge of Eve's too. */
    private String take(int edge) {
        ControlBoard board = model.board();
        int source = board.arena().source(edge);
        String phrase = shortly(edge);
        boolean isAmbiguous = IntStream.range(
                        board.arena().firstEdge(source), board.arena().endEdge(source))
                .anyMatch(other -> other != edge
                        && board.arena().effect(other).owner().equals(Optional.of(Player.EVE))
                        && shortly(other).equals(phrase));
        return isAmbiguous ? "take '" + board.text(edge) + "'" : phrase;
    }

    private String shortly(int edge) {
        String action = model.board().move(edge).action();
        return action.isEmpty() ? "go to " + model.name(model.board().arena().target(edge)) : "take " + action;
    }

    /** The cases in one line; empty if that would be long. */
    String summary(List<Case> cases, Budget budget) {
        List<Case> moves = new ArrayList<>(cases);
        moves.removeIf(one -> one.text().equals(ALREADY_WON));
        if (moves.size() <= 1) {
            return moves.isEmpty() ? "" : moves.get(0).text();
        }
        if (moves.size() > MAX_CASES_SUMMARISED) {
            return "";
        }
        String joined = threshold(moves, budget).orElseGet(() -> {
            moves.sort(Comparator.comparing(one -> texts.region(one.from()).length()));
            Case last = moves.remove(moves.size() - 1);
            return moves.stream()
                    .map(one -> "if " + texts.region(one.from()) + ", " + one.text())
                    .collect(Collectors.joining("; ", "", "; otherwise " + last.text()));
        });
        return joined.length() <= LONGEST_SUMMARY ? joined : "";
    }

    /** To wait for x = 2 before then, and to move at once from then on, is to wait until x >= 2. */
    private Optional<String> threshold(List<Case> cases, Budget budget) {
        Case ready = cases.get(cases.get(0).until().isEmpty() ? 0 : 1);
        Case waiting = cases.get(cases.get(0).until().isEmpty() ? 1 : 0);
        if (cases.size() != 2
                || model.game().isSafety()
                || ready.until().isPresent()
                || !ready.edge().equals(waiting.edge())) {
            return Optional.empty();
        }
        return waiting.until()
                .map(until -> until.bounds().stream()
                        .filter(bound -> bound.left() == ClockBound.ZERO)
                        .toList())
                .filter(lower -> lower.size() == 1 && !lower.get(0).strict())
                .map(Zone::new)
                .filter(onwards -> isInstant(waiting.until().orElseThrow())
                        && ready.from().minus(Federation.of(onwards), budget).equals(Federation.NONE))
                .map(onwards -> text(Optional.of(onwards), ready.edge()));
    }

    private static boolean isInstant(Zone zone) {
        List<ClockBound> bounds = zone.bounds();
        return bounds.size() == 2
                && bounds.get(0).left() == bounds.get(1).right()
                && bounds.get(0).bound().equals(bounds.get(1).bound().negate());
    }

    /** The one move from a configuration that Eve wins; empty if she has won already. */
    String move(Configuration from, Effort effort, Budget budget) {
        Optional<TimedSolution.Move> move = solution.move(from, budget);
        if (move.isEmpty()) {
            return model.game().isSafety() ? DECLINE : "";
        }
        OptionalInt edge = model.written().apply(move.get().edge());
        if (move.get().delay().signum() == 0) {
            return edge.isEmpty() ? "" : text(Optional.empty(), edge);
        }
        int clock = timekeeper(from, effort);
        Rational reading = from.after(move.get().delay()).valuation().get(clock);
        ClockBound atMost = new ClockBound(clock, ClockBound.ZERO, reading, false);
        ClockBound atLeast = new ClockBound(ClockBound.ZERO, clock, reading.negate(), false);
        return text(Optional.of(Zone.of(atLeast, atMost)), edge);
    }

    /** The clock that the location's cases watch. Any other would tell the same moment. */
    private int timekeeper(Configuration from, Effort effort) {
        return effort.attempt(budget -> solution.advice(from.location(), budget)).stream()
                .flatMap(List::stream)
                .filter(advice -> advice.from().contains(from.valuation()))
                .flatMap(advice -> advice.until().stream())
                .flatMap(until -> until.bounds().stream())
                .mapToInt(bound -> Math.max(bound.left(), bound.right()))
                .findFirst()
                .orElse(0);
    }
}
