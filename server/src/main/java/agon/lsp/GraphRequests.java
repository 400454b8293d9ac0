package agon.lsp;

import agon.draw.Figure;
import agon.draw.Layout;
import agon.draw.Picture;
import agon.draw.Subject;
import agon.language.text.SourceText;
import agon.lsp.graph.GraphService;
import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import agon.lsp.graph.Pictures;
import agon.lsp.graph.Plays;
import agon.report.Report;
import agon.solver.core.Budget;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Answers the graph view from a document's snapshot, on threads of its own. */
final class GraphRequests implements GraphService {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private final Documents documents;
    private final Executor threads = Threads.elastic("agon-draw");
    private final Random dice = new Random();
    private final AtomicLong latestPicture = new AtomicLong();

    /** By skeleton: another memory state, or a save that changes only the winners, needs no new layout. */
    private final Cache<Picture, Layout> layouts =
            CacheBuilder.newBuilder().maximumSize(8).build();

    GraphRequests(Documents documents) {
        this.documents = documents;
    }

    /** The view shows one picture, so asking for another cancels the one before. A picture for a file is finished. */
    @Override
    public CompletableFuture<@Nullable PictureReply> picture(PictureRequest request) {
        boolean forView = request.fileName() == null;
        long number = forView ? latestPicture.incrementAndGet() : 0;
        return answer(request.uri(), (source, report) -> {
            Budget budget = budget().withCancellation(() -> forView && latestPicture.get() != number);
            return Optional.of(Pictures.answer(
                    request, source, report, revision(report), picture -> layout(picture, budget), budget));
        });
    }

    @Override
    public CompletableFuture<@Nullable PlayReply> play(PlayRequest request) {
        return answer(
                request.uri(),
                (source, report) -> Optional.of(report)
                        .filter(current -> revision(current) == request.revision())
                        .map(current -> Plays.answer(request, current, dice, budget())));
    }

    private <T> CompletableFuture<@Nullable T> answer(String uri, BiFunction<SourceText, Report, Optional<T>> work) {
        Optional<Snapshot> asked = documents.get(uri).map(document -> document.snapshot);
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return asked.flatMap(snapshot -> snapshot.report()
                                        .filter(GraphRequests::hasResults)
                                        .flatMap(report -> work.apply(snapshot.source, report))
                                        .filter(reply -> !snapshot.isSuperseded()))
                                .orElse(null);
                    } catch (Figure.Unavailable | IllegalArgumentException e) {
                        throw new ResponseErrorException(new ResponseError(
                                ResponseErrorCode.InvalidParams, String.valueOf(e.getMessage()), null));
                    }
                },
                threads);
    }

    /** An error in the text leaves a report with nothing but diagnostics. */
    private static boolean hasResults(Report report) {
        return !Subject.of(report).isEmpty() || report.diagnostics().isEmpty();
    }

    private Layout layout(Picture picture, Budget budget) {
        Picture skeleton = picture.skeleton();
        Layout layout = layouts.getIfPresent(skeleton);
        if (layout == null) {
            layout = Layout.of(skeleton, budget);
            layouts.put(skeleton, layout);
        }
        return layout;
    }

    /** A play's steps mean something only to the report that they were taken in. */
    private static int revision(Report report) {
        return System.identityHashCode(report);
    }

    private static Budget budget() {
        return Budget.standard().withTimeLimit(TIME_LIMIT);
    }
}
