package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;
import org.jspecify.annotations.Nullable;

/** The tangles learnt so far, and the attractor that takes a tangle once the opponent's ways out of it are taken. */
final class Tangles {
    private static final class Tangle {
        final int player;
        final int[] vertices;
        final int[] moves;
        final int[] escapes;
        /** The escape that was last found open. */
        int watched;

        long triedInPass;

        Tangle(int player, int[] vertices, int[] moves, int[] escapes) {
            this.player = player;
            this.vertices = vertices;
            this.moves = moves;
            this.escapes = escapes;
        }
    }

    /** A list of the tangles that have one vertex as an escape. */
    private record Link(Tangle tangle, @Nullable Link next) {}

    private final Subgame game;
    private final @Nullable Link[] escapingTo;

    private long pass = 1;
    private long storedVertices;

    Tangles(Subgame game) {
        this.game = game;
        escapingTo = new Link[game.board.size];
    }

    /** Learns the listed vertices from a position on, with the moves that they have now. */
    void add(int player, IntList list, int from, IntList escapes) {
        int[] vertices = new int[list.size() - from];
        int[] moves = new int[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = list.get(from + i);
            moves[i] = game.move[vertices[i]];
        }
        Tangle tangle = new Tangle(player, vertices, moves, escapes.toArray());
        for (int escape : tangle.escapes) {
            Link known = escapingTo[escape];
            if (known == null || !known.tangle().equals(tangle)) {
                escapingTo[escape] = new Link(tangle, known);
            }
        }
        storedVertices += vertices.length + escapes.size();
        game.meter.budget.checkSize("the sum of the tangles", storedVertices / 4, 0);
    }

    /** Takes, for the lowest region, the tangles whose last open escape was the given vertex. */
    void attractTo(int v, Regions regions) {
        for (Link link = escapingTo[v]; link != null; link = link.next()) {
            game.meter.add(2);
            Tangle tangle = link.tangle();
            if (tangle.player == regions.player() && tangle.triedInPass != pass && !canBeLeft(tangle)) {
                tangle.triedInPass = pass;
                takeIfWhole(tangle, regions);
            }
        }
    }

    void nextPass() {
        pass++;
    }

    private boolean canBeLeft(Tangle tangle) {
        int[] escapes = tangle.escapes;
        for (int tried = 0; tried < escapes.length; tried++) {
            if (game.open.has(escapes[tangle.watched])) {
                return true;
            }
            tangle.watched = tangle.watched + 1 == escapes.length ? 0 : tangle.watched + 1;
        }
        game.meter.add(escapes.length);
        return false;
    }

    /** A tangle is of no use if part of it is solved or lies in a higher region. */
    private void takeIfWhole(Tangle tangle, Regions regions) {
        game.meter.add(tangle.vertices.length);
        for (int v : tangle.vertices) {
            if (!game.open.has(v) && !regions.contains(v)) {
                return;
            }
        }
        for (int i = 0; i < tangle.vertices.length; i++) {
            if (game.open.has(tangle.vertices[i])) {
                regions.take(tangle.vertices[i], tangle.moves[i]);
            }
        }
    }
}
