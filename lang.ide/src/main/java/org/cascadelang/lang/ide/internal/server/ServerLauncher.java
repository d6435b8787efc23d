package org.cascadelang.lang.ide.internal.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.session.DaemonThreads;
import org.cascadelang.lang.ide.internal.tree.XtextServices;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.workspace.WorkspaceConfig;

/** Runs the language server. */
public final class ServerLauncher {
    private ServerLauncher() {}

    /** Serves one editor from a workspace that the caller closes, and returns the exit status. */
    public static int run(Workspace workspace, InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(DaemonThreads.named("cascade-lsp"));
        try {
            CascadeLanguageServer server = create(workspace, threads);
            Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
            Launcher<CascadeLanguageClient> launcher = builder(lifecycle)
                    .setLocalService(server)
                    .setRemoteInterface(CascadeLanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(threads)
                    .create();
            server.connect(launcher.getRemoteProxy());
            Future<?> listening = launcher.startListening();
            threads.execute(() -> exitAfter(listening, lifecycle));
            return lifecycle.exitStatus().join();
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns a builder whose launcher hands every message to this endpoint. */
    private static Launcher.Builder<CascadeLanguageClient> builder(Endpoint local) {
        return new Launcher.Builder<>() {
            @Override
            protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
                RemoteEndpoint remote = new RemoteEndpoint(new StreamMessageConsumer(output, json), local);
                json.setMethodProvider(remote);
                remote.setJsonHandler(json);
                return remote;
            }
        };
    }

    private static CascadeLanguageServer create(Workspace workspace, ExecutorService threads) {
        return Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
                    binder.bind(Workspace.class).toInstance(workspace);
                    binder.bind(ExecutorService.class).toInstance(threads);
                    binder.bind(IResourceServiceProvider.Registry.class).toInstance(XtextServices.registry());
                    // Without projects, Xtext's builder has nothing to index, validate again or generate.
                    binder.bind(IMultiRootWorkspaceConfigFactory.class).toInstance(folders -> new WorkspaceConfig());
                }))
                .getInstance(CascadeLanguageServer.class);
    }

    private static void exitAfter(Future<?> listening, Lifecycle lifecycle) {
        try {
            listening.get();
            lifecycle.exit();
        } catch (ExecutionException e) {
            lifecycle.exitStatus().completeExceptionally(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
