package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.rowsScaled;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.sideBySide;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Riccati;
import org.cascadelang.core.internal.synthesis.Window.Border;
import org.cascadelang.core.internal.synthesis.Window.GainSlot;
import org.cascadelang.core.internal.synthesis.Window.LinkGains;
import org.cascadelang.core.internal.synthesis.Window.SchurBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The {@link DissipationLmi} of one subsystem, solved in cubic time. With the gain {@code K = -authority B'Q} and a
 * reserve on both sides, it follows from
 *
 * <pre>F X + X F' + T'T + loss - authority B B' + reserve (R + X S X) = 0      T = out X + in'</pre>
 *
 * <p>where R and S are diagonal and of the size of the states' rates. By Finsler's lemma nothing is lost as the authority
 * grows and the reserve shrinks. The port fixes all of X but Y, and what is left is a Riccati equation in {@code inv(Y)}.
 */
final class RiccatiInequality {
    /** Cancelling a coupling takes no more gain than the coupling has, so it is preferred to outweighing it. */
    private static final double LINK_AUTHORITY = 64;

    private final Window window;
    private final ScaledBasis scaling;
    private final LocalDynamics dynamics;
    private final boolean designs;

    /** The state is {@code fromParts} times the parts along the port and along the rest, on which X is I and Y. */
    private final DMatrixRMaj fromParts;

    private final DMatrixRMaj toParts;

    /** Bu with each column in the unit that makes it act at its states' own rate. */
    private final DMatrixRMaj actuators;

    private final double[] controlUnits;

    /** @param designs whether the free gains may be used */
    RiccatiInequality(Window window, ScaledBasis scaling, boolean designs) {
        this.window = window;
        this.scaling = scaling;
        this.designs = designs;
        dynamics = window.localDynamics.get(0);
        fromParts = sideBySide(scaling.b, scaling.basis);
        toParts = transpose(sideBySide(transpose(scaling.c), transpose(scaling.dual)));
        controlUnits = perLength(scaling.scaled(dynamics.bu()));
        actuators = columnsScaled(dynamics.bu(), controlUnits);
    }

    /** Returns whether neither a port nor a front sets the scale of the storage. It is then a regulator's cost-to-go. */
    boolean isScaleFree() {
        return dynamics.port().isSilent() && window.schurBlocks.isEmpty();
    }

    /** Returns the storage and the gains, if this much reserve can be kept with this much authority. */
    Optional<StepSolution> solve(double authority, double reserve, Runnable poll) {
        int n = dynamics.states();
        DMatrixRMaj f = dynamics.f().copy();
        DMatrixRMaj constant = dynamics.port().loss().copy();
        DMatrixRMaj quadratic = new DMatrixRMaj(n, n);
        for (int k = 0; k < n; k++) {
            double unit = scaling.unit(k);
            constant.add(k, k, isScaleFree() ? 0 : reserve * scaling.rate(k) * unit * unit);
            quadratic.set(k, k, reserve * scaling.rate(k) / unit / unit);
        }
        GainSlot own = designs ? window.flows.get(0).gain() : null;

        List<Leak> leaks = window.schurBlocks.stream()
                .map(block -> new Leak(block, LINK_AUTHORITY * Math.max(1, authority)))
                .toList();
        for (Leak leak : leaks) {
            CommonOps_DDRM.multAdd(leak.in, leak.out, f);
            CommonOps_DDRM.multAddTransB(leak.in, leak.in, constant);
            CommonOps_DDRM.multAddTransA(leak.out, leak.out, quadratic);
        }
        return storage(
                        times(toParts, times(f, fromParts)),
                        inner(fromParts, times(quadratic, fromParts)),
                        outer(
                                times(
                                        toParts,
                                        own == null
                                                ? constant
                                                : minus(constant, scaled(authority, outer(actuators, actuators)))),
                                toParts),
                        poll)
                .map(q -> {
                    StepSolution choice = new StepSolution(window.plant.stepInput(window.positions[0]), q);
                    if (own != null) {
                        DMatrixRMaj excess =
                                plus(Dense.plusTranspose(times(q, f)), plus(quadratic, times(q, times(constant, q))));
                        choice.gains[own.index()] = ownGain(q, excess, authority);
                    }
                    leaks.forEach(leak -> leak.addGains(choice));
                    return choice;
                })
                .filter(choice -> Stream.of(choice.gains).allMatch(k -> k == null || Dense.isFinite(k)));
    }

    /** Solves {@code F X + X F' + X S X + W <= 0} for {@code X = diag(I, Y)}, by the Schur complement of the port's rows. */
    private Optional<DMatrixRMaj> storage(DMatrixRMaj f, DMatrixRMaj s, DMatrixRMaj w, Runnable poll) {
        int p = scaling.c.numRows;
        int m = scaling.freeStates();
        DMatrixRMaj root = Dense.inverseRoot(scaled(-1, part(plus(Dense.plusTranspose(f), plus(s, w)), 0, 0, p, p)));
        if (root == null) {
            return Optional.empty();
        }
        // The rows of the port meet the others in fixed + moving Y.
        DMatrixRMaj fixed = times(root, part(plus(transpose(f), w), 0, p, p, m));
        DMatrixRMaj moving = times(root, part(plus(f, s), 0, p, p, m));
        Optional<DMatrixRMaj> inverseY = m == 0
                ? Optional.of(new DMatrixRMaj(0, 0))
                : Riccati.stabilising(
                        plus(part(f, p, p, m, m), inner(fixed, moving)),
                        scaled(-0.5, Dense.plusTranspose(plus(part(w, p, p, m, m), inner(fixed, fixed)))),
                        scaled(0.5, Dense.plusTranspose(plus(part(s, p, p, m, m), inner(moving, moving)))),
                        poll);
        return inverseY.map(Dense::root)
                .map(lower -> scaling.storage(transpose(lower)))
                .filter(Dense::isFinite);
    }

    /**
     * Returns the smaller of two gains that both make the excess negative: one outweighs it, and the other cancels what the
     * actuators reach of it, which stays bounded as the authority grows.
     */
    private DMatrixRMaj ownGain(DMatrixRMaj q, DMatrixRMaj excess, double authority) {
        DMatrixRMaj reading = inner(actuators, q);
        DMatrixRMaj outweighing = rowsScaled(controlUnits, scaled(-authority, reading));
        DMatrixRMaj root = Dense.inverseRoot(times(reading, actuators));
        if (root == null) {
            return outweighing;
        }
        DMatrixRMaj spread = outer(inner(root, root), actuators);
        DMatrixRMaj reached = times(spread, excess);
        // K = -E excess (I - B E Q / 2), with E = inv(B'Q B) B'
        DMatrixRMaj k = minus(scaled(0.5, times(times(reached, actuators), times(spread, q))), reached);
        DMatrixRMaj cancelling = rowsScaled(controlUnits, minus(k, scaled(Math.min(1, authority) / 2, reading)));
        return effort(cancelling) < effort(outweighing) ? cancelling : outweighing;
    }

    /** Returns the size of the subsystem's own gain, in the units of its states and controls. */
    double effort(@Nullable DMatrixRMaj k) {
        double squares = 0;
        for (int state = 0; k != null && state < k.numCols; state++) {
            for (int control = 0; control < k.numRows; control++) {
                double entry = k.get(control, state) * scaling.unit(state);
                squares += entry == 0 ? 0 : entry / controlUnits[control] * entry / controlUnits[control];
            }
        }
        return Math.sqrt(squares);
    }

    private static double[] perLength(DMatrixRMaj columns) {
        return IntStream.range(0, columns.numCols)
                .mapToDouble(column -> Dense.columnSquares(columns, column))
                .map(squares -> squares > 0 ? 1 / Math.sqrt(squares) : 0)
                .toArray();
    }

    private static DMatrixRMaj columnsScaled(DMatrixRMaj matrix, double[] factors) {
        return transpose(rowsScaled(factors, transpose(matrix)));
    }

    /** Returns the map from a target to the controls that cancel it by least squares, at the price {@code 1 / authority}. */
    private static DMatrixRMaj cancelling(DMatrixRMaj drive, double authority) {
        double[] units = perLength(drive);
        DMatrixRMaj unit = columnsScaled(drive, units);
        DMatrixRMaj normal = plus(inner(unit, unit), scaled(1 / authority, Dense.identity(units.length)));
        return rowsScaled(units, scaled(-1, outer(Dense.inverseOrNaN(normal), unit)));
    }

    /** The T of one Schur block, less what the gains of its links cancel. */
    private final class Leak {
        DMatrixRMaj out;
        DMatrixRMaj in;

        /** Each gain is {@code plain + timesStorage Q}. */
        private record LinkGain(
                GainSlot slot, DMatrixRMaj plain, @Nullable DMatrixRMaj timesStorage) {}

        private final List<LinkGain> gains = new ArrayList<>();

        Leak(SchurBlock block, double authority) {
            out = new DMatrixRMaj(block.size(), dynamics.states());
            in = transpose(out);
            for (Border border : block.borders()) {
                CommonOps_DDRM.addEquals(out, border.out());
                CommonOps_DDRM.addEquals(in, border.in());
            }
            List<LinkGains> links = block.borders().stream()
                    .map(Border::linkGains)
                    .filter(link -> designs && link != null)
                    .toList();
            links.forEach(link -> cancelInward(link, authority));
            links.forEach(link -> cancelOutward(link, authority));
        }

        /** Only the part of T that does not depend on Y is known beforehand. */
        private void cancelInward(LinkGains link, double authority) {
            if (link.inward() != null) {
                DMatrixRMaj known = plus(in, outer(scaling.b, times(out, scaling.b)));
                DMatrixRMaj controls =
                        times(cancelling(scaling.scaled(dynamics.bu()), authority), scaling.scaled(known));
                DMatrixRMaj reading = Dense.lowerInverse(SchurComplement.lowerRoot(link.factor()));
                DMatrixRMaj k = times(outer(controls, times(reading, link.factor())), reading);
                in = plus(in, times(dynamics.bu(), times(k, link.factor())));
                gains.add(new LinkGain(link.inward(), k, null));
            }
        }

        private void cancelOutward(LinkGains link, double authority) {
            if (link.outward() != null) {
                DMatrixRMaj cancelling = cancelling(link.drive(), authority);
                DMatrixRMaj ofOut = times(cancelling, out);
                DMatrixRMaj ofIn = outer(cancelling, in);
                out = plus(out, times(link.drive(), ofOut));
                in = plus(in, transpose(times(link.drive(), ofIn)));
                gains.add(new LinkGain(link.outward(), ofOut, ofIn));
            }
        }

        void addGains(StepSolution choice) {
            for (LinkGain gain : gains) {
                choice.gains[gain.slot().index()] = gain.timesStorage() == null
                        ? gain.plain()
                        : plus(gain.plain(), times(gain.timesStorage(), choice.q));
            }
        }
    }
}
