package org.cascadelang.lang.ui.internal;

import java.util.Objects;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Holds what all of the plug-in shares: the open documents and the icons. */
public final class CascadePlugin extends AbstractUIPlugin {
    public static final String ID = "org.cascadelang.lang.ui";

    private static volatile @Nullable CascadePlugin running;

    private @Nullable Workspace documents;
    private @Nullable UnsavedData unsavedData;

    public static CascadePlugin get() {
        return Objects.requireNonNull(running, "The plug-in has not been started.");
    }

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        setRunning(this);
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        synchronized (this) {
            if (documents != null) {
                documents.close();
            }
            if (unsavedData != null) {
                unsavedData.stop();
            }
        }
        super.stop(context);
    }

    private static void setRunning(CascadePlugin plugin) {
        running = plugin;
    }

    /** Returns the texts of the open editors, unsaved changes included. */
    public synchronized Workspace documents() {
        if (documents == null) {
            documents = EditorServices.newWorkspace();
            unsavedData = new UnsavedData(documents);
            unsavedData.start();
        }
        return documents;
    }

    public static Image icon(ElementKind kind) {
        String path = "icons/" + iconName(kind) + ".png";
        ImageRegistry icons = get().getImageRegistry();
        if (icons.getDescriptor(path) == null) {
            icons.put(path, imageDescriptorFromPlugin(ID, path));
        }
        return icons.get(path);
    }

    private static String iconName(ElementKind kind) {
        return switch (kind) {
            case CASCADE, FILE -> "cascade";
            case SUBSYSTEM -> "subsystem";
            case MODEL -> "model";
            case PARAM, CONSTANT, NUMBER, STRING -> "param";
            case SIGNAL -> "signal";
            case SLOT, SETTING -> "slot";
            case FUNCTION -> "function";
            case COUPLING -> "coupling";
            case BLOCK, SNIPPET, KEYWORD, COMMENT -> "block";
        };
    }

    public static void log(Exception failure) {
        get().getLog().error(String.valueOf(failure.getMessage()), failure);
    }
}
