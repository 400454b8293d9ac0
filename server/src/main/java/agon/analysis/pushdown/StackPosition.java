package agon.analysis.pushdown;

import agon.report.Move;
import agon.report.Position;
import agon.solver.core.Player;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownPlay;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.WinningRegion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A configuration in a play against one player's strategy. */
record StackPosition(Guide guide, PushdownPlay play, boolean isGuided) implements Position {
    /** What stays the same throughout the play. */
    record Guide(StackBoard board, WinningRegion region, Player player, PushdownStrategy strategy) {
        StackPosition start(Configuration from) {
            return new StackPosition(
                    this, PushdownPlay.start(board.arena, strategy, from), region.winner(from) == player);
        }
    }

    @Override
    public int vertex() {
        return play.state();
    }

    @Override
    public String text() {
        return guide.board().text(play.configuration());
    }

    @Override
    public Player mover() {
        return guide.board().arena.owner(vertex());
    }

    @Override
    public List<Move> moves() {
        return rules().mapToObj(this::move).toList();
    }

    @Override
    public Player winner() {
        return guide.region().winner(play.configuration());
    }

    @Override
    public Optional<Move> advice() {
        int advised = isGuided && mover() == guide.player() ? play.move() : PushdownStrategy.ANY_RULE;
        return rules().filter(rule -> rule == advised).mapToObj(this::move).findFirst();
    }

    @Override
    public Position after(Move move) {
        PushdownPlay next =
                play.after(rules().filter(rule -> guide.board().rules.edge(rule) == move.id())
                        .findFirst()
                        .orElseThrow());
        return isGuided ? new StackPosition(guide, next, true) : guide.start(next.configuration());
    }

    private IntStream rules() {
        return Arrays.stream(guide.board().moves(vertex(), play.top()));
    }

    private Move move(int rule) {
        return guide.board().control.move(guide.board().rules.edge(rule));
    }
}
