package org.cascadelang.lang.ide.frontend;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.generator.Target;
import org.cascadelang.lang.ide.internal.server.ServerLauncher;
import org.cascadelang.lang.ide.internal.session.LiveWorkspace;
import org.cascadelang.lang.ide.internal.text.LexicalTokens;
import org.cascadelang.lang.ide.internal.view.ViewPage;

/** Where an editor starts: with a workspace in its own process, or with the language server. */
public final class EditorServices {
    private EditorServices() {}

    /** Returns a workspace without documents, which the caller closes. */
    public static Workspace newWorkspace() {
        return new LiveWorkspace();
    }

    /** Returns the keywords, comments, strings and numbers of a text, quickly enough for an editor's own thread. */
    public static List<Token> lexicalTokens(String text) {
        return LexicalTokens.of(text);
    }

    /** Returns the languages in which controllers can be generated, the default first. */
    public static List<String> targets() {
        return Arrays.stream(Target.values()).map(Target::keyword).toList();
    }

    /** Returns the design view as one HTML page, which loads nothing else. */
    public static String designViewPage() {
        return ViewPage.html();
    }

    /**
     * Speaks the Language Server Protocol with one editor until it says to exit or hangs up. Nothing else may write to
     * the output meanwhile.
     *
     * @return the exit status that the protocol asks for: 0 after a shutdown request, else 1
     */
    public static int serve(InputStream in, OutputStream out) {
        try (Workspace workspace = newWorkspace()) {
            return ServerLauncher.run(workspace, in, out);
        }
    }
}
