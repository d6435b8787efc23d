package org.cascadelang.core.internal.synthesis;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A shortest run of subsystems that has no local certificate, whatever the rest of the network does.
 *
 * @param shortage about how much faster each of their states would have to decay for one to exist
 */
public record Conflict(List<String> subsystems, OptionalDouble shortage) {}
