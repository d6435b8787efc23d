package org.cascadelang.lang.internal.source;

/** Another place that has a part in a problem. */
public record Related(Location location, String message) {}
