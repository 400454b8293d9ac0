package agon.language.syntax;

import agon.language.ast.AstPackage;
import agon.language.ast.Model;
import agon.language.ast.Symbol;
import agon.language.text.Span;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;

/** Where the parts of a syntax tree stand in the text, without the white space and comments around them. */
public final class Spans {
    private Spans() {}

    public static Span of(EObject syntax) {
        return of(NodeModelUtils.findActualNodeFor(syntax));
    }

    public static Span ofName(Symbol symbol) {
        return of(symbol, AstPackage.Literals.SYMBOL__NAME);
    }

    /** The first place where the feature is written; the whole object if it is not. */
    public static Span of(EObject syntax, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(syntax, feature);
        return nodes.isEmpty() ? of(syntax) : of(nodes.get(0));
    }

    /** The innermost part of the tree whose token is at the offset; nothing in white space and comments. */
    public static Optional<EObject> syntaxAt(Model model, int offset) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        NodeModelUtils.getNode(model).getRootNode(), offset))
                .filter(leaf -> !leaf.isHidden())
                .map(NodeModelUtils::findActualSemanticObjectFor);
    }

    /** The syntax as written, on one line. */
    public static String text(EObject syntax) {
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(syntax));
    }

    private static Span of(INode node) {
        ITextRegion region = node.getTextRegion();
        return new Span(region.getOffset(), region.getOffset() + region.getLength());
    }
}
