package agon.lsp.features;

import agon.analysis.task.Attempt;
import agon.language.ast.Aim;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Constant;
import agon.language.ast.GameDeclaration;
import agon.language.ast.InfixModality;
import agon.language.ast.Instance;
import agon.language.ast.PrefixModality;
import agon.language.ast.Symbol;
import agon.language.ast.Vertex;
import agon.language.expression.ExpressionCompiler;
import agon.language.lowering.InstanceNames;
import agon.language.lowering.Modality;
import agon.language.scoping.Builtin;
import agon.language.scoping.Occurrence;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Block;
import agon.report.FamilyTexts;
import agon.report.GameReport;
import agon.report.GameTexts;
import agon.report.Names;
import agon.report.ObjectiveReport;
import agon.report.Result;
import agon.report.VertexTexts;
import agon.solver.core.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Hover;
import org.eclipse.xtext.EcoreUtil2;

/** What a name is, and what the results say of it. */
public record Hovers(View view) {
    private static final int MAX_GAMES = 4;
    private static final int NAMES_PER_REGION = 12;

    public Optional<Hover> at(int offset) {
        Optional<Occurrence> name = view.model().occurrenceAt(offset).filter(found -> found.symbol() != null);
        if (name.isPresent()) {
            return hover(describe(name.get()), name.get().span());
        }
        Optional<EObject> syntax = Spans.syntaxAt(view.model().model(), offset);
        Optional<Instance> instance = syntax.map(inner -> EcoreUtil2.getContainerOfType(inner, Instance.class))
                .filter(found -> found.getVertex() != null);
        if (instance.isPresent()) {
            return hover(vertex(instance.get().getVertex(), instance.get()), Spans.of(instance.get()));
        }
        List<Block> blocks = new ArrayList<>(syntax.map(Hovers::operator).orElse(List.of()));
        Optional<ObjectiveReport> objective = syntax.flatMap(this::objectiveAround);
        objective.ifPresent(around -> blocks.addAll(objective(around)));
        return objective
                .map(ObjectiveReport::span)
                .or(() -> syntax.map(Spans::of))
                .flatMap(span -> hover(blocks, span));
    }

    private static List<Block> operator(EObject syntax) {
        String written = syntax instanceof PrefixModality prefix
                ? prefix.getOperator()
                : syntax instanceof InfixModality infix ? infix.getOperator() : "";
        return Modality.of(written)
                .map(found ->
                        List.<Block>of(new Block.Verbatim(found.usage(), false), new Block.Paragraph(found.meaning())))
                .orElse(List.of());
    }

    private Optional<Hover> hover(List<Block> blocks, Span span) {
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Hover(Markdown.of(blocks), view.range(span)));
    }

    private List<Block> describe(Occurrence name) {
        Symbol symbol = Objects.requireNonNull(name.symbol());
        Builtin builtin = Builtin.of(symbol);
        List<Block> blocks = new ArrayList<>();
        if (builtin != null) {
            blocks.add(new Block.Verbatim(builtin.signature(), true));
            blocks.add(new Block.Paragraph(builtin.documentation()));
            objectiveAround(name.syntax()).ifPresent(objective -> blocks.addAll(objective(objective)));
            return blocks;
        } else if (symbol instanceof Vertex vertex) {
            blocks.addAll(vertex(vertex, name.syntax()));
        } else if (symbol instanceof GameDeclaration) {
            view.report().flatMap(report -> report.game(symbol.getName())).ifPresent(game -> blocks.addAll(game(game)));
        } else if (symbol instanceof ArenaDeclaration) {
            view.solvedOn(symbol.getName()).stream().limit(MAX_GAMES).forEach(game -> blocks.addAll(game(game)));
        } else if (symbol instanceof Constant constant) {
            quickly(budget -> new ExpressionCompiler(Map.of(), new Problems(), budget).show(constant))
                    .ifPresent(value ->
                            blocks.add(new Block.Verbatim("const " + constant.getName() + " = " + value, true)));
        }
        view.objectives().stream()
                .filter(objective -> objective.game().isEmpty()
                        ? objective.span().equals(Spans.ofName(symbol))
                        : symbol instanceof GameDeclaration
                                && objective.game().get().equals(symbol.getName()))
                .forEach(objective -> blocks.addAll(objective(objective)));
        return blocks.isEmpty() ? declaration(symbol) : blocks;
    }

    private static List<Block> declaration(Symbol symbol) {
        String written = Spans.text(symbol);
        Block kind = new Block.Paragraph(Symbols.describe(symbol) + ".");
        return written.equals(symbol.getName()) || written.length() > 200
                ? List.of(kind)
                : List.of(new Block.Verbatim(written, true), kind);
    }

    /** The objective of a game, where it is written in place. */
    private Optional<ObjectiveReport> objectiveAround(EObject syntax) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(syntax, Aim.class))
                .map(Spans::of)
                .flatMap(span -> view.objectives().stream()
                        .filter(objective -> objective.span().equals(span))
                        .findFirst());
    }

    private List<Block> vertex(Vertex vertex, EObject use) {
        Optional<String> instance = use instanceof Instance written
                ? quickly(budget -> InstanceNames.ifConstant(written, budget))
                : Optional.of(vertex.getName())
                        .filter(plain -> vertex.getParameters().isEmpty());
        ArenaDeclaration arena = (ArenaDeclaration) vertex.eContainer();
        List<Block> blocks = new ArrayList<>();
        for (GameReport game :
                view.solvedOn(arena.getName()).stream().limit(MAX_GAMES).toList()) {
            Result result = game.result().orElseThrow();
            Names names = result.board().names();
            OptionalInt found = instance.map(names::find).orElse(OptionalInt.empty());
            blocks.add(new Block.Heading(instance.orElse(vertex.getName()) + " in " + game.name()));
            if (found.isPresent()) {
                blocks.addAll(new VertexTexts(result, found.getAsInt()).explanation());
            } else if (instance.isPresent()) {
                blocks.add(new Block.Paragraph(
                        "This instance does not exist: it is out of range, or no play reaches it."));
            } else {
                blocks.addAll(new FamilyTexts(
                                result, names.lines().get(arena.getVertices().indexOf(vertex)))
                        .explanation());
            }
        }
        return blocks;
    }

    private static List<Block> game(GameReport game) {
        List<String> sentences = new ArrayList<>();
        game.result()
                .ifPresentOrElse(
                        result -> {
                            GameTexts texts = new GameTexts(result);
                            texts.fromInitial().ifPresent(sentences::add);
                            sentences.addAll(texts.overview(NAMES_PER_REGION));
                            sentences.addAll(result.notes());
                            sentences.add(Words.list(result.board().size(), "and") + ", solved by " + result.algorithm()
                                    + (result.verified() ? " and verified" : ""));
                        },
                        () -> sentences.add("Not solved: " + game.reason()));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(game.name() + " = " + game.definition()),
                new Block.Paragraph(Words.sentences(sentences))));
        if (game.result().orElse(null) instanceof Account account) {
            blocks.addAll(account.overview());
        }
        return blocks;
    }

    private static List<Block> objective(ObjectiveReport objective) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(objective.name()));
        blocks.add(new Block.Paragraph(Words.sentences(objective.summary())));
        blocks.addAll(objective.facts().explanation());
        return blocks;
    }

    /** A constant can be costly to compute, and a hover must not be. */
    private static Optional<String> quickly(Function<Budget, Optional<String>> computation) {
        return Attempt.of(() -> computation.apply(Budget.standard().withTimeLimit(Duration.ofMillis(200))))
                .value()
                .flatMap(value -> value);
    }
}
