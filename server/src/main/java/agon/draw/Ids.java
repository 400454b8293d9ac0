package agon.draw;

import agon.report.Move;
import java.util.List;

/** What the parts of an arena are called in its picture. */
public final class Ids {
    private Ids() {}

    public static String vertex(int vertex) {
        return "v" + vertex;
    }

    /** The arrow of a player's move. */
    public static String move(Move move) {
        return "m" + move.id();
    }

    /** Where that arrow ends: at the target, or at the point where the move branches. */
    public static String end(Move move) {
        return move.outcomes().size() == 1 ? vertex(move.outcomes().get(0).target()) : "p" + move.id();
    }

    /** The arrow of an outcome that chance draws. */
    static String outcome(Move.Outcome outcome) {
        return "o" + outcome.id();
    }

    /** The arrows along which one step of a play runs. */
    public static List<String> path(boolean byChance, Move move, Move.Outcome outcome) {
        if (byChance) {
            return List.of(outcome(outcome));
        }
        return move.outcomes().size() == 1 ? List.of(move(move)) : List.of(move(move), outcome(outcome));
    }
}
