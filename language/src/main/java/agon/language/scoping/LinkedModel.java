package agon.language.scoping;

import agon.language.ast.AstPackage;
import agon.language.ast.Model;
import agon.language.ast.Symbol;
import agon.language.ast.Variable;
import agon.language.syntax.Grammar;
import agon.language.syntax.SyntaxTree;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A syntax tree whose cross-references are set; one that names nothing stays null. Linking is eager, so the tree never
 * changes afterwards and any thread may read it without a lock.
 */
public final class LinkedModel {
    private record Use(Occurrence unlinked, EReference feature) {}

    private final SyntaxTree tree;
    private final Scopes scopes;
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final Problems problems = new Problems();

    public static LinkedModel of(SourceText source) {
        return of(source, Budget.standard());
    }

    public static LinkedModel of(SourceText source, Budget budget) {
        return new LinkedModel(SyntaxTree.parse(source, budget), budget);
    }

    private LinkedModel(SyntaxTree tree, Budget budget) {
        this.tree = tree;
        scopes = new Scopes(tree.model(), tree.source(), problems);
        List<Use> uses = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(tree.model()).getLeafNodes()) {
            budget.tick(4);
            if (!leaf.isHidden()) {
                collect(leaf, uses);
            }
        }
        // An expectation names the vertices of its game's arena, and may come before that game.
        uses.sort(Comparator.comparing(use -> !use.feature().getEType().equals(AstPackage.Literals.ARENA_DECLARATION)));
        UnknownNames unknown = new UnknownNames(tree, scopes, problems);
        for (Use use : uses) {
            budget.tick(16);
            Occurrence name = use.unlinked();
            Optional<Symbol> symbol = scopes.resolve(name.syntax(), name.name())
                    .filter(use.feature().getEType()::isInstance);
            symbol.ifPresentOrElse(found -> name.syntax().eSet(use.feature(), found), () -> unknown.report(name));
            occurrences.add(new Occurrence(name.span(), name.name(), name.syntax(), false, symbol.orElse(null)));
        }
        occurrences.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
    }

    private void collect(ILeafNode leaf, List<Use> uses) {
        ICompositeNode parent = leaf.getParent();
        while (Grammar.isKindOfName(parent.getGrammarElement())
                && !(parent.getGrammarElement().eContainer() instanceof Assignment)) {
            parent = parent.getParent();
        }
        EObject element = parent.getGrammarElement();
        Span span = new Span(leaf.getTotalOffset(), leaf.getTotalEndOffset());
        if (element instanceof CrossReference reference) {
            EObject user = parent.getSemanticElement();
            EReference feature = GrammarUtil.getReference(reference, user.eClass());
            uses.add(new Use(new Occurrence(span, leaf.getText(), user, false, null), feature));
        } else if (element instanceof RuleCall
                && element.eContainer() instanceof Assignment assignment
                && assignment.getFeature().equals("name")) {
            Symbol symbol = (Symbol) parent.getSemanticElement();
            occurrences.add(new Occurrence(span, symbol.getName(), symbol, true, symbol));
            if (symbol instanceof Variable variable) {
                scopes.checkDistinct(variable);
            }
            if (!Grammar.isIdentifier(symbol.getName())) {
                problems.error(
                        span,
                        Words.quote(symbol.getName()) + " cannot be a name: a name has only letters, digits and '_'.");
            }
        }
    }

    public SourceText source() {
        return tree.source();
    }

    public Model model() {
        return tree.model();
    }

    /** The top-level declarations of a type, in the order of the text. */
    public <T> List<T> declarations(Class<T> type) {
        return model().getDeclarations().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public Scopes scopes() {
        return scopes;
    }

    public boolean hasSyntaxErrors() {
        return !tree.problems().isEmpty();
    }

    /** The syntax errors, or if there are none, the unknown and duplicate names: the first would cause false ones. */
    public List<Problem> problems() {
        return hasSyntaxErrors() ? tree.problems() : problems.toList();
    }

    /** Every name in the text, in order. */
    public List<Occurrence> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }

    public Stream<Occurrence> occurrencesOf(Symbol symbol) {
        return occurrences.stream().filter(occurrence -> symbol.equals(occurrence.symbol()));
    }

    /** The name that a cursor at the offset touches. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        int low = 0;
        for (int high = occurrences.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (occurrences.get(middle).span().end() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return occurrences.subList(low, occurrences.size()).stream()
                .findFirst()
                .filter(occurrence -> occurrence.span().touches(offset));
    }
}
