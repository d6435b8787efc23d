package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Picks menu entries, each given by its label after those of the submenus that lead to it. */
public final class Menus {
    private Menus() {}

    /** Uses the context menu of what has the focus. */
    public static void pickInContext(String... path) {
        pick(onUi(() -> Workbench.display().getFocusControl().getMenu()), path);
    }

    public static void pickInBar(String... path) {
        pick(onUi(() -> Workbench.window().getShell().getMenuBar()), path);
    }

    private static void pick(Menu root, String... path) {
        // Eclipse enables an entry some time after the selection has changed.
        MenuItem entry =
                await().ignoreExceptions().until(() -> onUi(() -> entry(root, List.of(path))), Objects::nonNull);
        // The entry may open a dialog, so nothing waits for it to end.
        Workbench.display().asyncExec(() -> {
            for (Menu menu = entry.getParent(); menu != null; menu = menu.getParentMenu()) {
                menu.notifyListeners(SWT.Hide, new Event());
            }
            entry.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static MenuItem entry(Menu menu, List<String> path) {
        MenuItem first = entry(menu, path.get(0));
        return path.size() == 1 ? first : entry(first.getMenu(), path.subList(1, path.size()));
    }

    /** Eclipse fills a menu when it is about to show. */
    private static MenuItem entry(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .toList();
        assertThat(labels).containsOnlyOnce(label);
        MenuItem entry = menu.getItem(labels.indexOf(label));
        assertThat(entry.isEnabled()).as("%s is enabled", label).isTrue();
        return entry;
    }
}
