package org.cascadelang.core.internal.synthesis;

import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.synthesis.Site.Link;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** Rough rates from the products of entries around cycles, which no change of the states' units moves. */
final class Speed {
    private static final int LONGEST_CYCLE = 8;

    private Speed() {}

    static double of(DMatrixRMaj f) {
        int n = f.numRows;
        DMatrixRMaj sizes = f.copy();
        CommonOps_DDRM.abs(sizes);
        DMatrixRMaj walks = sizes;
        double rate = CommonOps_DDRM.trace(walks) / n;
        for (int length = 2; length <= n && (length <= LONGEST_CYCLE || rate == 0); length++) {
            walks = Dense.times(walks, sizes);
            double mean = CommonOps_DDRM.trace(walks) / n;
            double root = length == 2 ? Math.sqrt(mean) : StrictMath.pow(mean, 1.0 / length);
            rate = Double.isFinite(root) ? Math.max(rate, root) : rate;
        }
        return rate;
    }

    /** Returns the rate of the cycles through both directions of a link. */
    static double ofLink(DMatrixRMaj there, DMatrixRMaj back) {
        double sum = 0;
        for (int k = 0; k < there.numRows; k++) {
            for (int l = 0; l < there.numCols; l++) {
                sum += Math.abs(there.unsafe_get(k, l) * back.unsafe_get(l, k));
            }
        }
        return Math.sqrt(sum);
    }

    /** Returns how many times as fast the gains of a choice make a site and its links. */
    static double gainedBy(Plant plant, int position, Choice choice) {
        return ofSite(plant, position, choice.gains) / ofSite(plant, position, new DMatrixRMaj[choice.gains.length]);
    }

    private static double ofSite(Plant plant, int position, @Nullable DMatrixRMaj[] gains) {
        Site site = plant.site(position);
        Subsystem own = site.subsystem();
        double rate = of(Dense.plus(Dense.of(own.a()), block(site.own(), own, own, gains[Choice.OWN])));
        for (int index = 0; index < site.links().size(); index++) {
            Link link = site.links().get(index);
            if (plant.node(link.other()) instanceof Subsystem other) {
                rate = Math.max(
                        rate,
                        ofLink(
                                block(link.inward(), own, other, gains[Choice.inward(index)]),
                                block(link.outward(), other, own, gains[Choice.outward(index)])));
            }
        }
        return Math.max(rate, site.decay());
    }

    private static DMatrixRMaj block(Site.Term term, Subsystem to, Subsystem from, @Nullable DMatrixRMaj gain) {
        return term.through(Dense.of(to.bv()), Dense.of(to.bu()), from.states(), gain);
    }
}
