package agon.analysis.format;

import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Names;
import agon.solver.core.Arena;
import agon.solver.format.NamedGame;

/**
 * A game on its way from one format to another.
 *
 * @param names what the source calls each vertex, which need be no identifier, nor unique
 * @param objective the goal as a model would write it
 */
record PortableGame(String name, Arena arena, Names names, Goal goal, String objective) {
    /** For a format of ω-regular games. */
    NamedGame regular(Format target) {
        if (!(goal.criterion() instanceof Goal.Regular regular)) {
            throw new ForeignFile.BadRequest(target.name() + " cannot hold the game " + Words.quote(name)
                    + ", whose objective is not ω-regular.");
        }
        Vocabulary words = names.vocabulary();
        return new NamedGame(
                arena, regular.objective(), names.initial(), names::vertex, words.colours(), words.numbers());
    }
}
