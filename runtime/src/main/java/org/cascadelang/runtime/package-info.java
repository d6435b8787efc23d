/**
 * Runs generated controllers. A {@link org.cascadelang.runtime.ControlLoop} samples at a fixed period; where each
 * subsystem has a loop of its own, {@link org.cascadelang.runtime.Link links} carry the states between neighbours and a
 * {@link org.cascadelang.runtime.Watchdog} guards each of them. Generated code does not depend on this package, and
 * this package depends on nothing but {@code java.base}.
 */
package org.cascadelang.runtime;
