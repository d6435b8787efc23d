package org.cascadelang.bench;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step of the controllers that are generated from plants/controller.cascade, beside the same sums by hand. */
@State(Scope.Thread)
public class ControllerBenchmark {
    /** The class exists only once bench/run has generated it. The JIT compiler inlines through a constant handle. */
    private static final MethodHandle GENERATED = control("drives.DrivesControllers");

    private final double[] x = {0.3, -1.2, 0.7, 2.1, -0.4, 0.9};
    private final double[] u = new double[3];

    private static MethodHandle control(String className) {
        try {
            MethodType type = MethodType.methodType(void.class, double[].class, double[].class);
            return MethodHandles.publicLookup().findStatic(Class.forName(className), "control", type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("start the benchmarks with bench/run, which generates " + className, e);
        }
    }

    @Setup
    public void requireTheSameSums() throws Throwable {
        if (!Arrays.equals(generated().clone(), byHand())) {
            throw new IllegalStateException("the sums by hand are not those of the generated controllers");
        }
    }

    @Benchmark
    public double[] generated() throws Throwable {
        GENERATED.invokeExact(x, u);
        return u;
    }

    @Benchmark
    public double[] byHand() {
        u[0] = -4.1 * x[0] - 3.2 * x[1] + 0.11 * x[2] + 0.12 * x[3];
        u[1] = -4.3 * x[2] - 3.4 * x[3] + 0.21 * x[0] + 0.22 * x[1] + 0.23 * x[4] + 0.24 * x[5];
        u[2] = -4.5 * x[4] - 3.6 * x[5] + 0.31 * x[2] + 0.32 * x[3];
        return u;
    }
}
