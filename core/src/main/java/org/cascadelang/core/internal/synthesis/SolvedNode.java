package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Step;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.synthesis.SchurComplement.Member;
import org.cascadelang.core.internal.synthesis.StepInput.Link;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A node after its step. Later steps read only {@code qBv}, {@code qBu} and the front.
 *
 * @param gains those that its step chose, in both directions
 */
record SolvedNode(
        Step step,
        DMatrixRMaj q,
        DMatrixRMaj m,
        List<Gain> gains,
        DMatrixRMaj qBv,
        DMatrixRMaj qBu,
        SchurComplement front) {

    /**
     * A messenger gives up this share of its terms. Along a tight chain its error grows from step to step, and this
     * keeps that error on the safe side.
     */
    private static final double ROUNDING = 2e-14;

    /** Stands in for a node that has not been solved, and takes nothing from the nodes after it. */
    static SolvedNode leftOut() {
        DMatrixRMaj none = new DMatrixRMaj(0, 0);
        return new SolvedNode(Step.P1, none, none, List.of(), none, none, new SchurComplement(List.of()));
    }

    /** Returns whether the two are alike bit for bit. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(@Nullable SolvedNode other) {
        return this == other
                || (other != null
                        && step == other.step
                        && Dense.isSame(m, other.m)
                        && Dense.isSame(q, other.q)
                        && Dense.isSame(qBv, other.qBv)
                        && Dense.isSame(qBu, other.qBu)
                        && gains.equals(other.gains)
                        && front.isSameAs(other.front));
    }

    /** Empty if our additions to the upstream's self-coupling use up its messenger. */
    static Optional<SolvedNode> upstream(Handoff handoff, StepInput.Term added) {
        DMatrixRMaj qBv = Dense.of(handoff.qBv());
        DMatrixRMaj qBu = Dense.of(handoff.qBu());
        DMatrixRMaj m =
                minus(Dense.of(handoff.m()), Dense.plusTranspose(added.through(qBv, qBu, handoff.states(), null)));
        return Optional.ofNullable(Dense.inverseRoot(m))
                .map(root -> new SchurComplement(List.of(new Member(0, Dense.transpose(root)))))
                .map(front -> new SolvedNode(Step.LOCKED, new DMatrixRMaj(0, 0), m, List.of(), qBv, qBu, front));
    }

    /** Computes the messenger of a choice, from the doubles as they are stored. Empty unless it is positive. */
    static Optional<SolvedNode> of(
            OrderedNetwork plant, SolvedNode[] earlier, int position, StepSolution choice, Step step) {
        StepInput stepInput = plant.stepInput(position);
        LocalDynamics dynamics = plant.dynamics(position);
        DMatrixRMaj qBv = times(choice.q, dynamics.bv());
        DMatrixRMaj qBu = times(choice.q, dynamics.bu());
        DMatrixRMaj m = ownDissipation(dynamics, choice);
        int[] children = plant.tree.children(position);
        DMatrixRMaj[] draws = new DMatrixRMaj[children.length];
        for (int c = 0; c < children.length; c++) {
            SchurComplement front = earlier[children[c]].front();
            draws[c] = new DMatrixRMaj(front.width(), stepInput.states());
            for (Member member : front.members()) {
                int index = stepInput.linkTo(member.position());
                if (index >= 0) {
                    Link link = stepInput.links().get(index);
                    SolvedNode other = earlier[member.position()];
                    // R = Q_p F_pi + F_ip' Q_i
                    DMatrixRMaj r = plus(
                            link.outward()
                                    .through(
                                            other.qBv,
                                            other.qBu,
                                            stepInput.states(),
                                            choice.gains[StepSolution.outward(index)]),
                            Dense.transpose(link.inward()
                                    .through(qBv, qBu, other.m.numRows, choice.gains[StepSolution.inward(index)])));
                    Dense.addAt(draws[c], 0, 0, inner(member.factor(), r));
                }
            }
            m = minus(m, inner(draws[c], draws[c]));
        }
        DMatrixRMaj root = Dense.inverseRoot(m);
        if (root == null || Dense.root(choice.q) == null) {
            return Optional.empty();
        }
        SchurComplement front = front(plant, earlier, position, draws, Dense.transpose(root));
        return Optional.of(new SolvedNode(step, choice.q, m, gains(plant, position, choice), qBv, qBu, front));
    }

    private static DMatrixRMaj ownDissipation(LocalDynamics dynamics, StepSolution choice) {
        DMatrixRMaj own = choice.gains[StepSolution.OWN];
        DMatrixRMaj f = own == null ? dynamics.f() : plus(dynamics.f(), times(dynamics.bu(), own));
        DMatrixRMaj work =
                times(choice.q, plus(f, Dense.scaled(0.5, times(dynamics.port().loss(), choice.q))));
        DMatrixRMaj s = Dense.scaled(-1, Dense.plusTranspose(work));
        for (int k = 0; k < s.numRows; k++) {
            for (int l = 0; l < s.numRows; l++) {
                s.add(k, k, -ROUNDING * Math.abs(choice.q.get(k, l) * f.get(l, k)));
            }
        }
        if (dynamics.port().out().numRows == 0) {
            return s;
        }
        DMatrixRMaj leak = plus(dynamics.port().out(), inner(dynamics.port().in(), choice.q));
        return minus(s, inner(leak, leak));
    }

    /** Borders {@code inv(W)} with the new node, and drops the nodes that have no unsolved neighbour left. */
    private static SchurComplement front(
            OrderedNetwork plant, SolvedNode[] earlier, int position, DMatrixRMaj[] draws, DMatrixRMaj own) {
        int[] children = plant.tree.children(position);
        int[] lefts = new int[children.length + 1];
        for (int c = 0; c < children.length; c++) {
            SchurComplement front = earlier[children[c]].front();
            boolean staysOpen = false;
            for (Member member : front.members()) {
                staysOpen |= plant.reachesPast(member.position(), position);
            }
            lefts[c + 1] = lefts[c] + (staysOpen ? front.width() : 0);
        }
        int inherited = lefts[children.length];
        List<Member> members = new ArrayList<>(1);
        for (int c = 0; c < children.length; c++) {
            for (Member member : earlier[children[c]].front().members()) {
                if (plant.reachesPast(member.position(), position)) {
                    DMatrixRMaj factor = new DMatrixRMaj(member.factor().numRows, inherited + own.numCols);
                    Dense.addAt(factor, 0, lefts[c], member.factor());
                    Dense.addAt(factor, 0, inherited, times(times(member.factor(), draws[c]), own));
                    members.add(new Member(member.position(), factor));
                }
            }
        }
        members.add(new Member(position, Dense.sideBySide(new DMatrixRMaj(own.numRows, inherited), own)));
        return new SchurComplement(members).narrowed(2);
    }

    private static List<Gain> gains(OrderedNetwork plant, int position, StepSolution choice) {
        List<Gain> gains = new ArrayList<>(0);
        StepInput stepInput = plant.stepInput(position);
        String name = stepInput.subsystem().name();
        addGain(gains, name, name, choice.gains[StepSolution.OWN]);
        for (int index = 0; index < stepInput.links().size(); index++) {
            String other = plant.node(stepInput.links().get(index).other()).name();
            addGain(gains, name, other, choice.gains[StepSolution.inward(index)]);
            addGain(gains, other, name, choice.gains[StepSolution.outward(index)]);
        }
        return gains;
    }

    private static void addGain(List<Gain> gains, String to, String from, @Nullable DMatrixRMaj k) {
        if (k != null) {
            Gain gain = new Gain(to, from, Dense.toMatrix(k));
            if (!gain.k().isZero()) {
                gains.add(gain);
            }
        }
    }
}
