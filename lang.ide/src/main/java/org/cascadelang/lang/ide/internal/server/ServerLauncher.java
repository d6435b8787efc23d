package org.cascadelang.lang.ide.internal.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.session.DaemonThreads;
import org.cascadelang.lang.ide.internal.tree.XtextServices;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.workspace.WorkspaceConfig;

/** Runs the language server. */
public final class ServerLauncher {
    private ServerLauncher() {}

    /** Serves one editor from a workspace that the caller closes. */
    public static int run(Workspace workspace, InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(DaemonThreads.named("cascade-lsp"));
        Lifetime lifetime = new Lifetime();
        try {
            CascadeLanguageServer server = create(workspace, threads, lifetime);
            Launcher<CascadeLanguageClient> launcher =
                    Launcher.createLauncher(server, CascadeLanguageClient.class, in, out, threads, null);
            server.connect(launcher.getRemoteProxy());
            Future<?> listening = launcher.startListening();
            threads.execute(() -> lifetime.exitAfter(listening));
            return lifetime.exitStatus.join();
        } finally {
            threads.shutdownNow();
        }
    }

    private static CascadeLanguageServer create(Workspace workspace, ExecutorService threads, Lifetime lifetime) {
        return Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
                    binder.bind(Workspace.class).toInstance(workspace);
                    binder.bind(ExecutorService.class).toInstance(threads);
                    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(lifetime);
                    binder.bind(IResourceServiceProvider.Registry.class).toInstance(XtextServices.registry());
                    // Without projects, Xtext's builder has nothing to index, validate again or generate.
                    binder.bind(IMultiRootWorkspaceConfigFactory.class).toInstance(folders -> new WorkspaceConfig());
                }))
                .getInstance(CascadeLanguageServer.class);
    }

    private static final class Lifetime implements ILanguageServerShutdownAndExitHandler {
        private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
        private volatile boolean shutDown;

        @Override
        public void shutdown() {
            shutDown = true;
        }

        @Override
        public void exit() {
            exitStatus.complete(shutDown ? 0 : 1);
        }

        void exitAfter(Future<?> listening) {
            try {
                listening.get();
                exit();
            } catch (ExecutionException e) {
                exitStatus.completeExceptionally(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
