package agon.solver.check.multiplayer;

import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Wanted;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The questions that all the checks of one game ask. */
final class Referee {
    final MultiplayerGame game;
    final MultiplayerArena arena;
    final Budget budget;

    /** Colours from here on are unknown to the game. Each player gets one, as a mark that a check can put on edges. */
    private final int firstMark;

    Referee(MultiplayerGame game, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        BitSet colours = new BitSet();
        arena.labels().forEach(label -> colours.or(label.colours()));
        game.objectives().stream().flatMap(Objective::terms).forEach(term -> {
            if (term instanceof Objective.Reach reach) {
                colours.or(reach.target().colours());
            } else if (term instanceof Objective.Inf inf) {
                colours.or(inf.recurring().colours());
            } else if (term instanceof Objective.Accepts accepts) {
                IntStream.range(0, accepts.automaton().stateCount())
                        .mapToObj(accepts.automaton()::transitions)
                        .flatMap(List::stream)
                        .forEach(transition -> colours.or(transition.guard().colours()));
            }
        });
        firstMark = colours.length();
    }

    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new VerificationException(fault);
        }
    }

    ColourFormula mark(int player) {
        return ColourFormula.colour(firstMark + player);
    }

    Objective payoff(int player, boolean wins) {
        Objective objective = game.objectives().get(player);
        return wins ? objective : Objective.not(objective);
    }

    /** Whether some play from a vertex in the range meets the objective. Eve must own every vertex. */
    boolean hasPlay(Arena plays, int from, int to, Objective objective) {
        BitSet starts = new BitSet();
        starts.set(from, to);
        return RegularCheck.losingPlay(plays, objective, Player.ADAM, starts, Strategy.positional(new int[0]), budget)
                .isPresent();
    }

    /** Confirms that the play is one of the arena, and has these winners. */
    void verify(int start, Outcome outcome) {
        Play play = outcome.play();
        int vertex = start;
        for (int i = 0; i <= play.length(); i++) {
            int edge = play.edge(i < play.length() ? i : play.stem().size());
            require(edge >= arena.firstEdge(vertex) && edge < arena.endEdge(vertex), "the edges do not form a play");
            vertex = arena.target(edge);
        }
        require(Past.initial(game).winners(game, play, budget).equals(outcome.winners()), "a play has other winners");
    }

    /** Names the wanted payoffs that none of the bounds covers. */
    void gaps(Wanted wanted, List<PayoffBounds> covered, Consumer<PayoffBounds> gap) {
        wanted.bounds().forEach(bounds -> gaps(bounds, covered, gap));
    }

    /** Recurses once per player. */
    private void gaps(PayoffBounds bounds, List<PayoffBounds> covered, Consumer<PayoffBounds> gap) {
        budget.tick(covered.size());
        List<PayoffBounds> meeting = new ArrayList<>();
        PlayerSet open = PlayerSet.NONE;
        for (PayoffBounds other : covered) {
            if (other.winners().intersection(bounds.losers()).isEmpty()
                    && other.losers().intersection(bounds.winners()).isEmpty()) {
                if (bounds.bound().containsAll(other.bound())) {
                    return;
                }
                meeting.add(other);
                open = open.union(other.bound().minus(bounds.bound()));
            }
        }
        if (meeting.isEmpty()) {
            gap.accept(bounds);
        } else {
            gaps(bounds.with(open.first(), true), meeting, gap);
            gaps(bounds.with(open.first(), false), meeting, gap);
        }
    }

    Sketch sketch() {
        return new Sketch();
    }

    /** Builds an arena whose edges carry the labels of the game's, and marks. */
    final class Sketch {
        private record Key(int labelId, PlayerSet marks) {}

        private final Arena.Builder builder = Arena.builder();
        private final Map<Key, Integer> labelIds = new HashMap<>();

        void vertex(Player owner) {
            budget.checkSize("the graph of the check", builder.vertexCount(), builder.edgeCount());
            builder.vertex(owner);
        }

        /** Adds an edge that is labelled like one of the game's arena. */
        void edge(int target, int like, PlayerSet marks) {
            budget.tick();
            Key key = new Key(arena.labelId(like), marks);
            builder.edge(target, labelIds.computeIfAbsent(key, k -> builder.labelId(marked(arena.label(like), marks))));
        }

        Arena build() {
            return builder.build();
        }

        private Label marked(Label plain, PlayerSet marks) {
            BitSet colours = plain.colours();
            marks.stream().forEach(player -> colours.set(firstMark + player));
            Label label = Label.ofColours(colours);
            for (var number : plain.numbers().entrySet()) {
                label = label.withNumber(number.getKey(), number.getValue());
            }
            return label;
        }
    }
}
