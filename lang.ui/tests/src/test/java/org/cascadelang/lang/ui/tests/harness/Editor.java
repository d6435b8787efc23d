package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text editor, as a user sees and handles it. A place in it is given by the first occurrence of some text. */
public record Editor(ITextEditor part, SourceViewer viewer) {
    /** Opens a new file in whichever editor Eclipse chooses for it. */
    public static Editor on(String name, String text) throws IOException, CoreException {
        return on(Project.write(name, text));
    }

    public static Editor on(IFile file) {
        onUi(() -> IDE.openEditor(Workbench.page(), file));
        return awaitActive(file.getName());
    }

    public static Editor awaitActive(String title) {
        await("the editor " + title)
                .until(() -> onUi(() -> Workbench.page().getActivePart() instanceof ITextEditor active
                        && active.getTitle().equals(title)
                        && active.getAdapter(ITextViewer.class).getTextWidget().isFocusControl()));
        ITextEditor part = (ITextEditor) onUi(Workbench.page()::getActivePart);
        return new Editor(part, (SourceViewer) onUi(() -> part.getAdapter(ITextViewer.class)));
    }

    public String text() {
        return viewer.getDocument().get();
    }

    public void awaitText(String expected) {
        await().untilAsserted(() -> assertThat(text()).contains(expected));
    }

    private int offset(String place) {
        assertThat(text()).contains(place.replace("|", ""));
        return text().indexOf(place.replace("|", "")) + Math.max(0, place.indexOf('|'));
    }

    /** Puts the cursor where the bar is, as in {@code "A = |3"}. With two bars, selects what is between them. */
    public void select(String place) {
        int start = offset(place);
        int length = Math.max(0, place.lastIndexOf('|') - place.indexOf('|') - 1);
        await().until(() -> onUi(() -> {
            Workbench.page().activate(part);
            part.selectAndReveal(start, length);
            return viewer.getTextWidget().isFocusControl();
        }));
    }

    /** Types over what is between the bars, and waits for the last key to arrive. */
    public void retype(String place, String typed) {
        select(place);
        Keyboard.type(typed);
        awaitText(place.substring(0, place.indexOf('|')) + typed + place.substring(place.lastIndexOf('|') + 1));
    }

    /** Returns the cursor's line, with bars around the selection. */
    public String selection() {
        return onUi(() -> {
            Point range = viewer.getSelectedRange();
            IRegion line = viewer.getDocument().getLineInformationOfOffset(range.x);
            return text().substring(line.getOffset(), range.x) + "|" + text().substring(range.x, range.x + range.y)
                    + "|";
        });
    }

    public void save() {
        select("|");
        Keyboard.press("ctrl+s");
        await().until(() -> !onUi(part::isDirty));
    }

    /** Rests the mouse on a place until a hover with this text shows. */
    public void hover(String place, String expected) {
        AtomicReference<Instant> nextTry = new AtomicReference<>(Instant.MIN);
        await().untilAsserted(() -> {
            // A hover that has given up on a busy solver comes again only after a move.
            if (Instant.now().isAfter(nextTry.get())) {
                leaveHover();
                moveOnto(place);
                nextTry.set(Instant.now().plusSeconds(10));
            }
            assertThat(String.join("\n", Workbench.popUpTexts())).contains(expected);
        });
    }

    public void leaveHover() {
        Keyboard.moveMouse(onUi(() -> viewer.getTextWidget().toDisplay(1, 1)));
        Workbench.awaitNoPopUp();
    }

    /** Holds Ctrl over a place, and clicks once it is shown as a link. */
    public void followLink(String place) {
        Keyboard.xdotool("keydown", "ctrl");
        try {
            await().until(() -> {
                moveOnto(place);
                return style(place).underline;
            });
            Keyboard.xdotool("click", "1");
        } finally {
            Keyboard.xdotool("keyup", "ctrl");
        }
    }

    private void moveOnto(String place) {
        Point at = point(place);
        Keyboard.moveMouse(new Point(at.x + 1, at.y));
        Keyboard.moveMouse(at);
    }

    private Point point(String place) {
        int offset = offset(place);
        return onUi(() -> {
            StyledText widget = viewer.getTextWidget();
            Point corner = widget.getLocationAtOffset(viewer.modelOffset2WidgetOffset(offset));
            return widget.toDisplay(corner.x + 2, corner.y + widget.getLineHeight() / 2);
        });
    }

    public StyleRange style(String place) {
        int offset = offset(place);
        return onUi(() -> Objects.requireNonNullElseGet(
                viewer.getTextWidget().getStyleRangeAtOffset(viewer.modelOffset2WidgetOffset(offset)),
                StyleRange::new));
    }

    /** Returns the text under each annotation whose type ends like this, in order. */
    public List<String> marked(String type) {
        return onUi(() -> annotations(viewer.getAnnotationModel())
                .filter(annotation -> annotation.getType().endsWith(type))
                .map(viewer.getAnnotationModel()::getPosition)
                .map(place -> text().substring(place.offset, place.offset + place.length))
                .toList());
    }

    /** Returns the lines at whose end a code mining has been drawn. */
    public List<String> linesWithMinings() {
        return onUi(() -> annotations(viewer.getAnnotationModel())
                .filter(annotation -> annotation instanceof LineContentAnnotation mining && mining.getWidth() > 0)
                .map(viewer.getAnnotationModel()::getPosition)
                .map(end -> text().substring(text().lastIndexOf('\n', end.offset - 1) + 1, end.offset))
                .toList());
    }

    /** Returns whether the screen shows anything to the right of the character at a place. */
    public boolean showsSomethingAfter(String place) {
        Point at = point(place);
        return onUi(() -> IntStream.of(pixels(new Rectangle(at.x + 20, at.y, 200, 1)))
                        .distinct()
                        .count()
                > 1);
    }

    private static int[] pixels(Rectangle row) {
        int[] pixels = new int[row.width];
        Workbench.capture(row).getPixels(0, 0, row.width, pixels, 0);
        return pixels;
    }

    public long folds() {
        return onUi(() -> annotations(((ProjectionViewer) viewer).getProjectionAnnotationModel())
                .count());
    }

    /** Returns the text without what is folded away. */
    public String visibleText() {
        return onUi(viewer.getTextWidget()::getText);
    }

    private static Stream<Annotation> annotations(IAnnotationModel model) {
        List<Annotation> all = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(all::add);
        return all.stream()
                .filter(annotation -> !annotation.isMarkedDeleted() && model.getPosition(annotation) != null)
                .sorted(Comparator.comparingInt(annotation -> model.getPosition(annotation).offset));
    }
}
