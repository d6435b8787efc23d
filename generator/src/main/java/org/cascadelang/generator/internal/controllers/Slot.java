package org.cascadelang.generator.internal.controllers;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;

/**
 * A subsystem as generated code knows it.
 *
 * @param node the subsystem, which may be another owner's
 * @param type the start of its class name, unique in the network
 * @param xOffset where its states start in the stacked x
 * @param uOffset where its controls start in the stacked u
 */
record Slot(Node node, String type, int xOffset, int uOffset) {
    /** Returns the number of controls that we compute; another owner computes their own. */
    int controls() {
        return node instanceof Subsystem ? node.controls() : 0;
    }

    List<String> stateNames() {
        return IntStream.range(0, node.states()).mapToObj(node.signals()::state).toList();
    }

    List<String> controlNames() {
        return IntStream.range(0, controls()).mapToObj(node.signals()::control).toList();
    }
}
