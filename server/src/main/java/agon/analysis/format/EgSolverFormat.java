package agon.analysis.format;

import agon.language.lowering.Goal;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.format.WeightedFile;
import agon.solver.payoff.Payoff;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Energy games in EGSolver's format. */
final class EgSolverFormat extends WeightedFormat {
    private static final Pattern START =
            Pattern.compile(COMMENTS + "\\d+(\\s+\\d+)?\\s*;|" + COMMENTS + "\\d+\\s+M(AX|IN)\\b");

    @Override
    public String name() {
        return "EGSolver";
    }

    @Override
    public List<String> extensions() {
        return List.of("mpg");
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    WeightedFile read(ForeignFile file) {
        return WeightedFile.readEgSolver(file.text(), file.budget());
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(PortableGame game, Writer out, Budget budget) throws IOException {
        String refusal = "EGSolver's format cannot hold the game " + Words.quote(game.name()) + ": ";
        if (!(game.goal().criterion() instanceof Goal.Quantity quantity) || !suitsMax(quantity.payoff())) {
            throw new ForeignFile.BadRequest(refusal + "Eve must minimise 'energy' or maximise 'meanpayoff'.");
        }
        try {
            WeightedFile.writeEgSolver(game.arena(), quantity.payoff(), game.names()::vertex, out);
        } catch (IllegalArgumentException e) {
            throw new ForeignFile.BadRequest(refusal + e.getMessage() + ".");
        }
    }

    private static boolean suitsMax(Payoff payoff) {
        return switch (payoff.kind()) {
            case ENERGY -> payoff.minimiser() == Player.EVE;
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> payoff.maximiser() == Player.EVE;
            default -> false;
        };
    }
}
