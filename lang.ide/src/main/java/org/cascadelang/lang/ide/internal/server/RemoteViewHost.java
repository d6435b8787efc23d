package org.cascadelang.lang.ide.internal.server;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.server.CascadeLanguageClient.ViewAction;
import org.eclipse.lsp4j.TextEdit;

/** Passes what a design view needs to an editor at the other end of the protocol. */
record RemoteViewHost(String uri, CascadeLanguageClient client, ToIntFunction<Snapshot> versionOf)
        implements DesignView.Host {
    @Override
    public void post(String message) {
        client.viewAction(new ViewAction(uri, 0, message, null, null, null));
    }

    @Override
    public void reveal(Snapshot version, Span span) {
        client.viewAction(new ViewAction(
                uri, versionOf.applyAsInt(version), null, new Positions(version.text()).range(span), null, null));
    }

    @Override
    public void edit(Snapshot version, Edit edit) {
        TextEdit change = new Positions(version.text()).edits(List.of(edit)).get(0);
        client.viewAction(new ViewAction(uri, versionOf.applyAsInt(version), null, null, change, null));
    }

    @Override
    public void run(String command) {
        client.viewAction(new ViewAction(uri, 0, null, null, null, command));
    }

    /** Such an editor watches its folders by itself. */
    @Override
    public void wrote(Path file) {}
}
