package org.cascadelang.lang.ui.tests.harness;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Reads what widgets show. For the UI thread. */
public final class Widgets {
    private Widgets() {}

    public static Stream<Control> all(Control root) {
        if (!root.isVisible()) {
            return Stream.empty();
        }
        Stream<Control> children =
                root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(root), children.flatMap(Widgets::all));
    }

    static Stream<String> texts(Control root) {
        return all(root).flatMap(Widgets::ownTexts);
    }

    static Stream<String> ownTexts(Control control) {
        if (control instanceof StyledText text) {
            return Stream.of(text.getText());
        } else if (control instanceof Label label) {
            return Stream.of(label.getText());
        } else if (control instanceof CLabel label) {
            return Stream.ofNullable(label.getText());
        } else if (control instanceof org.eclipse.swt.widgets.Link link) {
            return Stream.of(link.getText());
        }
        return rows(control).map(Item::getText);
    }

    /** Returns a point on the screen within a row. */
    static Optional<Point> row(Control root, String start) {
        return all(root)
                .flatMap(control -> rows(control)
                        .filter(row -> row.getText().startsWith(start))
                        .map(row -> row instanceof TreeItem item ? item.getBounds() : ((TableItem) row).getBounds())
                        .map(bounds -> control.toDisplay(bounds.x + 40, bounds.y + bounds.height / 2)))
                .findFirst();
    }

    private static Stream<? extends Item> rows(Control control) {
        if (control instanceof Tree tree) {
            return Arrays.stream(tree.getItems()).flatMap(Widgets::withOpenRows);
        }
        return control instanceof Table table ? Arrays.stream(table.getItems()) : Stream.empty();
    }

    private static Stream<TreeItem> withOpenRows(TreeItem row) {
        Stream<TreeItem> children = row.getExpanded() ? Arrays.stream(row.getItems()) : Stream.empty();
        return Stream.concat(Stream.of(row), children.flatMap(Widgets::withOpenRows));
    }
}
