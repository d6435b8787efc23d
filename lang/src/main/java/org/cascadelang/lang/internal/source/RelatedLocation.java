package org.cascadelang.lang.internal.source;

/** Another place that has a part in a problem. */
public record RelatedLocation(Location location, String message) {}
