package org.cascadelang.core.internal.synthesis;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Step;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.synthesis.Impasse.Kind;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The solved nodes of a plant, and the ways to solve more. Each returns why it failed, or null, and is all or nothing. */
final class Solver {
    /** The multiplications of a Newton step that any repair may take. */
    private static final double CHEAP = 1e7;

    /** The same for a window that may show a conflict. */
    private static final double BEARABLE = 3e8;

    /** The most that the exact problem may take, besides {@link #CHEAP} for each member. */
    private static final double MOST_WORK = 5e10;

    /** A window is wide where solving it exactly costs this many times as much as link by link. */
    private static final double WIDE = 12;

    /**
     * Where a front leaves so little room that feedback must make a subsystem this many times as fast, a repair is
     * better than the step. From a window of {@link #ROOMY} on, such gains are taken to be the plant's own need.
     */
    private static final double EXTRAVAGANT = 12;

    private static final int ROOMY = 16;

    final Solved[] solved;
    private final Plant plant;
    private final double thrift;
    private final Watch watch;

    Solver(Plant plant, double thrift, Watch watch) {
        this.plant = plant;
        this.thrift = thrift;
        this.watch = watch;
        solved = new Solved[plant.size()];
    }

    /** Tries the locked storage, then P1, then P2. */
    @Nullable
    Impasse step(int position, Patience patience) throws Impasse {
        Site site = plant.site(position);
        if (keepsLockedStorage(site, position)) {
            return null;
        }
        Window window = Window.after(plant, solved, position);
        List<Frame> frames = Units.frames(window);
        Cover cover = Cover.exact(window);
        if (!site.hasFreeGain()) {
            return accept(window, Trial.verify(window, frames, cover, patience, watch), Step.P1);
        }
        if (plant.body(position).mayDissipateUnaided()
                && accept(window, Trial.verify(window, frames, cover, Patience.BRIEF, watch), Step.P1) == null) {
            return null;
        }
        return accept(window, design(window, frames, cover, patience), Step.P2);
    }

    private boolean keepsLockedStorage(Site site, int position) throws Impasse {
        Matrix stored = site.lockedStorage();
        if (stored == null || stored.rows() != site.states() || stored.columns() != site.states()) {
            return false;
        }
        DMatrixRMaj q = Dense.of(stored);
        if (!stored.equals(Dense.toMatrix(Dense.transpose(q)))
                || !plant.body(position).port().match().admits(q)) {
            return false;
        }
        Optional<Solved> kept = Solved.of(plant, solved, position, new Choice(site, q), Step.LOCKED);
        kept.ifPresent(node -> solved[position] = node);
        return kept.isPresent();
    }

    /** Solves a top part of the elimination tree, unless it is wide. */
    @Nullable
    Impasse together(int[] positions, Patience patience) throws Impasse {
        Window window = Window.after(plant, solved, positions);
        Cover cover = Cover.exact(window);
        // The fronts of a mesh make even the problem link by link dear, so they are left out of the comparison.
        return isWide(Window.alone(plant, positions), cover)
                ? new Impasse(Kind.WIDTH, plant.names(positions))
                : accept(window, design(window, cover, patience), Step.REPAIR);
    }

    /** Solves all our subsystems at once. */
    @Nullable
    Impasse all(int[] positions, Step step) throws Impasse {
        Window window = Window.after(plant, solved, positions);
        Cover cover = Cover.exact(window);
        if (isWide(window, cover)) {
            Impasse failure = accept(window, design(window, Cover.linkwise(window), Patience.FULL), step);
            if (failure == null || failure.kind() == Kind.BOUND) {
                return failure;
            }
            if (cover.work() > MOST_WORK + CHEAP * window.size()) {
                return new Impasse(Kind.WIDTH, plant.names(positions));
            }
        }
        return accept(window, design(window, cover, Patience.FULL), step);
    }

    /** Returns why some subsystems have no design even without the rest, if that can be shown. */
    @Nullable
    Impasse alone(int[] positions) throws Impasse {
        Window window = Window.alone(plant, positions);
        Cover cover = Cover.exact(window);
        Impasse failure =
                isBearable(window, cover) ? design(window, cover, Patience.FULL).failure() : null;
        return failure == null || failure.kind() == Kind.PRECISION ? null : failure;
    }

    static boolean isBearable(Window window, Cover exact) {
        return exact.work() <= BEARABLE || !isWide(window, exact);
    }

    private static boolean isWide(Window window, Cover exact) {
        double work = exact.work();
        return work > CHEAP && work > CHEAP + WIDE * Cover.linkwise(window).work();
    }

    private Trial design(Window window, Cover cover, Patience patience) {
        return design(window, Units.frames(window), cover, patience);
    }

    private Trial design(Window window, List<Frame> frames, Cover cover, Patience patience) {
        Trial trial = Trial.design(window, frames, cover, patience, thrift, watch);
        if (patience == Patience.BRIEF && window.size() < ROOMY) {
            for (int member = 0; member < trial.choices().size(); member++) {
                if (frames.get(member).strain() > EXTRAVAGANT
                        && Speed.gainedBy(
                                        plant,
                                        window.positions[member],
                                        trial.choices().get(member))
                                > EXTRAVAGANT) {
                    return Trial.failed(window, Kind.STEP);
                }
            }
        }
        return trial;
    }

    private @Nullable Impasse accept(Window window, Trial trial, Step step) throws Impasse {
        if (trial.failure() != null) {
            return trial.failure();
        }
        if (!trial.choices().stream().allMatch(Choice::isInRange)) {
            return new Impasse(Kind.RANGE, plant.names(window.positions));
        }
        Solved[] before = new Solved[window.size()];
        for (int member = 0; member < before.length; member++) {
            int position = window.positions[member];
            Step label = plant.site(position).isLocked() ? Step.LOCKED : step;
            Optional<Solved> node =
                    Solved.of(plant, solved, position, trial.choices().get(member), label);
            if (node.isEmpty()) {
                for (int undone = 0; undone < member; undone++) {
                    solved[window.positions[undone]] = before[undone];
                }
                return new Impasse(Kind.PRECISION, plant.names(position));
            }
            before[member] = solved[position];
            solved[position] = node.get();
        }
        return null;
    }
}
