package org.cascadelang.lang.ide.internal.session;

import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;

/** What a document needs of an {@link Engine}. */
public interface NetworkSolver {
    Result solve(Network network, Monitor monitor);

    /** Stops at the first certificate. */
    Result solveUntuned(Network network, Monitor monitor);

    /** Returns one that works on a new engine. */
    static NetworkSolver create() {
        Engine engine = new Engine();
        return new NetworkSolver() {
            @Override
            public Result solve(Network network, Monitor monitor) {
                return engine.solve(network, monitor);
            }

            @Override
            public Result solveUntuned(Network network, Monitor monitor) {
                return engine.solveUntuned(network, monitor);
            }
        };
    }
}
