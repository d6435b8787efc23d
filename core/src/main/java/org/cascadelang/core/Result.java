package org.cascadelang.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.HandoffBuilder;
import org.cascadelang.core.internal.decision.Decision;
import org.cascadelang.core.internal.decision.Reason;
import org.cascadelang.core.internal.decision.Remark;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.wording.Findings;

/** The immutable answer about a network. Only the independent checker can make one that is certified. */
public final class Result {
    private final Network network;
    private final Decision decision;
    private final Optional<Certificate> certificate;
    private final List<Finding> findings;
    private final Map<String, Stage> stagesByName = new HashMap<>();

    Result(Network network, Decision decision) {
        if (decision instanceof Decision.Certified claimed && !claimed.coversRangesOf(network)) {
            throw new IllegalStateException("a certificate of the nominal plant does not cover its ranges");
        }
        certificate = decision instanceof Decision.Certified certified
                ? Optional.of(certified.certificate())
                : Optional.empty();
        findings = List.copyOf(Findings.of(network, decision));
        this.network = network.hasRanges()
                ? network
                : certificate.map(Certificate::network).orElse(network);
        this.decision = decision;
        decision.stages().forEach(stage -> stagesByName.put(stage.name(), stage));
    }

    /** Returns the network that was solved. */
    public Network network() {
        return network;
    }

    /** Returns the verdict. */
    public Verdict verdict() {
        return decision.verdict();
    }

    /** Returns whether the verdict is {@link Verdict#CERTIFIED}. */
    public boolean isCertified() {
        return verdict() == Verdict.CERTIFIED;
    }

    /** Returns a stage for each subsystem, in order; without a certificate, for those solved before the failure. */
    public List<Stage> stages() {
        return Collections.unmodifiableList(decision.stages());
    }

    /** Returns the stage of one subsystem. */
    public Optional<Stage> stage(String subsystem) {
        return Optional.ofNullable(stagesByName.get(subsystem));
    }

    /** Returns each non-zero gain of {@code u = + K x}, fixed ones included. Empty without a certificate. */
    public List<Gain> gains() {
        return law().gains();
    }

    /**
     * Returns the gains that run once a period, {@code [u_i(k); c_i(k+1)] = sum_j K_ij [m_j; c_j; r_j](k)}. They equal
     * {@link #gains()} where no controller has states. Empty where one has, and the design has no period.
     */
    public List<Gain> sampledGains() {
        return law().sampledGains();
    }

    /** Returns the states of a subsystem's controller, which are none for plain state feedback. */
    public ControllerStates controllerStates(String subsystem) {
        return law().states()
                .getOrDefault(
                        subsystem, ControllerStates.none(network.node(subsystem).controls()));
    }

    /** Returns the storage across subsystems, once for each pair. Empty for a local certificate. */
    public List<CrossStorage> crossStorage() {
        return candidate().map(Candidate::crossStorage).orElse(List.of());
    }

    /** Returns the decay rate that is proved. */
    public double decay() {
        return isCertified() ? network.design().decay() : 0;
    }

    /** Returns, for strict passivity, the epsilon of {@code dV/dt <= supply - epsilon x'x}. */
    public OptionalDouble epsilon() {
        return certificate.map(Certificate::epsilon).orElse(OptionalDouble.empty());
    }

    /** Returns, for {@link Goal#L2_GAIN}, the bound that is proved. */
    public OptionalDouble gamma() {
        return candidate()
                .filter(proved -> network.design().goal() == Goal.L2_GAIN)
                .map(Candidate::gamma)
                .orElse(OptionalDouble.empty());
    }

    /**
     * Returns the cost as a multiple of the best central controller's, {@code tr(P inv(P*)) / n}, in continuous time.
     * Empty without a cost or a certificate, beyond 400 states, and where another owner's dynamics are part of the loop.
     */
    public OptionalDouble costRatio() {
        List<Remark> remarks = decision instanceof Decision.Certified certified ? certified.remarks() : List.of();
        return remarks.stream()
                .filter(Remark.CostRatio.class::isInstance)
                .mapToDouble(remark -> ((Remark.CostRatio) remark).ratio())
                .findFirst();
    }

    /** Returns values in the ranges that break the design, for {@link Engine#solveAt}. Those left out are nominal. */
    public Optional<Map<String, Double>> breakingValues() {
        return overRanges().flatMap(Reason.OverRanges::breakingValues);
    }

    /** Returns, where the ranges have no certificate, a fraction of them about the nominal values that has one. */
    public OptionalDouble certifiableFraction() {
        return overRanges().map(Reason.OverRanges::fraction).orElse(OptionalDouble.empty());
    }

    private Optional<Reason.OverRanges> overRanges() {
        return decision instanceof Decision.Failed failed && failed.reason() instanceof Reason.OverRanges reason
                ? Optional.of(reason)
                : Optional.empty();
    }

    /** Returns the reasons and remarks. Without a certificate, at least one is an error. */
    public List<Finding> findings() {
        return findings;
    }

    /**
     * Returns the lock that pins this result.
     *
     * @throws IllegalStateException without a certificate
     */
    public Lock lock() {
        return requireCertificate().candidate().asLock(network);
    }

    /**
     * Returns what the next owner needs to append to the last subsystem.
     *
     * @throws IllegalStateException with a message for the user, if there is no local certificate
     */
    public Handoff handoff() {
        return handoffBuilder().handoff();
    }

    /**
     * Returns what the previous owner needs back.
     *
     * @throws IllegalStateException with a message for the user, without a certificate or a link to an upstream
     */
    public Reply reply() {
        return handoffBuilder().reply();
    }

    private HandoffBuilder handoffBuilder() {
        if (network.hasRanges()) {
            throw new IllegalStateException(
                    "A hand-off states one storage, which holds for one plant only, and this network has ranges. Join both parts in one file.");
        }
        return new HandoffBuilder(requireCertificate());
    }

    private ControlLaw law() {
        return candidate().map(Candidate::law).orElse(ControlLaw.ofStatic(List.of()));
    }

    private Optional<Candidate> candidate() {
        return certificate.map(Certificate::candidate);
    }

    private Certificate requireCertificate() {
        return certificate.orElseThrow(() -> new IllegalStateException("There is no certificate."));
    }
}
