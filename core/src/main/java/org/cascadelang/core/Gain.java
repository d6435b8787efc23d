package org.cascadelang.core;

/**
 * The term {@code + K x_from} of the control {@code u_to}. The sign is the opposite of MATLAB's {@code lqr}.
 * <p>With sensors or set points, it is a block of {@code [u_to; dc_to/dt] = sum K [m_from; c_from; r_from]}: the
 * controller's states c follow its controls, and it reads measurements, states and set points.
 *
 * @param to the subsystem whose actuators are driven
 * @param from the subsystem whose state is read
 * @param k one row for each control of {@code to}, one column for each state of {@code from}
 */
public record Gain(String to, String from, Matrix k) {}
