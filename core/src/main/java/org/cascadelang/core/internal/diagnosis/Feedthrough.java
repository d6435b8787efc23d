package org.cascadelang.core.internal.diagnosis;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.diagnosis.numbers.Indices;
import org.cascadelang.core.internal.diagnosis.numbers.Rounded;
import org.cascadelang.core.internal.diagnosis.numbers.Table;
import org.cascadelang.core.internal.linalg.Spectrum;

/** At x = 0 nothing is stored and {@code y = D w}, so the supply alone must not be negative, whatever the feedback. */
final class Feedthrough {
    private Feedthrough() {}

    static void blame(Plant plant, Flaws flaws, Watch watch) {
        Design design = plant.design();
        boolean boundsGain = design.goal() == Goal.L2_GAIN && design.gamma().isPresent();
        for (int index = 0; index < plant.size(); index++) {
            int i = index;
            Matrix d = plant.subsystem(i).d();
            if (boundsGain && !d.isZero()) {
                watch.attempt(() -> blameGain(plant, i, flaws, watch));
            } else if (plant.asksForPassivity() && !d.isEmpty() && (!d.isZero() || design.inputIndex() > 0)) {
                watch.attempt(() -> blameIndex(plant, i, flaws, watch));
            }
        }
    }

    /** {@code gamma^2 - D'D >= 0} */
    private static void blameGain(Plant plant, int i, Flaws flaws, Watch watch) {
        Table<Rounded> d = Table.of(plant.subsystem(i).d(), Rounded::of);
        Table<Rounded> loss = d.transpose().times(d).times(-1);
        double gamma = plant.design().gamma().orElseThrow();
        if (fallsBelow(loss, -gamma * gamma, plant, watch)) {
            flaws.add(new Flaw(
                    Proof.FEEDTHROUGH_ABOVE_GAMMA,
                    List.of(i),
                    () -> "In %s, the feedthrough D passes the disturbance straight to the output with a gain of %s,"
                                    .formatted(
                                            plant.subsystem(i).name(),
                                            Words.numberBeside(Math.sqrt(-leastEigenvalue(loss)), gamma))
                            + " which is more than gamma = %s. No feedback acts that fast."
                                    .formatted(Words.setting(gamma)),
                    "Raise gamma above that gain, or reduce D."));
        }
    }

    /** {@code (D + D') / 2 - outputIndex D'D - inputIndex >= 0} */
    private static void blameIndex(Plant plant, int i, Flaws flaws, Watch watch) {
        Design design = plant.design();
        Table<Rounded> d = Table.of(plant.subsystem(i).d(), Rounded::of);
        Table<Rounded> supply =
                d.plusTranspose().times(0.5).plus(d.transpose().times(d).times(-design.outputIndex()));
        if (!fallsBelow(supply, design.inputIndex(), plant, watch)) {
            return;
        }
        String name = plant.subsystem(i).name();
        String asked = Words.setting(design.inputIndex());
        if (plant.subsystem(i).d().isZero()) {
            flaws.add(new Flaw(
                    Proof.FEEDTHROUGH_TOO_SMALL,
                    List.of(i),
                    () -> "%s has no feedthrough D, so its output vanishes for fast disturbances,".formatted(name)
                            + " and no feedback can give it inputIndex = %s.".formatted(asked),
                    "Set inputIndex = 0 and ask for an outputIndex instead, or add a feedthrough D."));
            return;
        }
        String beside = design.outputIndex() == 0 ? "" : " beside outputIndex = " + Words.setting(design.outputIndex());
        flaws.add(new Flaw(
                Proof.FEEDTHROUGH_TOO_SMALL,
                List.of(i),
                () -> "In %s, fast disturbances reach the output through D alone, whatever the feedback."
                                .formatted(name)
                        + " That allows an inputIndex of at most %s%s, but the goal asks for %s."
                                .formatted(
                                        Words.numberBeside(leastEigenvalue(supply), design.inputIndex()),
                                        beside,
                                        asked),
                "Check the sign and size of D, or lower " + (beside.isEmpty() ? "inputIndex." : "the indices.")));
    }

    private static boolean fallsBelow(Table<Rounded> matrix, double bound, Plant plant, Watch watch) {
        Form form = new Form(matrix.rows());
        form.add(0, 0, matrix.plus(Table.identity(matrix.rows(), Rounded::of).times(-bound)));
        return form.descent(Indices.upTo(matrix.rows()), plant.margin(), watch).isPresent();
    }

    private static double leastEigenvalue(Table<Rounded> symmetric) {
        return Spectrum.ofSymmetric(Rounded.values(symmetric))[0];
    }
}
