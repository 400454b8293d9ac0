package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Strategy;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.Prospect;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.StrategyAssessment;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Follows every history that a strategy allows through the two games of its {@link StrategyAssessment} at once. */
final class AssessmentCheck {
    private record Place(int vertex, int state, int free, int bound) {}

    private final Referee referee;
    private final MultiplayerArena arena;
    private final ProfileCheck profile;
    private final StrategyAssessment claim;
    private final Place start;

    AssessmentCheck(Referee referee, int start, Strategy profile, StrategyAssessment claim) {
        this.referee = referee;
        this.arena = referee.arena;
        this.profile = new ProfileCheck(referee, start, profile, Stability.NASH);
        this.claim = claim;
        this.start = new Place(start, 0, start, 0);
    }

    void verify() {
        ValuesCheck.ofWholeGame(referee, claim.free()).verify(claim.player());
        new ValuesCheck(referee, claim.bound(), this::arenaEdge, 1).verify(claim.player());
        Interner<Place> places = new Interner<>();
        places.intern(start);
        boolean flawless = true;
        for (int i = 0; i < places.size(); i++) {
            flawless &= possible(places.get(i)) == actual(places.get(i));
            successors(places.get(i)).values().forEach(places::intern);
            referee.budget.checkSize("the graph of the strategy's plays", 4L * places.size(), 0);
        }
        require(flawless == claim.flaw().isEmpty(), "a strategy is wrongly called admissible or dominated");
        claim.flaw().ifPresent(flaw -> {
            Place place = start;
            for (int edge : flaw.history()) {
                Map<Integer, Place> next = successors(place);
                require(next.containsKey(edge), "the strategy does not allow the history");
                place = Objects.requireNonNull(next.get(edge));
            }
            require(
                    flaw.possible() == possible(place)
                            && flaw.actual() == actual(place)
                            && flaw.actual() != flaw.possible(),
                    "the strategy does not fall short after the history");
        });
    }

    private Prospect possible(Place place) {
        return claim.free().prospect(claim.player(), place.free());
    }

    private Prospect actual(Place place) {
        return claim.bound().prospect(claim.player(), place.bound());
    }

    /** By the edge taken. The bound game must have just the edges that the strategy allows. */
    private Map<Integer, Place> successors(Place place) {
        MultiplayerArena free = claim.free().situations();
        MultiplayerArena bound = claim.bound().situations();
        int first = arena.firstEdge(place.vertex());
        boolean chooses = arena.choosers(place.vertex()).contains(claim.player());
        int low = chooses ? profile.move(place.vertex(), place.state()) : first;
        int end = chooses ? low + 1 : arena.endEdge(place.vertex());
        Map<Integer, Place> next = new HashMap<>();
        for (int move = bound.firstEdge(place.bound()); move < bound.endEdge(place.bound()); move++) {
            referee.budget.tick();
            int edge = arenaEdge(move);
            require(edge >= low && edge < end, "the bound game has an edge that the strategy does not allow");
            next.put(
                    edge,
                    new Place(
                            arena.target(edge),
                            profile.next(place.state(), edge),
                            free.target(free.firstEdge(place.free()) + edge - first),
                            bound.target(move)));
        }
        require(
                next.size() == end - low && !bound.choosers(place.bound()).contains(claim.player()),
                "the bound game lacks an edge that the strategy allows");
        return next;
    }

    private int arenaEdge(int move) {
        MultiplayerArena bound = claim.bound().situations();
        int situation = bound.source(move);
        int vertex = claim.bound().vertexOf().applyAsInt(situation);
        return claim.edgeOf().applyAsInt(bound.firstEdge(vertex) + move - bound.firstEdge(situation));
    }
}
