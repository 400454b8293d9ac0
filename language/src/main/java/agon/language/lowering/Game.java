package agon.language.lowering;

import agon.language.ast.GameDeclaration;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;

/** A game of a model. If it only names an objective, that is the very objective that was declared. */
public record Game(GameDeclaration syntax, ArenaRules arena, LoweredObjective objective, Inquiry inquiry) {
    public String name() {
        return syntax.getName();
    }

    /** Such as "Server with Fair". */
    public String definition() {
        return arena.name()
                + (objective.name().isEmpty() ? "" : " with " + objective.name())
                + (syntax.getQuestion() == null ? "" : " " + Spans.text(syntax.getQuestion()));
    }

    /** Whether Eve and Adam play for one objective on a finite arena, and nothing more is asked. */
    public boolean isPlain() {
        return arena.kind() == ArenaKind.ORDINARY && objective.goal().isSingle() && inquiry.equals(Inquiry.PLAIN);
    }
}
