package org.cascadelang.lang.ui.internal.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.DocumentListeners;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;

/** Ties an Eclipse document to the checker and the solver, for as long as some viewer shows it. */
public final class LiveText {
    private static final Map<IDocument, LiveText> SHOWN = new ConcurrentHashMap<>();

    private final IDocument text;
    private final Optional<SourceFile> file;
    private final List<Consumer<Snapshot>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean edited = new AtomicBoolean();
    private final IDocumentListener edits = DocumentListeners.afterEdit(event -> noteEdit());
    private final ProblemMarks marks;
    private final SolveJob solving;
    private final OpenDocument document;
    private volatile @Nullable Snapshot announced;
    private int viewers;

    private LiveText(IDocument text) {
        this.text = text;
        file = SourceFile.of(text);
        marks = file.flatMap(SourceFile::resource)
                .<ProblemMarks>map(ProblemMarkers::new)
                .orElseGet(() -> new ProblemAnnotations(text));
        solving = new SolveJob(file.map(SourceFile::name).orElse("a Cascade file"));
        // The first check may end before this constructor does.
        synchronized (this) {
            document = CascadePlugin.get().documents().open(file.map(SourceFile::path), text.get(), this::announce);
        }
        text.addPrenotifiedDocumentListener(edits);
    }

    /** Each call needs a {@link #release()}. Both belong on the UI thread. */
    static LiveText acquire(IDocument text) {
        LiveText live = SHOWN.computeIfAbsent(text, LiveText::new);
        live.viewers++;
        return live;
    }

    void release() {
        if (--viewers == 0) {
            SHOWN.remove(text);
            text.removePrenotifiedDocumentListener(edits);
            document.close();
            solving.close();
            marks.close();
        }
    }

    public static Optional<LiveText> of(@Nullable ITextViewer viewer) {
        return Optional.ofNullable(viewer).map(ITextViewer::getDocument).map(SHOWN::get);
    }

    public static Optional<LiveText> of(@Nullable IWorkbenchPart editor) {
        return editor == null ? Optional.empty() : of(editor.getAdapter(ITextViewer.class));
    }

    public static Optional<LiveText> of(IResource resource) {
        return SHOWN.values().stream()
                .filter(live -> live.file.flatMap(SourceFile::resource).equals(Optional.of(resource)))
                .findFirst();
    }

    public IDocument text() {
        return text;
    }

    public Optional<SourceFile> file() {
        return file;
    }

    /** Returns the version that has the latest edit in it. Returns at once, on any thread. */
    public synchronized Snapshot snapshot() {
        if (edited.getAndSet(false)) {
            document.update(text.get());
        }
        return document.snapshot();
    }

    public DesignView openView(DesignView.Host host) {
        return document.openView(host);
    }

    /** Returns whether the offsets of a version still fit the text. */
    public boolean isCurrent(Snapshot version) {
        return version.text().equals(snapshot().text());
    }

    /** Returns the latest version if it has been checked, so that its problems and status cost no wait. */
    public Optional<Snapshot> checked() {
        return Optional.ofNullable(announced).filter(snapshot()::equals);
    }

    /** Applies edits as one step to undo, unless they were made for an older text. */
    public void apply(Snapshot version, List<Edit> changes) {
        if (!isCurrent(version)) {
            throw new RefusedException("The text has changed in the meantime. Try again.");
        }
        Edits.apply(text, changes);
    }

    /** The listener hears of new problems, hints and verdicts on a background thread. Returns what removes it. */
    Runnable listen(Consumer<Snapshot> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Formatting makes thousands of edits in a row, so the text is copied only after the last. */
    private void noteEdit() {
        if (!edited.getAndSet(true)) {
            Ui.later(this::snapshot);
        }
    }

    private void announce(Snapshot latest) {
        if (isCurrent(latest)) {
            announced = latest;
            solving.show(latest.status().solving(), document::stopSolving);
            listeners.forEach(listener -> listener.accept(latest));
            marks.show(latest);
        }
    }
}
