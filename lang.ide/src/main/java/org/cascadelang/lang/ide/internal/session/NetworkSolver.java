package org.cascadelang.lang.ide.internal.session;

import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;

/** What a document needs of an {@link Engine}. */
@FunctionalInterface
public interface NetworkSolver {
    Result solve(Network network, Monitor monitor);
}
