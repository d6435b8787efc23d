package org.cascadelang.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A plant under its certified law, run in small steps from the definitions alone: a second opinion on set points. */
final class PlantRun {
    private final Result result;
    private final List<Subsystem> subsystems;
    private final Map<String, double[]> plant;
    private final Map<String, double[]> controller;
    private final double setPoint;

    /** Every set point has one value, and every disturbance is 1. */
    PlantRun(Result result, double setPoint) {
        this.result = result;
        this.setPoint = setPoint;
        subsystems = result.network().subsystems();
        plant = zeros(Subsystem::states);
        controller = zeros(own -> result.controllerStates(own.name()).size());
    }

    /** Runs the sampled gains, with the design's delay, which must be a whole number of periods. */
    PlantRun sampled(double duration) {
        Design design = result.network().design();
        double period = design.period().orElseThrow();
        Deque<Map<String, double[]>> pending =
                new ArrayDeque<>(Collections.nCopies((int) Math.round(design.delay() / period), law(List.of())));
        for (double time = 0; time < duration; time += period) {
            Map<String, double[]> law = law(result.sampledGains());
            pending.add(law);
            Map<String, double[]> applied = pending.remove();
            for (int part = 0; part < 10; part++) {
                movePlant(applied, period / 10);
            }
            subsystems.forEach(own -> controller.put(own.name(), statePart(own, law)));
        }
        return this;
    }

    PlantRun continuous(double duration, double step) {
        for (double time = 0; time < duration; time += step) {
            Map<String, double[]> law = law(result.gains());
            movePlant(law, step);
            subsystems.forEach(own -> add(controller.get(own.name()), step, statePart(own, law)));
        }
        return this;
    }

    /** Returns every regulated signal of the network. */
    List<Double> regulated() {
        return subsystems.stream()
                .flatMapToDouble(own -> Arrays.stream(times(own.regulated().matrix(), plant.get(own.name()))))
                .boxed()
                .toList();
    }

    private Map<String, double[]> law(List<Gain> gains) {
        Map<String, double[]> law = zeros(own -> own.controls() + controller.get(own.name()).length);
        for (Gain gain : gains) {
            Subsystem read = (Subsystem) result.network().node(gain.from());
            double[] state = plant.get(read.name());
            double[] measured = read.measured()
                    .map(sensors -> times(sensors.matrix(), state))
                    .orElse(state);
            double[] readings = Stream.of(
                            measured,
                            controller.get(read.name()),
                            filled(read.regulated().size(), setPoint))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            add(law.get(gain.to()), 1, times(gain.k(), readings));
        }
        return law;
    }

    private static double[] statePart(Subsystem own, Map<String, double[]> law) {
        return Arrays.copyOfRange(law.get(own.name()), own.controls(), law.get(own.name()).length);
    }

    private void movePlant(Map<String, double[]> law, double step) {
        Map<String, double[]> rates = zeros(Subsystem::states);
        for (Subsystem own : subsystems) {
            double[] rate = rates.get(own.name());
            add(rate, 1, times(own.a(), plant.get(own.name())));
            add(rate, 1, times(own.bu(), Arrays.copyOf(law.get(own.name()), own.controls())));
            add(rate, 1, times(own.bw(), filled(own.ports(), 1)));
        }
        for (Coupling term : result.network().couplings()) {
            Subsystem driven = (Subsystem) result.network().node(term.to());
            add(rates.get(term.to()), 1, times(driven.bv(), times(term.h(), plant.get(term.from()))));
        }
        rates.forEach((name, rate) -> add(plant.get(name), step, rate));
    }

    private Map<String, double[]> zeros(ToIntFunction<Subsystem> size) {
        return subsystems.stream().collect(Collectors.toMap(Subsystem::name, own -> new double[size.applyAsInt(own)]));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    private static void add(double[] sum, double factor, double[] term) {
        Arrays.setAll(sum, i -> sum[i] + factor * term[i]);
    }

    private static double[] times(Matrix matrix, double[] vector) {
        double[] product = new double[matrix.rows()];
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                product[i] += matrix.get(i, j) * vector[j];
            }
        }
        return product;
    }
}
