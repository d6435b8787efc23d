package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.build.Nature;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Switches generating on save on or off for the selected projects. */
public final class SwitchBuilder extends AbstractHandler {
    private static final String PARAMETER = CascadePlugin.ID + ".switchBuilder.on";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        boolean on = Boolean.parseBoolean(event.getParameter(PARAMETER));
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
            IProject project = Adapters.adapt(selected, IProject.class);
            if (project != null) {
                Job.create("Configuring " + project.getName(), (ICoreRunnable) monitor -> Nature.set(project, on))
                        .schedule();
            }
        }
        return null;
    }
}
