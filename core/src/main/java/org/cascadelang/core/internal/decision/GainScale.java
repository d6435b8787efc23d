package org.cascadelang.core.internal.decision;

import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;

/** Measures gains against a stable design, in the states that its storage makes comparable whatever their units. */
final class GainScale {
    /** Feedback is moderate while it acts at most this many times as fast as its subsystem in the stable design. */
    private static final double MODERATE = 4;

    private final Network network;
    private final GainStructure structure;
    private final Candidate reference;
    private final ClosedLoop loop;
    private final double[] rates;

    GainScale(Certificate stable) {
        network = stable.network();
        structure = new GainStructure(network);
        reference = stable.candidate();
        loop = whitened(reference);
        rates = sizes(loop.f());
    }

    private ClosedLoop whitened(Candidate candidate) {
        ClosedLoop plain = ClosedLoop.of(network, candidate.gains());
        Optional<ClosedLoop> white = plain.whitened(reference.storage());
        return white.orElse(plain);
    }

    /** Returns the Frobenius norm of each subsystem's rows. */
    private double[] sizes(Sparse matrix) {
        int[] owners = loop.layout().stateOwners();
        double[] sizes = new double[network.subsystems().size()];
        matrix.forEach((row, column, value) -> sizes[owners[row]] += value * value);
        Arrays.setAll(sizes, i -> Math.sqrt(sizes[i]));
        return sizes;
    }

    /** Returns a first guess at the L2 gain, of the right order of magnitude. */
    double gain() {
        double[] inputs = sizes(loop.bw());
        double[] outputs = sizes(loop.c().transpose());
        double guess = 0;
        for (int i = 0; i < rates.length; i++) {
            guess = Math.max(guess, inputs[i] * outputs[i] / rates[i]);
        }
        guess = 4 * guess + 2 * loop.d().maxAbs();
        return guess > 0 && Double.isFinite(guess) ? guess : 1;
    }

    /** Returns whether the gains are moderate, wherever no {@code maxGain} says what is. */
    boolean isModerate(Certificate certificate) {
        ClosedLoop other = whitened(certificate.candidate());
        double[] efforts = sizes(other.bu().times(other.k()));
        for (int i = 0; i < efforts.length; i++) {
            if (structure.hasFreeGain(i) && structure.bound(i).isEmpty() && !(efforts[i] <= MODERATE * rates[i])) {
                return false;
            }
        }
        return true;
    }
}
