package org.cascadelang.lang.ide.internal.view;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.analysis.SimulationRow;

/** What the design view has to compute: the poles, and the response to one excitation. */
public final class PlotContent {
    private static final int MOST_EXCITATIONS = 2000;
    private static final int MOST_POLES = 1500;

    private final Result result;
    private final Network network;
    private final Analysis loop;
    private final Monitor monitor;

    private PlotContent(Result result, Monitor monitor) {
        this.result = result;
        this.network = result.network();
        this.loop = Analysis.of(result);
        this.monitor = monitor;
    }

    /** Takes the label of the excitation that the user chose. If the network has no such one, the first is shown. */
    public static ViewMessage of(Result result, String excitation, Monitor monitor) {
        PlotContent content = new PlotContent(result, monitor);
        ViewMessage message = ViewMessage.of("plots").with("poles", content.poles());
        if (result.isCertified() && content.loop.isWhole()) {
            message.with("response", content.response(excitation));
        } else {
            message.with(
                    "noResponse",
                    result.isCertified()
                            ? "The other owner's dynamics are unknown, so there is no response to show."
                            : "Without a certificate there is no closed loop.");
        }
        return message;
    }

    /** Returns what to show when the plots could not be computed. */
    public static ViewMessage failure(Throwable failure) {
        return ViewMessage.of("plots")
                .with(
                        "noResponse",
                        "The plots could not be computed: "
                                + Throwables.getRootCause(failure).getMessage());
    }

    private boolean isSampled() {
        return network.design().period().isPresent() && !result.gains().isEmpty();
    }

    private ViewMessage poles() {
        Optional<List<Pole>> ofNetwork = loop.poles();
        List<Pole> poles = ofNetwork.orElseGet(loop::polesOfEachSubsystem);
        String title = (result.isCertified() ? "Closed-loop poles" : "Poles of the plant")
                + (ofNetwork.isPresent() ? "" : ", of each subsystem alone")
                + (isSampled() ? ", unsampled" : "");
        List<Pole> upper = poles.stream()
                .filter(pole -> pole.imaginary() >= 0)
                .distinct()
                .limit(MOST_POLES)
                .toList();
        return new ViewMessage()
                .with("title", title)
                .with("real", upper.stream().mapToDouble(Pole::real).toArray())
                .with("imaginary", upper.stream().mapToDouble(Pole::imaginary).toArray());
    }

    private ViewMessage response(String label) {
        Excitation chosen = Excitation.labelled(network, label);
        Curves outputs = switch (chosen.kind()) {
            case SET_POINT -> new Curves(network, chosen.subsystem()).ofRegulated();
            case PORT ->
                new Curves(network, chosen.subsystem()).ofStacked(Subsystem::ports, Signals::output, SimulationRow::y);
            case INITIAL_STATE ->
                new Curves(network, chosen.subsystem()).ofStacked(Subsystem::states, Signals::state, SimulationRow::x);
        };
        Curves controls = new Curves(network, chosen.subsystem())
                .ofStacked(Subsystem::controls, Signals::control, SimulationRow::u);
        DoubleStream.Builder time = DoubleStream.builder();
        chosen.applyTo(loop.simulation(), network)
                .run(monitor, outputs.andThen(controls).andThen(row -> time.add(row.time())));
        return new ViewMessage()
                .with("excitation", chosen.label())
                .with(
                        "excitations",
                        Excitation.all(network).stream()
                                .limit(MOST_EXCITATIONS)
                                .map(each -> new ViewMessage()
                                        .with("label", each.label())
                                        .with("node", each.subsystem().name()))
                                .toList())
                .with("sampled", isSampled())
                .with("time", time.build().toArray())
                .with("outputs", outputs.messages())
                .with("controls", controls.messages());
    }
}
