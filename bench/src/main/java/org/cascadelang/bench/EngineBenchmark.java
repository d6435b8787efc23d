package org.cascadelang.bench;

import org.cascadelang.core.Engine;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole solves with their independent check. Each has a new engine, which remembers no step. */
@State(Scope.Benchmark)
public class EngineBenchmark {
    private final Network small = PlantFile.read("small");
    private final Network large = PlantFile.read("large");

    @Benchmark
    public Result smallSubsystems() {
        return certified(new Engine().solve(small));
    }

    @Benchmark
    public Result largeSubsystems() {
        return certified(new Engine().solve(large));
    }

    private static Result certified(Result result) {
        if (!result.isCertified()) {
            throw new IllegalStateException("not certified: " + result.findings());
        }
        return result;
    }
}
