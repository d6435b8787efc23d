package org.cascadelang.lang.internal.deploy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Node;

/**
 * A subsystem as it was when locked.
 *
 * @param sensors absent if controllers read every state
 * @param q its storage, over its states and then its controller's. Another owner's subsystem has none
 */
record LockedSubsystem(
        String name,
        SignalList states,
        SignalList controls,
        Optional<SignalList> sensors,
        SignalList setPoints,
        ControllerStates controller,
        Optional<Matrix> q) {

    static LockedSubsystem of(Node node, Lock lock) {
        return new LockedSubsystem(
                node.name(),
                SignalList.statesOf(node),
                SignalList.controlsOf(node),
                SignalList.sensorsOf(node),
                SignalList.setPointsOf(node),
                lock.states().getOrDefault(node.name(), ControllerStates.none(node.controls())),
                Optional.ofNullable(lock.storage().get(node.name())));
    }

    static LockedSubsystem read(JsonField field) {
        SignalList states = SignalList.read(field.get("states"));
        SignalList controls = SignalList.read(field.get("controls"));
        Optional<JsonField> stored = field.find("controller");
        SignalList setPoints =
                stored.map(json -> SignalList.read(json.get("setPoints"))).orElse(SignalList.NONE);
        ControllerStates controller = stored.map(json -> controller(json, setPoints.size(), controls.size()))
                .orElse(ControllerStates.none(controls.size()));
        int size = states.size() + controller.size();
        // A subsystem that merely lost its Q must not pass for another owner's, and so be unpinned.
        Optional<Matrix> q = field.find("foreign").isPresent()
                ? Optional.empty()
                : Optional.of(field.get("Q").matrix(size, size));
        return new LockedSubsystem(
                field.get("name").text(),
                states,
                controls,
                field.find("sensors").map(SignalList::read),
                setPoints,
                controller,
                q);
    }

    private static ControllerStates controller(JsonField field, int integrals, int controls) {
        int estimates = SignalList.count(field.get("estimates"));
        return new ControllerStates(
                integrals,
                estimates,
                field.get("E").matrix(integrals + estimates, controls),
                field.get("sampledE").matrix(integrals + estimates, controls));
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("states", states.json());
        json.put("controls", controls.json());
        sensors.ifPresent(list -> json.put("sensors", list.json()));
        if (controller.size() > 0) {
            Map<String, Object> members = new LinkedHashMap<>();
            members.put("setPoints", setPoints.json());
            members.put("estimates", controller.estimates());
            members.put("E", controller.fromControl());
            members.put("sampledE", controller.sampledFromControl());
            json.put("controller", members);
        }
        q.ifPresentOrElse(storage -> json.put("Q", storage), () -> json.put("foreign", true));
        return json;
    }

    /** Returns what controllers read of the plant. */
    SignalList measurements() {
        return sensors.orElse(states);
    }

    /** Returns the length of {@code [u; c]}. */
    int gainRows() {
        return controls.size() + controller.size();
    }

    /** Returns the length of {@code [m; c; r]}. */
    int gainColumns() {
        return measurements().size() + controller.size() + setPoints.size();
    }

    /** Returns the oldest format that holds it. */
    int format() {
        return sensors.isPresent() || controller.size() > 0 ? 2 : 1;
    }
}
