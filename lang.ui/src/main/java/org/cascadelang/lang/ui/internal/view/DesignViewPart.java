package org.cascadelang.lang.ui.internal.view;

import java.util.Optional;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The design view of the Cascade editor that was last active. */
public final class DesignViewPart extends ViewPart {
    private static final String ID = CascadePlugin.ID + ".design";
    private static final String NO_BROWSER = "The design view needs a browser that Eclipse can embed: on Linux, install"
            + " WebKitGTK (libwebkit2gtk-4.1-0 on Debian), and on Windows, the WebView2 runtime. Then restart Eclipse.";

    private final StackLayout layout = new StackLayout();
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow(part.getPart(false));
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow(part.getPart(false));
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (editor != null && editor.equals(part.getPart(false))) {
                leave();
            }
        }
    };

    @SuppressWarnings("NullAway.Init") // By createPartControl.
    private Label note;

    private Optional<PageBrowser> page = Optional.empty();
    private Optional<DesignView> view = Optional.empty();
    private @Nullable ITextEditor editor;
    private Runnable detach = () -> {};

    /** Brings the view up, and turns it to an editor. */
    public static DesignViewPart showFor(IEditorPart editor) {
        try {
            IWorkbenchPage window = editor.getSite().getPage();
            boolean first = window.findViewReference(ID) == null;
            DesignViewPart part = (DesignViewPart) window.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
            if (first) {
                ViewPlacement.besideEditors(part);
            }
            part.follow(editor);
            return part;
        } catch (PartInitException e) {
            throw new RefusedException("The design view cannot be opened: " + e.getMessage(), e);
        }
    }

    public void previewLockUpdate() {
        view.orElseThrow(() -> new RefusedException(note.getText())).previewLockUpdate();
    }

    @Override
    public void createPartControl(Composite parent) {
        parent.setLayout(layout);
        note = new Label(parent, SWT.WRAP);
        try {
            page = Optional.of(new PageBrowser(parent, message -> view.ifPresent(shown -> shown.receive(message))));
            note.setText("Open a Cascade file to see its design.");
        } catch (SWTError missing) {
            note.setText(NO_BROWSER);
        }
        raise(note);
        getSite().getPage().addPartListener(parts);
        follow(getSite().getPage().getActiveEditor());
    }

    /** It stays with its file while the user edits a data file or reads generated code. */
    private void follow(@Nullable IWorkbenchPart part) {
        if (page.isPresent()
                && part instanceof ITextEditor next
                && !next.equals(editor)
                && LiveText.of(next).isPresent()) {
            leave();
            editor = next;
            detach = ViewerSession.attach(
                    next.getAdapter(ITextViewer.class), session -> start(next, session, page.orElseThrow()));
            raise(page.get().control());
        }
    }

    private void start(ITextEditor shown, ViewerSession session, PageBrowser browser) {
        DesignView opened = session.live().openView(new EditorHost(shown, session, browser));
        view = Optional.of(opened);
        session.onEnd(() -> {
            opened.close();
            view = Optional.empty();
        });

        StyledText text = session.viewer().getTextWidget();
        // No event says that the theme has changed, but the text is painted again.
        Listener paints = event -> browser.takeColoursOf(text);
        browser.takeColoursOf(text);
        text.addListener(SWT.Paint, paints);
        session.onEnd(() -> {
            if (!text.isDisposed()) {
                text.removeListener(SWT.Paint, paints);
            }
        });

        if (session.viewer() instanceof TextViewer viewer) {
            ISelectionChangedListener moves = event -> opened.cursorMoved(viewer.getSelectedRange().x);
            viewer.addPostSelectionChangedListener(moves);
            session.onEnd(() -> viewer.removePostSelectionChangedListener(moves));
        }
    }

    private void leave() {
        detach.run();
        detach = () -> {};
        editor = null;
        raise(note);
    }

    private void raise(Control control) {
        if (!control.isDisposed()) {
            layout.topControl = control;
            control.getParent().layout();
        }
    }

    @Override
    public void setFocus() {
        layout.topControl.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        detach.run();
    }
}
