package org.cascadelang.lang.ui.tests.harness;

import java.net.URL;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.browser.AbstractWebBrowser;
import org.eclipse.ui.browser.AbstractWorkbenchBrowserSupport;
import org.eclipse.ui.browser.IWebBrowser;

/** Stands in for the user's browser, and notes the pages that it is asked to show. */
public final class RecordingBrowser extends AbstractWorkbenchBrowserSupport {
    public static final List<URL> OPENED = new CopyOnWriteArrayList<>();

    @Override
    public IWebBrowser createBrowser(int style, String id, String name, String tooltip) {
        return createBrowser(id);
    }

    @Override
    public IWebBrowser createBrowser(String id) {
        return new AbstractWebBrowser(id) {
            @Override
            public void openURL(URL page) {
                OPENED.add(page);
            }
        };
    }
}
