package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Inequality.Side;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.synthesis.ChordalDecomposition.Clique;
import org.cascadelang.core.internal.synthesis.ChordalDecomposition.Separator;
import org.cascadelang.core.internal.synthesis.Window.Border;
import org.cascadelang.core.internal.synthesis.Window.GainSlot;
import org.cascadelang.core.internal.synthesis.Window.LinkGains;
import org.cascadelang.core.internal.synthesis.Window.SchurBlock;
import org.cascadelang.core.internal.synthesis.Window.StateBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The one LMI behind P1, P2, a repair and the joint problem. With {@code X = inv(Q)} and {@code L_jk = K_jk X_k},
 *
 * <pre>[I, T; T', -(F X + Bu L) - (F X + Bu L)' - loss] > 0      T = -(out X + in' + drive L + (Bu K factor)')</pre>
 *
 * <p>where the first rows are the Schur blocks. The cost is {@code tr X} plus a weight times {@code tr(K X K')}.
 */
final class DissipationLmi {
    /** The gains that read a member share an inequality for their effort, up to this many controls. */
    private static final int EFFORT_ROWS = 6;

    final Lmi lmi = new Lmi();
    final List<FreeGain> gains = new ArrayList<>();
    private final Window window;
    private final List<ScaledBasis> scalings;
    private final double effort;
    private final Unknown[] ys;
    private final List<List<Unknown>> readers = new ArrayList<>();

    /** @param effort the weight of the gains in the cost; 0 leaves them out, which makes this P1 */
    DissipationLmi(Window window, List<ScaledBasis> scalings, ChordalDecomposition decomposition, double effort) {
        this.window = window;
        this.scalings = scalings;
        this.effort = effort;
        ys = new Unknown[window.size()];
        for (int member = 0; member < ys.length; member++) {
            ys[member] = lmi.symmetric(scalings.get(member).freeStates()).startingAtIdentity();
            readers.add(new ArrayList<>(0));
        }
        List<Rows> cliques = new ArrayList<>();
        decomposition.cliques.forEach(clique -> cliques.add(new Rows(clique)));
        for (Separator separator : decomposition.separators) {
            Unknown passed = lmi.symmetric(
                    separator.members().stream().mapToInt(window::states).sum());
            cliques.get(separator.one()).pass(1, separator, passed);
            cliques.get(separator.other()).pass(-1, separator, passed);
        }
        for (int member = 0; member < ys.length; member++) {
            keepPositive(ys[member], readers.get(member));
        }
    }

    /** Requires {@code [Y, L'; L, E] > 0}, whose cheapest E has the trace of {@code L inv(Y) L'}. */
    private void keepPositive(Unknown y, List<Unknown> reading) {
        int n = y.rows();
        for (int first = 0, end = 0; n > 0 && (first == 0 || first < reading.size()); first = Math.max(1, end)) {
            int controls = 0;
            while (end < reading.size() && controls < EFFORT_ROWS) {
                controls += reading.get(end++).rows();
            }
            Inequality domain = lmi.domain(n + controls);
            Side states = domain.range(0, n);
            domain.addSymmetric(1, states, y.costingTrace(1));
            domain.addSymmetric(
                    1,
                    domain.range(n, controls),
                    lmi.symmetric(controls).startingAtIdentity().costingTrace(effort));
            int row = n;
            for (Unknown l : reading.subList(first, end)) {
                domain.add(1, domain.range(row, l.rows()), l, states);
                row += l.rows();
            }
        }
    }

    /** Returns the storage and gains of each member. Empty if rounding or overflow has spoilt them. */
    Optional<List<StepSolution>> choices(LmiSolution solution) {
        List<StepSolution> choices = new ArrayList<>();
        for (int member = 0; member < ys.length; member++) {
            DMatrixRMaj root = Dense.inverseRoot(solution.value(ys[member]));
            DMatrixRMaj q = root == null ? null : scalings.get(member).storage(root);
            if (q == null || !Dense.isFinite(q)) {
                return Optional.empty();
            }
            choices.add(new StepSolution(window.plant.stepInput(window.positions[member]), q));
        }
        for (FreeGain gain : gains) {
            DMatrixRMaj k = gain.value(solution);
            if (!Dense.isFinite(k)) {
                return Optional.empty();
            }
            choices.get(gain.slot().member()).gains[gain.slot().index()] = k;
        }
        return Optional.of(choices);
    }

    /** The inequality of one clique. Its Schur blocks come first, then its members. */
    private final class Rows {
        private final Clique clique;
        private final int[] tops;
        private final Inequality inequality;

        /** For each member, all that multiplies its X from the left. */
        private final DMatrixRMaj[] columns;

        private final @Nullable Side[] freeSides;
        private final @Nullable Side[] portSides;

        Rows(Clique clique) {
            this.clique = clique;
            int count = clique.members.length;
            tops = new int[count + 1];
            tops[0] = clique.schurRows;
            for (int i = 0; i < count; i++) {
                tops[i + 1] = tops[i] + window.states(clique.members[i]);
            }
            inequality = lmi.inequality(tops[count]);
            inequality.addDiagonal(1, 0, clique.schurRows);
            columns = new DMatrixRMaj[count];
            Arrays.setAll(columns, i -> new DMatrixRMaj(tops[count], tops[i + 1] - tops[i]));
            freeSides = new Side[count];
            portSides = new Side[count];
            clique.flows.forEach(this::addFlow);
            int top = 0;
            for (SchurBlock schurBlock : clique.schurBlocks) {
                for (Border border : schurBlock.borders()) {
                    addBorder(top, border);
                }
                top += schurBlock.size();
            }
            for (int member : clique.members) {
                addStorage(member);
            }
        }

        private int at(int member) {
            return Arrays.binarySearch(clique.members, member);
        }

        private int top(int member) {
            return tops[at(member)];
        }

        private void addFlow(StateBlock flow) {
            ScaledBasis scaling = scalings.get(flow.to());
            LocalDynamics dynamics = window.localDynamics.get(flow.to());
            int top = top(flow.to());
            Dense.addAt(columns[at(flow.from())], top, 0, scaling.scaled(flow.f()));
            boolean isOwn = flow.to() == flow.from();
            if (isOwn) {
                inequality.addConstant(
                        -0.5,
                        top,
                        top,
                        scaling.scaled(transpose(scaling.scaled(dynamics.port().loss()))));
            }
            if (flow.gain() != null && effort > 0) {
                DMatrixRMaj drive = scaling.scaled(dynamics.bu());
                DMatrixRMaj units = isOwn
                        ? unitsOf(drive.numCols, control -> scaling.naturalGain(dynamics.bu(), control))
                        : crossUnits(drive, scalings.get(flow.from()).typicalRate());
                addReader(flow.gain(), top, drive, units, flow.from());
            }
        }

        private void addBorder(int top, Border border) {
            int member = border.member();
            ScaledBasis scaling = scalings.get(member);
            Dense.addAt(columns[at(member)], top, 0, border.out());
            inequality.addConstant(-1, top(member), top, scaling.scaled(border.in()));
            LinkGains linkGains = border.linkGains();
            if (linkGains == null || effort == 0) {
                return;
            }
            if (linkGains.outward() != null) {
                addReader(
                        linkGains.outward(),
                        top,
                        linkGains.drive(),
                        crossUnits(linkGains.drive(), scaling.typicalRate()),
                        member);
            }
            if (linkGains.inward() != null) {
                addSolvedNodeReader(linkGains.inward(), member, top, linkGains.factor());
            }
        }

        /** Adds a gain that reads a member, as {@code L = direct b' + mixed basis'}. */
        private void addReader(GainSlot slot, int top, DMatrixRMaj drive, DMatrixRMaj units, int member) {
            ScaledBasis scaling = scalings.get(member);
            Side left = inequality.side(top, inUnits(drive, units));
            Unknown direct = lmi.matrix(drive.numCols, scaling.c.numRows).costingSquares(effort);
            Unknown mixed = lmi.matrix(drive.numCols, scaling.freeStates());
            inequality.add(-1, left, direct, side(portSides, member, scaling.b));
            inequality.add(-1, left, mixed, side(freeSides, member, scaling.basis));
            readers.get(member).add(mixed);
            gains.add(new FreeGain(slot, units, direct, scaling.c, mixed, ys[member], scaling.dual));
        }

        /** Adds a gain that reads a solved node, whose front stands in for X. */
        private void addSolvedNodeReader(GainSlot slot, int member, int schurTop, DMatrixRMaj factor) {
            DMatrixRMaj drive =
                    scalings.get(member).scaled(window.localDynamics.get(member).bu());
            DMatrixRMaj units = crossUnits(drive, 1);
            boolean isTriangular =
                    factor.numRows == factor.numCols && MatrixFeatures_DDRM.isUpperTriangle(factor, 0, 0);
            DMatrixRMaj reading = isTriangular
                    ? transpose(Dense.lowerInverse(transpose(factor)))
                    : Dense.lowerInverse(SchurComplement.lowerRoot(factor));
            Side right = isTriangular
                    ? inequality.range(schurTop, factor.numRows)
                    : inequality.side(schurTop, transpose(times(reading, factor)));
            Unknown direct = lmi.matrix(drive.numCols, factor.numRows).costingSquares(effort);
            inequality.add(-1, inequality.side(top(member), inUnits(drive, units)), direct, right);
            gains.add(new FreeGain(
                    slot,
                    units,
                    direct,
                    reading,
                    lmi.matrix(drive.numCols, 0),
                    lmi.symmetric(0),
                    new DMatrixRMaj(0, factor.numRows)));
        }

        private void addStorage(int member) {
            ScaledBasis scaling = scalings.get(member);
            DMatrixRMaj column = columns[at(member)];
            if (CommonOps_DDRM.elementMaxAbs(column) != 0) {
                inequality.addConstant(-1, 0, top(member), outer(times(column, scaling.b), scaling.scaled(scaling.b)));
                Side left = inequality.side(0, times(column, scaling.basis));
                inequality.add(-1, left, ys[member], side(freeSides, member, scaling.basis));
            }
        }

        private Side side(@Nullable Side[] known, int member, DMatrixRMaj matrix) {
            Side side = known[at(member)];
            if (side == null) {
                side = inequality.side(top(member), scalings.get(member).scaled(matrix));
                known[at(member)] = side;
            }
            return side;
        }

        void pass(double sign, Separator separator, Unknown passed) {
            int[] rows = new int[passed.rows()];
            int count = 0;
            for (int member : separator.members()) {
                for (int k = 0; k < window.states(member); k++) {
                    rows[count++] = top(member) + k;
                }
            }
            inequality.addSymmetric(sign, inequality.rows(rows), passed);
        }
    }

    /** Returns the unit in which each control has an effect of the root of a rate; 0 for one without effect. */
    private static DMatrixRMaj crossUnits(DMatrixRMaj drive, double rate) {
        return unitsOf(drive.numCols, control -> {
            double squares = Dense.columnSquares(drive, control);
            return squares > 0 ? Math.sqrt(rate) / Math.sqrt(squares) : 0;
        });
    }

    private static DMatrixRMaj unitsOf(int controls, IntToDoubleFunction unit) {
        DMatrixRMaj units = new DMatrixRMaj(controls, 1);
        Arrays.setAll(units.data, unit);
        return units;
    }

    private static DMatrixRMaj inUnits(DMatrixRMaj drive, DMatrixRMaj units) {
        DMatrixRMaj scaled = drive.copy();
        CommonOps_DDRM.multCols(scaled, units.data);
        return scaled;
    }
}
