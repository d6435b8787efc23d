package org.cascadelang.lang.ui.internal.assist;

import java.util.List;
import java.util.regex.Pattern;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Sets a hover or a plain text: a bold title, wrapped paragraphs, and figures in the editor's font. */
public final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 6;
    private static final int PARAGRAPH_COLUMNS = 80;
    private static final Pattern FULL_LINE = Pattern.compile("\\G(.{1," + PARAGRAPH_COLUMNS + "}|\\S+)(?: +|$)");

    private static final int HELP_COLUMNS = 50;
    private static final int HELP_LINES = 10;

    private final boolean scrolls;
    private boolean besideProposals;

    @SuppressWarnings("NullAway.Init") // By create(), which calls createContent.
    private StyledText text;

    HoverControl(Shell parent, boolean scrolls) {
        super(parent, scrolls);
        this.scrolls = scrolls;
        create();
    }

    /** Returns the pane that explains a proposal. Eclipse makes it as large as it may be, so that must be small. */
    static HoverControl besideProposals(Shell parent) {
        HoverControl control = new HoverControl(parent, false);
        control.besideProposals = true;
        control.text.setWordWrap(true);
        return control;
    }

    /** Shows a hover below the cursor, until Escape is pressed or the focus leaves it. */
    public static void showAt(TextViewer viewer, Hover hover) {
        StyledText widget = viewer.getTextWidget();
        HoverControl control = new HoverControl(widget.getShell(), true);
        control.setInput(hover);
        Point size = control.computeSizeHint();
        Point most = control.computeSizeConstraints(0, 0);
        Point cursor = widget.toDisplay(widget.getLocationAtOffset(widget.getCaretOffset()));
        Rectangle bounds = new Rectangle(
                cursor.x, cursor.y + widget.getLineHeight(), Math.min(size.x, most.x), Math.min(size.y, most.y));
        Geometry.moveInside(bounds, widget.getMonitor().getClientArea());
        Shell shell = control.getShell();
        shell.setBounds(bounds);
        shell.addListener(SWT.Deactivate, event -> Ui.later(control::dispose));
        control.text.addListener(SWT.KeyDown, key -> {
            if (key.character == SWT.ESC) {
                control.dispose();
            }
        });
        control.setVisible(true);
        control.setFocus();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | (scrolls ? SWT.H_SCROLL | SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setFont(JFaceResources.getDialogFont());
        setForegroundColor(parent.getForeground());
        setBackgroundColor(parent.getBackground());
    }

    @Override
    public void setInput(Object input) {
        text.setText("");
        List<Hover.Block> blocks = input instanceof Hover hover
                ? hover.blocks()
                : List.of(new Hover.Block(Hover.Style.PARAGRAPH, input.toString()));
        for (Hover.Block block : blocks) {
            if (hasContents()) {
                text.append("\n\n");
            }
            String content =
                    block.style() == Hover.Style.FIGURES || besideProposals ? block.text() : wrapped(block.text());
            StyleRange style = new StyleRange(text.getCharCount(), content.length(), null, null);
            style.font = switch (block.style()) {
                case TITLE -> JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
                case PARAGRAPH -> null;
                case FIGURES -> JFaceResources.getTextFont();
            };
            text.append(content);
            text.setStyleRange(style);
        }
    }

    /** The widget could only wrap all of its lines, those of a matrix too. */
    private static String wrapped(String paragraph) {
        return FULL_LINE.matcher(paragraph).replaceAll("$1\n").stripTrailing();
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        Rectangle trim = computeTrim();
        return new Point(size.x + trim.width, size.y + trim.height);
    }

    /** Eclipse's own limit of a dozen lines would cut off the gains. */
    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        if (besideProposals) {
            return super.computeSizeConstraints(HELP_COLUMNS, HELP_LINES);
        }
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(screen.width * 2 / 3, screen.height * 2 / 3);
    }

    @Override
    public void setForegroundColor(Color colour) {
        super.setForegroundColor(colour);
        text.setForeground(colour);
    }

    @Override
    public void setBackgroundColor(Color colour) {
        super.setBackgroundColor(colour);
        text.setBackground(colour);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverControl(parent, true);
    }
}
