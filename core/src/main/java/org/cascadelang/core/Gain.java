package org.cascadelang.core;

/**
 * The term {@code + K x_from} of the control {@code u_to}. The sign is the opposite of MATLAB's {@code lqr}.
 *
 * @param to the subsystem whose actuators are driven
 * @param from the subsystem whose state is read
 * @param k one row for each control of {@code to}, one column for each state of {@code from}
 */
public record Gain(String to, String from, Matrix k) {}
