package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.FormulaExpansion;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.cascadelang.core.internal.support.Interval;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A plant's matrices as functions of its parameters, with room for the controllers' states: each subsystem has the
 * state {@code [x; c]} and the input {@code [u; dc/dt]}. Subsystems go by their index.
 */
public final class UncertainLoop {
    private record Place(int subsystem, UncertainEntry.Of matrix, int from) {}

    final Network network;
    final FormulaExpansion expansion = new FormulaExpansion();
    private final Map<Place, List<UncertainEntry>> entries = new HashMap<>();
    private final int[] controllerStates;

    /** For each subsystem i, the blocks {@code A_i + Bv_i H_ii} and {@code Bv_i H_ij} by j. */
    private final List<Map<Integer, PolynomialMatrix>> flows = new ArrayList<>();

    private final List<PolynomialMatrix> inputs = new ArrayList<>();

    private @Nullable LeastRates leastRates;

    /** @param law gives the number of each controller's states */
    public UncertainLoop(Network network, ControlLaw law) {
        this.network = network;
        for (UncertainEntry entry : network.uncertainEntries()) {
            Place place = new Place(network.indexOf(entry.subsystem()), entry.matrix(), network.indexOf(entry.from()));
            entries.computeIfAbsent(place, unused -> new ArrayList<>()).add(entry);
        }
        controllerStates = new int[network.subsystems().size()];
        law.states().forEach((name, states) -> controllerStates[network.indexOf(name)] = states.size());
        for (int i = 0; i < size(); i++) {
            Subsystem s = subsystem(i);
            int n = states(i);
            int width = s.controls() + controllerStates[i];
            flows.add(new TreeMap<>(Map.of(i, own(i, UncertainEntry.Of.A, s.a()).placed(n, n, 0, 0))));
            inputs.add(own(i, UncertainEntry.Of.BU, s.bu())
                    .placed(n, width, 0, 0)
                    .plus(PolynomialMatrix.identity(controllerStates[i]).placed(n, width, s.states(), s.controls())));
        }
        for (Coupling coupling : network.couplings()) {
            int to = network.indexOf(coupling.to());
            int from = network.indexOf(coupling.from());
            PolynomialMatrix h = matrix(new Place(to, UncertainEntry.Of.H, from), coupling.h());
            flows.get(to).merge(from, bv(to).times(h).placed(states(to), states(from), 0, 0), PolynomialMatrix::plus);
        }
    }

    LeastRates leastRates() {
        if (leastRates == null) {
            leastRates = new LeastRates(network);
        }
        return leastRates;
    }

    private PolynomialMatrix own(int i, UncertainEntry.Of slot, Matrix nominal) {
        return matrix(new Place(i, slot, i), nominal);
    }

    private PolynomialMatrix matrix(Place place, Matrix nominal) {
        DMatrixRMaj certain = Dense.of(nominal);
        PolynomialMatrix sum = PolynomialMatrix.zeros(nominal.rows(), nominal.columns());
        for (UncertainEntry entry : entries.getOrDefault(place, List.of())) {
            certain.set(entry.row(), entry.column(), 0);
            sum = sum.plus(
                    expansion.of(entry.value()).placed(nominal.rows(), nominal.columns(), entry.row(), entry.column()));
        }
        return sum.plus(PolynomialMatrix.of(certain));
    }

    public Network network() {
        return network;
    }

    int size() {
        return controllerStates.length;
    }

    Subsystem subsystem(int i) {
        return network.subsystems().get(i);
    }

    /** Returns the length of {@code [x; c]}. */
    public int states(int i) {
        return subsystem(i).states() + controllerStates[i];
    }

    int controllerStates(int i) {
        return controllerStates[i];
    }

    Map<Integer, PolynomialMatrix> flows(int i) {
        return flows.get(i);
    }

    /** Returns the matrix of {@code [u; dc/dt]}. */
    PolynomialMatrix input(int i) {
        return inputs.get(i);
    }

    PolynomialMatrix bv(int i) {
        return own(i, UncertainEntry.Of.BV, subsystem(i).bv());
    }

    PolynomialMatrix bw(int i) {
        return own(i, UncertainEntry.Of.BW, subsystem(i).bw())
                .placed(states(i), subsystem(i).ports(), 0, 0);
    }

    PolynomialMatrix c(int i) {
        return own(i, UncertainEntry.Of.C, subsystem(i).c()).placed(subsystem(i).ports(), states(i), 0, 0);
    }

    PolynomialMatrix d(int i) {
        return own(i, UncertainEntry.Of.D, subsystem(i).d());
    }

    /** Returns the matrix from {@code [x; c]} to {@code [m; c]}. */
    PolynomialMatrix sensing(int i) {
        Subsystem s = subsystem(i);
        int height = s.measurements() + controllerStates[i];
        return s.measured()
                .map(sensors -> PolynomialMatrix.of(sensors.matrix()))
                .orElseGet(() -> PolynomialMatrix.identity(s.states()))
                .placed(height, states(i), 0, 0)
                .plus(PolynomialMatrix.identity(controllerStates[i])
                        .placed(height, states(i), s.measurements(), s.states()));
    }

    /**
     * Returns a gain block as a matrix from {@code [x; c]} to {@code [u; dc/dt]}.
     *
     * @param isSampled whether its rows give {@code c(k+1)}. Then c is taken to move in a straight line between samples
     */
    PolynomialMatrix feedback(Gain gain, boolean isSampled) {
        int to = network.indexOf(gain.to());
        int from = network.indexOf(gain.from());
        PolynomialMatrix sensing = sensing(from);
        PolynomialMatrix k = PolynomialMatrix.of(gain.k())
                .columns(IntStream.range(0, sensing.rows()).toArray())
                .times(sensing);
        int controls = subsystem(to).controls();
        int count = controllerStates[to];
        if (!isSampled || count == 0) {
            return k;
        }
        PolynomialMatrix change =
                PolynomialMatrix.slice(k.rows(), controls, count).times(k);
        if (to == from) {
            change = change.minus(PolynomialMatrix.slice(states(to), states(to) - count, count));
        }
        Interval perPeriod =
                Interval.of(network.design().period().orElseThrow()).reciprocal();
        return PolynomialMatrix.slice(k.rows(), 0, controls)
                .times(k)
                .placed(k.rows(), k.columns(), 0, 0)
                .plus(change.scaled(PolynomialMatrix.of(perPeriod)).placed(k.rows(), k.columns(), controls, 0));
    }
}
