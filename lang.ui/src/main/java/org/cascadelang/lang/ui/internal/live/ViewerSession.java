package org.cascadelang.lang.ui.internal.live;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.DocumentListeners;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * One viewer showing one document. Whatever a feature registers here ends when the viewer closes or turns to another
 * document. Everything but a follower's question runs on the UI thread.
 */
public final class ViewerSession {
    /** Long enough that a run of keystrokes costs one parse. */
    public static final Duration PAUSE_IN_TYPING = Duration.ofMillis(250);

    private final ITextViewer viewer;
    private final LiveText live;
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();
    private volatile boolean ended;

    private ViewerSession(ITextViewer viewer, IDocument text) {
        this.viewer = viewer;
        live = LiveText.acquire(text);
        onEnd(live::release);
    }

    /** Starts a feature on each document that a viewer shows from now on. Returns what stops that. */
    public static Runnable attach(ITextViewer viewer, Consumer<ViewerSession> feature) {
        Succession sessions = new Succession(viewer, feature);
        sessions.inputDocumentChanged(null, viewer.getDocument());
        viewer.addTextInputListener(sessions);
        return () -> {
            viewer.removeTextInputListener(sessions);
            sessions.end();
        };
    }

    public ITextViewer viewer() {
        return viewer;
    }

    public LiveText live() {
        return live;
    }

    public void onEnd(Runnable cleanUp) {
        cleanUps.push(cleanUp);
    }

    /** Runs work soon, unless the session has ended by then. */
    public void later(Runnable work) {
        Ui.later(() -> {
            StyledText widget = viewer.getTextWidget();
            if (!ended && widget != null && !widget.isDisposed()) {
                work.run();
            }
        });
    }

    /** The listener hears of an edit before the viewer paints it. */
    public void onEdit(Consumer<DocumentEvent> listener) {
        IDocumentListener edits = DocumentListeners.afterEdit(listener);
        live.text().addPrenotifiedDocumentListener(edits);
        onEnd(() -> live.text().removePrenotifiedDocumentListener(edits));
    }

    /** The listener hears when the problems, the hints or the verdict are new. */
    public void onChecked(Runnable listener) {
        onEnd(live.listen(checked -> later(listener)));
        later(listener);
    }

    /**
     * Asks a question in the background, now and a while after each edit, and shows each answer that is still true.
     * Returns what asks it once more.
     */
    public <T> Runnable follow(Duration delay, Function<Snapshot, T> question, Consumer<T> show) {
        Job job = Job.createSystem("Updating a Cascade editor", monitor -> {
            Snapshot version = live.snapshot();
            T answer = question.apply(version);
            later(() -> {
                if (live.isCurrent(version)) {
                    show.accept(answer);
                }
            });
        });
        Runnable askAgain = () -> {
            job.cancel();
            job.schedule(delay.toMillis());
        };
        onEdit(event -> askAgain.run());
        onEnd(job::cancel);
        job.schedule();
        return askAgain;
    }

    private static final class Succession implements ITextInputListener {
        private final ITextViewer viewer;
        private final Consumer<ViewerSession> feature;
        private @Nullable ViewerSession current;

        Succession(ITextViewer viewer, Consumer<ViewerSession> feature) {
            this.viewer = viewer;
            this.feature = feature;
        }

        @Override
        public void inputDocumentAboutToBeChanged(@Nullable IDocument before, @Nullable IDocument after) {
            end();
        }

        @Override
        public void inputDocumentChanged(@Nullable IDocument before, @Nullable IDocument after) {
            end();
            if (after != null) {
                ViewerSession session = new ViewerSession(viewer, after);
                current = session;
                feature.accept(session);
            }
        }

        void end() {
            if (current != null) {
                current.ended = true;
                current.cleanUps.forEach(Runnable::run);
                current = null;
            }
        }
    }
}
