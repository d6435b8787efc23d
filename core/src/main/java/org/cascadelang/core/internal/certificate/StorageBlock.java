package org.cascadelang.core.internal.certificate;

import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;

/** States that share one block of the storage, with their closed loop {@code dx/dt = F x + Bw w, y = C x + D w}. */
record StorageBlock(QuadMatrix q, QuadMatrix f, QuadMatrix bw, QuadMatrix c, QuadMatrix d) {
    /** How closely {@code Q Bw = C'} must hold, relative to the storage. */
    private static final double PORT_TOLERANCE = 0.999e-9;

    /** A weight of a disturbance that has cancelled to this share of its size has no certain sign. */
    private static final double UNCERTAIN = 1e-24;

    /**
     * Returns {@code 2 (supply - dV/dt) - 2 decay x'Qx} at the worst disturbance, as a matrix in x. Empty if some
     * disturbance makes it as negative as it likes.
     *
     * @param tolerance the multiple of {@code x'Qx} that is added to the supply
     */
    Optional<QuadMatrix> dissipation(Design design, double gamma, double tolerance) {
        int n = q.rows;
        int p = design.goal() == Goal.STABLE ? 0 : bw.columns;
        // The form in (w, x).
        QuadMatrix form = new QuadMatrix(p + n, p + n)
                .addMirrored(-1, p, p, q.times(f))
                .add(-2 * design.decay(), p, p, q)
                .add(2 * tolerance, p, p, q);
        if (p == 0) {
            return Optional.of(form);
        }
        QuadMatrix qBw = q.times(bw);
        form.addMirrored(-1, p, 0, qBw);
        addSupply(form, design, gamma);
        QuadMatrix energy = bw.transpose().times(qBw);
        for (int k = 0; k < p; k++) {
            if (form.get(k, k) > UNCERTAIN * form.size(k, k)) {
                for (int i = k + 1; i < p + n; i++) {
                    form.reduceRow(i, k + 1, form, k, i, k + 1, p + n);
                }
            } else if (form.get(k, k) != 0 || !form.isInRange(k, k) || !isMatched(form, k, energy.get(k, k))) {
                return Optional.empty();
            }
        }
        return Optional.of(form.block(p, p, n, n));
    }

    private void addSupply(QuadMatrix form, Design design, double gamma) {
        int p = bw.columns;
        QuadMatrix y = new QuadMatrix(p, form.columns).add(1, 0, 0, d).add(1, 0, p, c);
        boolean isGain = design.goal() == Goal.L2_GAIN;
        for (int k = 0; k < p; k++) {
            if (isGain) {
                form.addSquareToDiagonal(k, gamma);
            } else {
                form.addToDiagonal(k, -2 * design.inputIndex());
            }
        }
        if (!isGain) {
            form.addMirrored(1, 0, 0, y);
        }
        double outputWeight = isGain ? 1 : 2 * design.outputIndex();
        if (outputWeight != 0) {
            form.add(-outputWeight, 0, 0, y.transpose().times(y));
        }
    }

    /** A disturbance that the supply does not weigh must drop out of the form altogether. */
    private boolean isMatched(QuadMatrix form, int k, double energy) {
        int p = bw.columns;
        for (int j = k + 1; j < form.columns; j++) {
            double allowed = j < p ? 0 : PORT_TOLERANCE * Math.sqrt(energy) * Math.sqrt(q.get(j - p, j - p));
            if (!(Math.abs(form.get(k, j)) <= allowed && Double.isFinite(allowed) && form.isInRange(k, j))) {
                return false;
            }
        }
        return true;
    }
}
