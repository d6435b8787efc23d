package org.cascadelang.examples.grid;

import grid.CentreController;
import grid.EastController;
import grid.GridControllers;
import grid.WestController;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.cascadelang.runtime.Actuators;
import org.cascadelang.runtime.ControlLoop;
import org.cascadelang.runtime.ControlStep;
import org.cascadelang.runtime.SetPoints;
import org.cascadelang.runtime.StopReason;
import org.cascadelang.runtime.Watchdog;

/**
 * Runs each converter's controller in a thread of its own, as if on its own computer. They take over from manual
 * control, follow a new set point, and reject a step in the load.
 */
public final class ThreadedGrid {
    static final double MANUAL_VOLTAGE = 47;
    static final Duration TAKE_OVER = Duration.ofMillis(10);
    static final Duration SET_POINT_CHANGE = Duration.ofMillis(50);
    static final Duration LOAD_STEP = Duration.ofMillis(100);
    static final Duration END = Duration.ofMillis(150);

    private static final int WEST = 0;
    private static final int CENTRE = 1;
    private static final int EAST = 2;
    private static final Duration PERIOD = Duration.ofNanos(Math.round(GridControllers.PERIOD * 1e9));

    /** The voltages at one sample. */
    record Reading(Duration time, double west, double centre, double east) {}

    private final SimulatedGrid grid = new SimulatedGrid(MANUAL_VOLTAGE);
    private final SharedClock clock = new SharedClock(SimulatedGrid.UNITS, PERIOD.toNanos(), this::betweenSamples);
    private final List<SetPoints> setPoints = Stream.generate(() -> new SetPoints(MANUAL_VOLTAGE))
            .limit(SimulatedGrid.UNITS)
            .toList();
    private final List<ControlLoop.Builder> builders = setPoints.stream()
            .map(wanted -> ControlLoop.builder(PERIOD, 1, 1).clock(clock).setPoints(wanted))
            .toList();
    private final List<DelayedLink> links = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final List<ControlLoop> loops;

    ThreadedGrid() {
        WestController west = new WestController();
        CentreController centre = new CentreController();
        EastController east = new EastController();
        builders.get(WEST).share(WestController.MESSAGE, west::share);
        builders.get(CENTRE).share(CentreController.MESSAGE, centre::share);
        builders.get(EAST).share(EastController.MESSAGE, east::share);

        double[] centreForWest = link(CENTRE, WEST, CentreController.MESSAGE);
        double[] fromWest = link(WEST, CENTRE, WestController.MESSAGE);
        double[] fromEast = link(EAST, CENTRE, EastController.MESSAGE);
        double[] centreForEast = link(CENTRE, EAST, CentreController.MESSAGE);
        loops = List.of(
                loop(
                        WEST,
                        (m, r, u) -> west.takeOver(m, r, centreForWest, u),
                        (m, r, u) -> west.step(m, r, centreForWest, u)),
                loop(
                        CENTRE,
                        (m, r, u) -> centre.takeOver(m, r, fromWest, fromEast, u),
                        (m, r, u) -> centre.step(m, r, fromWest, fromEast, u)),
                loop(
                        EAST,
                        (m, r, u) -> east.takeOver(m, r, centreForEast, u),
                        (m, r, u) -> east.step(m, r, centreForEast, u)));
    }

    /** Prints the voltages of every fifth millisecond. */
    public static void main(String[] args) throws InterruptedException, ExecutionException {
        ThreadedGrid example = new ThreadedGrid();
        List<StopReason> reasons = example.run();
        System.out.println(" ms    west  centre    east");
        for (Reading at : example.readings()) {
            if (at.time().toNanos() % 5_000_000 == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%3d %7.3f %7.3f %7.3f%n",
                        at.time().toMillis(),
                        at.west(),
                        at.centre(),
                        at.east());
            }
        }
        System.out.println("Stopped: " + reasons);
    }

    List<StopReason> run() throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(loops.size());
        List<Future<StopReason>> ends =
                loops.stream().map(loop -> threads.submit(loop::run)).toList();
        threads.shutdown();
        List<StopReason> reasons = new ArrayList<>();
        for (Future<StopReason> end : ends) {
            reasons.add(end.get());
        }
        return reasons;
    }

    List<Reading> readings() {
        return readings;
    }

    private void betweenSamples(long nanos) {
        grid.advanceOnePeriod(GridControllers.PERIOD);
        links.forEach(DelayedLink::deliver);
        Duration time = Duration.ofNanos(nanos);
        readings.add(new Reading(time, grid.voltage(WEST), grid.voltage(CENTRE), grid.voltage(EAST)));
        if (time.equals(SET_POINT_CHANGE)) {
            setPoints.forEach(wanted -> wanted.set(SimulatedGrid.RATED_VOLTAGE));
        } else if (time.equals(LOAD_STEP)) {
            grid.addLoad(EAST, 5);
        } else if (time.equals(END)) {
            loops.forEach(ControlLoop::stop);
        }
    }

    /** Returns the array in which the receiver finds the sender's newest message. */
    private double[] link(int sender, int receiver, int length) {
        DelayedLink link = new DelayedLink(length);
        links.add(link);
        Watchdog watchdog = new Watchdog(link, length, PERIOD.multipliedBy(3));
        builders.get(sender).sendTo(link);
        builders.get(receiver).watch(watchdog);
        return watchdog.state();
    }

    private ControlLoop loop(int unit, ControlStep takeOver, ControlStep step) {
        Actuators converter = new Actuators() {
            @Override
            public void write(double[] u) {
                grid.command(unit, u[0]);
            }

            @Override
            public void makeSafe() {
                grid.command(unit, 0);
                clock.leave();
            }
        };
        return builders.get(unit)
                .takeOver(takeOver, u -> u[0] = grid.appliedControl(unit), () -> clock.nanoTime() < TAKE_OVER.toNanos())
                .build(m -> m[0] = grid.voltage(unit), step, converter);
    }
}
