package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.synthesis.SchurComplement.Member;
import org.cascadelang.core.internal.synthesis.StepInput.Link;
import org.cascadelang.core.internal.synthesis.StepInput.Term;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Subsystems that are solved together: one for a step, a few for a repair, or all. They are its members, and go by
 * their index in it. Everything is in the plant's units.
 */
final class Window {
    /** A gain to choose, and where it goes in the {@link StepSolution} of a member. */
    record GainSlot(int member, int index, int actuated, double bound) {}

    /** The block {@code F_to,from} without free gains. */
    record StateBlock(
            int to, int from, DMatrixRMaj f, @Nullable GainSlot gain) {}

    /** Rows that are the identity in W: a whitened front, or the worst disturbance of a port. */
    record SchurBlock(int size, List<Border> borders) {}

    /** The block {@code -(out X + in')} between a Schur block and a member, and the link that it stands for, if any. */
    record Border(
            int member,
            DMatrixRMaj out,
            DMatrixRMaj in,
            @Nullable LinkGains linkGains) {}

    /**
     * The gains between a member and a solved node.
     *
     * @param factor the solved node's state, from the Schur block's
     * @param drive the effect of its controls on the Schur block
     */
    record LinkGains(
            DMatrixRMaj factor,
            DMatrixRMaj drive,
            @Nullable GainSlot inward,
            @Nullable GainSlot outward) {}

    /** Beyond this, the fourth power of an entry leaves the range of doubles. */
    private static final double EXTREME = 1e75;

    final OrderedNetwork plant;
    final int[] positions;
    final List<LocalDynamics> localDynamics = new ArrayList<>();
    final List<StateBlock> flows = new ArrayList<>();
    final List<SchurBlock> schurBlocks = new ArrayList<>();
    private boolean isAlone = true;

    private Window(OrderedNetwork plant, int[] positions) {
        this.plant = plant;
        this.positions = positions;
        for (int member = 0; member < positions.length; member++) {
            LocalDynamics dynamics = plant.dynamics(positions[member]);
            localDynamics.add(dynamics);
            StepInput stepInput = plant.stepInput(positions[member]);
            flows.add(new StateBlock(
                    member, member, dynamics.f(), slot(stepInput.own(), member, StepSolution.OWN, positions[member])));
            for (int index = 0; index < stepInput.links().size(); index++) {
                addLink(member, index, stepInput.links().get(index));
            }
            PortInequality port = dynamics.port();
            if (port.out().numRows > 0) {
                schurBlocks.add(
                        new SchurBlock(port.out().numRows, List.of(new Border(member, port.out(), port.in(), null))));
            }
        }
    }

    /** Returns subsystems with the rest of the network left out. Their positions are ascending. */
    static Window alone(OrderedNetwork plant, int... positions) {
        return new Window(plant, positions);
    }

    /** Returns a top part of the elimination tree, against the fronts of the solved parts below it. */
    static Window after(OrderedNetwork plant, SolvedNode[] solved, int... positions) {
        Window window = new Window(plant, positions);
        for (int position : positions) {
            for (int child : plant.tree.children(position)) {
                if (window.memberAt(child) < 0
                        && !solved[child].front().members().isEmpty()) {
                    window.addFront(solved[child].front(), solved);
                }
            }
        }
        return window;
    }

    private int memberAt(int position) {
        return Arrays.binarySearch(positions, position);
    }

    private static @Nullable GainSlot slot(Term term, int member, int index, int actuated) {
        return term.isFree() ? new GainSlot(member, index, actuated, term.bound()) : null;
    }

    private void addLink(int member, int index, Link link) {
        int other = memberAt(link.other());
        if (other >= 0) {
            addFlow(
                    member,
                    other,
                    link.inward(),
                    slot(link.inward(), member, StepSolution.inward(index), positions[member]));
            addFlow(
                    other,
                    member,
                    link.outward(),
                    slot(link.outward(), member, StepSolution.outward(index), link.other()));
        }
    }

    private void addFlow(int to, int from, Term term, @Nullable GainSlot gain) {
        LocalDynamics driven = localDynamics.get(to);
        flows.add(new StateBlock(to, from, term.through(driven.bv(), driven.bu(), states(from), null), gain));
    }

    private void addFront(SchurComplement front, SolvedNode[] solved) {
        isAlone = false;
        List<Border> borders = new ArrayList<>(1);
        List<Member> near = new ArrayList<>(1);
        for (Member node : front.members()) {
            if (isNear(node.position())) {
                near.add(node);
            }
        }
        SchurComplement seen = new SchurComplement(near).narrowed(1);
        for (Member node : seen.members()) {
            for (int neighbour : plant.neighbours(node.position())) {
                int member = memberAt(neighbour);
                if (member >= 0) {
                    borders.add(border(member, node, solved[node.position()]));
                }
            }
        }
        schurBlocks.add(new SchurBlock(seen.width(), borders));
    }

    private boolean isNear(int position) {
        for (int neighbour : plant.neighbours(position)) {
            if (memberAt(neighbour) >= 0) {
                return true;
            }
        }
        return false;
    }

    private Border border(int member, Member node, SolvedNode solved) {
        StepInput stepInput = plant.stepInput(positions[member]);
        LocalDynamics dynamics = localDynamics.get(member);
        int index = stepInput.linkTo(node.position());
        Link link = stepInput.links().get(index);
        DMatrixRMaj factor = node.factor();
        return new Border(
                member,
                inner(factor, link.outward().through(solved.qBv(), solved.qBu(), dynamics.states(), null)),
                Dense.times(link.inward().through(dynamics.bv(), dynamics.bu(), factor.numRows, null), factor),
                new LinkGains(
                        factor,
                        inner(factor, solved.qBu()),
                        slot(link.inward(), member, StepSolution.inward(index), positions[member]),
                        slot(link.outward(), member, StepSolution.outward(index), node.position())));
    }

    /** Returns the gains that are to be chosen. */
    List<GainSlot> gainSlots() {
        Stream<@Nullable GainSlot> ofLinks = schurBlocks.stream()
                .flatMap(block -> block.borders().stream())
                .map(Border::linkGains)
                .filter(Objects::nonNull)
                .flatMap(link -> Stream.of(link.inward(), link.outward()));
        return Stream.concat(flows.stream().map(StateBlock::gain), ofLinks)
                .filter(Objects::nonNull)
                .toList();
    }

    int size() {
        return positions.length;
    }

    int states(int member) {
        return localDynamics.get(member).states();
    }

    /** Returns whether no solved node bears on it, so that its infeasibility is that of the plant. */
    boolean isAlone() {
        return isAlone;
    }

    /** Returns whether its inequality is the goal's own: not a stricter one, and not one that underflow has changed. */
    boolean isExact() {
        return localDynamics.stream().allMatch(dynamics -> dynamics.port().exact() && isOrdinary(dynamics.bu()))
                && flows.stream().allMatch(flow -> isOrdinary(flow.f()));
    }

    private static boolean isOrdinary(DMatrixRMaj matrix) {
        double largest = CommonOps_DDRM.elementMaxAbs(matrix);
        return largest == 0 || (largest > 1 / EXTREME && largest < EXTREME);
    }
}
