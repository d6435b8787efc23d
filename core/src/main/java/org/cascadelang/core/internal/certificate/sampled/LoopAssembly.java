package org.cascadelang.core.internal.certificate.sampled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StrongComponents;
import org.cascadelang.core.internal.problem.ControlLaw;

/** Builds an {@link IntervalLoop} from the very doubles of a network and its gains, apart from the solver's assembly. */
final class LoopAssembly {
    private final Network network;
    private final List<Subsystem> subsystems;
    private final int[] ownStates;
    private final int[] state;
    private final int[] input;

    private LoopAssembly(Network network, List<Gain> gains) {
        this.network = network;
        subsystems = network.subsystems();
        ownStates = new int[subsystems.size()];
        for (Gain gain : gains) {
            int to = network.indexOf(gain.to());
            ownStates[to] = gain.k().rows() - subsystems.get(to).controls();
        }
        state = offsets(i -> subsystems.get(i).states() + ownStates[i]);
        input = offsets(i -> subsystems.get(i).controls() + ownStates[i]);
    }

    /**
     * Returns the parts of the loop that feedback closes. One-way couplings make a loop block triangular, sampled or not,
     * so it is stable if each part is. A part without feedback is the same in continuous time, and is left out.
     */
    static List<IntervalLoop> parts(Network network, ControlLaw law) {
        LoopAssembly assembly = new LoopAssembly(
                network,
                Stream.concat(law.gains().stream(), law.sampledGains().stream()).toList());
        IntervalLoop loop = assembly.loop(law.sampledGains());
        Sparse feedback = loop.feedbackPattern()
                .plus(assembly.actuation()
                        .pattern()
                        .times(assembly.stacked(law.gains()).pattern()));
        return StrongComponents.of(loop.a.pattern().plus(feedback)).stream()
                .filter(part -> !feedback.select(part).isZero())
                .map(loop::restricted)
                .toList();
    }

    private IntervalLoop loop(List<Gain> gains) {
        boolean linksLag = network.design().linkDelay() > 0;
        Map<Boolean, List<Gain>> byLink = gains.stream()
                .collect(
                        Collectors.partitioningBy(gain -> linksLag && !gain.to().equals(gain.from())));
        int n = last(state);
        int p = last(input);
        Sparse.Builder kept = new Sparse.Builder(p, n);
        List<IntervalLoop.Channel> channels = new ArrayList<>();
        for (boolean isLinked : new boolean[] {false, true}) {
            for (int i = 0; i < subsystems.size(); i++) {
                for (int row = input[i]; row < input[i + 1]; row++) {
                    channels.add(new IntervalLoop.Channel(
                            i, row < input[i] + subsystems.get(i).controls(), isLinked));
                }
            }
        }
        for (int i = 0; i < subsystems.size(); i++) {
            kept.addIdentity(input[i + 1] - ownStates[i], state[i + 1] - ownStates[i], ownStates[i]);
        }
        IntervalMatrix own = stacked(byLink.getOrDefault(false, List.of())).minus(IntervalMatrix.of(kept.build()));
        IntervalMatrix linked = stacked(byLink.getOrDefault(true, List.of()));
        IntervalMatrix b = actuation();
        int[] owners = IntStream.range(0, subsystems.size())
                .flatMap(i -> IntStream.range(state[i], state[i + 1]).map(entry -> i))
                .toArray();
        return new IntervalLoop(
                plant(),
                b.placed(0, 0, n, 2 * p).plus(b.placed(0, p, n, 2 * p)),
                own.placed(0, 0, 2 * p, n).plus(linked.placed(p, 0, 2 * p, n)),
                channels,
                owners,
                IntStream.range(0, n).toArray(),
                true);
    }

    /** Returns {@code A + Bv H}. */
    private IntervalMatrix plant() {
        int[] v = offsets(i -> subsystems.get(i).inputs());
        IntervalMatrix h = sum(
                network.couplings(),
                last(v),
                last(state),
                (target, term) ->
                        target.add(v[network.indexOf(term.to())], state[network.indexOf(term.from())], term.h()));
        return blocks(Subsystem::a, state).plus(blocks(Subsystem::bv, v).times(h));
    }

    /** Returns Bu, and {@code 1 / period} from the change of each controller's state to its rate. */
    private IntervalMatrix actuation() {
        Sparse.Builder rates = new Sparse.Builder(last(state), last(input));
        for (int i = 0; i < subsystems.size(); i++) {
            rates.addIdentity(state[i + 1] - ownStates[i], input[i + 1] - ownStates[i], ownStates[i]);
        }
        IntervalMatrix perPeriod =
                IntervalMatrix.reciprocal(network.design().period().orElse(1));
        return blocks(Subsystem::bu, input)
                .plus(IntervalMatrix.of(rates.build()).precise().scaledBy(perPeriod));
    }

    /** Returns the gains from the state, through the sensors. Set points do not matter for stability. */
    private IntervalMatrix stacked(List<Gain> gains) {
        int[] read = offsets(i -> subsystems.get(i).measurements()
                + ownStates[i]
                + subsystems.get(i).regulated().size());
        Sparse.Builder sensors = new Sparse.Builder(last(read), last(state));
        for (int i = 0; i < subsystems.size(); i++) {
            Subsystem each = subsystems.get(i);
            sensors.add(
                    read[i],
                    state[i],
                    each.measured()
                            .map(readout -> Sparse.of(readout.matrix()))
                            .orElseGet(() -> Sparse.identity(each.states())));
            sensors.addIdentity(read[i] + each.measurements(), state[i] + each.states(), ownStates[i]);
        }
        return sum(
                        gains,
                        last(input),
                        last(read),
                        (target, gain) -> target.add(
                                input[network.indexOf(gain.to())], read[network.indexOf(gain.from())], gain.k()))
                .times(IntervalMatrix.of(sensors.build()));
    }

    private IntervalMatrix blocks(Function<Subsystem, Matrix> slot, int[] columns) {
        return sum(
                subsystems,
                last(state),
                last(columns),
                (target, each) -> target.add(
                        state[network.indexOf(each.name())], columns[network.indexOf(each.name())], slot.apply(each)));
    }

    /** Places blocks. A network has one block for each pair, so none overlap and nothing is rounded. */
    private static <T> IntervalMatrix sum(List<T> terms, int height, int width, BiConsumer<Sparse.Builder, T> placing) {
        Sparse.Builder matrix = new Sparse.Builder(height, width);
        terms.forEach(term -> placing.accept(matrix, term));
        return IntervalMatrix.of(matrix.build()).precise();
    }

    private int[] offsets(IntUnaryOperator width) {
        int[] offsets = new int[subsystems.size() + 1];
        for (int i = 0; i < subsystems.size(); i++) {
            offsets[i + 1] = offsets[i] + width.applyAsInt(i);
        }
        return offsets;
    }

    private static int last(int[] offsets) {
        return offsets[offsets.length - 1];
    }
}
