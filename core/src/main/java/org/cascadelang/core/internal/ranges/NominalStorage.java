package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.proof.SplitInequality;
import org.cascadelang.core.internal.ranges.proof.UncertainLoop;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;

/** Converts between a candidate's storage and those of the units. */
final class NominalStorage {
    private NominalStorage() {}

    /** Returns the storage of a unit. */
    static DMatrixRMaj of(Network network, Candidate candidate, SplitInequality split, UnitPart unit) {
        DMatrixRMaj q = new DMatrixRMaj(unit.states(), unit.states());
        for (int i : unit.members()) {
            Dense.addAt(
                    q,
                    split.offsetOf(i),
                    split.offsetOf(i),
                    Dense.of(candidate.storage().get(i)));
        }
        for (CrossStorage cross : unit.members().size() > 1 ? candidate.crossStorage() : List.<CrossStorage>of()) {
            int to = split.offsetOf(network.indexOf(cross.to()));
            int from = split.offsetOf(network.indexOf(cross.from()));
            Dense.addAt(q, to, from, Dense.of(cross.q()));
            Dense.addAt(q, from, to, Dense.transpose(Dense.of(cross.q())));
        }
        return q;
    }

    /** Returns the candidate with a law, and with the storage that a solution has at the nominal values. */
    static Candidate candidate(
            UncertainLoop loop, SampledClaim claim, ControlLaw law, Map<SampledClaim.Key, DMatrixRMaj> solution) {
        Network network = loop.network();
        List<Matrix> storage = new ArrayList<>();
        List<CrossStorage> cross = new ArrayList<>();
        for (SampledClaim.Instance instance : claim.instances(law)) {
            if (instance.sample() == 0 && instance.part() instanceof UnitPart unit) {
                DMatrixRMaj q = instance.inequalities().get(1).value(instance.in(solution));
                for (int i : unit.members()) {
                    for (int j : unit.members().subList(0, unit.members().indexOf(i) + 1)) {
                        Matrix block = Dense.toMatrix(Dense.part(
                                q, claim.split.offsetOf(i), claim.split.offsetOf(j), loop.states(i), loop.states(j)));
                        if (i == j) {
                            storage.add(block);
                        } else {
                            cross.add(new CrossStorage(
                                    network.nodes().get(i).name(),
                                    network.nodes().get(j).name(),
                                    block));
                        }
                    }
                }
            }
        }
        boolean hasBound = network.design().goal() == Goal.L2_GAIN;
        return new Candidate(
                storage, cross, law, hasBound ? network.design().gamma() : OptionalDouble.empty(), Optional.empty());
    }
}
