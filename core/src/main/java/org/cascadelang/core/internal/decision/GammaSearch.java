package org.cascadelang.core.internal.decision;

import java.util.OptionalDouble;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.support.Decimals;
import org.cascadelang.core.internal.synthesis.StepCache;

/** The smallest bound on the L2 gain that moderate gains reach, by bisection. Each bound tried is a whole design. */
final class GammaSearch {
    private static final double FINE = 1.003;

    /** Near the optimum each design is a joint one, so large networks stop earlier. */
    private static final double COARSE = 1.05;

    private static final int LARGE = 200;

    /** How far the search strays from its first guess. */
    private static final double HIGHEST = 1e30;

    private static final double LOWEST = 1e-9;

    private final CertificateSearch search;
    private final Network network;

    GammaSearch(CertificateSearch search) {
        this.search = search;
        network = search.network;
    }

    Attempt run(StepCache cache) {
        OptionalDouble promised =
                network.upstream().map(upstream -> upstream.design().gamma()).orElse(OptionalDouble.empty());
        if (promised.isPresent()) {
            return search.restated(search.under(network.design().withGamma(promised.getAsDouble()), cache)
                    .run());
        }
        // A loop has a finite gain exactly if it is stable, and the stable design shows what gains are moderate.
        Attempt stable =
                search.under(network.design().withGoal(Goal.STABLE), cache).run();
        return stable.certificate()
                .map(found -> search.restated(bisect(stable, found)))
                .orElse(stable);
    }

    private Attempt bisect(Attempt stable, Certificate reference) {
        GainScale scale = new GainScale(reference);
        double guess = scale.gain();
        double good = Decimals.rounded(guess, 2);
        double bad = 0;
        Attempt best = at(good, stable);
        for (double factor = 4; !best.isCertified(); factor *= factor) {
            if (good > HIGHEST * guess) {
                return best.inconclusive();
            }
            bad = good;
            good = Decimals.rounded(good * factor, 2);
            best = at(good, stable);
        }
        double close = network.subsystems().size() > LARGE ? COARSE : FINE;
        for (double factor = 2; good > close * bad && good > LOWEST * guess; factor *= 2) {
            double gamma = Decimals.rounded(bad > 0 ? Math.sqrt(good) * Math.sqrt(bad) : good / factor, 4);
            Attempt next = at(gamma, stable);
            if (next.certificate().filter(scale::isModerate).isPresent()) {
                good = gamma;
                best = next;
            } else {
                bad = gamma;
            }
        }
        return best;
    }

    private Attempt at(double gamma, Attempt stable) {
        CertificateSearch bounded = search.under(network.design().withGamma(gamma), new StepCache());
        Attempt local = bounded.local(stable.options());
        boolean needsWholeStorage = !stable.certificate().orElseThrow().isLocal();
        return needsWholeStorage && !local.isCertified() ? bounded.acrossSubsystems(local) : local;
    }
}
