package org.cascadelang.examples.reactors;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntToDoubleFunction;
import org.cascadelang.runtime.ControlLoop;
import org.cascadelang.runtime.Controller;
import org.cascadelang.runtime.InMemoryLink;
import org.cascadelang.runtime.Link;
import org.cascadelang.runtime.StopReason;
import org.cascadelang.runtime.Watchdog;
import reactors.LeftController;
import reactors.MiddleController;
import reactors.RightController;

/** Runs each reactor's controller in a thread of its own, as if on its own computer. They share only their links. */
public final class ThreadEach {
    private static final Duration STARTUP = Duration.ofSeconds(30);

    private final Plant plant;
    private final IntToDoubleFunction thermometers;
    private final Duration maxAge;
    private final List<ControlLoop.Builder> builders = List.of(builder(), builder(), builder());
    private final List<ControlLoop> loops;

    ThreadEach(Plant plant, IntToDoubleFunction thermometers, Duration maxAge) {
        this.plant = plant;
        this.thermometers = thermometers;
        this.maxAge = maxAge;
        double[] middleForLeft = link(1, 0);
        double[] leftForMiddle = link(0, 1);
        double[] rightForMiddle = link(2, 1);
        double[] middleForRight = link(1, 2);
        loops = List.of(
                loop(0, (x, u) -> LeftController.control(x, middleForLeft, u)),
                loop(1, (x, u) -> MiddleController.control(x, leftForMiddle, rightForMiddle, u)),
                loop(2, (x, u) -> RightController.control(x, middleForRight, u)));
    }

    /** Controls the plant in real time for three seconds. */
    public static void main(String[] args) throws InterruptedException, ExecutionException {
        Plant plant = new Plant();
        ThreadEach controllers = new ThreadEach(plant, plant::temperature, Duration.ofMillis(200));
        List<Future<StopReason>> ends = controllers.start();
        for (int millis = 0; millis < 3000; millis++) {
            Thread.sleep(1);
            plant.advance(1e-3);
        }
        System.out.println("Error after 3 s: " + plant.error() + " K");
        controllers.loops().forEach(ControlLoop::stop);
        for (Future<StopReason> end : ends) {
            System.out.println("Stopped: " + end.get());
        }
    }

    List<ControlLoop> loops() {
        return loops;
    }

    List<Future<StopReason>> start() {
        ExecutorService threads = Executors.newFixedThreadPool(loops.size());
        List<Future<StopReason>> ends =
                loops.stream().map(loop -> threads.submit(loop::run)).toList();
        threads.shutdown();
        return ends;
    }

    private static ControlLoop.Builder builder() {
        return ControlLoop.builder(OneLoop.PERIOD, 1, 1);
    }

    /** Returns the array in which the receiver finds the sender's newest state. */
    private double[] link(int sender, int receiver) {
        Link link = new InMemoryLink(1);
        Watchdog watchdog = new Watchdog(link, 1, maxAge, STARTUP);
        builders.get(sender).sendTo(link);
        builders.get(receiver).watch(watchdog);
        return watchdog.state();
    }

    private ControlLoop loop(int reactor, Controller controller) {
        return builders.get(reactor)
                .build(x -> x[0] = thermometers.applyAsDouble(reactor), controller, new Jackets(plant, reactor, 1));
    }
}
