package org.cascadelang.lang.ui.internal.view;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Consumer;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.BrowserFunction;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Shows the design view's page, and carries its messages. For the UI thread. */
final class PageBrowser {
    private final Browser browser;
    private String colours = "";
    private boolean loaded;

    /** Throws an {@link org.eclipse.swt.SWTError} if the system has no browser that Eclipse can embed. */
    PageBrowser(Composite parent, Consumer<String> listener) {
        // On Windows, the default is a browser too old for the page.
        browser = new Browser(parent, SWT.getPlatform().equals("win32") ? SWT.EDGE : SWT.NONE);
        browser.addListener(SWT.MenuDetect, event -> event.doit = false);
        new BrowserFunction(browser, "sendToEclipse") {
            @Override
            public @Nullable Object function(Object[] arguments) {
                Ui.later(() -> listener.accept(String.valueOf(arguments[0])));
                return null;
            }
        };
        browser.addProgressListener(ProgressListener.completedAdapter(event -> Ui.later(this::start)));
        browser.setText(EditorServices.designViewPage());
    }

    /** Only now can the page call back. */
    private void start() {
        loaded = true;
        run(colours);
        run("window.connectToEclipse?.()");
    }

    /** Base64 keeps the message from being read as script, whatever names it holds. */
    void post(String message) {
        run("window.receiveFromEclipse?.('"
                + Base64.getEncoder().encodeToString(message.getBytes(StandardCharsets.UTF_8)) + "')");
    }

    /** Gives the page the colours of a text editor, which follow the theme. */
    void takeColoursOf(Control text) {
        String script = "window.setColours?.('" + css(text.getBackground()) + "', '" + css(text.getForeground()) + "')";
        if (!script.equals(colours)) {
            colours = script;
            run(script);
        }
    }

    Control control() {
        return browser;
    }

    private void run(String script) {
        if (loaded && !browser.isDisposed() && !script.isEmpty()) {
            browser.execute(script);
        }
    }

    private static String css(Color colour) {
        return String.format(Locale.ROOT, "#%02x%02x%02x", colour.getRed(), colour.getGreen(), colour.getBlue());
    }
}
