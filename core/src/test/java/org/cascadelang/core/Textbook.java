package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.ClosedLoop;

/** The dissipation inequality as one dense matrix in (x, w): a second opinion on small plants in ordinary units. */
final class Textbook {
    private Textbook() {}

    static void confirm(Result result) {
        assertThat(result.verdict()).as("%s", result.findings()).isEqualTo(Verdict.CERTIFIED);
        confirm(
                result.network(),
                result.stages(),
                result.crossStorage(),
                result.gains(),
                result.gamma().orElse(0));
    }

    static void confirm(Network network, List<Stage> stages, List<CrossStorage> cross, List<Gain> gains, double gamma) {
        ClosedLoop loop = ClosedLoop.of(network, gains);
        int n = loop.states();
        int[] x = loop.layout().stateOffsets();
        Sparse.Builder storage = new Sparse.Builder(n, n);
        stages.forEach(
                stage -> storage.add(x[network.indexOf(stage.name())], x[network.indexOf(stage.name())], stage.q()));
        cross.forEach(block -> storage.addMirrored(
                x[network.indexOf(block.to())], x[network.indexOf(block.from())], Sparse.of(block.q())));
        Sparse q = storage.build();
        assertThat(Spectrum.ofSymmetric(q.dense())[0]).isPositive();

        Design design = network.design();
        int p = design.goal() == Goal.STABLE ? 0 : loop.ports();
        Sparse w = q.times(loop.f())
                .plusTranspose()
                .plus(q.times(2 * design.decay()))
                .times(-1);
        Sparse form = new Sparse.Builder(n + p, n + p).add(0, 0, w).build();
        if (p > 0) {
            Sparse y = new Sparse.Builder(p, n + p)
                    .add(0, 0, loop.c())
                    .add(0, n, loop.d())
                    .build();
            Sparse input =
                    new Sparse.Builder(p, n + p).add(0, n, Sparse.identity(p)).build();
            Sparse inputs = input.transpose().times(input);
            Sparse outputs = y.transpose().times(y);
            Sparse supply = design.goal() == Goal.L2_GAIN
                    ? inputs.times(gamma * gamma).minus(outputs)
                    : input.transpose()
                            .times(y)
                            .plusTranspose()
                            .minus(inputs.times(2 * design.inputIndex()))
                            .minus(outputs.times(2 * design.outputIndex()));
            Sparse stored = new Sparse.Builder(n + p, n + p)
                    .addMirrored(0, n, q.times(loop.bw()))
                    .build();
            form = form.plus(supply).minus(stored);
        }
        double slack =
                design.goal() == Goal.PASSIVE ? 2e-6 * q.norm() * loop.a().norm() : 1e-9 * form.maxAbs();
        assertThat(Spectrum.ofSymmetric(form.dense())[0]).isGreaterThanOrEqualTo(-slack);
    }
}
