package org.cascadelang.lang.frontend.vocabulary;

/** What the rows or the columns of a slot stand for. */
public enum Dimension {
    ONE("column"),
    STATES("state"),
    INPUTS("coupling input"),
    PORTS("disturbance"),
    CONTROLS("control"),
    SENSORS("sensor"),
    SET_POINTS("set point");

    private final String noun;

    Dimension(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }
}
