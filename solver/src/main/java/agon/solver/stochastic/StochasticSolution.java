package agon.solver.stochastic;

import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.Objects;

/**
 * The value of each vertex, exact or enclosed. The maximiser's strategy guarantees every lower end, and the minimiser's
 * every upper end. The strategies move by choices.
 */
public record StochasticSolution(
        int vertexCount, Strategy eve, Strategy adam, Certificate certificate, String algorithm) {
    public Enclosure value(int vertex) {
        Objects.checkIndex(vertex, vertexCount);
        return new Enclosure(
                certificate.lower().get(vertex), certificate.upper().get(vertex));
    }

    public Strategy strategy(Player player) {
        return player == Player.EVE ? eve : adam;
    }
}
