package org.cascadelang.core.analysis;

/**
 * How far one actuator may be from its model before the loop is unstable, while all others are as designed. Each margin
 * holds alone, and is infinite if there is no limit.
 *
 * @param subsystem the one that has the actuator
 * @param control the name of its control
 * @param lowerGain the factor to which its gain may fall; 0 if it may fail altogether
 * @param upperGain the factor to which its gain may rise
 * @param phase the lag or lead that it may have, in degrees
 * @param delay the further delay that it may have: the least lag at a crossover, over that frequency
 */
public record ActuatorMargins(
        String subsystem, String control, double lowerGain, double upperGain, double phase, double delay) {}
