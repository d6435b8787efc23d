package org.cascadelang.lang.frontend.source;

/** Another place that has a part in a problem. */
public record RelatedLocation(Location location, String message) {}
