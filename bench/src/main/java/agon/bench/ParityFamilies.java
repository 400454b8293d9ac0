package agon.bench;

import agon.solver.core.Player;
import agon.solver.parity.ParityGame;
import java.util.Random;

/** Parity games for the benchmark. The random ones are the same on every run. */
final class ParityFamilies {
    private ParityFamilies() {}

    /** Owners alternate, and each vertex has two edges to random vertices of the other player. */
    static ParityGame bipartite(int vertices, int priorities) {
        Random random = new Random(1);
        ParityGame.Builder game = ParityGame.builder(vertices, 2 * vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            game.vertex(vertex % 2 == 0 ? Player.EVE : Player.ADAM, random.nextInt(priorities));
            for (int edge = 0; edge < 2; edge++) {
                game.edge(2 * random.nextInt(vertices / 2) + 1 - vertex % 2);
            }
        }
        return game.build();
    }

    /** Random owners, and from one to that many edges, each within the given distance. */
    static ParityGame random(int vertices, int priorities, int degree, int distance) {
        Random random = new Random(2);
        ParityGame.Builder game = ParityGame.builder();
        for (int vertex = 0; vertex < vertices; vertex++) {
            game.vertex(random.nextBoolean() ? Player.EVE : Player.ADAM, random.nextInt(priorities));
            for (int edges = 1 + random.nextInt(degree); edges > 0; edges--) {
                int step = 1 + random.nextInt(distance);
                game.edge(Math.floorMod(random.nextBoolean() ? vertex + step : vertex - step, vertices));
            }
        }
        return game.build();
    }
}
