package org.cascadelang.lang.ide.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Span;

/**
 * A number in the text that the user can drag.
 *
 * @param id stays the same while the number and the text elsewhere change
 * @param group the heading under which it stands
 * @param label what the number is
 * @param span the text that a new number replaces
 * @param before what is written in front of a new number, where the text has none yet
 * @param whole whether it counts something, and so moves in whole steps
 */
public record Slider(String id, String group, String label, String value, Span span, String before, boolean whole) {
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

    /** Returns the edit that sets it, if this is a number. */
    public Optional<Edit> setTo(String number) {
        return NUMBER.matcher(number).matches() ? Optional.of(new Edit(span, before + number)) : Optional.empty();
    }

    /** Returns the message that lists these sliders. */
    public static ViewMessage message(List<Slider> sliders) {
        return ViewMessage.of("sliders")
                .with(
                        "sliders",
                        sliders.stream()
                                .map(slider -> new ViewMessage()
                                        .with("id", slider.id)
                                        .with("group", slider.group)
                                        .with("label", slider.label)
                                        .with("value", slider.value)
                                        .with("whole", slider.whole))
                                .toList());
    }
}
