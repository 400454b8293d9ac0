package agon.solver.multiplayer;

/**
 * Why a profile is no equilibrium: a play that a coalition brings about while the others keep to their strategies.
 *
 * @param player a member who wins it, having lost before; or an outsider who loses it, having won before
 */
public record Deviation(PlayerSet coalition, int player, Outcome outcome) {
    public boolean isProfitable() {
        return coalition.contains(player);
    }
}
