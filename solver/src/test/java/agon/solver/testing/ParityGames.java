package agon.solver.testing;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.format.PgSolverFile;
import agon.solver.parity.ParityGame;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.Random;

/** Parity games for tests, and an oracle that tries all positional strategies. */
public final class ParityGames {
    private ParityGames() {}

    public static InputStream text(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** In PGSolver's format. */
    public static ParityGame parse(String game) {
        return PgSolverFile.read(text(game), Budget.standard()).game();
    }

    public static String show(ParityGame game) {
        StringWriter out = new StringWriter();
        try {
            PgSolverFile.write(game, OptionalInt.empty(), vertex -> "", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Half of the games have only short edges, and so many components. */
    public static ParityGame random(Random random, int maxVertices, int maxDegree, int maxPriority) {
        int n = 1 + random.nextInt(maxVertices);
        int priorities = 1 + random.nextInt(maxPriority + 1);
        boolean local = random.nextBoolean();
        ParityGame.Builder builder = ParityGame.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(random.nextBoolean() ? Player.EVE : Player.ADAM, random.nextInt(priorities));
            for (int degree = 1 + random.nextInt(maxDegree); degree > 0; degree--) {
                builder.edge(local ? Math.floorMod(vertex + random.nextInt(9) - 4, n) : random.nextInt(n));
            }
        }
        return builder.build();
    }

    /** The vertices from which one of Eve's positional strategies beats all of Adam's. */
    public static BitSet eveRegion(ParityGame game) {
        int[] moves = new int[game.vertexCount()];
        Arrays.setAll(moves, game::firstEdge);
        BitSet region = new BitSet();
        do {
            region.or(wonWith(game, Player.EVE, moves));
        } while (advance(game, Player.EVE, moves));
        return region;
    }

    /** Where the player's moves beat every positional reply. The other moves must be first edges, and are left so. */
    public static BitSet wonWith(ParityGame game, Player player, int[] moves) {
        BitSet won = new BitSet();
        won.set(0, game.vertexCount());
        do {
            for (int start = 0; start < game.vertexCount(); start++) {
                if (recurring(game, moves, start) % 2 != player.ordinal()) {
                    won.clear(start);
                }
            }
        } while (advance(game, player.opponent(), moves));
        return won;
    }

    private static int recurring(ParityGame game, int[] moves, int start) {
        int highest = 0;
        for (int step = 0, at = start; step < 2 * game.vertexCount(); step++, at = game.target(moves[at])) {
            highest = step < game.vertexCount() ? 0 : Math.max(highest, game.priority(at));
        }
        return highest;
    }

    private static boolean advance(ParityGame game, Player player, int[] moves) {
        for (int vertex = 0; vertex < moves.length; vertex++) {
            if (game.owner(vertex) == player) {
                if (++moves[vertex] < game.endEdge(vertex)) {
                    return true;
                }
                moves[vertex] = game.firstEdge(vertex);
            }
        }
        return false;
    }
}
