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
import org.cascadelang.core.internal.certificate.Form.Entry;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.model.Rates;

/** Rebuilds the dissipation inequality {@code W > 0} from the plant and a proposal alone. */
final class ClosedLoop {
    /** Stays within the stated tolerance where another program's eigenvalues differ from ours. */
    private static final double TOLERANCE = 0.9 * Rates.TOLERANCE;

    private final Network network;
    private final Design design;
    private final Proposal proposal;
    private final Optional<Rates> rates;

    /** The terms of each {@code F_ij}. In the rows of another owner's node they come multiplied by its storage. */
    private final List<Entry> flow = new ArrayList<>();

    /** @param design the claim, which need not be the network's own */
    ClosedLoop(Network network, Design design, Proposal proposal) throws Rejected {
        this.design = design;
        this.network = network;
        this.proposal = proposal;
        rates = design.goal() == Goal.PASSIVE ? Optional.of(new Rates(network)) : Optional.empty();
        for (Coupling coupling : network.couplings()) {
            addFlow(coupling.to(), coupling.from(), coupling.h(), false);
        }
        for (Gain gain : proposal.gains()) {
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
                network.indexOf(reply.name()), network.indexOf(reply.gain().to()), Precise.of(reply.qF())));
    }

    private void addFlow(String to, String from, Matrix term, boolean isGain) throws Rejected {
        Node driven = network.node(to);
        Matrix input;
        if (driven instanceof Subsystem own) {
            input = isGain ? own.bu() : own.bv();
        } else if (driven instanceof Handoff upstream) {
            input = isGain ? upstream.qBu() : upstream.qBv();
        } else {
            throw new Rejected(Flaw.CLAIM, to);
        }
        flow.add(new Entry(
                network.indexOf(to), network.indexOf(from), Precise.of(input).times(Precise.of(term))));
    }

    /** Returns W for a block-diagonal storage, with a cell for each node. */
    Form local() throws Rejected {
        List<Node> nodes = network.nodes();
        List<Precise> metric = new ArrayList<>();
        List<Precise> own = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int n = nodes.get(i).states();
            metric.add(nodes.get(i) instanceof Subsystem ? storage(i) : Precise.of(promise(nodes.get(i))));
            own.add(new Precise(n, n));
        }
        List<Entry> links = new ArrayList<>();
        for (Entry term : flow) {
            if (term.row() == term.column()) {
                own.get(term.row()).add(1, 0, 0, term.block());
            } else {
                Precise work = work(term.row(), metric.get(term.row()), term.block());
                links.add(
                        new Entry(term.row(), term.column(), new Precise(work.rows, work.columns).add(-1, 0, 0, work)));
            }
        }
        List<Precise> diagonal = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Subsystem s) {
                Precise f = own.get(i).add(1, 0, 0, Precise.of(s.a()));
                Cell cell = new Cell(metric.get(i), f, Precise.of(s.bw()), Precise.of(s.c()), Precise.of(s.d()));
                diagonal.add(dissipation(cell, rates.isPresent() ? rates.get().of(i) : 0, s.name()));
            } else {
                diagonal.add(metric.get(i).copy().addMirrored(-1, 0, 0, own.get(i)));
            }
        }
        return new Form(diagonal, links, metric);
    }

    private Precise work(int node, Precise q, Precise f) {
        return network.nodes().get(node) instanceof Subsystem ? q.times(f) : f;
    }

    /** Returns {@code Q_to F_to,from} for one of our own subsystems. */
    Precise work(int to, int from) throws Rejected {
        Precise f = new Precise(
                network.nodes().get(to).states(), network.nodes().get(from).states());
        flow.stream()
                .filter(term -> term.row() == to && term.column() == from)
                .forEach(term -> f.add(1, 0, 0, term.block()));
        return storage(to).times(f);
    }

    /** Returns W for a storage across subsystems, as one cell. */
    Form whole() throws Rejected {
        List<Subsystem> subsystems = network.subsystems();
        if (subsystems.size() < network.nodes().size()) {
            throw new Rejected(Flaw.CLAIM);
        }
        int[] x = new int[subsystems.size() + 1];
        int[] w = new int[x.length];
        for (int i = 0; i < subsystems.size(); i++) {
            x[i + 1] = x[i] + subsystems.get(i).states();
            w[i + 1] = w[i] + subsystems.get(i).ports();
        }
        int n = x[subsystems.size()];
        int p = w[subsystems.size()];
        Cell cell =
                new Cell(new Precise(n, n), new Precise(n, n), new Precise(n, p), new Precise(p, n), new Precise(p, p));
        for (int i = 0; i < subsystems.size(); i++) {
            Subsystem s = subsystems.get(i);
            cell.q().add(1, x[i], x[i], storage(i));
            cell.f().add(1, x[i], x[i], Precise.of(s.a()));
            cell.bw().add(1, x[i], w[i], Precise.of(s.bw()));
            cell.c().add(1, w[i], x[i], Precise.of(s.c()));
            cell.d().add(1, w[i], w[i], Precise.of(s.d()));
        }
        flow.forEach(term -> cell.f().add(1, x[term.row()], x[term.column()], term.block()));
        for (CrossStorage cross : proposal.crossStorage()) {
            int to = network.indexOf(cross.to());
            int from = network.indexOf(cross.from());
            if (to == from || cross.q().rows() != x[to + 1] - x[to] || cross.q().columns() != x[from + 1] - x[from]) {
                throw new Rejected(Flaw.STORAGE, cross.to());
            }
            cell.q().addMirrored(1, x[to], x[from], Precise.of(cross.q()));
        }
        if (!Form.isPositive(cell.q())) {
            throw new Rejected(Flaw.STORAGE);
        }
        Precise dissipation = dissipation(cell, rates.map(Rates::least).orElse(0.0));
        return new Form(List.of(dissipation), List.of(), List.of(cell.q()));
    }

    private Precise dissipation(Cell cell, double rate, String... names) throws Rejected {
        return cell.dissipation(design, proposal.gamma().orElse(0), TOLERANCE * rate)
                .orElseThrow(() -> new Rejected(Flaw.PORT, names));
    }

    private Precise storage(int node) throws Rejected {
        Node owner = network.nodes().get(node);
        Matrix q = proposal.storage().get(network.upstream().isPresent() ? node - 1 : node);
        if (q.rows() == owner.states() && isSymmetric(q)) {
            Precise storage = Precise.of(q);
            if (Form.isPositive(storage)) {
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
