package org.cascadelang.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cascadelang.core.Chain;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Appends the same subsystems to a short chain and to a long one, which ends in the short one's subsystems. */
@State(Scope.Benchmark)
public class AppendBenchmark {
    private static final int SHORT = 10;
    private static final int LONG = 10_000;
    private static final int APPENDED = 50;

    private final Network plant = PlantFile.read("growing");
    private final Map<Integer, List<Coupling>> links = plant.couplings().stream()
            .collect(Collectors.groupingBy(term -> Math.max(plant.indexOf(term.to()), plant.indexOf(term.from()))));
    private final Chain shortChain = grownFrom(LONG - SHORT);
    private final Chain longChain = grownFrom(0);

    @Benchmark
    @OperationsPerInvocation(APPENDED)
    public Chain afterTen() {
        return grown(shortChain, LONG, LONG + APPENDED);
    }

    @Benchmark
    @OperationsPerInvocation(APPENDED)
    public Chain afterTenThousand() {
        return grown(longChain, LONG, LONG + APPENDED);
    }

    private Chain grownFrom(int first) {
        Subsystem start = plant.subsystems().get(first);
        return grown(Chain.of(Network.builder(plant.name()).add(start).build()), first + 1, LONG);
    }

    private Chain grown(Chain start, int next, int end) {
        Chain chain = start;
        for (int i = next; i < end; i++) {
            chain = chain.append(plant.subsystems().get(i), links.getOrDefault(i, List.of()));
        }
        if (!chain.isCertified()) {
            throw new IllegalStateException("not certified: " + chain.latest().findings());
        }
        return chain;
    }
}
