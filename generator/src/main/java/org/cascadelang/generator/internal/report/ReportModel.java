package org.cascadelang.generator.internal.report;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;

/** A result, indexed for the parts of the page. */
final class ReportModel {
    final Result result;
    final Network network;
    final Monitor monitor;
    final Analysis loop;
    final Analysis openLoop;
    final NetworkGraph graph;

    /** The gains of the loop that is plotted: without a certificate, those that the user gave. */
    final List<Gain> gains;

    private final Set<String> culprits = new LinkedHashSet<>();
    private final Map<String, List<Gain>> laws;

    ReportModel(Result result, Monitor monitor) {
        this.result = result;
        this.monitor = monitor;
        network = result.network();
        loop = Analysis.of(result);
        openLoop = Analysis.openLoop(network);
        gains = result.isCertified() ? result.gains() : network.fixedGains();
        graph = new NetworkGraph(network, gains);
        laws = gains.stream()
                .sorted(Comparator.comparingInt(gain -> network.indexOf(gain.from())))
                .collect(Collectors.groupingBy(Gain::to));
        result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(finding -> culprits.addAll(finding.subsystems()));
    }

    SubsystemStatus role(Node node) {
        if (culprits.contains(node.name())) {
            return SubsystemStatus.FAULT;
        }
        if (!(node instanceof Subsystem)) {
            return SubsystemStatus.FOREIGN;
        }
        return result.stage(node.name())
                .map(stage -> SubsystemStatus.of(stage.step()))
                .orElse(SubsystemStatus.UNSOLVED);
    }

    /** Returns the terms of one controller, in the order of the subsystems that it reads. */
    List<Gain> law(Node node) {
        return laws.getOrDefault(node.name(), List.of());
    }

    int controllers() {
        return laws.size();
    }

    /** Returns whether the whole loop is known, so that it has poles and responses. */
    boolean isWhole() {
        return loop.isWhole();
    }

    /** Returns the subsystem that experiments disturb: one with a port, and at fault if there is such a one. */
    Optional<Subsystem> disturbed() {
        return network.subsystems().stream()
                .filter(subsystem -> !subsystem.bw().isZero())
                .min(Comparator.comparing(subsystem -> role(subsystem) != SubsystemStatus.FAULT));
    }

    boolean isSampled() {
        return network.design().period().isPresent() && !gains.isEmpty();
    }

    boolean hasControllerStates() {
        return network.subsystems().stream()
                .anyMatch(own -> result.controllerStates(own.name()).size() > 0);
    }

    boolean isAboutPassivity() {
        return network.design().goal() == Goal.PASSIVE || network.design().goal() == Goal.STRICTLY_PASSIVE;
    }

    /** Returns the name of the loop that has {@link #gains}. */
    String loopName() {
        if (gains.isEmpty()) {
            return "open loop";
        }
        return result.isCertified() ? "closed loop" : "with the given gains";
    }
}
