package org.cascadelang.lang.ide.internal.server;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cascadelang.lang.ide.frontend.FolderTakenException;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Answers requests about the open files, off the thread that reads the editor's messages. */
final class RequestScheduler {
    private final Map<String, OpenFile> files;
    private final Executor threads;
    private final Executor oneAtATime;

    RequestScheduler(Map<String, OpenFile> files, Executor threads) {
        this.files = files;
        this.threads = threads;
        oneAtATime = MoreExecutors.newSequentialExecutor(threads);
    }

    /**
     * Answers what editors ask by themselves after each edit. Parsing a large file takes longer than a keystroke, so
     * these take turns, and one whose text has been replaced by then is turned down.
     */
    <T> CompletableFuture<T> inTurn(TextDocumentIdentifier document, Function<LspSnapshot, T> question) {
        return latest(
                document.getUri(),
                view -> CompletableFuture.supplyAsync(() -> question.apply(unreplaced(view)), oneAtATime),
                (view, value) -> value);
    }

    private LspSnapshot unreplaced(LspSnapshot view) {
        OpenFile file = files.get(view.uri());
        if (file == null
                || !file.view().snapshot().text().equals(view.snapshot().text())) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.ContentModified, "The text has changed.", null));
        }
        return view;
    }

    /** Answers for the text as it is now, which is the text that the request's positions refer to. */
    <T> CompletableFuture<T> now(TextDocumentIdentifier document, Function<LspSnapshot, T> question) {
        return latest(
                document.getUri(),
                view -> CompletableFuture.completedFuture(question.apply(view)),
                (view, value) -> value);
    }

    /** Asks something that waits for the solver, and asks again whenever the text is replaced meanwhile. */
    <V, T> CompletableFuture<T> latest(
            String uri,
            Function<LspSnapshot, CompletableFuture<V>> question,
            BiFunction<LspSnapshot, V, T> conversion) {
        Request<V, T> request = new Request<>(uri, question, conversion);
        request.ask();
        return request.answer;
    }

    private final class Request<V, T> {
        private final CompletableFuture<T> answer = new CompletableFuture<>();
        private final String uri;
        private final Function<LspSnapshot, CompletableFuture<V>> question;
        private final BiFunction<LspSnapshot, V, T> conversion;

        Request(
                String uri,
                Function<LspSnapshot, CompletableFuture<V>> question,
                BiFunction<LspSnapshot, V, T> conversion) {
            this.uri = uri;
            this.question = question;
            this.conversion = conversion;
        }

        @SuppressWarnings("FutureReturnValueIgnored") // Each outcome ends up in the answer.
        void ask() {
            OpenFile file = files.get(uri);
            if (file == null) {
                fail(new RefusedException(uri + " is not open."));
                return;
            }
            LspSnapshot view = file.view();
            CompletableFuture.supplyAsync(() -> question.apply(view), threads)
                    .thenCompose(pending -> {
                        answer.whenComplete((value, failure) -> pending.cancel(false));
                        return pending;
                    })
                    .thenAccept(value -> answer.complete(conversion.apply(view, value)))
                    .whenComplete((done, failure) -> {
                        if (failure != null && !answer.isDone()) {
                            Throwable cause = failure.getCause();
                            recover(failure instanceof CompletionException && cause != null ? cause : failure);
                        }
                    });
        }

        private void recover(Throwable failure) {
            if (failure instanceof CancellationException) {
                ask();
            } else {
                fail(failure);
            }
        }

        private void fail(Throwable failure) {
            answer.completeExceptionally(
                    failure instanceof RefusedException
                            ? new ResponseErrorException(new ResponseError(
                                    ResponseErrorCode.RequestFailed,
                                    failure.getMessage(),
                                    failure instanceof FolderTakenException ? "folderTaken" : null))
                            : failure);
        }
    }
}
