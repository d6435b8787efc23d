package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.util.Optional;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.Point;

/** The page of the design view. It is read by script, and worked by the real mouse. Its parts go by CSS selectors. */
public record DesignPage(Browser browser) {
    /** Opens the view for the active editor. */
    public static DesignPage open() {
        Keyboard.press("alt+shift+v");
        return new DesignPage(await("the design view")
                .until(
                        () -> onUi(() -> Widgets.all(Workbench.window().getShell())
                                .filter(Browser.class::isInstance)
                                .map(Browser.class::cast)
                                .findFirst()),
                        Optional::isPresent)
                .orElseThrow());
    }

    static void close() {
        onUi(() -> {
            Workbench.page().hideView(Workbench.page().findViewReference("org.cascadelang.lang.ui.design"));
            return null;
        });
    }

    /** Returns an expression in {@code e} for each matching element, one on a line. */
    public String read(String selector, String expression) {
        String script =
                "return [...document.querySelectorAll(`" + selector + "`)].map(e => " + expression + ").join('\\n')";
        return String.valueOf(onUi(() -> browser.evaluate(script)));
    }

    public String text(String selector) {
        return read(selector, "e.textContent");
    }

    public void awaitText(String selector, String expected) {
        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(text(selector)).contains(expected));
    }

    /** Waits until nothing is marked as a preview or as out of date. */
    public void awaitCurrent() {
        await().until(() -> read("#state:not(:empty), .stale", "e.tagName").isEmpty());
    }

    public void click(String selector) {
        Keyboard.moveMouse(point(selector, 0.5));
        Keyboard.xdotool("click", "1");
        // Left where it is, the pointer would raise a tooltip.
        Keyboard.moveMouse(new Point(0, 0));
    }

    /** Drags a slider from its middle to a share of its width, and lets go after the action. */
    public void drag(String selector, double share, Runnable whileHeld) {
        Keyboard.moveMouse(point(selector, 0.5));
        Keyboard.xdotool("mousedown", "1");
        try {
            Keyboard.moveMouse(point(selector, share));
            whileHeld.run();
        } finally {
            Keyboard.xdotool("mouseup", "1");
        }
    }

    private Point point(String selector, double share) {
        String place = await(selector)
                .until(
                        () -> read(
                                selector + ":not([hidden], :disabled)",
                                "(e.scrollIntoView({block: 'nearest'}), e = e.getBoundingClientRect(), [e.x + " + share
                                        + " * e.width, e.y + e.height / 2].map(Math.round))"),
                        found -> !found.isEmpty());
        String[] xy = place.split("[,\n]", -1);
        return onUi(() -> browser.toDisplay(Integer.parseInt(xy[0]), Integer.parseInt(xy[1])));
    }
}
