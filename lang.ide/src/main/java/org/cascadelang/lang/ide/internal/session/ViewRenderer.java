package org.cascadelang.lang.ide.internal.session;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cascadelang.core.Result;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.view.DesignContent;
import org.cascadelang.lang.ide.internal.view.FigureContent;
import org.cascadelang.lang.ide.internal.view.PlotContent;
import org.cascadelang.lang.ide.internal.view.ViewMessage;
import org.jspecify.annotations.Nullable;

/** Sends one design after another to the page: at once what is known, then the plots, and then the figures. */
final class ViewRenderer {
    /** What is being shown. The page says so, and keeps only the text's own response as the one to compare with. */
    enum Subject {
        TEXT,
        SLIDER,
        LOCK
    }

    private final Consumer<ViewMessage> page;
    private final BackgroundThreads threads;
    private final Executor turns;
    private String excitation = "";
    private Subject subject = Subject.TEXT;
    private @Nullable Result plotted;
    private CompletableFuture<ViewMessage> plots = new CompletableFuture<>();
    private CompletableFuture<ViewMessage> figures = new CompletableFuture<>();
    private CompletableFuture<Void> listed = CompletableFuture.completedFuture(null);
    private CompletableFuture<Void> drawn = CompletableFuture.completedFuture(null);

    /** All its methods must be called on {@code turns}. */
    ViewRenderer(Consumer<ViewMessage> page, BackgroundThreads threads, Executor turns) {
        this.page = page;
        this.threads = threads;
        this.turns = turns;
    }

    /** Marks all that the page shows as out of date. Plots that are under way go on, since the plant may be the same. */
    void outdate() {
        sendNoMore();
        page.accept(ViewMessage.of("pending"));
    }

    /** Returns a future that completes on {@code turns} once the plots are sent, unless something else is shown first. */
    CompletableFuture<Void> show(Subject shown, CheckedVersion outcome, String note) {
        subject = shown;
        sendNoMore();
        page.accept(DesignContent.of(outcome).with("subject", keyword()).with("note", note));
        // A design that is still being tuned would only flash by.
        Optional<Result> result =
                outcome.result().filter(known -> !outcome.status().solving());
        drawn = result.map(this::plot).orElse(CompletableFuture.completedFuture(null));
        return drawn;
    }

    /** The next design that is shown is excited by this. */
    void choose(String label) {
        excitation = label;
        sendNoMore();
        stop();
    }

    void stop() {
        plotted = null;
        plots.cancel(false);
        figures.cancel(false);
    }

    private void sendNoMore() {
        drawn.cancel(false);
        listed.cancel(false);
    }

    // An unchanged network gives the very same result, and each outcome ends up on the page.
    @SuppressWarnings({"ReferenceEquality", "FutureReturnValueIgnored"})
    private CompletableFuture<Void> plot(Result result) {
        if (result != plotted) {
            stop();
            plotted = result;
            plots = new CompletableFuture<>();
            String chosen = excitation;
            threads.fulfil(plots, monitor -> PlotContent.of(result, chosen, monitor));
            CompletableFuture<ViewMessage> next = new CompletableFuture<>();
            figures = next;
            plots.whenComplete(
                    (done, failed) -> threads.fulfil(next, monitor -> FigureContent.of(result, chosen, monitor)));
        }
        listed = figures.exceptionally(failure -> FigureContent.none()).thenAcceptAsync(page, turns);
        // Cancelling what this returns keeps its action from running.
        return plots.exceptionally(PlotContent::failure)
                .thenAcceptAsync(message -> page.accept(message.with("subject", keyword())), turns);
    }

    private String keyword() {
        return subject.name().toLowerCase(Locale.ROOT);
    }
}
