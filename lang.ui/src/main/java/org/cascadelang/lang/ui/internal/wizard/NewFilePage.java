package org.cascadelang.lang.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.Example;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Asks where the new file goes, and which example it starts from. */
final class NewFilePage extends WizardNewFileCreationPage {
    private static final String FIRST_CHOICE = "four-stage";

    private final List<Example> examples;
    private Example chosen;

    NewFilePage(IStructuredSelection selection, List<Example> examples) {
        super("file", selection);
        this.examples =
                Stream.concat(Stream.of(Example.BLANK), examples.stream()).toList();
        chosen = examples.stream()
                .filter(example -> example.name().equals(FIRST_CHOICE))
                .findFirst()
                .orElse(examples.get(0));
        setTitle("Cascade File");
        setDescription("Start a network, blank or from an example.");
        setFileExtension("cascade");
        setFileName(fileName(chosen));
    }

    private static String fileName(Example example) {
        return (example.equals(Example.BLANK) ? "plant" : example.name()) + ".cascade";
    }

    /** The choice of example takes the place of the controls for linked files. */
    @Override
    protected void createAdvancedControls(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText("&Start from:");
        Combo choice = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
        choice.setItems(examples.stream().map(Example::name).toArray(String[]::new));
        choice.select(examples.indexOf(chosen));
        Label description = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(3))
                .applyTo(description);
        description.setText(LegacyActionTools.escapeMnemonics(chosen.description()));
        choice.addListener(SWT.Selection, event -> {
            Example next = examples.get(choice.getSelectionIndex());
            if (getFileName().equals(fileName(chosen))) {
                setFileName(fileName(next));
            }
            chosen = next;
            description.setText(LegacyActionTools.escapeMnemonics(next.description()));
        });
    }

    @Override
    protected IStatus validateLinkedResource() {
        return org.eclipse.core.runtime.Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(chosen.textFor(getFileName()).getBytes(StandardCharsets.UTF_8));
    }
}
