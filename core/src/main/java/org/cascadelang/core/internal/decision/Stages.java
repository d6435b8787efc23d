package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.synthesis.SequentialSynthesis;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Each subsystem's part of a result. */
final class Stages {
    private Stages() {}

    /** Returns what the steps solved before they failed. */
    static List<Stage> reachedBy(SequentialSynthesis synthesis) {
        return synthesis.reached().stream()
                .map(node -> local(node.name(), node.step(), node.q(), node.m()))
                .toList();
    }

    /** Returns the stages with the checker's messengers. The steps are read only for a local certificate. */
    static List<Stage> of(Certificate certificate, List<Step> steps) {
        Network network = certificate.network();
        double wholeMargin = certificate.isLocal()
                ? 0
                : margin(wholeStorage(certificate), certificate.messengers().get(0));
        List<Stage> stages = new ArrayList<>();
        for (Subsystem subsystem : network.subsystems()) {
            String name = subsystem.name();
            Matrix q = certificate.candidate().storage().get(stages.size());
            if (certificate.isLocal()) {
                Matrix m = certificate.messengers().get(network.indexOf(name));
                stages.add(local(name, steps.get(stages.size()), q, m));
            } else {
                Step step = network.lock().pins(name) ? Step.LOCKED : Step.JOINT;
                stages.add(new Stage(name, step, q, Optional.empty(), wholeMargin));
            }
        }
        return stages;
    }

    private static Stage local(String name, Step step, Matrix q, Matrix m) {
        return new Stage(name, step, q, Optional.of(m), margin(Dense.of(q), m));
    }

    private static DMatrixRMaj wholeStorage(Certificate certificate) {
        Candidate design = certificate.candidate();
        return ClosedLoop.of(certificate.network(), design.gains())
                .storage(design.storage(), design.crossStorage())
                .dense();
    }

    /** Returns the least eigenvalue of {@code inv(Q) M / 2}, from the largest of its inverse, which keeps its digits. */
    private static double margin(DMatrixRMaj q, Matrix m) {
        DMatrixRMaj root = Dense.of(m);
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
            return 0;
        }
        TriangularSolver_DDRM.invertLower(root.data, root.numRows);
        DMatrixRMaj times = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(root, q, null), root, null);
        if (!Double.isFinite(CommonOps_DDRM.elementSumAbs(times))) {
            return 0;
        }
        double slowest = times.numRows == 1 ? times.get(0) : Spectrum.ofSymmetric(times)[times.numRows - 1];
        return slowest > 0 ? Math.min(0.5 / slowest, Double.MAX_VALUE) : 0;
    }
}
