package org.cascadelang.cli.internal.terminal;

import java.util.OptionalDouble;
import java.util.Timer;
import java.util.TimerTask;
import org.cascadelang.core.Monitor;
import org.jspecify.annotations.Nullable;

/** Watches the work on one file: keeps its time limit, and once it proves long, draws a bar on a terminal. */
public final class Progress implements Monitor, AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 200;
    private static final int BAR = 30;

    private final Output err;
    private final OptionalDouble limitSeconds;
    private final long start = System.nanoTime();
    private final @Nullable Timer timer;
    private volatile String activity = "reading";
    private volatile int done;
    private volatile int total;
    private int drawnWidth;
    private boolean closed;

    public Progress(Terminal terminal, OptionalDouble limitSeconds) {
        this.err = terminal.err();
        this.limitSeconds = limitSeconds;
        timer = terminal.showsProgress() ? startDrawing() : null;
    }

    private Timer startDrawing() {
        Timer drawing = new Timer("progress", true);
        TimerTask redraw = new TimerTask() {
            @Override
            public void run() {
                draw();
            }
        };
        drawing.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
        return drawing;
    }

    /** Names the work that starts now, such as "solving". */
    public void begin(String work) {
        activity = work;
        progress(0, 0);
    }

    @Override
    public void progress(int finished, int all) {
        done = finished;
        total = all;
    }

    @Override
    public boolean isOutOfTime() {
        return limitSeconds.isPresent() && elapsedSeconds() >= limitSeconds.getAsDouble();
    }

    /** Returns a monitor for work that has no undecided answer to give, and so is cancelled when time is up. */
    public Monitor cancellingAtLimit() {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return Progress.this.isOutOfTime();
            }

            @Override
            public void progress(int finished, int all) {
                Progress.this.progress(finished, all);
            }
        };
    }

    private double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private synchronized void draw() {
        if (closed) {
            return;
        }
        int all = total;
        int finished = Math.min(done, all);
        String line = activity;
        if (all > 0) {
            int filled = (int) ((long) BAR * finished / all);
            line += " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + finished + "/" + all;
        }
        line += "  " + (int) elapsedSeconds() + " s";
        err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        drawnWidth = line.length();
    }

    /** Wipes the bar. */
    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (drawnWidth > 0) {
            err.print("\r" + " ".repeat(drawnWidth) + "\r");
        }
    }
}
