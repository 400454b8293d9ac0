package agon.lsp;

import agon.lsp.features.CodeActions;
import agon.lsp.features.CodeLenses;
import agon.lsp.features.Completions;
import agon.lsp.features.Formatting;
import agon.lsp.features.Hovers;
import agon.lsp.features.InlayHints;
import agon.lsp.features.Navigation;
import agon.lsp.features.Outline;
import agon.lsp.features.Renaming;
import agon.lsp.features.SemanticHighlighting;
import agon.lsp.features.Signatures;
import agon.lsp.features.View;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Routes each message about a document to its feature. A request is answered for the text as it was on arrival. */
final class DocumentRequests implements TextDocumentService {
    private final Documents documents;
    private final Editor editor;
    private final Executor answerers = Threads.pool("agon-request", 4);

    DocumentRequests(Documents documents, Editor editor) {
        this.documents = documents;
        this.editor = editor;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.open(
                params.getTextDocument().getUri(),
                params.getTextDocument().getVersion(),
                params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents
                .get(params.getTextDocument().getUri())
                .ifPresent(document -> documents.change(
                        document,
                        Optional.ofNullable(params.getTextDocument().getVersion())
                                .orElse(document.snapshot.version + 1),
                        params.getContentChanges()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        documents.get(params.getTextDocument().getUri()).ifPresent(documents::solve);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.get(params.getTextDocument().getUri()).ifPresent(documents::close);
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(
                params.getTextDocument(), view -> Optional.of(InlayHints.within(view, view.span(params.getRange()))));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answerFrom(params.getTextDocument(), (document, snapshot) -> {
            CodeLenses lenses = new CodeLenses(document.view(snapshot), editor.hasGraphView());
            return Optional.of(snapshot.foreign.isPresent() ? lenses.ofForeignFile() : lenses.all());
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params.getTextDocument(), view -> new Hovers(view).at(view.offset(params.getPosition())));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(Either.forLeft(Completions.at(view, view.offset(params.getPosition())))));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return answer(params.getTextDocument(), view -> Signatures.at(view, view.offset(params.getPosition())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(
                        Either.forLeft(new Navigation(view, view.offset(params.getPosition())).definition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return answer(
                params.getTextDocument(),
                view -> Optional.of(
                        new Navigation(view, view.offset(params.getPosition())).references(withDeclaration)));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(new Navigation(view, view.offset(params.getPosition())).highlights()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(Either3.forFirst(new Renaming(view, view.offset(params.getPosition())).range())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(new Renaming(view, view.offset(params.getPosition())).to(params.getNewName())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                view -> Optional.of(new Outline(view)
                        .symbols().stream()
                                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                                .toList()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), view -> Optional.of(new Outline(view).folds()));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), view -> Optional.of(SemanticHighlighting.tokens(view)));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), view -> Optional.of(Formatting.edits(view)));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answerFrom(
                params.getTextDocument(),
                (document, snapshot) -> Optional.of(new CodeActions(document.view(snapshot), snapshot.diagnostics())
                        .within(params.getRange()).stream()
                                .map(Either::<Command, CodeAction>forRight)
                                .toList()));
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier identifier, Function<View, Optional<T>> feature) {
        return answerFrom(
                identifier,
                (document, snapshot) ->
                        snapshot.foreign.isPresent() ? Optional.empty() : feature.apply(document.view(snapshot)));
    }

    /** The protocol's answer is null if the document is not open, or the feature has nothing to say. */
    private <T> CompletableFuture<T> answerFrom(
            TextDocumentIdentifier identifier, BiFunction<Document, Snapshot, Optional<T>> feature) {
        Optional<Document> document = documents.get(identifier.getUri());
        Optional<Snapshot> snapshot = document.map(open -> open.snapshot);
        return CompletableFuture.supplyAsync(
                () -> document.flatMap(open -> feature.apply(open, snapshot.orElseThrow()))
                        .orElse(null),
                answerers);
    }
}
