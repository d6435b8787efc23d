package org.cascadelang.lang.ide.internal.server;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Lets a message through to the server only when the protocol allows it, and only if the server offers its method. */
final class Lifecycle implements Endpoint {
    private enum State {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private volatile State state = State.NEW;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    /** Completes when the session is over: with 0 after a shutdown request, else with 1. */
    CompletableFuture<Integer> exitStatus() {
        return exitStatus;
    }

    void exit() {
        exitStatus.complete(state == State.SHUT_DOWN ? 0 : 1);
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameter) {
        boolean initializes = method.equals("initialize");
        if (state == State.SHUT_DOWN) {
            return error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        } else if (state == State.NEW && !initializes) {
            return error(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        } else if (state == State.RUNNING && initializes) {
            return error(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        } else if (method.equals("shutdown")) {
            state = State.SHUT_DOWN;
            return CompletableFuture.completedFuture(null);
        } else if (!initializes && !ServerFeatures.REQUESTS.contains(method)) {
            return error(ResponseErrorCode.MethodNotFound, "The server does not offer " + method + ".");
        } else if (parameter == null) {
            return error(ResponseErrorCode.InvalidParams, method + " needs parameters.");
        }
        CompletableFuture<?> answer = server.request(method, parameter);
        state = State.RUNNING;
        return answer;
    }

    @Override
    public void notify(String method, @Nullable Object parameter) {
        if (method.equals("exit")) {
            exit();
        } else if (state == State.RUNNING && ServerFeatures.NOTIFICATIONS.contains(method)) {
            server.notify(method, parameter);
        }
    }

    private static CompletableFuture<?> error(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, message, null)));
    }
}
