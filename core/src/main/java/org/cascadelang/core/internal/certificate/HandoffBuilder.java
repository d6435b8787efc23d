package org.cascadelang.core.internal.certificate;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.problem.Sensing;

/** What a certificate promises to other owners. Its arithmetic is the checker's, and it rounds towards safety. */
public final class HandoffBuilder {
    /** A promised messenger is this much smaller, which covers the rounding of the products that go with it. */
    private static final double SHAVE = 1e-13;

    private final Certificate certificate;
    private final Network network;
    private final double toleranceCap;

    /** @throws IllegalStateException if the storage is not block diagonal */
    public HandoffBuilder(Certificate certificate) {
        // Neither owner knows the poles of the joined network.
        this(certificate, PassivityTolerance.cap(certificate.network().design(), () -> 0));
    }

    /** Returns the hand-off with the whole tolerance of {@code passive} in it, by whose hash a reply of format 1 names it. */
    public static Handoff ofFormatOne(Certificate certificate) {
        return new HandoffBuilder(certificate, Double.POSITIVE_INFINITY).handoff();
    }

    private HandoffBuilder(Certificate certificate, double toleranceCap) {
        this.toleranceCap = toleranceCap;
        if (!certificate.isLocal()) {
            throw new IllegalStateException("The certificate's storage spans several subsystems, so no single one can"
                    + " speak for it. Allow feedback, so that a local certificate can be designed.");
        }
        this.certificate = certificate;
        network = certificate.network();
    }

    /** Returns what the next owner needs to append to the last subsystem. */
    public Handoff handoff() {
        Design design = network.design();
        if (network.downstream().isPresent()) {
            throw new IllegalStateException("The hand-off has been answered already, by "
                    + network.downstream().get().name() + ". Remove that downstream to hand off anew.");
        }
        if (design.goal() == Goal.L2_GAIN && design.gamma().isEmpty()) {
            throw new IllegalStateException("The smallest gamma leaves nothing for the next owner. State the gamma"
                    + " that the whole network is to reach.");
        }
        if (Claim.of(design).admitsGrowth()) {
            throw new IllegalStateException("With a negative outputIndex, the two owners' certificates would not show"
                    + " that the joined network is stable. Use an outputIndex of 0 or more.");
        }
        if (design.goal() == Goal.PASSIVE && design.decay() == 0 && Sensing.mustSettle(network)) {
            throw new IllegalStateException(
                    "With measure or regulate, every motion must die out, which two certificates of goal = passive would not show for the joined network. Hand off a design with goal = stable or l2Gain.");
        }
        int index = network.nodes().size() - 1;
        Subsystem last = (Subsystem) network.nodes().get(index);
        QuadMatrix q = QuadMatrix.of(
                certificate.candidate().storage().get(network.subsystems().size() - 1));
        int size = q.rows;
        if (last.measured().isPresent() && size == last.states()) {
            throw new IllegalStateException("A hand-off cannot say that only some states of " + last.name()
                    + " have sensors, unless its controller has states. Hand off a subsystem without a measure line.");
        }
        GainStructure structure = new GainStructure(network);
        Matrix m = messenger(index, node -> true);
        Matrix qBv = q.times(QuadMatrix.of(Blocks.resized(last.bv(), size, last.inputs())))
                .rounded();
        Matrix qBu = structure.takesAnotherTerm(index) && Sensing.isStateFeedback(network)
                ? q.times(QuadMatrix.of(last.bu())).rounded()
                : Matrix.zeros(size, last.controls());
        return new Handoff(last.name(), "", design, last.signals(), last.x0(), m, qBv, qBu, structure.bound(index))
                .fingerprinted();
    }

    /** Returns what the previous owner needs back. */
    public Reply reply() {
        Handoff upstream =
                network.upstream().orElseThrow(() -> new IllegalStateException("There is no upstream to reply to."));
        List<Coupling> couplings = network.couplings().stream()
                .filter(term -> term.to().equals(upstream.name()) || term.from().equals(upstream.name()))
                .toList();
        Subsystem newcomer = newcomer(upstream, couplings);
        Gain gain = certificate.candidate().gains().stream()
                .filter(term -> term.to().equals(upstream.name()))
                .findFirst()
                .orElse(new Gain(
                        upstream.name(), newcomer.name(), Matrix.zeros(upstream.controls(), newcomer.states())));
        int index = network.indexOf(newcomer.name());
        try {
            Matrix work = loop().work(index, 0).rounded();
            Matrix qF = Blocks.resized(work, work.rows(), upstream.states());
            Matrix m = messenger(index, node -> node > 0);
            return new Reply(
                    newcomer.name(),
                    upstream.fingerprint(),
                    newcomer.signals(),
                    newcomer.x0(),
                    couplings,
                    gain,
                    m,
                    qF,
                    Optional.of(upstream));
        } catch (Rejected rejected) {
            throw passedBefore(rejected);
        }
    }

    private Subsystem newcomer(Handoff upstream, List<Coupling> couplings) {
        Stream<String> readers = certificate.candidate().gains().stream()
                .filter(term -> term.to().equals(upstream.name()) || term.from().equals(upstream.name()))
                .flatMap(term -> Stream.of(term.to(), term.from()));
        List<String> linked = Stream.concat(
                        couplings.stream().flatMap(term -> Stream.of(term.to(), term.from())), readers)
                .filter(name -> !name.equals(upstream.name()))
                .distinct()
                .toList();
        if (linked.size() != 1 || !(network.node(linked.get(0)) instanceof Subsystem newcomer)) {
            throw new IllegalStateException("A reply describes one link, but " + upstream.name() + " is linked with "
                    + (linked.isEmpty() ? "no subsystem" : String.join(" and ", linked)) + ".");
        }
        return newcomer;
    }

    /** Returns what some nodes dissipate, as seen from one of them. */
    private Matrix messenger(int node, IntPredicate includes) {
        try {
            BlockCholesky form = loop().local();
            BlockCholesky.Pivots pivots =
                    form.eliminate(form.order(LeastDegree.ANY, node), includes, cell -> 0, true, () -> {});
            if (!pivots.arePositive()) {
                throw new IllegalStateException("The certificate has too little margin to promise any of it.");
            }
            return pivots.blocks().get(node).roundedDown(SHAVE);
        } catch (Rejected rejected) {
            throw passedBefore(rejected);
        }
    }

    private DissipationInequality loop() throws Rejected {
        return new DissipationInequality(network, network.design(), certificate.candidate(), toleranceCap);
    }

    private static AssertionError passedBefore(Rejected rejected) {
        return new AssertionError("a certificate failed its second check: " + rejected.rejection, rejected);
    }
}
