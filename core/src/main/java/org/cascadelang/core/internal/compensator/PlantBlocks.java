package org.cascadelang.core.internal.compensator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/** The blocks {@code F_ij = A + Bv H_ij} of a plant without gains. */
final class PlantBlocks {
    private final Map<String, Map<String, DMatrixRMaj>> rows = new HashMap<>();

    PlantBlocks(Network network) {
        for (Subsystem own : network.subsystems()) {
            rows.put(own.name(), new LinkedHashMap<>(Map.of(own.name(), Dense.of(own.a()))));
        }
        for (Coupling term : network.couplings()) {
            if (network.node(term.to()) instanceof Subsystem driven) {
                row(term.to()).merge(term.from(), Products.of(Dense.of(driven.bv()), Dense.of(term.h())), Dense::plus);
            }
        }
    }

    /** Returns the blocks that drive a subsystem, by the node that they come from. Its own is the first. */
    Map<String, DMatrixRMaj> row(String subsystem) {
        return Objects.requireNonNull(rows.get(subsystem));
    }

    DMatrixRMaj own(String subsystem) {
        return Objects.requireNonNull(row(subsystem).get(subsystem));
    }

    Map<String, DMatrixRMaj> links(String subsystem) {
        Map<String, DMatrixRMaj> links = new LinkedHashMap<>(row(subsystem));
        links.remove(subsystem);
        return links;
    }
}
