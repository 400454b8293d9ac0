package agon.language.formatting;

import agon.language.ast.Acceptance;
import agon.language.ast.Decision;
import agon.language.ast.Declaration;
import agon.language.ast.Initial;
import agon.language.ast.InitialState;
import agon.language.ast.MachineStart;
import agon.language.ast.Model;
import agon.language.ast.Parts;
import agon.language.ast.Play;
import agon.language.ast.Reference;
import agon.language.ast.Semantics;
import agon.language.ast.State;
import agon.language.ast.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * A token or a comment, with what the layout needs to know about it.
 *
 * @param rule the grammar rule that has this keyword or sign; empty for anything else
 * @param breaksBefore the line breaks that the user wrote before it
 */
record Piece(String text, String rule, int breaksBefore, boolean isComment, boolean startsStatement, boolean isCall) {
    private static final Set<String> BLOCKS =
            Set.of("ArenaDeclaration", "AutomatonDeclaration", "StrategyDeclaration", "MachineDeclaration");
    private static final Set<String> SPACED_PARENTHESES = Set.of("Primary", "JointEdge", "Play");
    private static final Set<String> OPENING = Set.of("(", "[", "{");
    private static final Set<String> CLOSING = Set.of(")", "]", "}");

    static List<Piece> of(Model model) {
        List<Piece> pieces = new ArrayList<>();
        int breaks = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(model).getRootNode().getLeafNodes()) {
            String text = leaf.getText();
            if (leaf.isHidden() && !text.startsWith("/")) {
                breaks += text.split("\r\n|\r|\n", -1).length - 1;
                continue;
            }
            String rule = leaf.getGrammarElement() instanceof Keyword keyword
                    ? GrammarUtil.containingRule(keyword).getName()
                    : "";
            EObject owner = rule.isEmpty() ? null : leaf.getSemanticElement();
            boolean starts = isStatement(owner)
                    && Character.isLetter(text.charAt(0))
                    && leaf.getOffset()
                            == NodeModelUtils.findActualNodeFor(owner).getOffset();
            pieces.add(new Piece(
                    leaf.isHidden() ? text.stripTrailing() : text,
                    rule,
                    breaks,
                    leaf.isHidden(),
                    starts,
                    owner instanceof Reference));
            breaks = 0;
        }
        return pieces;
    }

    boolean is(String sign) {
        return !rule.isEmpty() && text.equals(sign);
    }

    boolean opens() {
        return !rule.isEmpty() && OPENING.contains(text);
    }

    boolean closes() {
        return !rule.isEmpty() && CLOSING.contains(text);
    }

    boolean isBlockBrace() {
        return BLOCKS.contains(rule) && (is("{") || is("}"));
    }

    /** Whether a space stands between the earlier piece and this one, on one line. */
    boolean isSpacedFrom(Piece earlier) {
        if (isComment || earlier.isComment) {
            return true;
        } else if (closes() || earlier.opens()) {
            return (closes() && isRoomy()) || (earlier.opens() && earlier.isRoomy());
        } else if (is(",") || text.startsWith(".") || earlier.is("..") || earlier.rule.equals("Unary")) {
            return false;
        } else if ((rule.equals("Configuration") && is(">"))
                || (earlier.rule.equals("Configuration") && earlier.is("<"))
                || (earlier.rule.equals("TemporalAtom") && earlier.is("-"))) {
            return false;
        } else if (is("(") && rule.equals("TemporalAtom")) {
            return !isCall;
        } else if (is("/") || earlier.is("/")) {
            return false;
        }
        return is("(")
                ? SPACED_PARENTHESES.contains(rule)
                : !is(":") || rule.equals("Expression") || rule.equals("Temporal");
    }

    private boolean isRoomy() {
        return isBlockBrace() || rule.equals("Enumeration") || rule.equals("Matrix");
    }

    private static boolean isStatement(@Nullable EObject syntax) {
        return syntax instanceof Declaration
                || syntax instanceof Vertex
                || syntax instanceof Initial
                || syntax instanceof Parts
                || syntax instanceof Semantics
                || syntax instanceof Play
                || syntax instanceof Decision
                || syntax instanceof MachineStart
                || syntax instanceof State
                || syntax instanceof InitialState
                || syntax instanceof Acceptance;
    }
}
