package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.synthesis.Dense.inner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.internal.synthesis.Front.Member;
import org.cascadelang.core.internal.synthesis.Site.Link;
import org.cascadelang.core.internal.synthesis.Site.Term;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Subsystems that are solved together: one for a step, a few for a repair, or all. They are its members, and go by
 * their index in it. Everything is in the plant's units.
 */
final class Window {
    /** A gain to choose, and where it goes in the {@link Choice} of a member. */
    record Slot(int member, int index, int actuated, double bound) {}

    /** The block {@code F_to,from} without free gains. */
    record Flow(int to, int from, DMatrixRMaj f, @Nullable Slot gain) {}

    /** Rows that are the identity in W: a whitened front, or the worst disturbance of a port. */
    record Anchor(int size, List<Touch> touches) {}

    /** The block {@code -(out X + in')} between an anchor and a member, and the link that it stands for, if any. */
    record Touch(
            int member,
            DMatrixRMaj out,
            DMatrixRMaj in,
            @Nullable Reach reach) {}

    /**
     * The gains between a member and a solved node.
     *
     * @param factor the solved node's state, from the anchor's
     * @param drive the effect of its controls on the anchor
     */
    record Reach(
            DMatrixRMaj factor,
            DMatrixRMaj drive,
            @Nullable Slot inward,
            @Nullable Slot outward) {}

    /** Beyond this, the fourth power of an entry leaves the range of doubles. */
    private static final double EXTREME = 1e75;

    final Plant plant;
    final int[] positions;
    final List<Body> bodies = new ArrayList<>();
    final List<Flow> flows = new ArrayList<>();
    final List<Anchor> anchors = new ArrayList<>();
    private boolean isAlone = true;

    private Window(Plant plant, int[] positions) throws Impasse {
        this.plant = plant;
        this.positions = positions;
        for (int member = 0; member < positions.length; member++) {
            Body body = plant.body(positions[member]);
            bodies.add(body);
            Site site = plant.site(positions[member]);
            flows.add(new Flow(member, member, body.f(), slot(site.own(), member, Choice.OWN, positions[member])));
            for (int index = 0; index < site.links().size(); index++) {
                addLink(member, index, site.links().get(index));
            }
            Port port = body.port();
            if (port.out().numRows > 0) {
                anchors.add(new Anchor(port.out().numRows, List.of(new Touch(member, port.out(), port.in(), null))));
            }
        }
    }

    /** Returns subsystems with the rest of the network left out. Their positions are ascending. */
    static Window alone(Plant plant, int... positions) throws Impasse {
        return new Window(plant, positions);
    }

    /** Returns a top part of the elimination tree, against the fronts of the solved parts below it. */
    static Window after(Plant plant, Solved[] solved, int... positions) throws Impasse {
        Window window = new Window(plant, positions);
        for (int position : positions) {
            for (int child : plant.tree.children(position)) {
                if (window.memberAt(child) < 0) {
                    window.addFront(solved[child].front(), solved);
                }
            }
        }
        return window;
    }

    private int memberAt(int position) {
        return Arrays.binarySearch(positions, position);
    }

    private static @Nullable Slot slot(Term term, int member, int index, int actuated) {
        return term.isFree() ? new Slot(member, index, actuated, term.bound()) : null;
    }

    private void addLink(int member, int index, Link link) {
        int other = memberAt(link.other());
        if (other >= 0) {
            addFlow(member, other, link.inward(), slot(link.inward(), member, Choice.inward(index), positions[member]));
            addFlow(other, member, link.outward(), slot(link.outward(), member, Choice.outward(index), link.other()));
        }
    }

    private void addFlow(int to, int from, Term term, @Nullable Slot gain) {
        Body driven = bodies.get(to);
        flows.add(new Flow(to, from, term.through(driven.bv(), driven.bu(), states(from), null), gain));
    }

    private void addFront(Front front, Solved[] solved) {
        isAlone = false;
        List<Touch> touches = new ArrayList<>(1);
        List<Member> near = new ArrayList<>(1);
        for (Member node : front.members()) {
            if (isNear(node.position())) {
                near.add(node);
            }
        }
        Front seen = new Front(near).narrowed(1);
        for (Member node : seen.members()) {
            for (int neighbour : plant.neighbours(node.position())) {
                int member = memberAt(neighbour);
                if (member >= 0) {
                    touches.add(touch(member, node, solved[node.position()]));
                }
            }
        }
        anchors.add(new Anchor(seen.width(), touches));
    }

    private boolean isNear(int position) {
        for (int neighbour : plant.neighbours(position)) {
            if (memberAt(neighbour) >= 0) {
                return true;
            }
        }
        return false;
    }

    private Touch touch(int member, Member node, Solved solved) {
        Site site = plant.site(positions[member]);
        Body body = bodies.get(member);
        int index = site.linkTo(node.position());
        Link link = site.links().get(index);
        DMatrixRMaj factor = node.factor();
        return new Touch(
                member,
                inner(factor, link.outward().through(solved.qBv(), solved.qBu(), body.states(), null)),
                Dense.times(link.inward().through(body.bv(), body.bu(), factor.numRows, null), factor),
                new Reach(
                        factor,
                        inner(factor, solved.qBu()),
                        slot(link.inward(), member, Choice.inward(index), positions[member]),
                        slot(link.outward(), member, Choice.outward(index), node.position())));
    }

    int size() {
        return positions.length;
    }

    int states(int member) {
        return bodies.get(member).states();
    }

    /** Returns whether no solved node bears on it, so that its infeasibility is that of the plant. */
    boolean isAlone() {
        return isAlone;
    }

    /** Returns whether its inequality is the goal's own: not a stricter one, and not one that underflow has changed. */
    boolean isExact() {
        return bodies.stream().allMatch(body -> body.port().exact() && isOrdinary(body.bu()))
                && flows.stream().allMatch(flow -> isOrdinary(flow.f()));
    }

    private static boolean isOrdinary(DMatrixRMaj matrix) {
        double largest = CommonOps_DDRM.elementMaxAbs(matrix);
        return largest == 0 || (largest > 1 / EXTREME && largest < EXTREME);
    }
}
