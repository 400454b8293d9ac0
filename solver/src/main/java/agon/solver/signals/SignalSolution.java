package agon.solver.signals;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.List;

/** The value of a game of finite duration from one vertex, with optimal behavioural strategies that start in state 0. */
public record SignalSolution(int start, Rational value, List<Knowledge> eve, List<Knowledge> adam) {
    public List<Knowledge> strategy(Player player) {
        return player == Player.EVE ? eve : adam;
    }
}
