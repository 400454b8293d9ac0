package agon.lsp;

import agon.lsp.features.CodeLenses;
import agon.lsp.features.Ranges;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Settings and commands. The first argument of every command is a document's URI. */
record WorkspaceRequests(Documents documents, Editor editor) implements WorkspaceService {
    static final List<String> COMMANDS = List.of(
            CodeLenses.SOLVE, CodeLenses.SHOW_GAME, CodeLenses.INSERT, CodeLenses.CONVERT, CodeLenses.LEAST_MEMORY);

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        documents.configure(params.getSettings());
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        // Files do not depend on each other.
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        Document document = documents.get(argument(params, 0)).orElseThrow(() -> invalid("That document is not open."));
        switch (params.getCommand()) {
            case CodeLenses.SOLVE -> documents.solve(document);
            case CodeLenses.SHOW_GAME -> show(document, argument(params, 1));
            case CodeLenses.LEAST_MEMORY -> {
                document.snapshot.leastMemoryWanted.add(argument(params, 1));
                documents.solve(document);
            }
            case CodeLenses.INSERT -> {
                return insert(document, argument(params, 1), argument(params, 2));
            }
            case CodeLenses.CONVERT -> {
                return convert(document);
            }
            default -> throw invalid("There is no command " + params.getCommand() + ".");
        }
        return CompletableFuture.completedFuture(true);
    }

    /** The answer is the model's text, for the client to show. */
    private CompletableFuture<Object> convert(Document document) {
        ForeignText text = document.snapshot.foreign.orElseThrow(() -> invalid("The file is an Agon model already."));
        return documents.convert(text).handle((model, fault) -> {
            if (fault != null) {
                throw invalid(String.valueOf(
                        Objects.requireNonNullElse(fault.getCause(), fault).getMessage()));
            }
            return model;
        });
    }

    private void show(Document document, String game) {
        document.snapshot
                .report()
                .flatMap(report -> report.game(game))
                .ifPresent(shown -> document.shownGames.put(shown.arena(), game));
        editor.refresh();
    }

    /** The edit is looked up again, so a lens of an older text inserts nothing. */
    private CompletableFuture<Object> insert(Document document, String objective, String title) {
        Snapshot snapshot = document.snapshot;
        return snapshot.report().stream()
                .flatMap(report -> report.objectives().stream())
                .filter(candidate -> candidate.name().equals(objective))
                .flatMap(found -> found.facts().insertions().stream())
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .map(fix -> editor.client()
                        .applyEdit(new ApplyWorkspaceEditParams(
                                Ranges.edit(document.uri, snapshot.source, fix.edits()), title))
                        .<Object>thenApply(ApplyWorkspaceEditResponse::isApplied))
                .orElse(CompletableFuture.completedFuture(false));
    }

    private static String argument(ExecuteCommandParams params, int index) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (index >= arguments.size()) {
            throw invalid(params.getCommand() + " needs more arguments.");
        }
        return arguments.get(index) instanceof JsonPrimitive json
                ? json.getAsString()
                : String.valueOf(arguments.get(index));
    }

    private static ResponseErrorException invalid(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, message, null));
    }
}
