package org.cascadelang.generator.internal.law;

/** What a controller reads of a subsystem, in the order of a gain's columns and of a message. */
public enum MessagePart {
    MEASURED,
    STATE,
    SET_POINT
}
