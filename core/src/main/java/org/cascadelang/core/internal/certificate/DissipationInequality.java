package org.cascadelang.core.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.certificate.BlockCholesky.Entry;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.problem.Sensing;

/** Rebuilds the dissipation inequality {@code W > 0} from the plant and a candidate alone. */
final class DissipationInequality {
    /** Stays within the stated tolerance where another program's eigenvalues differ from ours. */
    private static final double TOLERANCE = 0.9 * PassivityTolerance.TOLERANCE;

    private final Network network;
    private final Design design;
    private final Candidate candidate;
    private final Optional<PassivityTolerance> rates;
    private final double toleranceCap;

    /** The terms of each {@code F_ij}. In the rows of another owner's node they come multiplied by its storage. */
    private final List<Entry> flow = new ArrayList<>();

    /**
     * @param design the claim, which need not be the network's own
     * @param toleranceCap the most that the goal {@code passive} may be given, as a rate
     */
    DissipationInequality(Network network, Design design, Candidate candidate, double toleranceCap) throws Rejected {
        this.toleranceCap = toleranceCap;
        this.design = design;
        this.network = network;
        this.candidate = candidate;
        rates = design.goal() == Goal.PASSIVE ? Optional.of(new PassivityTolerance(network)) : Optional.empty();
        for (Coupling coupling : network.couplings()) {
            addFlow(coupling.to(), coupling.from(), coupling.h(), false);
        }
        for (Gain gain : candidate.gains()) {
            addFlow(gain.to(), gain.from(), gain.k(), true);
        }
        if (network.downstream().isPresent()) {
            addLink(network.downstream().get());
        }
    }

    private void addLink(Reply reply) throws Rejected {
        for (Coupling coupling : reply.couplings()) {
            if (!coupling.to().equals(reply.name())) {
                addFlow(coupling.to(), coupling.from(), coupling.h(), false);
            }
        }
        flow.add(new Entry(
                network.indexOf(reply.name()),
                network.indexOf(reply.gain().to()),
                QuadMatrix.of(Blocks.resized(
                        reply.qF(), size(reply), size(network.node(reply.gain().to()))))));
    }

    private void addFlow(String to, String from, Matrix term, boolean isGain) throws Rejected {
        Node driven = network.node(to);
        Matrix input;
        if (driven instanceof Subsystem own) {
            input = isGain
                    ? Blocks.besideIdentity(own.bu(), size(own) - own.states())
                    : Blocks.resized(own.bv(), size(own), own.inputs());
        } else if (driven instanceof Handoff upstream) {
            input = isGain ? upstream.qBu() : upstream.qBv();
        } else {
            throw new Rejected(Flaw.CLAIM, to);
        }
        Node driver = network.node(from);
        QuadMatrix read =
                isGain ? onState(term, driver) : QuadMatrix.of(Blocks.resized(term, term.rows(), size(driver)));
        flow.add(new Entry(
                network.indexOf(to), network.indexOf(from), QuadMatrix.of(input).times(read)));
    }

    /** Returns a gain on {@code [m; c; r]} as one on {@code [x; c]}. */
    private QuadMatrix onState(Matrix k, Node read) {
        if (!(read instanceof Subsystem own) || own.measured().isEmpty()) {
            return QuadMatrix.of(Blocks.resized(k, k.rows(), size(read)));
        }
        Matrix sensing = Blocks.besideIdentity(own.measured().get().matrix(), size(own) - own.states());
        return QuadMatrix.of(Blocks.resized(k, k.rows(), sensing.rows())).times(QuadMatrix.of(sensing));
    }

    /** Returns the length of {@code [x; c]}. */
    private int size(Node node) {
        return node.states()
                + (node instanceof Subsystem
                        ? candidate.law().size(node.name())
                        : Sensing.foreignControllerStates(node));
    }

    private QuadMatrix bw(Subsystem s) {
        return QuadMatrix.of(Blocks.resized(s.bw(), size(s), s.ports()));
    }

    private QuadMatrix c(Subsystem s) {
        return QuadMatrix.of(Blocks.resized(s.c(), s.ports(), size(s)));
    }

    /** Returns W for a block-diagonal storage, with a cell for each node. */
    BlockCholesky local() throws Rejected {
        List<Node> nodes = network.nodes();
        List<QuadMatrix> metric = new ArrayList<>();
        List<QuadMatrix> own = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int n = size(nodes.get(i));
            metric.add(nodes.get(i) instanceof Subsystem ? storage(i) : QuadMatrix.of(promise(nodes.get(i))));
            own.add(new QuadMatrix(n, n));
        }
        List<Entry> links = new ArrayList<>();
        for (Entry term : flow) {
            if (term.row() == term.column()) {
                own.get(term.row()).add(1, 0, 0, term.block());
            } else {
                QuadMatrix work = work(term.row(), metric.get(term.row()), term.block());
                links.add(new Entry(
                        term.row(), term.column(), new QuadMatrix(work.rows, work.columns).add(-1, 0, 0, work)));
            }
        }
        List<QuadMatrix> diagonal = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Subsystem s) {
                QuadMatrix f = own.get(i).add(1, 0, 0, QuadMatrix.of(s.a()));
                StorageBlock cell = new StorageBlock(metric.get(i), f, bw(s), c(s), QuadMatrix.of(s.d()));
                diagonal.add(dissipation(cell, rates.isPresent() ? rates.get().of(i) : 0, s.name()));
            } else {
                diagonal.add(metric.get(i).copy().addMirrored(-1, 0, 0, own.get(i)));
            }
        }
        return new BlockCholesky(diagonal, links, metric);
    }

    private QuadMatrix work(int node, QuadMatrix q, QuadMatrix f) {
        return network.nodes().get(node) instanceof Subsystem ? q.times(f) : f;
    }

    /** Returns {@code Q_to F_to,from} for one of our own subsystems. */
    QuadMatrix work(int to, int from) throws Rejected {
        QuadMatrix f = new QuadMatrix(
                size(network.nodes().get(to)), size(network.nodes().get(from)));
        flow.stream()
                .filter(term -> term.row() == to && term.column() == from)
                .forEach(term -> f.add(1, 0, 0, term.block()));
        return storage(to).times(f);
    }

    /** Returns W for a storage across subsystems, as one cell. */
    BlockCholesky whole() throws Rejected {
        List<Subsystem> subsystems = network.subsystems();
        if (subsystems.size() < network.nodes().size()) {
            throw new Rejected(Flaw.CLAIM);
        }
        int[] x = new int[subsystems.size() + 1];
        int[] w = new int[x.length];
        for (int i = 0; i < subsystems.size(); i++) {
            x[i + 1] = x[i] + size(subsystems.get(i));
            w[i + 1] = w[i] + subsystems.get(i).ports();
        }
        int n = x[subsystems.size()];
        int p = w[subsystems.size()];
        StorageBlock cell = new StorageBlock(
                new QuadMatrix(n, n),
                new QuadMatrix(n, n),
                new QuadMatrix(n, p),
                new QuadMatrix(p, n),
                new QuadMatrix(p, p));
        for (int i = 0; i < subsystems.size(); i++) {
            Subsystem s = subsystems.get(i);
            cell.q().add(1, x[i], x[i], storage(i));
            cell.f().add(1, x[i], x[i], QuadMatrix.of(s.a()));
            cell.bw().add(1, x[i], w[i], QuadMatrix.of(s.bw()));
            cell.c().add(1, w[i], x[i], QuadMatrix.of(s.c()));
            cell.d().add(1, w[i], w[i], QuadMatrix.of(s.d()));
        }
        flow.forEach(term -> cell.f().add(1, x[term.row()], x[term.column()], term.block()));
        for (CrossStorage cross : candidate.crossStorage()) {
            int to = network.indexOf(cross.to());
            int from = network.indexOf(cross.from());
            if (to == from || cross.q().rows() != x[to + 1] - x[to] || cross.q().columns() != x[from + 1] - x[from]) {
                throw new Rejected(Flaw.STORAGE, cross.to());
            }
            cell.q().addMirrored(1, x[to], x[from], QuadMatrix.of(cross.q()));
        }
        if (!BlockCholesky.isPositive(cell.q())) {
            throw new Rejected(Flaw.STORAGE);
        }
        QuadMatrix dissipation =
                dissipation(cell, rates.map(PassivityTolerance::least).orElse(0.0));
        return new BlockCholesky(List.of(dissipation), List.of(), List.of(cell.q()));
    }

    private QuadMatrix dissipation(StorageBlock cell, double rate, String... names) throws Rejected {
        return cell.dissipation(design, candidate.gamma().orElse(0), Math.min(TOLERANCE * rate, toleranceCap))
                .orElseThrow(() -> new Rejected(Flaw.PORT, names));
    }

    private QuadMatrix storage(int node) throws Rejected {
        Node owner = network.nodes().get(node);
        Matrix q = candidate.storage().get(network.upstream().isPresent() ? node - 1 : node);
        if (q.rows() == size(owner) && isSymmetric(q)) {
            QuadMatrix storage = QuadMatrix.of(q);
            if (BlockCholesky.isPositive(storage)) {
                return storage;
            }
        }
        throw new Rejected(Flaw.STORAGE, owner.name());
    }

    private static Matrix promise(Node foreign) throws Rejected {
        Matrix m = foreign instanceof Handoff upstream ? upstream.m() : ((Reply) foreign).m();
        if (!isSymmetric(m)) {
            throw new Rejected(Flaw.CLAIM, foreign.name());
        }
        return m;
    }

    private static boolean isSymmetric(Matrix matrix) {
        boolean symmetric = matrix.rows() == matrix.columns();
        for (int i = 0; symmetric && i < matrix.rows(); i++) {
            for (int j = 0; j < i; j++) {
                symmetric &= matrix.get(i, j) == matrix.get(j, i);
            }
        }
        return symmetric;
    }
}
